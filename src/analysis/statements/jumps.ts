/** Where `break` and `goto` lead. */
import type { FunctionDecl } from '../../model/declarations.js';
import { groupBy } from '../../model/group-by.js';
import type { Node } from '../../model/node.js';
import type { Goto, Jump, Label, Loop } from '../../model/statements.js';
import { contains, enclosingFunction, isLoop, walkEvaluated } from '../tree.js';

interface Labels {
  readonly byName: ReadonlyMap<string, readonly Label[]>;
  /** Each label and `goto` by its turn in the function, which spans do not tell within one macro. */
  readonly order: ReadonlyMap<Node, number>;
}

const known = new WeakMap<FunctionDecl, Labels>();

function labelsAround(jump: Goto): Labels | undefined {
  const fn = enclosingFunction(jump);
  let labels = fn && known.get(fn);
  if (labels || !fn?.body) return labels;
  const marks: (Label | Goto)[] = [];
  walkEvaluated(fn.body, (node) => void ((node.kind === 'label' || node.kind === 'goto') && marks.push(node)));
  const byName = groupBy(
    marks.filter((mark) => mark.kind === 'label'),
    ({ name }) => name,
  );
  known.set(fn, (labels = { byName, order: new Map(marks.map((mark, i) => [mark, i])) }));
  return labels;
}

export interface Destination {
  readonly label: Label;
  readonly isBackward: boolean;
}

/** Missing for a computed `goto`. */
export function destinationOf(jump: Goto): Destination | undefined {
  const labels = labelsAround(jump);
  const named = jump.label === undefined ? undefined : labels?.byName.get(jump.label);
  // GNU's `__label__` lets several blocks have a label of one name.
  const label = named?.length === 1 ? named[0] : named?.find(({ parent }) => parent && contains(parent, jump));
  return labels && label && { label, isBackward: (labels.order.get(label) ?? 0) < (labels.order.get(jump) ?? 0) };
}

/** The loops that a `break` or a `goto` ends, from the innermost out. */
export function loopsLeftBy(jump: Jump | Goto): Loop[] {
  const label = jump.kind === 'goto' ? destinationOf(jump)?.label : undefined;
  const loops: Loop[] = [];
  for (let outer = jump.parent; outer && outer.kind !== 'function'; outer = outer.parent) {
    if (jump.kind === 'break' && outer.kind === 'switch') break;
    if (!isLoop(outer)) continue;
    if (jump.kind === 'break') return [outer];
    if (label && !contains(outer, label)) loops.push(outer);
  }
  return loops;
}
