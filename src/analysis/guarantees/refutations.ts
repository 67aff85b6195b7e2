/**
 * What a finding within one function may rest on: that a function in another unit returns, or that a result, a
 * parameter or a member can be zero. The finding is kept with its `Refutation` until all units are in.
 */
import type { FieldDecl, FunctionDecl, VariableDecl } from '../../model/declarations.js';
import { memoize } from '../../model/memoize.js';
import type { Node } from '../../model/node.js';
import type { Statement } from '../../model/statements.js';
import { idOf } from '../ast/ids.js';
import { isInProject } from '../ast/tree.js';
import { graphOf, visibleDefinition } from '../graph/control.js';
import { mayBeDefinedElsewhere } from '../interpreter/calls.js';
import { postconditionOf, type Values, valuesIfStoppedBy } from '../interpreter/values.js';
import type { Claim, Guarantee } from '../summaries/summary.js';

/** Claims, of which any one overturns a finding. */
export type Refutation = readonly Claim[];

const MAX_SUSPECTS = 6;
const MAX_FORWARDING = 4;

export function resultGuarantee(fn: FunctionDecl): Guarantee {
  return `result:${idOf(fn)}`;
}

export function memberGuarantee(field: FieldDecl): Guarantee {
  return `member:${idOf(field)}`;
}

/** Operators and members are also called by templates that have no instance here, so having no callers shows nothing. */
export function parameterGuarantee(fn: FunctionDecl, position: number): Guarantee {
  return `${fn.role === 'lambda' || fn.operator || fn.access === 'private' ? 'called' : 'parameter'}:${idOf(fn)}:${position}`;
}

function stopGuarantee(fn: FunctionDecl): Guarantee {
  return `stops:${idOf(fn)}`;
}

export function hasOnlyVisibleCallers(fn: FunctionDecl): boolean {
  return (
    (fn.role === 'lambda' || fn.linkage !== 'external' || fn.access === 'private') && !fn.isVirtual && isInProject(fn)
  );
}

export function isPointerParameter({ type }: VariableDecl): boolean {
  return type.kind === 'pointer' || type.kind === 'array';
}

/** The function that a direct call runs, if some other unit of the project may define it. */
function calleeElsewhere(node: Node | undefined): FunctionDecl | undefined {
  const callee = node?.kind === 'call' && !node.isVirtual ? node.target?.entity : undefined;
  return callee && !visibleDefinition(callee, node) && mayBeDefinedElsewhere(callee) ? callee : undefined;
}

function claimOfSource(source: Node, depth: number): Claim | undefined {
  if (source.kind === 'field') return [memberGuarantee(source)];
  if (source.kind === 'variable') {
    const fn = source.parent;
    const isFollowed =
      depth === 0 && fn?.kind === 'function' && hasOnlyVisibleCallers(fn) && isPointerParameter(source);
    return isFollowed ? [parameterGuarantee(fn, fn.parameters.indexOf(source))] : undefined;
  }
  const callee = calleeElsewhere(source);
  if (callee) return [resultGuarantee(callee)];
  const visible =
    source.kind === 'call' && source.target && !source.isVirtual ? postconditionOf(source.target, source) : undefined;
  return nonZeroClaim(visible?.result?.sources, depth + 1);
}

/** The guarantees under which none of these sources of a value gives zero; nothing if one of them can anyway. */
export function nonZeroClaim(sources: readonly Node[] | undefined, depth = 0): Claim | undefined {
  const claims = depth > MAX_FORWARDING ? undefined : sources?.map((source) => claimOfSource(source, depth));
  return claims?.every((claim) => claim !== undefined) ? claims.flat() : undefined;
}

/** The function of another unit whose call is the last thing that the statement does. */
function finalCallee(statement: Statement | undefined): FunctionDecl | undefined {
  if (statement?.kind === 'block')
    return finalCallee(statement.statements.findLast(({ kind }) => kind !== 'break' && kind !== 'empty'));
  // The wrapping of a statement macro.
  if (statement?.kind === 'do') return finalCallee(statement.body);
  const callee = statement?.kind === 'expressionStatement' ? calleeElsewhere(statement.expression) : undefined;
  return callee?.result.kind === 'void' ? callee : undefined;
}

/** The guarantee under which control does not get to the end of the statement. */
export function stopClaim(statement: Statement | undefined): Claim | undefined {
  const callee = finalCallee(statement);
  return callee && [stopGuarantee(callee)];
}

/** Functions that are called where an error handler would be: last in a branch. */
function suspectedStoppers({ routine }: Values): FunctionDecl[] {
  const endings = graphOf(routine).blocks.flatMap(({ steps }) =>
    steps.flatMap((step) => {
      if (step.kind === 'if') return [step.then, step.else];
      if (step.kind === 'catch') return [step.body];
      if (step.kind !== 'switch' || step.body.kind !== 'block') return [];
      const statements = step.body.statements.filter(({ kind }) => kind !== 'break');
      return statements.filter((_, i) => ['case', 'default', undefined].includes(statements[i + 1]?.kind));
    }),
  );
  return [...new Set(endings.flatMap((statement) => finalCallee(statement) ?? []))];
}

/** The routine analysed again under each supposition, when first needed. */
class SecondOpinions {
  private readonly suspects: readonly FunctionDecl[];
  private readonly opinions = new Map<FunctionDecl | undefined, Values>();

  constructor(private readonly values: Values) {
    this.suspects = suspectedStoppers(values).slice(0, MAX_SUSPECTS);
  }

  refutationOf(isFound: (values: Values) => boolean): Refutation {
    if (this.suspects.length === 0 || isFound(this.supposing(undefined))) return [];
    const single =
      this.suspects.length === 1 ? [] : this.suspects.filter((suspect) => !isFound(this.supposing(suspect)));
    const claims = single.length > 0 ? single.map((suspect) => [suspect]) : [this.suspects];
    return claims.map((callees) => callees.map(stopGuarantee));
  }

  /** That one suspect never returns, or that none does. */
  private supposing(suspect: FunctionDecl | undefined): Values {
    let opinion = this.opinions.get(suspect);
    if (!opinion) {
      const stoppers = suspect ? [suspect] : this.suspects;
      opinion = valuesIfStoppedBy(this.values.routine, (callee) => stoppers.includes(callee.entity));
      this.opinions.set(suspect, opinion);
    }
    return opinion;
  }
}

const secondOpinions = memoize((values: Values) => new SecondOpinions(values));

/** The functions of other units that, by never returning, would take away what `isFound` finds. */
export function stoppingRefutation(values: Values, isFound: (values: Values) => boolean): Refutation {
  return secondOpinions(values).refutationOf(isFound);
}
