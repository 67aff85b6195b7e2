/** What each C++ standard deprecates in its library. */
import type { Standard } from '../../model/unit.js';
import { wordsInList } from '../../model/word-lists.js';

export interface Deprecation {
  readonly since: Standard;
  /** What to use instead, if the library has something. */
  readonly successor?: string;
}

type Row = readonly [since: Standard, names: string, successor?: string];

/** Without `std::`. */
const NAMES: readonly Row[] = [
  [2003, 'strstream istrstream ostrstream strstreambuf', 'std::stringstream'],
  [2003, 'ios_base::io_state ios_base::open_mode ios_base::seek_dir'],
  [2011, 'auto_ptr auto_ptr_ref', 'std::unique_ptr'],
  [2011, 'bind1st bind2nd binder1st binder2nd', 'std::bind'],
  [
    2011,
    `mem_fun mem_fun_ref mem_fun_t mem_fun1_t mem_fun_ref_t mem_fun1_ref_t const_mem_fun_t const_mem_fun1_t
    const_mem_fun_ref_t const_mem_fun1_ref_t`,
    'std::mem_fn',
  ],
  [2011, 'ptr_fun pointer_to_unary_function pointer_to_binary_function', 'std::function'],
  [2011, 'unary_function binary_function set_unexpected get_unexpected unexpected_handler'],
  [2014, 'random_shuffle', 'std::shuffle'],
  [2014, 'gets', 'std::fgets'],
  [2017, 'not1 not2 unary_negate binary_negate', 'std::not_fn'],
  [2017, 'result_of result_of_t', 'std::invoke_result'],
  [2017, 'uncaught_exception', 'std::uncaught_exceptions'],
  [2017, 'allocator::construct allocator::destroy allocator::max_size', 'std::allocator_traits'],
  [
    2017,
    `iterator raw_storage_iterator get_temporary_buffer return_temporary_buffer is_literal_type is_literal_type_v
    wstring_convert wbuffer_convert codecvt_utf8 codecvt_utf16 codecvt_utf8_utf16 shared_ptr::unique allocator::address`,
  ],
  [2020, 'is_pod is_pod_v', 'std::is_standard_layout'],
  [2020, 'rel_ops', 'operator<=>'],
  [2020, 'filesystem::u8path'],
  [2023, 'aligned_storage aligned_storage_t aligned_union aligned_union_t', 'alignas'],
  [2026, 'is_trivial is_trivial_v', 'std::is_trivially_copyable'],
];

const HEADERS: readonly Row[] = [
  [2003, 'strstream', '<sstream>'],
  [2017, 'codecvt cstdalign cstdbool'],
  [2017, 'ccomplex ctgmath', '<complex>'],
  [2020, 'ciso646', '<version>'],
];

function lookUpIn(rows: readonly Row[]): (name: string, standard: Standard) => Deprecation | undefined {
  let table: ReadonlyMap<string, Deprecation> | undefined;
  return (name, standard) => {
    table ??= new Map(
      rows.flatMap(([since, names, successor]) => wordsInList(names).map((each) => [each, { since, successor }])),
    );
    const found = table.get(name);
    return found && found.since <= standard ? found : undefined;
  };
}

let plainNames: ReadonlySet<string> | undefined;

/** A cheap first test, on a name without its qualifiers. */
export function mayBeDeprecated(name: string): boolean {
  plainNames ??= new Set(NAMES.flatMap(([, names]) => wordsInList(names).map((each) => each.replace(/.*::/, ''))));
  return plainNames.has(name);
}

export const deprecatedName = lookUpIn(NAMES);
export const deprecatedHeader = lookUpIn(HEADERS);

const C_HEADER =
  /^(assert|ctype|errno|fenv|float|inttypes|limits|locale|math|setjmp|signal|stdarg|stddef|stdint|stdio|stdlib|string|time|uchar|wchar|wctype)\.h$/;

/** `<stdio.h>` and its kin, which were deprecated from the first standard until C++23. */
export function deprecatedCHeader(name: string, standard: Standard): Deprecation | undefined {
  const stem = standard < 2023 ? C_HEADER.exec(name)?.[1] : undefined;
  return stem === undefined ? undefined : { since: 2003, successor: `<c${stem}>` };
}
