/** The names that the C and C++ standard libraries define, whether or not a unit includes their headers. */
import { wordSet } from '../../model/word-lists.js';

const MATH = `acos asin atan atan2 cos sin tan acosh asinh atanh cosh sinh tanh exp exp2 expm1 frexp ilogb ldexp log
  log10 log1p log2 logb modf scalbn scalbln cbrt fabs hypot pow sqrt erf erfc lgamma tgamma ceil floor nearbyint rint
  lrint llrint round lround llround trunc fmod remainder remquo copysign nan nextafter nexttoward fdim fmax fmin fma`;

const C_FUNCTIONS_AND_MACROS = `assert errno offsetof NULL setjmp longjmp va_start va_arg va_end va_copy
  isalnum isalpha isblank iscntrl isdigit isgraph islower isprint ispunct isspace isupper isxdigit tolower toupper
  iswalnum iswalpha iswblank iswcntrl iswdigit iswgraph iswlower iswprint iswpunct iswspace iswupper iswxdigit
  iswctype wctype towlower towupper towctrans wctrans setlocale localeconv signal raise
  feclearexcept fegetexceptflag feraiseexcept fesetexceptflag fetestexcept fegetround fesetround fegetenv feholdexcept
  fesetenv feupdateenv imaxabs imaxdiv strtoimax strtoumax wcstoimax wcstoumax
  fpclassify isfinite isinf isnan isnormal signbit isgreater isgreaterequal isless islessequal islessgreater isunordered
  HUGE_VAL HUGE_VALF HUGE_VALL INFINITY NAN MATH_ERRNO MATH_ERREXCEPT math_errhandling DECIMAL_DIG
  stdin stdout stderr remove rename tmpfile tmpnam fclose fflush fopen freopen setbuf setvbuf fprintf fscanf printf
  scanf snprintf sprintf sscanf vfprintf vfscanf vprintf vscanf vsnprintf vsprintf vsscanf fgetc fgets fputc fputs getc
  getchar gets putc putchar puts ungetc fread fwrite fgetpos fseek fsetpos ftell rewind clearerr feof ferror perror
  BUFSIZ EOF FILENAME_MAX FOPEN_MAX L_tmpnam SEEK_CUR SEEK_END SEEK_SET TMP_MAX _IOFBF _IOLBF _IONBF
  atof atoi atol atoll strtod strtof strtold strtol strtoll strtoul strtoull rand srand aligned_alloc calloc free malloc
  realloc abort atexit at_quick_exit exit _Exit getenv quick_exit system bsearch qsort abs labs llabs div ldiv lldiv
  mblen mbtowc wctomb mbstowcs wcstombs EXIT_FAILURE EXIT_SUCCESS RAND_MAX MB_CUR_MAX MB_LEN_MAX CHAR_BIT
  memcpy memmove memcmp memchr memset strcpy strncpy strcat strncat strcmp strcoll strncmp strxfrm strchr strcspn
  strpbrk strrchr strspn strstr strtok strerror strlen
  clock difftime mktime time timespec_get asctime ctime gmtime localtime strftime CLOCKS_PER_SEC TIME_UTC
  fwprintf fwscanf swprintf swscanf vfwprintf vfwscanf vswprintf vswscanf vwprintf vwscanf wprintf wscanf fgetwc fgetws
  fputwc fputws fwide getwc getwchar putwc putwchar ungetwc wcstod wcstof wcstold wcstol wcstoll wcstoul wcstoull wcscpy
  wcsncpy wmemcpy wmemmove wcscat wcsncat wcscmp wcscoll wcsncmp wcsxfrm wmemcmp wcschr wcscspn wcspbrk wcsrchr wcsspn
  wcsstr wcstok wmemchr wcslen wmemset wcsftime btowc wctob mbsinit mbrlen mbrtowc wcrtomb mbsrtowcs wcsrtombs
  mbrtoc16 c16rtomb mbrtoc32 c32rtomb WEOF SIG_DFL SIG_ERR SIG_IGN SIGABRT SIGFPE SIGILL SIGINT SIGSEGV SIGTERM
  E2BIG EACCES EADDRINUSE EADDRNOTAVAIL EAFNOSUPPORT EAGAIN EALREADY EBADF EBADMSG EBUSY ECANCELED ECHILD ECONNABORTED
  ECONNREFUSED ECONNRESET EDEADLK EDESTADDRREQ EDOM EEXIST EFAULT EFBIG EHOSTUNREACH EIDRM EILSEQ EINPROGRESS EINTR
  EINVAL EIO EISCONN EISDIR ELOOP EMFILE EMLINK EMSGSIZE ENAMETOOLONG ENETDOWN ENETRESET ENETUNREACH ENFILE ENOBUFS
  ENODATA ENODEV ENOENT ENOEXEC ENOLCK ENOLINK ENOMEM ENOMSG ENOPROTOOPT ENOSPC ENOSR ENOSTR ENOSYS ENOTCONN ENOTDIR
  ENOTEMPTY ENOTRECOVERABLE ENOTSOCK ENOTSUP ENOTTY ENXIO EOPNOTSUPP EOVERFLOW EOWNERDEAD EPERM EPIPE EPROTO
  EPROTONOSUPPORT EPROTOTYPE ERANGE EROFS ESPIPE ESRCH ETIME ETIMEDOUT ETXTBSY EWOULDBLOCK EXDEV`;

