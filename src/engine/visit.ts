/** Calls one rule's visitors on a unit. */
import { memoize } from '../model/memoize.js';
import type { Declaration } from '../model/declarations.js';
import type { NodeKind } from '../model/node.js';
import { isSkipped } from '../model/tokens.js';
import type { Unit } from '../model/unit.js';
import type { NodeVisitors, Subject, Visitors } from '../rules/rule.js';

// prettier-ignore
const DECLARATION_KINDS: readonly Declaration['kind'][] = [
  'namespace', 'linkageBlock', 'record', 'enum', 'enumerator', 'typedef', 'variable', 'field', 'function',
  'templateParameter', 'using', 'accessSection', 'friend', 'staticAssert', 'otherDeclaration',
];

const liveDirectivesOf = memoize((unit: Unit) =>
  unit.files.flatMap(({ directives }) => directives.filter((each) => !isSkipped(each))),
);

type TextKind = Exclude<keyof Visitors, keyof NodeVisitors | 'declaration' | 'end'>;

/** What each visitor of text is called with, in the order in which they are called. */
const TEXT: Record<TextKind, (unit: Unit) => readonly unknown[]> = {
  file: ({ files }) => files,
  comment: memoize(({ files }: Unit) => files.flatMap(({ comments }) => comments)),
  directive: liveDirectivesOf,
  inclusion: ({ inclusions }) => inclusions,
  macroDefinition: ({ macros }) => macros,
  macroExpansion: memoize(({ files }: Unit) => files.flatMap(({ expansions }) => expansions)),
  diagnostic: ({ diagnostics }) => diagnostics.filter(({ span }) => span?.file.origin === 'project'),
};
const TEXT_KINDS = Object.keys(TEXT) as TextKind[];
const OTHER_KINDS: ReadonlySet<string> = new Set([...TEXT_KINDS, 'declaration', 'end']);

/** Each rule's visitors have a shape of their own, so listing their keys is much faster than asking for each. */
export function visit(unit: Unit, visitors: Visitors, subject: Subject, entersTree: boolean): void {
  const kinds = Object.keys(visitors) as (keyof Visitors)[];
  const call = (kind: keyof Visitors, items: readonly unknown[]): void => {
    const visitor = items.length > 0 ? (visitors[kind] as (item: unknown) => void) : undefined;
    if (visitor) for (const item of items) visitor.call(visitors, item);
  };
  const visitNodes = (kind: keyof Visitors, nodes: NodeKind): void => {
    call(kind, unit.written(nodes));
    if (subject === 'types') call(kind, unit.instantiated(nodes));
  };
  for (const kind of TEXT_KINDS) if (kinds.includes(kind) && visitors[kind]) call(kind, TEXT[kind](unit));
  if (entersTree) {
    for (const kind of kinds) if (!OTHER_KINDS.has(kind)) visitNodes(kind, kind as NodeKind);
    if (kinds.includes('declaration')) for (const kind of DECLARATION_KINDS) visitNodes('declaration', kind);
  }
  if (kinds.includes('end')) visitors.end?.();
}
