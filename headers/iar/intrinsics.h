/* A stand-in for the usual intrinsics of IAR's compilers. */
#pragma once

#ifdef __cplusplus
extern "C" {
#endif
typedef unsigned int __istate_t;
__istate_t __get_interrupt_state(void);
void __set_interrupt_state(__istate_t), __enable_interrupt(void), __disable_interrupt(void), __no_operation(void);
void __delay_cycles(unsigned long), __watchdog_reset(void), __sleep(void), __halt(void), __stop(void);
void __wait_for_interrupt(void), __software_interrupt(unsigned char), __break(void);
#if defined(__ICCARM__) && !defined(__CMSIS_COMPILER_H)
void __WFI(void), __WFE(void), __SEV(void), __DMB(void), __DSB(void), __ISB(void), __CLREX(void);
unsigned long __get_PRIMASK(void), __get_BASEPRI(void), __get_CONTROL(void), __get_MSP(void), __get_PSP(void);
void __set_PRIMASK(unsigned long), __set_BASEPRI(unsigned long), __set_CONTROL(unsigned long);
void __set_MSP(unsigned long), __set_PSP(unsigned long);
unsigned long __REV(unsigned long), __REV16(unsigned long), __RBIT(unsigned long), __CLZ(unsigned long);
#endif
#ifdef __cplusplus
}
#endif
