/** How far a template as written can be followed: up to the first step on each path that its arguments may change. */
import type { Declaration } from '../../model/declarations.js';
import { isExpression } from '../ast/tree.js';
import type { BasicBlock, Graph, Step } from './graph.js';

/** It has the same meaning in every instantiation, given that its type does. */
function isSettled(declaration: Declaration | undefined): boolean {
  if (!declaration?.isTemplated) return declaration !== undefined;
  if (declaration.kind === 'field') return !declaration.isBitField;
  return declaration.kind === 'variable' && (declaration.role === 'local' || declaration.role === 'parameter');
}

function isDependent(step: Step): boolean {
  switch (step.kind) {
    case 'this':
    case 'outcome':
    case 'arm':
    case 'hiddenInit':
      return false;
    case 'asserted':
      return !step.assertion.condition;
    case 'name':
    case 'member':
      return !isSettled(step.declaration) || step.type.isDependent;
    case 'call':
    case 'construct':
      return !isSettled(step.target) || step.type.isDependent;
    case 'query':
      return step.constant === undefined;
    case 'switch':
      return step.labels.some((label) => label.kind === 'case' && label.value.constant === undefined);
    case 'variable':
      return step.type.isDependent;
    case 'memberInitializer':
    case 'otherExpression':
    case 'lambda':
    case 'rangeFor':
      return true;
    default:
      return isExpression(step) && step.type.isDependent;
  }
}

/** The graph without the dependent steps, and without all that may come after one. */
export function independentPart(graph: Graph): Graph {
  const lengths = graph.blocks.map(({ steps }) => steps.findIndex(isDependent));
  const isCut = ({ index }: BasicBlock): boolean => lengths[index] !== -1;
  // A set's iteration visits what is added meanwhile.
  const beyond = new Set(graph.blocks.filter(isCut).flatMap(({ successors }) => successors.map(({ to }) => to)));
  for (const { successors } of beyond) for (const { to } of successors) beyond.add(to);
  const blocks = graph.blocks.map((block) => {
    if (beyond.has(block)) return { ...block, steps: [], successors: [] };
    return isCut(block) ? { ...block, steps: block.steps.slice(0, lengths[block.index]), successors: [] } : block;
  });
  return { ...graph, blocks, entry: blocks[graph.entry.index] as BasicBlock };
}
