/** Chooses the libclang to use. */
import type { ClangInstall } from '../model/command.js';
import { UserError } from '../model/errors.js';
import type { Text } from '../model/text.js';
import { clangAt, installedClangs, OLDEST_CLANG, usualPrefixes } from './installed.js';

export async function findClang(tell: (message: Text) => void): Promise<ClangInstall> {
  const { ESCR_LIBCLANG } = process.env;
  const found = ESCR_LIBCLANG ? clangAt(ESCR_LIBCLANG) : installedClangs(usualPrefixes())[0];
  if (found && found.major >= OLDEST_CLANG) return found;
  tell({ en: 'Install libclang 19 or later.', ja: 'libclang 19 以降をインストールしてください。' });
  throw new UserError({ en: 'libclang was not found', ja: 'libclang が見つかりません' });
}
