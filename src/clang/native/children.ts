/** Reading the cursors below a cursor. */
import type { Abi, Cursor, Pointer } from './abi.js';
import { CursorKind, isExpressionKind, isStatementKind } from './kinds.js';

/** A cursor with the statements and expressions below it. Declarations and lambdas are not entered. */
export interface RawNode extends Cursor {
  kids: readonly RawNode[];
}

const NO_KIDS: readonly RawNode[] = Object.freeze([]);
const [CONTINUE, RECURSE] = [1, 2];

export interface ChildReader {
  /** The children of `parent`, each with all the code below it, read in one native call. */
  kidsOf(parent: Cursor): readonly RawNode[];
  /** Calls `visit` with each direct child. `visit` must not throw or read children itself. */
  eachChild(parent: Cursor, visit: (child: Cursor) => void): void;
  /** The same for all below `parent`. */
  eachDescendant(parent: Cursor, visit: (child: Cursor) => void): void;
}

export function bindChildReader(abi: Abi): ChildReader {
  let open: RawNode[] = [];
  let listing: { each: (child: Cursor) => void; next: number } | undefined;

  const visit = abi.bindVisit((cursor: Cursor, parentKind: number, parentStatement: Pointer): number => {
    if (listing) {
      listing.each(cursor);
      return listing.next;
    }
    const { kind, xdata, a, b } = cursor;
    const node: RawNode = { kind, xdata, a, b, kids: NO_KIDS };
    const isInCode = isExpressionKind(parentKind) || isStatementKind(parentKind);
    while (open.length > 1 && !(isInCode && (open.at(-1) as RawNode).b === parentStatement)) open.pop();
    const parent = open.at(-1) as RawNode;
    const isCode = isExpressionKind(kind) || isStatementKind(kind);
    // Clang shows the wrapper of a constant expression as the expression itself, which then is its own child.
    if (isCode && isInCode && b === parentStatement) return kind === CursorKind.Lambda ? CONTINUE : RECURSE;
    if (parent.kids === NO_KIDS) parent.kids = [node];
    else (parent.kids as RawNode[]).push(node);
    if (kind === CursorKind.Lambda || !isCode) return CONTINUE;
    open.push(node);
    return RECURSE;
  });

  const lister = (next: number) => (parent: Cursor, each: (child: Cursor) => void) => {
    listing = { each, next };
    visit(parent);
    listing = undefined;
  };

  return {
    kidsOf(parent) {
      const root: RawNode = { kind: parent.kind, xdata: parent.xdata, a: parent.a, b: parent.b, kids: NO_KIDS };
      open = [root];
      visit(parent);
      open = [];
      return root.kids;
    },
    eachChild: lister(CONTINUE),
    eachDescendant: lister(RECURSE),
  };
}
