/* A stand-in for <assert.h>, for when the library of the target is not installed. */
#undef assert
#ifdef NDEBUG
#define assert(...) ((void)0)
#else
#define assert(...) ((__VA_ARGS__) ? (void)0 : __assert_fail(#__VA_ARGS__, __FILE__, __LINE__))
#endif
#ifndef __cplusplus
#define static_assert _Static_assert
#endif

#ifdef __cplusplus
extern "C" {
#endif
void __assert_fail(const char *, const char *, int) __attribute__((__noreturn__));
#ifdef __cplusplus
}
#endif
