/* A stand-in for <setjmp.h>, for when the library of the target is not installed. */
#pragma once

#ifdef __cplusplus
extern "C" {
#endif
typedef long jmp_buf[16];
int setjmp(jmp_buf);
void longjmp(jmp_buf, int) __attribute__((__noreturn__));
#ifdef __cplusplus
}
#endif
