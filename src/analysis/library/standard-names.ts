/** The names that the C and C++ standard libraries define, whether or not a unit includes their headers. */
import type { CStandard, Standard, Unit } from '../../model/unit.js';
import { wordSet } from '../../model/word-lists.js';

/** Names, and regular expressions for those that come in families. */
interface Names {
  readonly words: string;
  readonly families?: readonly string[];
}

const alternatives = (words: string): string => `(?:${words.replace(/\s+/g, '|')})`;

const C90_MATH =
  'acos asin atan atan2 cos sin tan cosh sinh tanh exp frexp ldexp log log10 modf pow sqrt ceil fabs floor fmod';
const C99_MATH = `acosh asinh atanh exp2 expm1 ilogb log1p log2 logb scalbn scalbln cbrt hypot erf erfc lgamma tgamma
  nearbyint rint lrint llrint round lround llround trunc remainder remquo copysign nan nextafter nexttoward fdim fmax
  fmin fma`;
const WIDTHS = '(?:(?:_LEAST|_FAST)?(?:8|16|32|64)|PTR|MAX)';

/** The functions, variables and macros that each standard of C added, as far as C++ has them too. */
const C90: Names = {
  words: `${C90_MATH} assert errno offsetof NULL setjmp longjmp va_start va_arg va_end setlocale localeconv signal raise
  isalnum isalpha iscntrl isdigit isgraph islower isprint ispunct isspace isupper isxdigit tolower toupper HUGE_VAL
  stdin stdout stderr remove rename tmpfile tmpnam fclose fflush fopen freopen setbuf setvbuf fprintf fscanf printf
  scanf sprintf sscanf vfprintf vprintf vsprintf fgetc fgets fputc fputs getc getchar gets putc putchar puts ungetc fread
  fwrite fgetpos fseek fsetpos ftell rewind clearerr feof ferror perror
  BUFSIZ EOF FILENAME_MAX FOPEN_MAX L_tmpnam SEEK_CUR SEEK_END SEEK_SET TMP_MAX _IOFBF _IOLBF _IONBF
  atof atoi atol strtod strtol strtoul rand srand calloc free malloc realloc abort atexit exit getenv system bsearch
  qsort abs labs div ldiv mblen mbtowc wctomb mbstowcs wcstombs EXIT_FAILURE EXIT_SUCCESS RAND_MAX MB_CUR_MAX MB_LEN_MAX
  CHAR_BIT memcpy memmove memcmp memchr memset strcpy strncpy strcat strncat strcmp strcoll strncmp strxfrm strchr
  strcspn strpbrk strrchr strspn strstr strtok strerror strlen
  clock difftime mktime time asctime ctime gmtime localtime strftime CLOCKS_PER_SEC
  SIG_DFL SIG_ERR SIG_IGN SIGABRT SIGFPE SIGILL SIGINT SIGSEGV SIGTERM EDOM ERANGE FLT_RADIX FLT_ROUNDS`,
  families: [
    '(?:S?CHAR|SHRT|INT|LONG)_M(?:IN|AX)',
    'U(?:CHAR|SHRT|INT|LONG)_MAX',
    '(?:FLT|L?DBL)_(?:MANT_DIG|DIG|(?:MIN|MAX)(?:(?:_10)?_EXP)?|EPSILON)',
    'LC_(?:ALL|COLLATE|CTYPE|MONETARY|NUMERIC|TIME)',
  ],
};

