/* A stand-in for <wchar.h>, for when the library of the target is not installed. */
#pragma once
#include <stddef.h>

#define WEOF ((wint_t)-1)

#ifdef __cplusplus
extern "C" {
#endif
typedef __WINT_TYPE__ wint_t;
typedef struct { int __count; } mbstate_t;
size_t wcslen(const wchar_t *);
int wcscmp(const wchar_t *, const wchar_t *), wmemcmp(const wchar_t *, const wchar_t *, size_t);
wchar_t *wcscpy(wchar_t *, const wchar_t *), *wmemchr(const wchar_t *, wchar_t, size_t);
wchar_t *wmemcpy(wchar_t *, const wchar_t *, size_t), *wmemmove(wchar_t *, const wchar_t *, size_t);
wchar_t *wmemset(wchar_t *, wchar_t, size_t);
#ifdef __cplusplus
}
#endif
