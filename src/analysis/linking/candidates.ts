/** What rules record in a unit, to find it again in the linked program. */
import type { Declaration, FunctionDecl } from '../../model/declarations.js';
import type { Site } from '../../model/finding.js';
import type { Node } from '../../model/node.js';
import { findEvaluated } from '../ast/tree.js';
import { type CallGraph, type Vertex, siteIn } from './call-graph.js';
import { objectOf } from '../recording/designation.js';
import { type Id, idOf } from '../ast/ids.js';
import type { CallChain } from './call-chains.js';
import type { FunctionSummary } from '../summaries/summary.js';

export interface Candidate {
  readonly id: Id;
  readonly name: string;
  readonly site: Site;
  /** It is only declared here. */
  readonly isDeclaration?: true;
}

export function candidateOf(declaration: Declaration, site: Site | undefined): Candidate | undefined {
  const isDeclaration = declaration.isDefinition ? undefined : true;
  return site && { id: idOf(declaration), name: declaration.qualifiedName, site, isDeclaration };
}

/** One candidate for each entity: its definition, if the project has that. */
export function atDefinitions<Kind extends Candidate>(candidates: readonly Kind[]): readonly Kind[] {
  const chosen = new Map<Id, Kind>();
  for (const candidate of candidates) {
    const earlier = chosen.get(candidate.id);
    if (!earlier || (earlier.isDeclaration && !candidate.isDeclaration)) chosen.set(candidate.id, candidate);
  }
  return [...chosen.values()];
}

export function vertexOf({ id, site }: Candidate, graph: CallGraph): Vertex | undefined {
  return graph.definition(id, site.file);
}

/** The start of a call chain in the candidate's function. */
export function siteOfChain({ site }: Candidate, summary: FunctionSummary, { at }: CallChain): Site {
  return { ...siteIn({ summary }, at), symbol: site.symbol };
}

/** A constructor or destructor that calls a member function on its own object, or a lambda that might. */
export function callsMembersOfUnfinishedObject(fn: FunctionDecl): boolean {
  const isOwnCall = (node: Node): boolean =>
    node.kind === 'lambda' || (node.kind === 'call' && !!node.object && objectOf(node.object, fn) === 'this');
  if ((fn.role !== 'constructor' && fn.role !== 'destructor') || !fn.body) return false;
  const defaults = fn.role === 'constructor' ? (fn.record?.fields ?? []) : [];
  return [fn, ...defaults].some((code) => findEvaluated(code, isOwnCall));
}
