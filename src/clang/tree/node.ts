/** The base of every node that stands for a cursor. */
import type { Node } from '../../model/node.js';
import type { MacroOrigin, Place, Span } from '../../model/source.js';
import type { Cursor, RawLocation, RawRange } from '../native/abi.js';
import { clang } from '../native/library.js';
import type { Reader } from './reader.js';

export const NO_NODES: readonly never[] = Object.freeze([]);

/** V8 is slow to define a `#` field on objects of many shapes, so the classes that many extend have plain ones. */
export class CursorPlace implements Place {
  private knownSpan: Span | undefined = undefined;
  private knownMacro: MacroOrigin | undefined | null = null;

  constructor(
    readonly reader: Reader,
    readonly cursor: Cursor,
  ) {}

  get extent(): RawRange {
    return clang.extent(this.cursor);
  }

  /** The location of its own token: its name if it has one, else its first. */
  get anchor(): RawLocation {
    return clang.location(this.cursor);
  }

  get span(): Span {
    return (this.knownSpan ??= this.readSpan());
  }

  get macro(): MacroOrigin | undefined {
    if (this.knownMacro === null) this.knownMacro = this.readMacro();
    return this.knownMacro;
  }

  protected readSpan(): Span {
    return this.reader.places.span(this.extent, this.macro);
  }

  protected readMacro(): MacroOrigin | undefined {
    return this.reader.places.origin(this.anchor);
  }
}

export class CodeNode extends CursorPlace {
  parent: Node | undefined = undefined;
  children: readonly Node[] = NO_NODES;

  /** Something that the compiler supplied has no place of its own, and takes its parent's. */
  protected override readSpan(): Span {
    const { extent } = this;
    return extent.begin === 0 && this.parent ? this.parent.span : this.reader.places.span(extent, this.macro);
  }
}

/** Makes `parent` the parent of each of `children`, and gives back those that are there. */
export function adopt(parent: object, children: readonly (Node | undefined)[]): readonly Node[] {
  const present = children.includes(undefined) ? children.filter((child) => child !== undefined) : children;
  for (const child of present) (child as { parent: object | undefined }).parent = parent;
  return present.length > 0 ? (present as readonly Node[]) : NO_NODES;
}

/** Gives a node its kind, fields and children. */
export function complete<Base extends CodeNode, const Fields extends { kind: Node['kind'] }>(
  node: Base,
  fields: Fields,
  children: readonly (Node | undefined)[] = NO_NODES,
): Base & Fields {
  node.children = adopt(node, children);
  return Object.assign(node, fields);
}

/** The node behind one of the model's statements or expressions. */
export function nodeOf(node: Node): CodeNode {
  return node as unknown as CodeNode;
}
