/**
 * Calls to libclang, whose cursors, types and locations are structs passed by value.
 *
 * The fields that are the same for a whole unit are kept once, in `current`, so a cursor is four numbers, a type
 * two and a location one. `portableAbi` lets koffi marshal the structs. `flatAbi` spells out what the System V
 * x86-64 convention does with them, which makes a call about five times cheaper.
 */
import koffi from 'koffi';

export type Library = ReturnType<typeof koffi.load>;
export type Pointer = number;
export type TypeSpec = Parameters<typeof koffi.out>[0];

export interface Cursor {
  readonly kind: number;
  readonly xdata: number;
  /** The declaration, for a declaration's cursor. */
  readonly a: Pointer;
  /** The statement, for a statement's or an expression's. */
  readonly b: Pointer;
}

export interface TypeHandle {
  readonly kind: number;
  /** Clang's `QualType`: a pointer with `const` in bit 0 and `volatile` in bit 2. */
  readonly a: Pointer;
}

/** Clang's `SourceLocation`: 0 is none, the top bit marks a macro, and a file's offsets are consecutive. */
export type RawLocation = number;

export interface RawRange {
  readonly begin: RawLocation;
  readonly end: RawLocation;
}

/** The one unit that is open in this process. */
export const current = { unit: 0, sourceManager: 0, languageOptions: 0 };

const word = 'uintptr_t';
export const structs = {
  cursor: koffi.struct({ kind: 'int', xdata: 'int', a: word, b: word, unit: word }),
  type: koffi.struct({ kind: 'int', a: word, unit: word }),
  location: koffi.struct({ sourceManager: word, languageOptions: word, raw: 'uint' }),
  range: koffi.struct({ sourceManager: word, languageOptions: word, begin: 'uint', end: 'uint' }),
  string: koffi.struct({ data: word, flags: 'uint' }),
};

/** The type of a parameter through which the callee returns a value. */
export function out(type: string): TypeSpec {
  return koffi.out(koffi.pointer(type));
}

interface NativeString {
  readonly data: Pointer;
  readonly flags: number;
}

export interface Subjects {
  cursor: Cursor;
  type: TypeHandle;
  location: RawLocation;
}

export interface Results extends Subjects {
  range: RawRange;
  string: string;
  int: number;
  int64: number | bigint;
  uint64: number | bigint;
  uintptr_t: Pointer;
}

/** Returns a `CXChildVisitResult`. It must not throw. */
export type Visitor = (cursor: Cursor, parentKind: number, parentStatement: Pointer) => number;

export interface Abi {
  /** Binds a function of one struct and, if it takes one, an integer or pointer after it. */
  bind<S extends keyof Subjects, R extends keyof Results>(
    name: string,
    subject: S,
    result: R,
  ): (subject: Subjects[S], extra?: number) => Results[R];
  /** Binds `clang_getFileLocation` or its like. The result is valid until the next call. */
  bindDecomposer(name: string): (location: RawLocation) => { file: Pointer; offset: number };
  bindVisit(visitor: Visitor): (parent: Cursor) => void;
}

/** A struct as koffi takes it, for the calls that are too rare to go through `Abi`. */
export const inflate = {
  cursor: ({ kind, xdata, a, b }: Cursor): object => ({ kind, xdata, a, b, unit: current.unit }),
  type: ({ kind, a }: TypeHandle): object => ({ kind, a, unit: current.unit }),
  location: (raw: RawLocation): object =>
    raw === 0 ? { sourceManager: 0, languageOptions: 0, raw } : { ...current, raw },
};

/** Gives a function that turns a `CXString` into a string and frees it. */
export function stringReader(library: Library): (value: NativeString) => string {
  const read = library.func('clang_getCString', 'str', [structs.string]);
  const dispose = library.func('clang_disposeString', 'void', [structs.string]);
  return (value) => {
    const text = (read(value) as string | null) ?? '';
    if (value.flags !== 0) dispose(value);
    return text;
  };
}