/** The macros that come in families, and the `float` and `long double` forms of the mathematical functions. */
const C_FAMILIES = [
  `(?:${MATH.replace(/\s+/g, '|')})[fl]?`,
  '(?:S?CHAR|SHRT|INT|L?LONG|PTRDIFF|SIG_ATOMIC|WCHAR|WINT|INT(?:_LEAST|_FAST)?(?:8|16|32|64)|INTPTR|INTMAX)_M(?:IN|AX)',
  '(?:U(?:CHAR|SHRT|INT|L?LONG|INT(?:_LEAST|_FAST)?(?:8|16|32|64)|INTPTR|INTMAX)|SIZE)_MAX',
  'U?INT(?:8|16|32|64|MAX)_C',
  '(?:PRI[diouxX]|SCN[dioux])(?:(?:LEAST|FAST)?(?:8|16|32|64)|MAX|PTR)',
  '(?:FLT|L?DBL)_(?:MANT_DIG|(?:DECIMAL_)?DIG|(?:MIN|MAX)(?:(?:_10)?_EXP)?|EPSILON|TRUE_MIN|HAS_SUBNORM)',
  'FLT_(?:RADIX|ROUNDS|EVAL_METHOD)',
  'FP_(?:INFINITE|NAN|NORMAL|SUBNORMAL|ZERO|ILOGB0|ILOGBNAN|FAST_FMA[FL]?)',
  'FE_(?:DIVBYZERO|INEXACT|INVALID|OVERFLOW|UNDERFLOW|ALL_EXCEPT|DOWNWARD|TONEAREST|TOWARDZERO|UPWARD|DFL_ENV)',
  'LC_(?:ALL|COLLATE|CTYPE|MONETARY|NUMERIC|TIME)',
  'ATOMIC_(?:FLAG_INIT|VAR_INIT|(?:BOOL|CHAR|CHAR(?:8|16|32)_T|WCHAR_T|SHORT|INT|L?LONG|POINTER)_LOCK_FREE)',
];

const TYPE_FAMILIES = ['u?int(?:(?:_least|_fast)?(?:8|16|32|64)|ptr|max)_t'];

const TYPES = `size_t ptrdiff_t nullptr_t max_align_t FILE fpos_t div_t ldiv_t lldiv_t clock_t time_t tm timespec
  jmp_buf sig_atomic_t va_list wint_t mbstate_t lconv float_t double_t fenv_t
  array vector deque list forward_list map multimap set multiset unordered_map unordered_multimap unordered_set
  unordered_multiset stack queue priority_queue bitset span string wstring basic_string string_view pair tuple optional
  variant any byte complex valarray function hash initializer_list iterator allocator numeric_limits unique_ptr
  shared_ptr weak_ptr auto_ptr atomic atomic_flag thread mutex recursive_mutex lock_guard unique_lock condition_variable
  future promise exception bad_alloc bad_cast logic_error runtime_error invalid_argument out_of_range type_info
  istream ostream iostream ifstream ofstream fstream istringstream ostringstream stringstream streambuf locale regex std
  u16string u32string reference_wrapper less greater less_equal greater_equal equal_to not_equal_to iterator_traits
  reverse_iterator default_delete ratio chrono timed_mutex shared_mutex scoped_lock packaged_task memory_order
  bad_typeid bad_exception domain_error length_error range_error overflow_error underflow_error system_error error_code
  exception_ptr nothrow_t enable_if conditional decay common_type underlying_type aligned_storage integral_constant
  true_type false_type is_same is_base_of is_integral is_floating_point is_signed is_unsigned is_pointer is_enum
  make_signed make_unsigned remove_reference remove_const remove_cv remove_pointer mt19937 random_device`;

