/* A stand-in for <wctype.h>, for when the library of the target is not installed. */
#pragma once
#include <wchar.h>

#ifdef __cplusplus
extern "C" {
#endif
typedef unsigned long wctype_t;
int iswalnum(wint_t), iswalpha(wint_t), iswdigit(wint_t), iswlower(wint_t), iswspace(wint_t), iswupper(wint_t);
wint_t towlower(wint_t), towupper(wint_t);
#ifdef __cplusplus
}
#endif
