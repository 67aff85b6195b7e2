/** Lists of names, written as words with blanks between them. */

export function wordsInList(list: string): string[] {
  return list.trim().split(/\s+/);
}

export function wordSet(list: string): ReadonlySet<string> {
  return new Set(wordsInList(list));
}

/** A test for one of the names in the list. The set is built on first use. */
export function nameSet(list: string): (name: string | undefined) => boolean {
  let names: ReadonlySet<string> | undefined;
  return (name) => name !== undefined && (names ??= wordSet(list)).has(name);
}