const ONLY_IN_STD = `cin cout cerr clog wcin wcout wcerr wclog endl ends flush ws hex dec oct fixed scientific boolalpha
  setw setfill setprecision getline nothrow nullopt ignore terminate set_terminate set_new_handler uncaught_exception
  current_exception rethrow_exception min max minmax clamp min_element max_element swap iter_swap swap_ranges exchange
  move move_backward forward declval addressof launder as_const get tie apply invoke bind ref cref visit make_pair
  make_tuple make_unique make_shared begin end cbegin cend rbegin rend size empty data advance distance next prev
  back_inserter front_inserter inserter all_of any_of none_of for_each find find_if find_if_not find_end find_first_of
  adjacent_find count count_if mismatch equal search search_n copy copy_n copy_if copy_backward transform replace
  replace_if fill fill_n generate generate_n remove_if unique reverse rotate shuffle sample partition stable_partition
  sort stable_sort partial_sort is_sorted nth_element lower_bound upper_bound equal_range binary_search merge includes
  set_union set_intersection set_difference push_heap pop_heap make_heap sort_heap lexicographical_compare
  next_permutation prev_permutation accumulate reduce inner_product partial_sum adjacent_difference iota gcd lcm lerp
  midpoint popcount rotl rotr bit_cast byteswap to_string to_chars from_chars stoi stol stoul stoll stoull stof stod
  async call_once lock try_lock real imag arg norm conj polar
  minmax_element is_permutation is_partitioned is_heap is_heap_until is_sorted_until partition_copy partition_point
  partial_sort_copy remove_copy remove_copy_if replace_copy replace_copy_if reverse_copy rotate_copy unique_copy
  random_shuffle inplace_merge set_symmetric_difference for_each_n transform_reduce inclusive_scan exclusive_scan
  uninitialized_copy uninitialized_copy_n uninitialized_fill uninitialized_fill_n uninitialized_move construct_at
  destroy destroy_at destroy_n align allocate_shared static_pointer_cast dynamic_pointer_cast const_pointer_cast
  move_if_noexcept forward_as_tuple tuple_cat make_optional make_any any_cast get_if holds_alternative mem_fn not_fn
  crbegin crend ssize make_move_iterator make_reverse_iterator to_array to_address to_underlying to_wstring stold
  bit_width bit_ceil bit_floor has_single_bit countl_zero countl_one countr_zero countr_one unreachable
  atomic_load atomic_store atomic_exchange atomic_init atomic_fetch_add atomic_fetch_sub atomic_fetch_and
  atomic_fetch_or atomic_fetch_xor atomic_compare_exchange_weak atomic_compare_exchange_strong atomic_thread_fence
  atomic_signal_fence atomic_flag_clear atomic_flag_test_and_set kill_dependency memory_order_relaxed
  memory_order_consume memory_order_acquire memory_order_release memory_order_acq_rel memory_order_seq_cst
  get_terminate get_new_handler set_unexpected uncaught_exceptions make_exception_ptr throw_with_nested
  rethrow_if_nested make_error_code duration_cast time_point_cast sleep_for sleep_until yield defer_lock adopt_lock
  noboolalpha showbase showpoint showpos skipws noskipws uppercase nouppercase unitbuf left right hexfloat setbase
  quoted format print println`;

interface Table {
  readonly names: ReadonlySet<string>;
  readonly families: RegExp;
}

function table(names: string, families: readonly string[]): Table {
  return { names: wordSet(names), families: new RegExp(`^(?:${families.join('|')})$`) };
}

function isIn({ names, families }: Table, name: string): boolean {
  return names.has(name) || families.test(name);
}

let globalNames: Table | undefined;
let otherNames: Table | undefined;

/** A function, variable or macro that the library has outside `std`, as C does. */
export function isStandardGlobalName(name: string): boolean {
  return isIn((globalNames ??= table(C_FUNCTIONS_AND_MACROS, C_FAMILIES)), name);
}

/** The same, or a type, or one of the commoner names of `std`. */
export function isStandardName(name: string): boolean {
  return isStandardGlobalName(name) || isIn((otherNames ??= table(`${TYPES} ${ONLY_IN_STD}`, TYPE_FAMILIES)), name);
}