export function portableAbi(library: Library): Abi {
  const readString = stringReader(library);
  return {
    bind(name, subject, result) {
      const returned = result in structs ? structs[result as keyof typeof structs] : result;
      // An argument that the callee does not take is harmless in every C calling convention.
      const call = library.func(name, returned, [structs[subject], word]);
      const toStruct = inflate[subject] as (value: unknown) => object;
      return (value, extra = 0) => {
        const answer = call(toStruct(value), extra);
        return result === 'string' ? readString(answer) : result === 'location' ? answer.raw : answer;
      };
    },
    bindDecomposer(name) {
      const call = library.func(name, 'void', [structs.location, out(word), word, word, out('uint')]);
      return (location) => {
        const [file, offset] = [[0], [0]] as [[Pointer], [number]];
        call(inflate.location(location), file, 0, 0, offset);
        return { file: file[0], offset: offset[0] };
      };
    },
    bindVisit(visitor) {
      const prototype = koffi.pointer(koffi.proto('int', [structs.cursor, structs.cursor, word]));
      const callback = koffi.register(
        (cursor: Cursor, parent: Cursor) => visitor(cursor, parent.kind, parent.b),
        prototype,
      );
      const call = library.func('clang_visitChildren', 'uint', [structs.cursor, prototype, word]);
      return (parent) => void call(inflate.cursor(parent), callback, 0);
    },
  };
}

export const supportsFlatAbi: boolean = process.arch === 'x64' && process.platform !== 'win32';

/**
 * A struct of more than 16 bytes is passed on the stack, which arguments reach once six have filled the registers.
 * It is returned through a hidden first argument.
 */
export function flatAbi(library: Library): Abi {
  const memory = koffi.alloc('uint64', 4) as bigint;
  const answers = Number(koffi.address(memory));
  const halves = new Uint32Array(koffi.view(memory, 32));
  const half = (index: number): number => halves[index] as number;
  const pointer = (index: number): Pointer => half(2 * index) + half(2 * index + 1) * 2 ** 32;
  const words = (count: number): string[] => new Array<string>(count).fill(word);
  const cString = library.func('clang_getCString', 'str', words(2));
  const disposeString = library.func('clang_disposeString', 'void', words(2));

  const readers = {
    cursor: (): Cursor => ({ kind: half(0), xdata: half(1), a: pointer(1), b: pointer(2) }),
    type: (): TypeHandle => ({ kind: half(0), a: pointer(1) }),
    location: (): RawLocation => half(4),
    range: (): RawRange => ({ begin: half(4), end: half(5) }),
  };

  type Native = (...values: number[]) => unknown;
  type Caller = (value: never, first: number, second: number) => unknown;
  const callers: Record<keyof Subjects, (call: Native) => Caller> = {
    cursor: (call) => (c: Cursor, first, second) =>
      call(first, second, 0, 0, 0, 0, c.kind + c.xdata * 2 ** 32, c.a, c.b, current.unit),
    type: (call) => (t: TypeHandle, first, second) => call(first, second, 0, 0, 0, 0, t.kind, t.a, current.unit, 0),
    location: (call) => (raw: RawLocation, first, second) =>
      call(first, second, 0, 0, 0, 0, raw && current.sourceManager, current.languageOptions, raw, 0),
  };

  return {
    bind(name, subject, result) {
      const read = readers[result as keyof typeof readers] as (() => never) | undefined;
      const returned = read ? 'void' : result === 'string' ? structs.string : result;
      const call = callers[subject](library.func(name, returned, words(10)));
      if (read) return (value, extra = 0) => (call(value as never, answers, extra), read());
      if (result !== 'string') return (value, extra = 0) => call(value as never, extra, 0) as never;
      return (value, extra = 0) => {
        const { data, flags } = call(value as never, extra, 0) as NativeString;
        const text = (cString(data, flags) as string | null) ?? '';
        if (flags !== 0) disposeString(data, flags);
        return text as never;
      };
    },
    bindDecomposer(name) {
      const call = library.func(name, 'void', words(9));
      const answer = { file: 0, offset: 0 };
      return (raw) => {
        call(answers, 0, 0, answers + 8, 0, 0, raw && current.sourceManager, current.languageOptions, raw);
        answer.file = pointer(0);
        answer.offset = half(2);
        return answer;
      };
    },
    bindVisit(visitor) {
      // Six registers, then the four words of the cursor and the first three of its parent.
      const int = 'int';
      const prototype = koffi.proto(int, [int, int, int, int, int, int, word, word, word, int, int, int, word]);
      const relay = (...values: number[]): number => {
        const head = values[6] as number;
        const [a, b] = [values[7] as Pointer, values[8] as Pointer];
        const cursor = { kind: (head % 2 ** 32) | 0, xdata: (head / 2 ** 32) | 0, a, b };
        return visitor(cursor, values[10] as number, values[12] as Pointer);
      };
      const callback = Number(koffi.address(koffi.register(relay, koffi.pointer(prototype))));
      const call = callers.cursor(library.func('clang_visitChildren', 'uint', words(10)));
      return (parent) => void call(parent as never, callback, 0);
    },
  };
}
