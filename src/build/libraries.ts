/**
 * Puts a standard library on the include path. Clang's built-in headers come after every `-isystem` and before every
 * `-idirafter`, which is where `#include_next` needs them: after the C++ library and before the C library.
 */
import path from 'node:path';
import { packageRoot } from '../files/installation.js';
import type { Dialect } from '../model/command.js';
import type { CompilerFacts } from './query.js';

const CXX_FOLDER = /[\\/][cg]\+\+(?:[\\/-]|$)/;

const shipped = (name: string): string => path.join(packageRoot, 'headers', name);
const asSystem = (folder: string): string[] => ['-isystem', folder];
const asLast = (folder: string): string[] => ['-idirafter', folder];
const cxxFolders = (facts?: CompilerFacts): string[] => facts?.folders.filter((it) => CXX_FOLDER.test(it)) ?? [];

/** A compiler's private headers use its own built-ins, and Clang has counterparts of them. */
export function isCompilersPrivateFolder(folder: string): boolean {
  return /[\\/]lib\d*[\\/](?:gcc(?:-cross)?[\\/][^\\/]+|clang)[\\/]\d[^\\/]*[\\/]include(?:-fixed)?$/.test(folder);
}

/** The headers of a real compiler. Nothing, if it was installed without a library. */
export function compilersLibrary(facts: CompilerFacts): string[] | undefined {
  const cFolders = facts.folders.filter((folder) => !CXX_FOLDER.test(folder) && !isCompilersPrivateFolder(folder));
  if (cFolders.length === 0) return undefined;
  return ['-nostdlibinc', ...cxxFolders(facts).flatMap(asSystem), ...cFolders.flatMap(asLast)];
}

/** The headers of a GCC that is not the build's. avr-gcc has no C++ library, and the build's compiler may. */
export function borrowedLibrary(facts: CompilerFacts): string[] | undefined {
  return compilersLibrary(facts)?.concat(asLast(shipped('c++')));
}

/** escr's own declarations of the C library, under the templates of the host's C++ library if it has one. */
export function standInLibrary(host: CompilerFacts | undefined): string[] {
  return [
    '-nostdlibinc',
    ...asSystem(shipped('c++')),
    ...asSystem(shipped('c')),
    ...cxxFolders(host).flatMap(asSystem),
  ];
}

/** Declarations of a vendor's intrinsics. */
export function vendorLibrary(dialect: Dialect | undefined): string[] {
  return dialect === 'iar' || dialect === 'renesas' ? asLast(shipped(dialect)) : [];
}
