/** The headers of ISO C, C++ and POSIX, which may be included in any order and any number of times, `assert.h` aside. */
import { wordsInList } from './word-lists.js';

const C_HEADERS =
  wordsInList(`ctype errno fenv float inttypes limits locale math setjmp signal stdarg stdbool stddef stdint
  stdio stdlib string time uchar wchar wctype`);

const POSIX_HEADERS =
  wordsInList(`arpa/inet dirent dlfcn fcntl netdb netinet/in poll pthread regex sched semaphore strings
  sys/mman sys/resource sys/select sys/socket sys/stat sys/time sys/types sys/wait termios unistd`);

/** Those that take Clang long to parse. */
export const heavyHeaders: ReadonlySet<string> = new Set(
  wordsInList(`algorithm any array atomic barrier bitset charconv chrono complex condition_variable deque expected filesystem
    format forward_list fstream functional future iomanip ios iostream istream iterator latch list locale map memory
    memory_resource mutex numeric optional ostream queue random ranges regex scoped_allocator semaphore set
    shared_mutex span sstream stack stdexcept stop_token streambuf string string_view system_error thread tuple
    unordered_map unordered_set valarray variant vector`),
);

export const orderFreeHeaders: ReadonlySet<string> = new Set([
  ...heavyHeaders,
  ...C_HEADERS.flatMap((name) => [`${name}.h`, `c${name}`]),
  ...POSIX_HEADERS.map((name) => `${name}.h`),
  ...wordsInList(
    'bit compare concepts cxxabi.h exception initializer_list iosfwd limits new ratio type_traits typeindex typeinfo utility',
  ),
]);

/** Headers that do not change how those are read when they come first. */
export function isHarmlessHeader(name: string): boolean {
  return orderFreeHeaders.has(name) || name === 'cassert' || name === 'assert.h';
}
