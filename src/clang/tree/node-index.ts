/** The one walk of a unit: it lists the nodes by kind, and finds the instantiations that they use. */
import { append } from '../../model/append.js';
import type { Declaration, FunctionDecl, RecordDecl } from '../../model/declarations.js';
import type { Node, NodeKind, NodeOf } from '../../model/node.js';
import type { Type } from '../../model/types.js';
import type { Instantiation } from '../../model/unit.js';
import { DeclarationNode, implementationOf } from './declaration.js';
import { ExplicitInstantiation } from './declarations.js';
import { NO_NODES } from './node.js';

export class NodeIndex {
  private readonly lists = new Map<NodeKind, Node[]>();
  private readonly entered = new Set<Node>();

  of<Kind extends NodeKind>(kind: Kind): readonly NodeOf<Kind>[] {
    return (this.lists.get(kind) ?? NO_NODES) as readonly NodeOf<Kind>[];
  }

  add(root: Node, each?: (node: Node) => void): void {
    const pending = [root];
    for (let node = pending.pop(); node; node = pending.pop()) {
      // A lambda in a default argument, or a method of a nested class, can be reached twice.
      if (node instanceof DeclarationNode && this.entered.size === this.entered.add(node).size) continue;
      append(this.lists, node.kind, node);
      const { children } = node;
      for (let i = children.length - 1; i >= 0; i--) pending.push(children[i] as Node);
      each?.(node);
    }
  }
}

const USING_KINDS = ['variable', 'field', 'base', 'name', 'member', 'call', 'construct', 'otherDeclaration'] as const;

/** libclang lists no instantiations. They are found from their uses, in written code and in one another. */
export function indexInstantiations(written: NodeIndex): { index: NodeIndex; list: readonly Instantiation[] } {
  const index = new NodeIndex();
  const list: Instantiation[] = [];
  const seen = new Set<Declaration>();

  const consider = (declaration: Declaration | undefined, use: Node): void => {
    if ((declaration?.kind !== 'function' && declaration?.kind !== 'record') || seen.has(declaration)) return;
    seen.add(declaration);
    if (declaration.kind === 'function') consider(declaration.record, use);
    if (isProjectInstantiation(declaration)) list.push({ declaration, use });
  };
  const considerType = (type: Type, use: Node): void => {
    if (type.kind === 'array') considerType(type.element, use);
    else if (type.kind === 'record') consider(type.declaration, use);
  };
  const inspect = (node: Node): void => {
    if (node.kind === 'name' || node.kind === 'member') consider(node.declaration, node);
    else if (node.kind === 'call' || node.kind === 'construct') consider(node.target, node);
    else if (node.kind === 'variable' || node.kind === 'field' || node.kind === 'base') considerType(node.type, node);
    else if (node instanceof ExplicitInstantiation) consider(node.reader.entity(node.cursor), node);
  };

  for (const kind of USING_KINDS) written.of(kind).forEach(inspect);
  let [walked, searched] = [0, 0];
  while (walked < list.length) {
    for (; walked < list.length; walked++) index.add((list[walked] as Instantiation).declaration, inspect);
    // Destructors and virtual functions are instantiated with no use to show it. They come last, so that a
    // function that has a use is given that one.
    for (; searched < walked; searched++) {
      const { declaration, use } = list[searched] as Instantiation;
      if (declaration.kind === 'record') for (const method of declaration.methods) consider(method.entity, use);
    }
  }
  return { index, list };
}

/** A lambda or a local class is no instantiation of its own: it is part of the function around it. */
function isProjectInstantiation(declaration: FunctionDecl | RecordDecl): boolean {
  if (implementationOf(declaration).file.origin !== 'project' || !declaration.isInstantiated || declaration.isTemplated)
    return false;
  if (declaration.kind === 'record')
    return declaration.isDefinition && !declaration.isClosure && declaration.scope?.kind !== 'function';
  // The compiler writes a lambda's conversion to a pointer to function.
  if (declaration.record?.isClosure && declaration.role !== 'lambda') return false;
  const isGenericLambda = declaration.templateArguments.length > 0;
  return declaration.isDefinition && !declaration.isDefaulted && (declaration.role !== 'lambda' || isGenericLambda);
}
