/** What a file declares outside functions, in forms that need no open unit. */
import type { Declaration } from '../model/declarations.js';
import type { Node } from '../model/node.js';
import type { SourceFile, Span } from '../model/source.js';
import type { OutlineSymbol } from '../model/unit.js';
import { DeclarationNode, implementationOf } from './tree/declaration.js';

export interface FileOutline {
  readonly roots: number;
  /** The language linkage that other files' braces give its declarations. Nothing if those of a namespace hold them. */
  readonly enclosure: string | undefined;
  /** Those that other files can use unqualified. A using-directive has none. */
  readonly names: readonly { readonly name: string | undefined; readonly offset: number }[];
}

export function outlineOf(roots: readonly Declaration[]): FileOutline {
  return {
    roots: roots.length,
    get enclosure() {
      // No brace that another file opens is closed in this one, so its first declaration speaks for all.
      return roots[0] ? implementationOf(roots[0]).enclosure : '';
    },
    get names() {
      return roots.flatMap(namesIn);
    },
  };
}

function namesIn(node: Node): FileOutline['names'] {
  if (node.kind === 'namespace' || node.kind === 'linkageBlock') return node.children.flatMap(namesIn);
  if (!('usr' in node) || node.scope?.kind === 'record') return [];
  const name = node.kind === 'using' && node.form === 'directive' ? undefined : node.name;
  const inner = node.kind === 'enum' && !node.isScoped ? node.children.flatMap(namesIn) : [];
  return [{ name, offset: implementationOf(node).offset }, ...inner];
}

const SCOPE_KINDS = new Set<Node['kind']>(['namespace', 'linkageBlock', 'record', 'enum', 'friend']);

/** It reads no code. */
export function symbolsIn(root: Declaration): OutlineSymbol[] {
  const symbols: OutlineSymbol[] = [];
  const add = (node: Node): void => {
    if (node instanceof DeclarationNode) symbols.push(new OwnSymbol(node as Declaration));
    if (SCOPE_KINDS.has(node.kind)) node.children.forEach(add);
  };
  add(root);
  return symbols;
}

/** A symbol as plain data, with its place among the children of the one that holds it. */
interface Listing extends Pick<OutlineSymbol, 'kind' | 'name' | 'isMember'> {
  readonly place: number;
  readonly members: readonly Listing[];
}

/** What one unit read of a header, for those that read it alike. A device's registers are ten thousand members. */
export class SharedOutline {
  private listings: readonly (Listing | undefined)[] | undefined;

  /** The symbols of each of the header's roots. Only the first unit to ask reads them. */
  symbolsIn(roots: readonly Declaration[]): OutlineSymbol[][] {
    const listings = (this.listings ??= roots.map((root) => listingOf(root, 0, implementationOf(root).file)));
    return roots.map((root, i) => {
      const [listing, { file }] = [listings[i], implementationOf(root)];
      if (!listing) return symbolsIn(root);
      const symbols: OutlineSymbol[] = [];
      const add = (each: Listing, holder: ListedSymbol | undefined): void => {
        const symbol = new ListedSymbol(each, file, holder, root);
        symbols.push(symbol);
        for (const member of each.members) add(member, symbol);
      };
      add(listing, undefined);
      return symbols;
    });
  }
}

/** Nothing if another file has some of its members. */
function listingOf(declaration: Declaration, place: number, file: SourceFile): Listing | undefined {
  const { kind, name, isMember, file: home } = new OwnSymbol(declaration);
  const members = (SCOPE_KINDS.has(kind) ? declaration.children : []).flatMap((child, i) =>
    child instanceof DeclarationNode ? [listingOf(child as Declaration, i, file)] : [],
  );
  return home === file && members.every((member) => member !== undefined)
    ? { kind, name, isMember, place, members }
    : undefined;
}

class ListedSymbol implements OutlineSymbol {
  readonly kind: Declaration['kind'];
  readonly name: string;
  readonly isMember: boolean;
  private readonly place: number;

  constructor(
    listing: Listing,
    readonly file: SourceFile,
    private readonly holder: ListedSymbol | undefined,
    private readonly root: Declaration,
  ) {
    this.kind = listing.kind;
    this.name = listing.name;
    this.isMember = listing.isMember;
    this.place = listing.place;
  }

  get declaration(): Declaration {
    return this.holder ? (this.holder.declaration.children[this.place] as Declaration) : this.root;
  }
}

class OwnSymbol implements OutlineSymbol {
  constructor(readonly declaration: Declaration) {}

  get kind(): Declaration['kind'] {
    return this.declaration.kind;
  }

  get name(): string {
    return this.declaration.name;
  }

  get file(): SourceFile {
    return implementationOf(this.declaration).file;
  }

  get isMember(): boolean {
    return this.declaration.scope?.kind === 'record';
  }
}

/** A node, as far as `symbolAt` looks at it. Only a declaration has a name. */
export interface Holder {
  readonly kind: Node['kind'];
  readonly span: Span;
  readonly name?: unknown;
  readonly qualifiedName?: string;
  readonly children: readonly Holder[];
}

const isLeaf = ({ kind }: Holder): boolean => kind === 'function' || kind === 'variable' || kind === 'field';

export function holdersOf(nodes: readonly Node[]): Holder[] {
  return nodes.map((node) => {
    const { kind, span } = node;
    if (!(node instanceof DeclarationNode)) return { kind, span, children: [] };
    const { name, qualifiedName } = node;
    return { kind, span, name, qualifiedName, children: isLeaf(node) ? [] : holdersOf(node.children) };
  });
}

/** Goes by position, so that a token or a comment has its symbol too. `roots` are those of its file. */
export function symbolAt(roots: readonly Holder[], at: Span): string | undefined {
  let symbol: string | undefined;
  for (let holder = holderOf(roots, at); holder?.qualifiedName !== undefined; holder = holderOf(holder.children, at)) {
    const { kind, name, qualifiedName } = holder;
    if (isLeaf(holder)) return qualifiedName || symbol;
    if (name !== '' && (kind === 'record' || kind === 'enum' || kind === 'typedef')) symbol = qualifiedName;
  }
  return symbol;
}

/** Among nodes in source order. */
function holderOf(nodes: readonly Holder[], { file, start }: Span): Holder | undefined {
  let low = 0;
  for (let high = nodes.length; low < high;) {
    const middle = (low + high) >>> 1;
    if ((nodes[middle] as Holder).span.end <= start) low = middle + 1;
    else high = middle;
  }
  const span = nodes[low]?.span;
  return span?.file === file && span.start <= start ? nodes[low] : undefined;
}
