/** The items at the top level of a file, and whether they stand in a given order. */
import path from 'node:path';
import type { Declaration } from '../../model/declarations.js';
import { groupBy } from '../../model/group-by.js';
import type { Inclusion, MacroDefinition, SourceFile, Span } from '../../model/source.js';
import type { Unit } from '../../model/unit.js';
import { memoize } from '../../model/memoize.js';
import { guardOf } from '../preprocessor/guards.js';
import { isFeatureTestMacro } from '../preprocessor/macros.js';
import { isDeclaration } from '../ast/tree.js';

// prettier-ignore
export const ITEM_KINDS = [
  'system-include', 'project-include', 'macro', 'constant', 'enum', 'typedef', 'class', 'variable', 'prototype',
  'template', 'function',
] as const;

export type ItemKind = (typeof ITEM_KINDS)[number];

interface Item {
  /** Several where it can be taken for either, as `typedef struct { … } Frame;` can. */
  readonly kinds: readonly ItemKind[];
  readonly span: Span;
  readonly nameSpan: Span;
}

interface PlacedItem {
  readonly kind: ItemKind;
  readonly nameSpan: Span;
}

/** Each item that stands after one of a later kind, with the first such one. */
export function misplacedItems(
  file: SourceFile,
  unit: Unit,
  order: readonly ItemKind[],
): { readonly item: PlacedItem; readonly after: PlacedItem }[] {
  const misplaced: { item: PlacedItem; after: PlacedItem }[] = [];
  const milestones: PlacedItem[] = [];
  const rank = (item: PlacedItem | undefined): number => (item ? order.indexOf(item.kind) : -1);
  for (const { kinds, nameSpan } of itemsOf(file, unit)) {
    const readings = order.filter((kind) => kinds.includes(kind)).map((kind) => ({ kind, nameSpan }));
    const fitting = readings.find((reading) => rank(reading) >= rank(milestones.at(-1)));
    const item = readings.at(-1);
    if (fitting && rank(fitting) > rank(milestones.at(-1))) milestones.push(fitting);
    if (item && !fitting) {
      misplaced.push({ item, after: milestones.find((milestone) => rank(milestone) > rank(item)) as PlacedItem });
    }
  }
  return misplaced;
}

const itemsByFile = memoize((unit: Unit) => {
  const items = [
    ...unit.inclusions.filter((inclusion) => !isOwnHeader(inclusion, unit)).map(includeItem),
    ...unit.macros.filter(isFreelyPlaced).map(({ span }): Item => ({ kinds: ['macro'], span, nameSpan: span })),
    ...unit.declarations.flatMap(declarationItems),
  ];
  return groupBy(items, ({ span }) => span.file);
});

/** A directive inside a declaration is no item, and declarations that share their text are one. */
function itemsOf(file: SourceFile, unit: Unit): Item[] {
  const items: Item[] = [];
  const all = itemsByFile(unit).get(file) ?? [];
  for (const item of all.toSorted((a, b) => a.span.start - b.span.start || b.span.end - a.span.end)) {
    const last = items.at(-1);
    if (!last || item.span.start >= last.span.end) items.push(item);
    else if (item.span !== item.nameSpan) items[items.length - 1] = { ...last, kinds: [...last.kinds, ...item.kinds] };
  }
  return items;
}

/** A source includes its own header first, to prove that it stands alone. */
function isOwnHeader({ directive, file }: Inclusion, unit: Unit): boolean {
  const source = directive.file;
  if (source.isHeader || !file || path.parse(file.name).name !== path.parse(source.name).name) return false;
  return (
    file.origin !== 'system' && unit.inclusions.find((each) => each.directive.file === source)?.directive === directive
  );
}

function includeItem({ directive, file }: Inclusion): Item {
  const kinds: readonly ItemKind[] =
    file?.origin === 'external'
      ? ['system-include', 'project-include']
      : [file?.origin === 'system' ? 'system-include' : 'project-include'];
  return { kinds, span: directive, nameSpan: directive };
}

/** A guard and a feature-test macro work only where they are. */
function isFreelyPlaced({ name, span }: MacroDefinition): boolean {
  return guardOf(span.file)?.defined.start !== span.start && !isFeatureTestMacro(name);
}

function declarationItems(declaration: Declaration): Item[] {
  if (declaration.kind === 'namespace' || declaration.kind === 'linkageBlock') {
    return declaration.children.filter(isDeclaration).flatMap(declarationItems);
  }
  const { span, nameSpan } = declaration;
  const kinds = kindsOf(declaration);
  return kinds.length > 0 ? [{ kinds, span: { file: span.file, start: span.start, end: span.end }, nameSpan }] : [];
}

function kindsOf(declaration: Declaration): readonly ItemKind[] {
  switch (declaration.kind) {
    case 'record':
      if (!declaration.isDefinition) return [];
      return declaration.isTemplated || declaration.specialization ? ['class', 'template'] : ['class'];
    case 'enum':
      return declaration.isDefinition ? ['enum'] : [];
    case 'typedef':
      return ['typedef'];
    case 'variable':
      if (!declaration.type.isConst) return ['variable'];
      return declaration.isDefinition ? ['constant'] : ['constant', 'variable'];
    case 'function': {
      const plain = declaration.body || declaration.isDefaulted ? 'function' : 'prototype';
      if (declaration.specialization) return ['template', plain];
      if (!declaration.isTemplated) return [plain];
      return plain === 'function' ? ['template'] : ['template', plain];
    }
    default:
      return [];
  }
}
