// Constructs and extensions that real code seldom has, for the extractor and the rules to survive.
#include <atomic>
#include <coroutine>
#include <cstdarg>
#include <cstddef>
#include <initializer_list>
#include <tuple>
#include <typeinfo>
struct Task {
  struct promise_type {
    Task get_return_object() { return {}; }
    std::suspend_never initial_suspend() { return {}; }
    std::suspend_never final_suspend() noexcept { return {}; }
    void return_value(int) {}
    void unhandled_exception() {}
    std::suspend_always yield_value(int) { return {}; }
  };
};
Task co(float f) {
  co_await std::suspend_never{};
  co_yield 1;
  if (f == 1)
    co_return 2;
  co_return 3;
}
int va(int n, ...) {
  va_list ap;
  va_start(ap, n);
  int x = va_arg(ap, int);
  va_end(ap);
  return x ?: n;
}
struct O {
  int a;
  struct {
    int b;
    union {
      int c;
      float d;
    };
  };
  int e[3];
};
constexpr auto off = offsetof(O, e[1]);
template <class... T> auto sum(T... t) { return (t + ... + 0) + sizeof...(t); }
template <template <class> class C, auto N, class... R> struct TT {
  C<int> c;
  static constexpr auto n = N;
};
template <class T> struct W {
  W(T);
  template <class U> friend bool operator==(W, U) { return true; }
  friend void touch(W &w) { w.t = 0; }
  T t;
  using V = T;
  enum E { A = sizeof(T) };
  struct In {
    T x;
    int f() { return x == 1; }
  };
};
template <class T> W(T *) -> W<T>;
template <class T> using Alias = W<T>;
extern template struct W<long>;
template struct W<char>;
struct Base {
  Base(int, float = 1);
  virtual ~Base() = default;
  virtual void f() & = 0;
  void g() const volatile && noexcept;
};
struct Der : Base {
  using Base::Base;
  using Base::g;
  void f() & final {}
  static inline thread_local int z = 0;
  explicit(true) operator int() const;
};
namespace a::b {
inline namespace v1 {
enum class E : unsigned char { X = 200, Y };
}
} // namespace a::b
namespace ab = a::b;
long double operator""_km(long double v) { return v * 1000; }
unsigned long long operator""_b(const char *);
typedef float v4 __attribute__((vector_size(16)));
asm(".globl x");
void all(int n, O *o, int O::*pm, void (Base::*pf)() &, Base &b) try {
  using enum ab::E;
  auto [x, y] = std::tuple{1, 2.0};
  auto &[p, q, r] = o->e;

  switch (n) {
  case 1 ... 3:
  [[likely]] case 4:
    n++;
    [[fallthrough]];
  default:;
  }
  o->*pm = o->c;
  (b.*pf)();
  (void)typeid(b);
  (void)typeid(int);
  n = ({
    int t = n;
    t + 1;
  });
  _Complex double cd = 1.0i;
  __real__ cd = 2;
  v4 v = {1, 2, 3, 4};
  v[0] = v[1];
  W w(1.5f);
  touch(w);
  Alias<int>::In in{1};
  in.f();
  (void)(w == 1);
  sum(1, 2.0f);
  sum();
  TT<W, 3> *tt = nullptr;
  (void)tt;
  auto l = []<class T>(T t, auto... u) mutable noexcept -> T { return t == t; };
  l(1.0, 2);
  for (int k = 0; auto e : {1, 2})
    n += e + k;
  if (auto s = 1.0_km; s > 0) {
  }
  while (int j = n--) {
    (void)j;
  }
  using I = int;
  n.~I();
  char8_t c8 = u8'a';
  __int128 big = (__int128)1 << 100;
  _BitInt(7) bi = 1;
  _Atomic(int) at = 0;
  at++;
  (void)(int[]){1, 2};
  O oo{.a = 1};
  O op(1);
  __builtin_bit_cast(int, 1.0f);
  __builtin_expect(n, 0);
  __atomic_load_n(&n, 0);
  (void)__builtin_choose_expr(1, 2, 3);
  (void)_Generic(n, int: 1, default: 2);
  (void)__PRETTY_FUNCTION__;
  alignas(8) char buf[alignof(O)];
  101_b;
  Der d(1);
  new (buf) int[0];
  ::new O;
  static_assert(requires { n + 1; });
} catch (...) {
  throw;
}
void jumps(int n) {
  static void *tbl[] = {&&l1, &&l2};
  goto *tbl[n];
l1:
  asm goto("" :: ::l2);
l2:
  {
    int vla[n];
    vla[0] = sizeof vla;
  }
}
template <class T> void dep(T t) {
  typename T::X x{};
  t.template f<int>(1);
  T::g();
  t->~T();
  delete[] t;
  for (auto [a, b] : t) {
  }
  t[1]++;
  t(1);
  auto l = [t](auto u) { return u + t; };
  if constexpr (T::v)
    return;
  throw t;
  static_cast<T &&>(t);
  T{1, 2};
  sizeof(T);
  new T;
  new T(1, 2);
  switch (t) {
  case T::a:
    break;
  }
  -t;
  t->*t;
  (t, t);
  t ? t : t;
}
