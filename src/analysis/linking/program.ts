/** The summaries of all units, joined: which definition a name means, and what a variable holds. */
import { append } from '../../model/append.js';
import { groupBy } from '../../model/group-by.js';
import type { Program } from '../../model/summary.js';
import type { Id } from '../ast/ids.js';
import {
  type FunctionSummary,
  type Obligation,
  type Section,
  sections,
  type SummaryPart,
  type VariableSummary,
} from '../summaries/summary.js';

/**
 * Several programs in one project may each define a name. A guess between those would make findings up, so a use then
 * means only what its own file defines.
 */
function meantIn<Definition extends { readonly file: string }>(
  all: readonly Definition[],
  from: string | undefined,
): readonly Definition[] {
  return all.every(({ file }) => file === all[0]?.file) ? all : all.filter(({ file }) => file === from);
}

/**
 * Several units may summarise one definition, each with its own use of an instantiation, or without its code. Those are
 * made one. What is left has been read in different ways, as under different macros.
 */
function variantsOf(records: readonly FunctionSummary[]): readonly FunctionSummary[] {
  const [first] = records;
  if (!first || records.length === 1) return records;
  const bare = { ...first, ...Object.fromEntries(sections.map((section) => [section, undefined])) };
  const variants: FunctionSummary[] = [{ ...bare, instance: records.find(({ instance }) => instance)?.instance }];
  for (const section of sections) {
    const having = records.filter((fn) => fn[section]);
    for (const [i, [fn]] of [...groupBy(having, (each) => JSON.stringify(each[section])).values()].entries())
      variants[i] = {
        ...(variants[i] ?? { ...bare, at: fn?.at ?? first.at, instance: fn?.instance }),
        [section]: fn?.[section],
      };
  }
  return variants;
}

export class LinkedProgram {
  readonly functions: readonly FunctionSummary[];
  readonly obligations: readonly Obligation[];
  /** When `main` starts, every variable still has its first value. */
  readonly startsAfresh: boolean;
  /** Weak ones are left out where there is another. */
  private readonly definitions = new Map<Id, readonly FunctionSummary[]>();
  private readonly overriders = new Map<Id, FunctionSummary[]>();
  private readonly variables: ReadonlyMap<Id, readonly VariableSummary[]>;
  private readonly exposed: ReadonlySet<Id>;
  private readonly unreadNames: ReadonlySet<string>;

  constructor(
    parts: readonly SummaryPart[],
    private readonly program: Pick<Program, 'isComplete' | 'isClosed' | 'isNamedInAssembly'>,
  ) {
    const variables = parts.filter((part) => part.kind === 'variable');
    const records = groupBy(
      parts.filter((part) => part.kind === 'function'),
      ({ id }) => id,
    );
    this.functions = [...records].flatMap(([id, same]) => {
      const all = same.length > 1 ? [...groupBy(same, ({ file }) => file).values()].flatMap(variantsOf) : same;
      const strong = all.filter(({ isWeak }) => !isWeak);
      this.definitions.set(id, strong.length > 0 ? strong : all);
      return all;
    });
    for (const fn of this.functions) for (const base of fn.overrides ?? []) append(this.overriders, base, fn);
    this.obligations = parts.filter((part) => part.kind === 'obligation');
    this.variables = groupBy(variables, ({ id }) => id);
    this.exposed = new Set(parts.flatMap((part) => (part.kind === 'exposure' ? part.ids : [])));
    this.unreadNames = new Set(parts.flatMap((part) => (part.kind === 'exposure' ? part.names : [])));
    this.startsAfresh = program.isComplete && !variables.some(({ runsCode }) => runsCode);
  }

  /** The definition that code in the file means. */
  definition(id: Id, from?: string): FunctionSummary | undefined {
    return meantIn(this.definitionsOf(id), from)[0];
  }

  /**
   * The same, if the section is certain to describe what runs. A library out of sight may replace a weak definition, and
   * units may read one in different ways.
   */
  exactDefinition(id: Id, from: string, section: Section = 'code'): FunctionSummary | undefined {
    const [fn, other] = meantIn(this.definitionsOf(id), from);
    const isMissing = section === 'code' && fn?.code?.isTooDeep;
    return fn?.[section] && !isMissing && !other?.[section] && !fn.isWeak ? fn : undefined;
  }

  definitionsOf(id: Id): readonly FunctionSummary[] {
    return this.definitions.get(id) ?? [];
  }

  /** What a virtual call may run: the function itself, and its overriders in the class `receiver` and those derived from it. */
  dispatchTargets(id: Id, receiver?: Id): FunctionSummary[] {
    const overriders = this.overriders.get(id)?.filter(({ lineage }) => !receiver || lineage?.includes(receiver));
    return [this.definition(id) ?? [], overriders ?? []].flat();
  }

  variable(id: Id, from: string): VariableSummary | undefined {
    const meant = meantIn(this.variables.get(id) ?? [], from);
    return meant.length === 1 ? meant[0] : undefined;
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
    return (
      fn.linkage === 'internal' &&
      !this.isExposed(fn.id, fn.name) &&
      this.definitionsOf(fn.id).every((each) => each === fn || !each.code)
    );
  }
}