const C99: Names = {
  words: `${C99_MATH} va_copy isblank iswalnum iswalpha iswblank iswcntrl iswdigit iswgraph iswlower iswprint iswpunct
  iswspace iswupper iswxdigit iswctype wctype towlower towupper towctrans wctrans
  feclearexcept fegetexceptflag feraiseexcept fesetexceptflag fetestexcept fegetround fesetround fegetenv feholdexcept
  fesetenv feupdateenv imaxabs imaxdiv strtoimax strtoumax wcstoimax wcstoumax
  fpclassify isfinite isinf isnan isnormal signbit isgreater isgreaterequal isless islessequal islessgreater isunordered
  HUGE_VALF HUGE_VALL INFINITY NAN MATH_ERRNO MATH_ERREXCEPT math_errhandling DECIMAL_DIG FLT_EVAL_METHOD
  snprintf vfscanf vscanf vsnprintf vsscanf atoll strtof strtold strtoll strtoull _Exit llabs lldiv
  fwprintf fwscanf swprintf swscanf vfwprintf vfwscanf vswprintf vswscanf vwprintf vwscanf wprintf wscanf fgetwc fgetws
  fputwc fputws fwide getwc getwchar putwc putwchar ungetwc wcstod wcstof wcstold wcstol wcstoll wcstoul wcstoull wcscpy
  wcsncpy wmemcpy wmemmove wcscat wcsncat wcscmp wcscoll wcsncmp wcsxfrm wmemcmp wcschr wcscspn wcspbrk wcsrchr wcsspn
  wcsstr wcstok wmemchr wcslen wmemset wcsftime btowc wctob mbsinit mbrlen mbrtowc wcrtomb mbsrtowcs wcsrtombs
  WEOF EILSEQ ULLONG_MAX SIZE_MAX`,
  families: [
    `${alternatives(`${C90_MATH} ${C99_MATH}`)}[fl]`,
    `(?:LLONG|PTRDIFF|SIG_ATOMIC|WCHAR|WINT|INT${WIDTHS})_M(?:IN|AX)`,
    `UINT${WIDTHS}_MAX`,
    'U?INT(?:8|16|32|64|MAX)_C',
    '(?:PRI[diouxX]|SCN[dioux])(?:(?:LEAST|FAST)?(?:8|16|32|64)|MAX|PTR)',
    'FP_(?:INFINITE|NAN|NORMAL|SUBNORMAL|ZERO|ILOGB0|ILOGBNAN|FAST_FMA[FL]?)',
    'FE_(?:DIVBYZERO|INEXACT|INVALID|OVERFLOW|UNDERFLOW|ALL_EXCEPT|DOWNWARD|TONEAREST|TOWARDZERO|UPWARD|DFL_ENV)',
  ],
};

const C11: Names = {
  words: 'aligned_alloc at_quick_exit quick_exit timespec_get TIME_UTC mbrtoc16 c16rtomb mbrtoc32 c32rtomb',
  families: [
    '(?:FLT|L?DBL)_(?:DECIMAL_DIG|TRUE_MIN|HAS_SUBNORM)',
    'ATOMIC_(?:FLAG_INIT|VAR_INIT|(?:BOOL|CHAR|CHAR(?:8|16|32)_T|WCHAR_T|SHORT|INT|L?LONG|POINTER)_LOCK_FREE)',
  ],
};

/** What C++ has as keywords, has in `std`, or lacks. `I` is left out: too many controllers have a gain of that name. */
const C99_ALONE: Names = {
  words: 'bool true false complex imaginary and and_eq bitand bitor compl not not_eq or or_eq xor xor_eq',
  families: ['(?:c(?:a?(?:cos|sin|tan)h?|exp|log|abs|pow|sqrt|arg|imag|proj|real)|conj)[fl]?'],
};

const C11_ALONE: Names = {
  words: `alignas alignof noreturn static_assert thread_local call_once kill_dependency ONCE_FLAG_INIT
  TSS_DTOR_ITERATIONS CMPLX CMPLXF CMPLXL atomic_init atomic_is_lock_free atomic_thread_fence atomic_signal_fence`,
  families: [
    'atomic_(?:load|store|exchange|compare_exchange_(?:weak|strong)|fetch_(?:add|sub|x?or|and)|flag_(?:clear|test_and_set))(?:_explicit)?',
    'thrd_(?:create|current|detach|equal|exit|join|sleep|yield)',
    'mtx_(?:destroy|init|(?:timed|try|un)?lock)',
    'cnd_(?:broadcast|destroy|init|signal|(?:timed)?wait)',
    'tss_(?:create|delete|get|set)',
  ],
};

const C23_ALONE: Names = {
  words: `unreachable strdup strndup memccpy memset_explicit memalignment free_sized free_aligned_sized strfromd strfromf
  strfroml gmtime_r localtime_r timegm timespec_getres mbrtoc8 c8rtomb ckd_add ckd_sub ckd_mul BITINT_MAXWIDTH`,
  families: [
    '(?:(?:a?(?:cos|sin|tan)|atan2)pi|exp10|exp(?:2|10)m1|log(?:2|10)?p1|pown|powr|rootn|rsqrt|roundeven|next(?:up|down))[fl]?',
    'stdc_(?:(?:leading|trailing|count)_(?:zeros|ones)|first_(?:leading|trailing)_(?:zero|one)|has_single_bit|bit_(?:width|floor|ceil))(?:_u(?:c|s|i|ll?))?',
    `(?:BOOL|[SU]?CHAR|U?(?:SHRT|L?LONG|INT${WIDTHS}?)|PTRDIFF|SIZE|SIG_ATOMIC|WCHAR|WINT)_WIDTH`,
  ],
};

