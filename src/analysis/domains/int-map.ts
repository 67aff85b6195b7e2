/**
 * A persistent map from small whole numbers. Each key has one fixed place in a binary trie, so versions share all
 * that they have in common, and comparing two costs only as much as they differ.
 */
export type IntMap<Item> =
  { readonly item: Item | undefined; readonly even: IntMap<Item>; readonly odd: IntMap<Item> } | undefined;

export function lookUp<Item>(map: IntMap<Item>, key: number): Item | undefined {
  let node = map;
  for (let path = key + 1; node && path > 1; path >>>= 1) node = path & 1 ? node.odd : node.even;
  return node?.item;
}

/** The map with `key` set, or removed if `item` is missing. */
export function withItem<Item>(map: IntMap<Item>, key: number, item: Item | undefined): IntMap<Item> {
  return replaced(map, key + 1, item);
}

function replaced<Item>(node: IntMap<Item>, path: number, newItem: Item | undefined): IntMap<Item> {
  const item = path === 1 ? newItem : node?.item;
  const even = path > 1 && !(path & 1) ? replaced(node?.even, path >>> 1, newItem) : node?.even;
  const odd = path > 1 && path & 1 ? replaced(node?.odd, path >>> 1, newItem) : node?.odd;
  return item === undefined && !even && !odd ? undefined : { item, even, odd };
}

/** Calls `visit` for each key whose items are not the very same object. */
export function forEachDifference<Item>(
  a: IntMap<Item>,
  b: IntMap<Item>,
  visit: (inA: Item | undefined, inB: Item | undefined) => void,
): void {
  if (a === b) return;
  if (a?.item !== b?.item) visit(a?.item, b?.item);
  forEachDifference(a?.even, b?.even, visit);
  forEachDifference(a?.odd, b?.odd, visit);
}
