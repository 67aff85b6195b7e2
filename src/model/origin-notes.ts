/** The notes that say which macro or instantiation a finding comes from. */
import type { Text } from './text.js';

export function writtenInMacro(name: string): Text {
  return { en: `written in the macro '${name}'`, ja: `マクロ '${name}' に書かれています` };
}

export function instantiatedFromHere(instance: string): Text {
  return { en: `in '${instance}', instantiated from here`, ja: `ここから実体化された '${instance}' の中` };
}