/** C++ took these error numbers from POSIX. */
const POSIX_ERRORS: Names = {
  words: `E2BIG EACCES EADDRINUSE EADDRNOTAVAIL EAFNOSUPPORT EAGAIN EALREADY EBADF EBADMSG EBUSY ECANCELED ECHILD
  ECONNABORTED ECONNREFUSED ECONNRESET EDEADLK EDESTADDRREQ EEXIST EFAULT EFBIG EHOSTUNREACH EIDRM EINPROGRESS EINTR
  EINVAL EIO EISCONN EISDIR ELOOP EMFILE EMLINK EMSGSIZE ENAMETOOLONG ENETDOWN ENETRESET ENETUNREACH ENFILE ENOBUFS
  ENODATA ENODEV ENOENT ENOEXEC ENOLCK ENOLINK ENOMEM ENOMSG ENOPROTOOPT ENOSPC ENOSR ENOSTR ENOSYS ENOTCONN ENOTDIR
  ENOTEMPTY ENOTRECOVERABLE ENOTSOCK ENOTSUP ENOTTY ENXIO EOPNOTSUPP EOVERFLOW EOWNERDEAD EPERM EPIPE EPROTO
  EPROTONOSUPPORT EPROTOTYPE EROFS ESPIPE ESRCH ETIME ETIMEDOUT ETXTBSY EWOULDBLOCK EXDEV`,
};

const C90_TYPES: Names = {
  words: 'size_t ptrdiff_t FILE fpos_t div_t ldiv_t clock_t time_t tm jmp_buf sig_atomic_t va_list lconv',
};
const C99_TYPES: Names = {
  words: 'lldiv_t wint_t mbstate_t float_t double_t fenv_t',
  families: ['u?int(?:(?:_least|_fast)?(?:8|16|32|64)|ptr|max)_t'],
};
const C11_TYPES: Names = { words: 'max_align_t timespec atomic_flag memory_order' };

const STD_TYPES = `nullptr_t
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

/** What each standard of C adds. */
const C_LIBRARY: readonly { since: CStandard; globals: readonly Names[]; types?: Names }[] = [
  { since: 1990, globals: [C90], types: C90_TYPES },
  { since: 1999, globals: [C99, C99_ALONE], types: C99_TYPES },
  { since: 2011, globals: [C11, C11_ALONE], types: C11_TYPES },
  { since: 2023, globals: [C23_ALONE] },
];

interface StandardLibrary {
  /** It is a function, variable or macro outside `std`. */
  isGlobalName(name: string): boolean;
  /** The same, or a type, or one of the commoner names of `std`. */
  isName(name: string): boolean;
}

function matcherOf(lists: readonly Names[]): (name: string) => boolean {
  const words = wordSet(lists.map((list) => list.words).join(' '));
  const families = new RegExp(`^(?:${lists.flatMap((list) => list.families ?? []).join('|')})$`);
  return (name) => words.has(name) || (name !== '' && families.test(name));
}

function libraryOf(globals: readonly Names[], others: readonly Names[]): StandardLibrary {
  return { isGlobalName: matcherOf(globals), isName: matcherOf([...globals, ...others]) };
}

function cLibrary(standard: Standard): StandardLibrary {
  const parts = C_LIBRARY.filter(({ since }) => since <= standard);
  return libraryOf(
    parts.flatMap(({ globals }) => globals),
    parts.flatMap(({ types }) => types ?? []),
  );
}

function cppLibrary(): StandardLibrary {
  const inStd = { words: `${STD_TYPES} ${ONLY_IN_STD}` };
  return libraryOf([C90, C99, C11, POSIX_ERRORS], [C90_TYPES, C99_TYPES, C11_TYPES, inStd]);
}

const libraries = new Map<Standard | 'c++', StandardLibrary>();

/** That of C goes by the unit's standard; that of C++ is the same for all. */
export function standardLibraryOf({ language, standard }: Pick<Unit, 'language' | 'standard'>): StandardLibrary {
  const key = language === 'c' ? standard : language;
  const library = libraries.get(key) ?? (key === 'c++' ? cppLibrary() : cLibrary(key));
  libraries.set(key, library);
  return library;
}

/** A function, variable or macro that the libraries of C and C++ both have outside `std`. */
export function isStandardGlobalName(name: string): boolean {
  return standardLibraryOf({ language: 'c++', standard: 2023 }).isGlobalName(name);
}

/** `UINT8_C` and its kin, which take a number without a suffix and give it their own. */
export function isSizedConstantMacro(name: string | undefined): boolean {
  return /^U?INT(?:\d+|MAX)_C$/.test(name ?? '');
}
