/** The headers of ISO C and C++, which may be included in any order and any number of times, `assert.h` aside. */

const names = (list: string): string[] => list.trim().split(/\s+/);

const C_HEADERS = names(`ctype errno fenv float inttypes limits locale math setjmp signal stdarg stdbool stddef stdint
  stdio stdlib string time uchar wchar wctype`);

/** Those that take Clang long to parse. */
export const heavyHeaders: ReadonlySet<string> = new Set(
  names(`algorithm any array atomic barrier bitset charconv chrono complex condition_variable deque expected filesystem
    format forward_list fstream functional future iomanip ios iostream istream iterator latch list locale map memory
    memory_resource mutex numeric optional ostream queue random ranges regex scoped_allocator semaphore set
    shared_mutex span sstream stack stdexcept stop_token streambuf string string_view system_error thread tuple
    unordered_map unordered_set valarray variant vector`),
);

export const orderFreeHeaders: ReadonlySet<string> = new Set([
  ...heavyHeaders,
  ...C_HEADERS.flatMap((name) => [`${name}.h`, `c${name}`]),
  ...names(
    'bit compare concepts exception initializer_list iosfwd limits new ratio type_traits typeindex typeinfo utility',
  ),
]);

/** Headers that do not change how those are read when they come first. */
export function isHarmlessHeader(name: string): boolean {
  return orderFreeHeaders.has(name) || /^(cassert|(assert|unistd|fcntl|pthread|sys\/(types|stat|time))\.h)$/.test(name);
}
