/** What library functions do with the memory that their arguments address. */
import { functionTable } from './table.js';

/**
 * - `string`: it reads up to a null character. `text` may also stop sooner.
 * - `source`, `target`: it reads, or writes, as many bytes as the sizes come to.
 * - `limited`: it writes at most so many. `output`: it writes an amount that no argument gives.
 * - `size`: a number of bytes, or a factor of one.
 * - `optional`: an `output` that may be null.
 * - `format`, `scanFormat`: as `printf` and `scanf` take. `stream`: a handle that must not be null.
 * - `other`: anything else; a pointer may be null.
 */
export type ArgumentRole =
  | ('string' | 'text' | 'source' | 'target' | 'limited' | 'output' | 'optional')
  | ('size' | 'format' | 'scanFormat' | 'stream' | 'other');

/** Functions that do more than their arguments' roles say. */
export type BufferOperation =
  | ('allocate' | 'allocateZeroed' | 'reallocate' | 'resize' | 'release' | 'duplicate')
  | ('copy' | 'set' | 'copyString' | 'copyPadded' | 'append' | 'appendLimited' | 'print' | 'length')
  | ('find' | 'findLast' | 'compare' | 'parse' | 'random' | 'magnitude' | 'calculate');

export interface BufferUse {
  readonly roles: readonly ArgumentRole[];
  readonly operation?: BufferOperation;
}

const use = (roles: ArgumentRole[], operation?: BufferOperation): BufferUse => ({ roles, operation });

/** None of these keeps a pointer, or changes a variable of the program other than through its arguments. */
export const bufferUseOf = functionTable<BufferUse>([
  [use(['size'], 'allocate'), 'malloc alloca pvPortMalloc k_malloc'],
  [use(['other', 'size'], 'allocate'), 'aligned_alloc memalign'],
  [use(['size', 'size'], 'allocateZeroed'), 'calloc pvPortCalloc k_calloc'],
  [use(['other', 'size'], 'reallocate'), 'realloc'],
  [use(['other'], 'release'), 'free vPortFree k_free'],
  [use(['string'], 'duplicate'), 'strdup'],
  [use(['text', 'size'], 'duplicate'), 'strndup'],
  [use(['target', 'source', 'size'], 'copy'), 'memcpy memmove wmemcpy wmemmove'],
  [use(['target', 'other', 'size'], 'set'), 'memset'],
  [use(['target', 'size']), 'bzero explicit_bzero'],
  [use(['target', 'other', 'size']), 'wmemset'],
  [use(['target', 'text', 'size']), 'wcsncpy stpncpy'],
  [use(['source', 'source', 'size']), 'memcmp wmemcmp'],
  [use(['output', 'string'], 'copyString'), 'strcpy stpcpy'],
  [use(['target', 'text', 'size'], 'copyPadded'), 'strncpy'],
  [use(['string', 'string'], 'append'), 'strcat'],
  [use(['string', 'text', 'other'], 'appendLimited'), 'strncat'],
  [use(['limited', 'string', 'size']), 'strlcpy strlcat'],
  [use(['string'], 'length'), 'strlen'],
  [use(['string']), 'puts'],
  [use(['text'], 'parse'), 'atoi atol atoll'],
  [use(['text']), 'atof remove'],
  [use(['text', 'optional']), 'strtol strtoll strtoul strtoull strtof strtod strtold'],
  [use(['text', 'other'], 'find'), 'strchr'],
  [use(['text', 'text'], 'find'), 'strstr'],
  [use(['string', 'other'], 'findLast'), 'strrchr'],
  [use(['text', 'text'], 'compare'), 'strcmp'],
  [use(['text', 'other', 'size']), 'memchr'],
  [use(['text', 'size']), 'strnlen'],
  [use(['text', 'text']), 'strcasecmp strcoll strspn strcspn strpbrk fopen'],
  [use(['text', 'text', 'size']), 'strncmp strncasecmp'],
  [use(['string', 'stream']), 'fputs'],
  [use(['format']), 'printf'],
  [use(['stream', 'format']), 'fprintf'],
  [use(['output', 'format'], 'print'), 'sprintf'],
  [use(['limited', 'size', 'format'], 'print'), 'snprintf'],
  [use(['limited', 'size', 'text', 'other']), 'strftime'],
  [use(['text', 'scanFormat']), 'sscanf'],
  [use(['stream', 'scanFormat']), 'fscanf'],
  [use(['scanFormat']), 'scanf'],
  [use(['limited', 'size', 'stream']), 'fgets'],
  [use(['limited', 'size', 'size', 'stream']), 'fread'],
  [use(['source', 'size', 'size', 'stream']), 'fwrite'],
  [use(['other', 'limited', 'size']), 'read recv'],
  [use(['other', 'source', 'size']), 'write send'],
  [use(['stream']), 'fclose fgetc getc fseek ftell rewind feof ferror clearerr'],
  [use(['other', 'stream']), 'fputc putc ungetc'],
  [use([]), 'putchar getchar srand'],
  [use([], 'random'), 'rand random'],
  [use(['other'], 'magnitude'), 'abs labs llabs'],
  [use(['other'], 'calculate'), 'fabs fabsf floor floorf ceil ceilf trunc truncf sqrt sqrtf pow powf'],
]);

/** A `%` of a `printf` format, with what follows it. */
export interface Conversion {
  readonly flags: string;
  readonly width: string;
  /** With its dot. */
  readonly precision: string;
  readonly modifier: string;
  readonly letter: string;
}

/** The conversions that take arguments, and the number of characters that are printed as they stand. */
export function parseFormat(format: string): { readonly conversions: readonly Conversion[]; readonly plain: number } {
  const conversions: Conversion[] = [];
  let plain = format.length;
  for (const match of format.matchAll(/%([-+ #0]*)(\*|\d*)(\.\*|\.\d*)?([hljztL]*)(.)/g)) {
    const [whole, flags = '', width = '', precision = '', modifier = '', letter = ''] = match;
    if (letter !== '%') conversions.push({ flags, width, precision, modifier, letter });
    plain -= whole.length - Number(letter === '%');
  }
  return { conversions, plain };
}

/** The roles of the arguments that the conversion takes. The last is what it prints. */
export function rolesOf({ width, precision, modifier, letter }: Conversion): ArgumentRole[] {
  const counts = [width, precision].filter((part) => part.endsWith('*')).map((): ArgumentRole => 'other');
  return [...counts, letter === 's' && !precision && !modifier ? 'string' : letter === 'n' ? 'output' : 'other'];
}
