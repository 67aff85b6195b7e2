/** The enumerators of system headers and excluded code, which a unit's symbols leave out. */
import { memoize } from '../../model/memoize.js';
import type { SourceFile } from '../../model/source.js';
import type { Unit } from '../../model/unit.js';
import { wordsIn } from '../../model/words.js';

/** The enumerators of a file, told from its text. */
const enumeratorsIn = memoize(({ text }: SourceFile): ReadonlySet<string> => {
  const code = text.replace(/\/\*[^]*?\*\/|\/\/.*|^[ \t]*#.*/gm, '');
  const lists = [...code.matchAll(/\benum\b[^;{}()]*\{([^{}]*)\}/g)].map(([, list = '']) => list);
  return new Set(lists.flatMap((list) => list.match(/(?<=^\s*|,\s*)\w+/g) ?? []));
});

/** A system header or excluded code defines an enumerator of this name, as a device header does `EXTI0_IRQn`. */
export function isForeignEnumerator(name: string, unit: Unit): boolean {
  return unit.whole.foreignFiles.some((file) => wordsIn(file).has(name) && enumeratorsIn(file).has(name));
}
