/** What the rules on the order of items in headers and in source files share. */
import { ITEM_KINDS, misplacedItems, type ItemKind } from '../../analysis/layout/file-items.js';
import type { SourceFile } from '../../model/source.js';
import { option, shape, type OptionValues } from '../options.js';
import type { UnitContext } from '../rule.js';

export const orderOptions = {
  order: option(shape.list(shape.oneOf(...ITEM_KINDS)), {
    en: 'The kinds of item, in the order in which they are to stand. Kinds that are left out may stand anywhere.',
    ja: '記述する項目の種類を順に並べたもの。挙げなかった種類はどこに書いてもかまいません。',
  }),
};

export const orderMessages = {
  misplaced: (kind: ItemKind, after: ItemKind) => ({
    en: `'${kind}' items come before '${after}' items in the agreed order; move this one up`,
    ja: `決められた順序では、'${kind}' は '${after}' より前です。この項目を前に移してください`,
  }),
  after: (kind: ItemKind) => ({ en: `the first '${kind}' item`, ja: `最初の '${kind}' の項目` }),
};

export function checkOrder(
  file: SourceFile,
  {
    unit,
    options,
    report,
    note,
    messages,
  }: UnitContext<OptionValues<typeof orderOptions>, typeof orderMessages, never>,
): void {
  for (const { item, after } of misplacedItems(file, unit, options.order ?? [])) {
    const notes = [note(after.nameSpan, messages.after(after.kind))];
    report(item.nameSpan, messages.misplaced(item.kind, after.kind), { notes });
  }
}
