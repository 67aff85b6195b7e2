/* A stand-in for the usual intrinsics of Renesas's CC-RX. */
#pragma once

#ifdef __cplusplus
extern "C" {
#endif
void nop(void), brk(void), wait(void), setpsw_i(void), clrpsw_i(void), int_exception(long);
void set_ipl(long), set_psw(unsigned long), set_fpsw(unsigned long), xchg(long *, long *);
void set_usp(void *), set_isp(void *), set_intb(void *), set_extb(void *), set_fintv(void *);
unsigned char get_ipl(void);
unsigned long get_psw(void), get_fpsw(void), revl(unsigned long), revw(unsigned long);
void *get_usp(void), *get_isp(void), *get_intb(void);
#ifdef __cplusplus
}
#endif
