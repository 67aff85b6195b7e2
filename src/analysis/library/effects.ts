/** What library functions do besides giving a result. */
import type { FunctionDecl } from '../../model/declarations.js';
import { memoize } from '../../model/memoize.js';
import type { Type } from '../../model/types.js';
import { libraryName } from '../ast/names.js';
import { isComparison, isShift } from '../ast/operators.js';
import { nameSet } from '../../model/word-lists.js';
import { functionTable, isStandard } from './table.js';

/**
 * - `pure`: the result depends only on the arguments and what they address, and nothing changes. `errno` is ignored.
 * - `accessor`: pure, and too cheap to be worth avoiding, such as `size()`, `end()` or `std::move`.
 * - `observes`: it changes nothing, but reads what can change by itself, such as a clock or an atomic.
 * - `changesObject`: it changes the object that it is called on, and nothing else.
 * - `changesArguments`: it changes what its non-`const` pointers, references and iterators address.
 * - `changesWorld`: input, output, allocation, synchronisation or hidden state.
 */
export type LibraryEffect = 'pure' | 'accessor' | 'observes' | 'changesObject' | 'changesArguments' | 'changesWorld';

const MATHEMATICS = `acos acosh asin asinh atan atan2 atanh cbrt ceil copysign cos cosh erf erfc exp exp2 expm1 fdim
  floor fma fmod hypot ilogb ldexp llrint llround log log10 log1p log2 logb lrint lround nearbyint nextafter pow
  remainder rint round scalbn sin sinh sqrt tan tanh tgamma trunc`;

const cEffect = functionTable<LibraryEffect>([
  ['pure', MATHEMATICS],
  ['pure', MATHEMATICS.replace(/\w+/g, '$&f $&l')],
  [
    'pure',
    `strlen strnlen strcmp strncmp strcasecmp strncasecmp strcoll strchr strrchr strstr strspn strcspn strpbrk memcmp
    memchr wcslen wcscmp wcsncmp wcschr wcsrchr wcsstr wmemcmp wmemchr strlen_P strcmp_P strncmp_P memcmp_P atoi atol
    atoll atof div ldiv lldiv difftime`,
  ],
  [
    'accessor',
    `abs labs llabs fabs fabsf fabsl fmin fminf fmax fmaxf isalnum isalpha isblank iscntrl isdigit isgraph islower
    isprint ispunct isspace isupper isxdigit tolower toupper isnan isinf isfinite isnormal signbit fpclassify expect
    constant_p popcount clz ctz bswap16 bswap32 bswap64 htons htonl ntohs ntohl __errno_location __errno`,
  ],
  ['observes', 'time clock getenv feof ferror ftell getpid pthread_self xTaskGetTickCount'],
  [
    'changesArguments',
    `memcpy memmove memset strcpy strncpy strcat strncat strlcpy strlcat strxfrm wcscpy wcsncpy wcscat wmemcpy wmemset
    memcpy_P strcpy_P sprintf snprintf vsprintf vsnprintf sscanf strtol strtoll strtoul strtoull strtof
    strtod strtold frexp modf remquo qsort`,
  ],
  [
    'changesWorld',
    `printf fprintf vprintf vfprintf wprintf puts fputs putc fputc putchar perror scanf fscanf getc fgetc getchar gets
    fgets ungetc fread fwrite fopen freopen fclose fflush fseek fsetpos rewind setbuf setvbuf rename tmpfile clearerr
    malloc calloc realloc aligned_alloc free strdup strndup rand srand random srandom strtok setlocale system signal
    raise atexit setenv putenv open close read write pread pwrite lseek ioctl unlink mkdir rmdir chdir pipe dup dup2
    fork wait waitpid kill socket connect accept listen send sendto recv recvfrom sleep usleep nanosleep
    pthread_create pthread_join pthread_mutex_lock pthread_mutex_trylock pthread_mutex_unlock pthread_cond_wait
    pthread_cond_signal pthread_cond_broadcast sem_wait sem_trywait sem_post this_thread::sleep_for
    this_thread::sleep_until this_thread::yield atomic_thread_fence`,
  ],
]);

/** Names that mean something only in `std`: a C function of the project's may well be called `count`. */
const standardEffect = functionTable<LibraryEffect>([
  [
    'pure',
    `gcd lcm count find search equal mismatch accumulate inner_product min_element max_element minmax_element
    lower_bound upper_bound equal_range binary_search is_sorted adjacent_find lexicographical_compare includes count_if
    find_if find_if_not all_of any_of none_of to_string char_traits::length`,
  ],
  [
    'accessor',
    `min max clamp move_if_noexcept forward addressof as_const launder bit_cast begin end cbegin cend rbegin rend
    crbegin crend size ssize empty data get get_if holds_alternative next prev distance ref cref make_pair make_tuple
    to_underlying chrono::duration_cast static_pointer_cast`,
  ],
  ['observes', 'uncaught_exception uncaught_exceptions atomic_load atomic_load_explicit this_thread::get_id'],
  [
    'changesArguments',
    `swap iter_swap exchange advance sort stable_sort partial_sort nth_element reverse rotate fill fill_n generate iota
    replace replace_if remove_if unique partition push_heap pop_heap make_heap next_permutation getline atomic_store
    atomic_exchange atomic_fetch_add atomic_fetch_sub atomic_flag_test_and_set atomic_flag_clear`,
  ],
]);

