/** What the callers of an internal function pass to it. All of them are in the unit. */
import type { FunctionDecl, VariableDecl } from '../../model/declarations.js';
import type { Call, Construct, Expression } from '../../model/expressions.js';
import type { Node, NodeOf } from '../../model/node.js';
import type { Unit } from '../../model/unit.js';
import { type Claim, nonZeroClaim } from './elsewhere.js';
import { isUnchecked } from './value.js';
import { valueAt } from './values.js';

export interface NullOrigin {
  /** What other units must promise for no source to give null; missing if one may anyway. */
  readonly claim: Claim | undefined;
  /** An argument through which null may come. */
  readonly argument?: Expression | undefined;
}

export class Callers {
  private calls: Map<FunctionDecl, (Call | Construct)[]> | undefined;
  /** Functions that are named other than in a call, so that anything may call them. */
  private readonly escaped = new Set<FunctionDecl>();
  private readonly verdicts = new Map<VariableDecl, NullOrigin>();

  constructor(private readonly unit: Unit) {}

  /** Follows the sources of a value that may be null back through the parameters of internal functions. */
  trace(sources: readonly Node[] | undefined): NullOrigin {
    if (!sources) return { claim: undefined };
    const claim: string[] = [];
    let argument: Expression | undefined;
    for (const source of sources) {
      const origin: NullOrigin =
        source.kind === 'variable' ? this.traceParameter(source) : { claim: nonZeroClaim([source]) };
      if (!origin.claim) return origin;
      argument ??= origin.argument;
      claim.push(...origin.claim);
    }
    return { claim, argument };
  }

  private traceParameter(parameter: VariableDecl): NullOrigin {
    let verdict = this.verdicts.get(parameter);
    if (!verdict) this.verdicts.set(parameter, (verdict = this.search(parameter)));
    return verdict;
  }

  private search(first: VariableDecl): NullOrigin {
    const claim = new Set<string>();
    let doubtful: Expression | undefined;
    // Each parameter met, with the argument of the first function through which it was.
    const open = new Map<VariableDecl, Expression | undefined>([[first, undefined]]);
    for (const [parameter, through] of open) {
      const known = this.verdicts.get(parameter);
      const passed = known ? known.claim && [] : this.argumentsFor(parameter);
      if (!passed) return { claim: undefined, argument: through };
      for (const promise of known?.claim ?? []) claim.add(promise);
      for (const argument of passed) {
        const value = valueAt(argument);
        if (!value || !isUnchecked(value)) continue;
        const needed = nonZeroClaim(value.sources?.filter(({ kind }) => kind !== 'variable'));
        if (!needed) return { claim: undefined, argument: through ?? argument };
        if (needed.length > 0) doubtful ??= through ?? argument;
        for (const promise of needed) claim.add(promise);
        for (const source of value.sources ?? []) {
          if (source.kind === 'variable' && !open.has(source)) open.set(source, through ?? argument);
        }
      }
    }
    if (claim.size === 0) for (const parameter of open.keys()) this.verdicts.set(parameter, { claim: [] });
    return { claim: [...claim], argument: doubtful };
  }

  /** Nothing if the function may have callers that cannot be seen. */
  private argumentsFor(parameter: VariableDecl): readonly Expression[] | undefined {
    const fn = parameter.parent;
    if (fn?.kind !== 'function' || fn.isVirtual || (fn.linkage === 'external' && fn.role !== 'lambda'))
      return undefined;
    const calls = this.callsTo(fn.entity);
    // An object's operators, a closure's above all, are also called by templates whose bodies are not seen.
    if (this.escaped.has(fn.entity) || (calls.length === 0 && (fn.role === 'lambda' || fn.operator))) return undefined;
    const position = fn.parameters.indexOf(parameter);
    const passed = calls.map((call) => call.arguments[position] ?? parameter.initializer);
    return passed.every((argument) => argument !== undefined) ? passed : undefined;
  }

  private callsTo(fn: FunctionDecl): readonly (Call | Construct)[] {
    if (!this.calls) {
      this.calls = new Map();
      const { unit } = this;
      const all = <Kind extends 'call' | 'construct' | 'name'>(kind: Kind): NodeOf<Kind>[] => [
        ...unit.written(kind),
        ...unit.instantiated(kind),
      ];
      for (const call of [...all('call'), ...all('construct')]) {
        const callee = call.arguments.length > 0 || call.kind === 'call' ? call.target?.entity : undefined;
        if (callee) (this.calls.get(callee) ?? this.calls.set(callee, []).get(callee))?.push(call);
      }
      for (const name of all('name')) {
        const isCalled = name.parent?.kind === 'call' && name.parent.callee === name;
        if (!isCalled && name.declaration?.kind === 'function') this.escaped.add(name.declaration);
      }
    }
    return this.calls.get(fn) ?? [];
  }
}
