/* A stand-in for <errno.h>, for when the library of the target is not installed. */
#pragma once
#define errno (*__errno_location())
#define EPERM 1
#define ENOENT 2
#define EIO 5
#define EAGAIN 11
#define ENOMEM 12
#define EBUSY 16
#define ENODEV 19
#define EINVAL 22
#define EDOM 33
#define ERANGE 34
#define EILSEQ 84
#define ETIMEDOUT 110

#ifdef __cplusplus
extern "C" {
#endif
int *__errno_location(void);
#ifdef __cplusplus
}
#endif
