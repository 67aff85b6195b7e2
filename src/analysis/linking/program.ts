/** The summaries of all units, joined: which definition a name means, and what a variable holds. */
import { groupBy } from '../../model/group-by.js';
import type { Program } from '../../model/summary.js';
import type { Id } from '../ast/ids.js';
import type { FunctionSummary, Giving, SummaryPart, VariableSummary } from '../summaries/summary.js';

/** Several programs in one project may each define a name. A use means the one in its own file, if any. */
function chosen<Definition extends { readonly file: string }>(
  all: readonly Definition[],
  from: string,
): Definition | undefined {
  const near = all.length > 1 ? all.filter(({ file }) => file === from) : all;
  return near.length === 1 ? near[0] : undefined;
}

export class LinkedProgram {
  readonly functions: readonly FunctionSummary[];
  readonly givings: readonly Giving[];
  /** When `main` starts, every variable still has its first value. */
  readonly startsAfresh: boolean;
  private readonly definitions: ReadonlyMap<Id, readonly FunctionSummary[]>;
  private readonly variables: ReadonlyMap<Id, readonly VariableSummary[]>;
  private readonly exposed: ReadonlySet<Id>;
  private readonly unreadNames: ReadonlySet<string>;

  constructor(
    parts: readonly SummaryPart[],
    private readonly program: Pick<Program, 'isComplete' | 'isClosed' | 'isNamedInAssembly'>,
  ) {
    const variables = parts.filter((part) => part.kind === 'variable');
    this.functions = parts.filter((part) => part.kind === 'function');
    // The linker may put another in the place of a weak one.
    this.definitions = groupBy(
      this.functions.filter(({ linkage }) => linkage !== 'weak'),
      ({ id }) => id,
    );
    this.givings = parts.filter((part) => part.kind === undefined);
    this.variables = groupBy(variables, ({ id }) => id);
    this.exposed = new Set(parts.flatMap((part) => (part.kind === 'exposure' ? part.ids : [])));
    this.unreadNames = new Set(parts.flatMap((part) => (part.kind === 'exposure' ? part.names : [])));
    this.startsAfresh = program.isComplete && !variables.some(({ runsCode }) => runsCode);
  }

  definition(id: Id, from: string): FunctionSummary | undefined {
    return chosen(this.definitionsOf(id), from);
  }

  definitionsOf(id: Id): readonly FunctionSummary[] {
    return this.definitions.get(id) ?? [];
  }

  variable(id: Id, from: string): VariableSummary | undefined {
    return chosen(this.variables.get(id) ?? [], from);
  }

  private isExposed(id: Id, name: string): boolean {
    return this.exposed.has(id) || this.unreadNames.has(name) || this.program.isNamedInAssembly(name);
  }

  /** It keeps its first value. */
  isConstant({ id, name, writers }: VariableSummary): boolean {
    const { isComplete, isClosed } = this.program;
    const areAllSeen =
      writers === 'visible' || (writers === 'complete' && isComplete) || (writers === 'closed' && isClosed);
    return writers === 'none' || (areAllSeen && !this.isExposed(id, name));
  }

  /** Every call of it is in some function's summary. */
  hasOnlyKnownCallers(fn: FunctionSummary): boolean {
    return fn.linkage === 'internal' && !this.isExposed(fn.id, fn.name) && this.definitions.get(fn.id)?.length === 1;
  }

  /** Callees come before their callers, except in a cycle. */
  bottomUp(): FunctionSummary[] {
    const order: FunctionSummary[] = [];
    const seen = new Set<FunctionSummary>();
    for (const root of this.functions) {
      const stack = seen.has(root) ? [] : [{ fn: root, next: 0 }];
      seen.add(root);
      for (let top = stack.at(-1); top; top = stack.at(-1)) {
        const id = top.fn.callees[top.next++];
        const callee = id === undefined ? undefined : this.definition(id, top.fn.file);
        if (id === undefined) order.push((stack.pop() as typeof top).fn);
        else if (callee && !seen.has(callee)) {
          seen.add(callee);
          stack.push({ fn: callee, next: 0 });
        }
      }
    }
    return order;
  }
}
