/** Loads libclang into this process, once. */
import koffi from 'koffi';
import type { ClangInstall } from '../../model/command.js';
import { UserError } from '../../model/errors.js';
import { flatAbi, portableAbi, supportsFlatAbi, type Library } from './abi.js';
import { bindChildReader, type ChildReader } from './children.js';
import { bindQueries } from './queries.js';
import { Translation } from './translation.js';

export let clang: ReturnType<typeof bindQueries> & ChildReader;
export let translation: Translation;

/** Clang recurses over expressions when it evaluates them or finds their extent. This is koffi's maximum. */
const NATIVE_STACK_BYTES = 16 * 1024 * 1024;

/** A library is unloaded when nothing refers to it. */
const loaded: Library[] = [];

export function loadLibrary(install: ClangInstall): void {
  if (loaded.length > 0) return;
  koffi.config({ sync_stack_size: NATIVE_STACK_BYTES });
  for (const file of [...install.preload, install.library]) {
    try {
      loaded.push(koffi.load(file, { lazy: true }));
    } catch (error) {
      const cause = (error as Error).message;
      throw new UserError({ en: `cannot be loaded: ${cause}`, ja: `読み込めません: ${cause}` }, { file });
    }
  }
  const library = loaded.at(-1) as Library;
  const abi = supportsFlatAbi && !process.env.ESCR_PORTABLE_ABI ? flatAbi(library) : portableAbi(library);
  clang = { ...bindQueries(library, abi), ...bindChildReader(abi) };
  translation = new Translation(library);
}

/** glibc keeps the memory of closed units unless asked to give it back. Other C libraries have no such call. */
export function returnFreedMemory(): void {
  try {
    loaded.at(-1)?.func('int malloc_trim(size_t)')(0);
  } catch {
    return;
  }
}
