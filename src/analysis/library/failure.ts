/** How library functions fail: by a result, by an exception, or by not coming back. */
import type { FunctionDecl } from '../../model/declarations.js';
import { functionTable } from './table.js';

/** The result that means failure: `short` is a count below the one asked for, `special` a value such as `SIG_ERR`. */
type FailureResult = 'null' | 'negative' | 'nonZero' | 'zero' | 'short' | 'special';

/** Functions whose result a caller must test. `printf`, `puts`, `memcpy` and their kin are left out on purpose. */
export const failureResultOf = functionTable<FailureResult>([
  [
    'null',
    `malloc calloc realloc aligned_alloc strdup strndup pvPortMalloc fopen freopen fdopen popen tmpfile tmpnam opendir
    dlopen fgets fgetws getcwd realpath setlocale gmtime localtime gmtime_r localtime_r`,
  ],
  [
    'negative',
    `open creat close read write pread pwrite lseek ioctl fcntl fsync ftruncate pipe dup dup2 fork waitpid kill unlink
    mkdir rmdir chdir stat fstat lstat socket bind listen accept connect send sendto recv recvfrom setsockopt select
    poll munmap sigaction clock_gettime sem_init sem_wait sem_trywait sem_timedwait ftell fgetc getc getchar ungetc
    system mktime`,
  ],
  [
    'nonZero',
    `fclose fflush fseek fgetpos fsetpos setvbuf remove rename atexit at_quick_exit raise setenv posix_memalign
    pthread_create pthread_join pthread_mutex_init pthread_mutex_trylock pthread_cond_init pthread_cond_timedwait
    thrd_create`,
  ],
  ['zero', 'strftime mutex::try_lock recursive_mutex::try_lock timed_mutex::try_lock unique_lock::try_lock'],
  ['short', 'fread fwrite scanf fscanf sscanf vscanf vfscanf vsscanf'],
  ['special', 'signal mmap'],
]);

const listedNoReturn = functionTable([
  [
    true,
    `abort exit _exit _Exit quick_exit terminate unexpected unreachable trap longjmp _longjmp siglongjmp pthread_exit
    thrd_exit rethrow_exception throw_with_nested __assert_fail __assert_func __assert_rtn __assert`,
  ],
]);

/** It is declared not to return, or is a library function that never does even where its header does not say so. */
export function isDeclaredToStop(fn: FunctionDecl): boolean {
  return fn.isNoReturn || listedNoReturn(fn) === true;
}

const listedThrows = functionTable<readonly string[]>([
  [
    ['std::out_of_range'],
    `vector::at array::at deque::at map::at unordered_map::at basic_string::at basic_string_view::at span::at
    bitset::test`,
  ],
  [['std::invalid_argument', 'std::out_of_range'], 'stoi stol stoll stoul stoull stof stod stold'],
  [['std::bad_optional_access'], 'optional::value'],
  [['std::bad_any_cast'], 'any_cast'],
  [['std::regex_error'], 'basic_regex::basic_regex'],
]);

/**
 * The exceptions by which a library function rejects its input, as qualified class names. Running out of memory,
 * and errors of the operating system, are left out: nearly every function could end in those.
 */
export function libraryThrows(fn: FunctionDecl): readonly string[] {
  const thrown = listedThrows(fn);
  return thrown && !fn.isNoexcept && fn.parameters.length + Number(fn.role !== 'constructor') > 0 ? thrown : [];
}

const STANDARD_BASES: Readonly<Record<string, string>> = {
  'std::out_of_range': 'std::logic_error',
  'std::invalid_argument': 'std::logic_error',
  'std::regex_error': 'std::runtime_error',
  'std::bad_any_cast': 'std::bad_cast',
};

/** The class itself and its bases, for an exception that `libraryThrows` or the language names. */
export function standardExceptionLineage(name: string): readonly string[] {
  const base = STANDARD_BASES[name];
  return base ? [name, base, 'std::exception'] : [name, 'std::exception'];
}
