/**
 * Puts a standard library on the include path. Clang's built-in headers come after every `-isystem` and before every
 * `-idirafter`, which is where `#include_next` needs them: after the C++ library and before the C library.
 */
import fs from 'node:fs';
import path from 'node:path';
import { realPath } from '../files/folders.js';
import { packageRoot } from '../files/installation.js';
import type { SourceLanguage } from '../model/languages.js';
import { findProgram } from './programs.js';
import type { CompilerFacts } from './query.js';
import type { Extensions, Vendor } from './vendors/vendor.js';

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
export function borrowedLibrary(facts: CompilerFacts, language: SourceLanguage): string[] | undefined {
  const own = compilersLibrary(facts);
  if (!own || language === 'c' || cxxFolders(facts).length > 0) return own;
  return [...own, ...['c++', 'libc++', 'c'].map(shipped).flatMap(asLast)];
}

/** libc++, over escr's own declarations of the C library. `wrappers` are a description's `library`. */
export function standInLibrary(language: SourceLanguage, wrappers: readonly string[] = []): string[] {
  const standard = language === 'c' ? ['c'] : ['c++', 'libc++', 'c'];
  return ['-nostdlibinc', ...[...wrappers.map(vendorFile), ...standard.map(shipped)].flatMap(asSystem)];
}

/** The folders of headers of a vendor's compiler, if it is installed. It is only looked for, never run. */
export function installedHeaders(program: string, vendor: Vendor, language: SourceLanguage): string[] {
  const found = findProgram(program) ?? (path.isAbsolute(program) && fs.existsSync(program) ? program : undefined);
  if (found === undefined) return [];
  const names = [...((language === 'c++' && vendor.installedCxxHeaders) || []), ...(vendor.installedHeaders ?? [])];
  const folders = names.map((name) => path.resolve(path.dirname(realPath(found)), name));
  return folders.filter((folder) => fs.existsSync(folder));
}

export function holdsLibrary(folders: readonly string[]): boolean {
  return folders.some((folder) => fs.existsSync(path.join(folder, 'string.h')));
}

/** The headers that a compiler ships beside its standard library: the installed ones, then escr's declarations. */
export function vendorHeaders(installed: readonly string[], { headers = [] }: Extensions): string[] {
  return [...installed, ...headers.map(vendorFile)].flatMap(asLast);
}

/** A file or folder that a description names. */
export function vendorFile(name: string): string {
  return path.join(packageRoot, 'src', 'build', 'vendors', name);
}