const isAccessorName = nameSet(`size length empty capacity max_size begin end cbegin cend rbegin rend crbegin crend data
  c_str front back top at get value has_value index first last what operator[] operator* operator-> base min max lowest
  epsilon`);
const isSearchName = nameSet(`find rfind find_first_of find_last_of find_first_not_of find_last_not_of count contains
  compare substr lower_bound upper_bound equal_range starts_with ends_with`);
const isMutatorName = nameSet(`push_back push_front pop_back pop_front push pop emplace emplace_back emplace_front
  emplace_hint try_emplace insert insert_or_assign erase clear resize reserve shrink_to_fit assign append replace swap
  fill splice merge remove remove_if sort reverse unique reset release set flip store exchange fetch_add fetch_sub
  fetch_and fetch_or fetch_xor compare_exchange_weak compare_exchange_strong test_and_set lock try_lock unlock join
  detach notify_one notify_all wait wait_for wait_until remove_prefix remove_suffix seed`);
const isMutatingOperator = nameSet('= += -= *= /= %= &= |= ^= <<= >>= ++ --');
const STREAM = /^basic_\w*(stream|streambuf|filebuf)$/;
const ATOMIC = /^_*atomic/;

/** The project's own `void log(const char *)` or `void clock(void)`: the library's is called for its result alone. */
function isNamesake(fn: FunctionDecl): boolean {
  const effect = cEffect(fn);
  return fn.result.kind === 'void' && (effect === 'pure' || effect === 'accessor' || effect === 'observes');
}

/** What a library function does, or nothing if it is not the library's or the table does not know it. */
export const libraryEffect = memoize((fn: FunctionDecl): LibraryEffect | undefined => {
  if (libraryName(fn) === undefined) return undefined;
  if (!isStandard(fn)) return isNamesake(fn) ? undefined : cEffect(fn);
  const listed = cEffect(fn) ?? standardEffect(fn);
  if (listed) return listed;
  if (fn.record) return memberEffect(fn, fn.record.name);
  if (fn.name === 'move') return fn.parameters.length === 1 ? 'accessor' : 'changesArguments';
  if (fn.operator && (isComparison(fn.operator) || fn.operator === '<=>')) return 'accessor';
  const [first] = fn.parameters;
  const isStreaming = isShift(fn.operator ?? '') && first?.type.kind === 'reference';
  return isStreaming && !first.type.referent.isConst ? 'changesArguments' : undefined;
});

function memberEffect(fn: FunctionDecl, owner: string): LibraryEffect | undefined {
  if (fn.role === 'constructor' || fn.role === 'destructor' || fn.operator === '()') return undefined;
  if (STREAM.test(owner)) return fn.isConst ? 'accessor' : 'changesObject';
  if (ATOMIC.test(owner)) return fn.isConst ? 'observes' : 'changesObject';
  if (/future|thread|weak_ptr|_clock/.test(owner) && (fn.isConst || fn.isStatic)) return 'observes';
  if (owner === 'future') return 'changesObject';
  // Looking a key up in a map may insert it, which callers rarely mean and nothing here can show.
  if (fn.operator === '[]' && owner.endsWith('map')) return undefined;
  if (isSearchName(fn.name)) return 'pure';
  if (fn.isConst && hasOutParameter(fn)) return 'changesArguments';
  if (isAccessorName(fn.name) || fn.isConst) return 'accessor';
  return isMutatorName(fn.name) || isMutatingOperator(fn.operator) ? 'changesObject' : undefined;
}

/** As `string::copy` and `codecvt::in` have. A template's references only forward. */
function hasOutParameter({ parameters, templateArguments }: FunctionDecl): boolean {
  const isWritable = (type: Type): boolean =>
    type.kind === 'reference'
      ? !type.isRvalue && !type.referent.isConst
      : type.kind === 'pointer' && type.pointee.kind === 'integer' && !type.pointee.isConst;
  return templateArguments.length === 0 && parameters.some(({ type }) => isWritable(type));
}

/** It is known to change nothing. */
export function isEffectFree(fn: FunctionDecl): boolean {
  const effect = libraryEffect(fn);
  return effect === 'pure' || effect === 'accessor' || effect === 'observes';
}
