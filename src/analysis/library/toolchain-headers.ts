/** Telling the headers that come with a compiler from other libraries' among the system headers. */
import { memoize } from '../../model/memoize.js';
import type { SourceFile } from '../../model/source.js';
import { wordSet } from '../../model/word-lists.js';

/** The C library's, and those of POSIX that C libraries bring along. */
const C_LIBRARY = wordSet(`assert complex ctype errno fenv float inttypes iso646 limits locale math setjmp signal
  stdalign stdarg stdatomic stdbool stddef stdint stdio stdlib stdnoreturn string tgmath threads time uchar wchar wctype
  aio alloca byteswap dirent dlfcn elf endian err execinfo fcntl features fnmatch ftw getopt glob grp iconv ifaddrs
  langinfo libgen link malloc memory mqueue netdb poll pthread pwd regex sched search semaphore spawn strings syslog
  termios ucontext unistd utime wordexp`);
/** An operating system or a network stack may have a `sys/` or `net/` too, but seldom in a C library's place. */
const C_LIBRARY_FOLDERS =
  /\/(?:include|include\/\w+-linux-\w+|headers\/c)\/(?:sys|bits|arpa|net|netinet|machine|linux|asm)\//;

/** A C++ library, a compiler's own headers, a cross compiler's C library, and escr's stand-ins for them. */
const TOOLCHAIN_FOLDERS = [
  /\/(?:c|g|libc)\+\+\//,
  /\/(?:clang|gcc|gcc-cross)\/(?:[^/]+\/){1,2}include(?:-fixed)?\//,
  /\/(?:avr|msp430|newlib|picolibc|[^/]+-(?:eabi(?:hf)?|elf|mingw32))\/(?:sys-)?include\//,
  /\/include\/(?:newlib|picolibc)\//,
  /\/headers\/(?:c|iar|renesas)\/[^/]+$/,
  /\/(?:MSVC|Windows Kits)\//,
];

/** `name` is what the `#include` calls it. */
export function isToolchainHeader(file: SourceFile, name: string): boolean {
  if (C_LIBRARY.has(name.replace(/\.h$/, ''))) return true;
  const path = file.path.replaceAll('\\', '/');
  return C_LIBRARY_FOLDERS.test(path) || TOOLCHAIN_FOLDERS.some((folder) => folder.test(path));
}

/** For a file of any origin, by whichever name it was included. */
export const isToolchainFile = memoize((file: SourceFile): boolean => {
  const name = file.path.replaceAll('\\', '/').replace(/^.*\/include\/(?:\w+-linux-\w+\/)?/, '');
  return file.origin === 'system' && isToolchainHeader(file, name);
});
