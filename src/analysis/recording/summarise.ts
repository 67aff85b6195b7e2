/** Boils a unit down to the summaries of its functions and variables, with the sections that the active rules need. */
import type { FunctionDecl, RecordDecl, VariableDecl } from '../../model/declarations.js';
import type { SummaryContext } from '../../model/summary.js';
import { type Id, idOf } from '../ast/ids.js';
import { hasAttribute, isMain } from '../ast/names.js';
import { ancestors, destructorOf, overridden, withAncestors } from '../ast/records.js';
import { isInInstantiation, isInProject } from '../ast/tree.js';
import { obligationsIn } from '../guarantees/obligations.js';
import { packedPostcondition } from '../guarantees/postconditions.js';
import { lowerFunction, lowerStatics } from '../lowering/lower.js';
import { flag, isAction, unlessEmpty } from '../summaries/effects.js';
import { instanceAt, macroOf, packSpan } from '../summaries/packed-locations.js';
import type { FunctionSummary, Section, SummaryPart } from '../summaries/summary.js';
import { effectsOfFunction } from './effects.js';
import { idOfCallee } from './lifetimes.js';
import type { ImplicitMember, Setting } from './recorder.js';
import { Scanner } from './scanner.js';

type OnCallee = NonNullable<Setting['onCallee']>;

export function* summarise(context: SummaryContext): Iterable<SummaryPart> {
  const { unit } = context;
  const wants = (section: Section): boolean => context.sections.has(section);
  const own = new Set(
    [...unit.written('function'), ...unit.instantiated('function')].filter((fn) => fn.isDefinition && hasCode(fn)),
  );
  // A map's iteration visits what is added meanwhile: the callees that no part of a unit lists as its own.
  const unlisted = new Map<Id, FunctionDecl | ImplicitMember>();
  const seen = new Set<object>();
  const onCallee = (callee: FunctionDecl | ImplicitMember): void => {
    if (seen.has(callee)) return;
    seen.add(callee);
    const definition = 'kind' in callee ? callee.entity : callee;
    if (!('kind' in definition) || (!own.has(definition) && mayBeUnlisted(definition) && hasCode(definition))) {
      unlisted.set(idOfCallee(definition), definition);
    }
  };
  if (wants('effects')) yield* unwrittenFunctions(context, onCallee);
  for (const fn of own) {
    const hasValues = !fn.isTemplated && !fn.isCoroutine;
    if (!hasValues && !wants('effects')) continue;
    yield summariseFunction(fn, context, {
      effects: wants('effects') ? effectsOfFunction(fn, onCallee, context) : undefined,
      code: hasValues && wants('code') && fn.body ? lowerFunction(fn, fn.body, context) : undefined,
      postcondition: hasValues && wants('postcondition') ? packedPostcondition(fn) : undefined,
    });
  }
  for (const [id, fn] of unlisted) {
    if ('kind' in fn) yield summariseFunction(fn, context, { effects: effectsOfFunction(fn, onCallee, context) });
    else yield summariseImplicit(id, fn, onCallee);
  }
  if (!wants('code')) return;
  yield* lowerStatics(unit);
  yield* obligationsIn(context);
}

/** Code that runs although no function that is written calls it: inherited destructors, and initialisers of globals. */
function* unwrittenFunctions({ unit }: SummaryContext, onCallee: OnCallee): Iterable<FunctionSummary> {
  for (const record of unit.written('record')) {
    const inheritsVirtual = record.isDefinition && !destructorOf(record) && virtualDestructors(record).length > 0;
    if (inheritsVirtual && !record.isTemplated) onCallee({ record, special: 'destructor' });
  }
  for (const variable of unit.written('variable')) {
    const summary = isGlobalWithInitializer(variable) && summariseInitializer(variable, onCallee);
    if (summary) yield summary;
  }
}

function mayBeUnlisted(fn: FunctionDecl): boolean {
  const { origin } = fn.nameSpan.file;
  return origin !== 'project' || fn.isInstantiated || fn.isDefaulted;
}

/** What a defaulted comparison calls is not worked out, so it counts as having no visible body. */
function hasCode(fn: FunctionDecl): boolean {
  if (fn.isImplicit) return false;
  if (fn.nameSpan.file.origin === 'system') return fn.body !== undefined;
  return fn.body !== undefined || (fn.isDefaulted && (fn.special !== undefined || fn.role === 'destructor'));
}

function isGlobalWithInitializer({ role, initializer, isTemplated }: VariableDecl): boolean {
  return (role === 'global' || role === 'staticMember') && initializer !== undefined && !isTemplated;
}

function virtualDestructors(record: RecordDecl): readonly Id[] {
  return [...ancestors(record)]
    .flatMap((base) => destructorOf(base) ?? [])
    .filter(({ isVirtual }) => isVirtual)
    .map(idOf);
}

function overriddenBy(method: FunctionDecl): readonly Id[] | undefined {
  const isDestructor = method.role === 'destructor' && method.record;
  return unlessEmpty(isDestructor ? virtualDestructors(isDestructor) : [...overridden(method)].map(idOf));
}

function heading(id: Id, declaration: FunctionDecl | VariableDecl | RecordDecl): FunctionSummary {
  const { nameSpan } = declaration;
  const isLambda = declaration.kind === 'function' && declaration.role === 'lambda';
  const file = nameSpan.file.name;
  const name = isLambda ? '(lambda)' : declaration.qualifiedName;
  return {
    kind: 'function',
    id,
    name,
    file,
    at: packSpan(nameSpan, file),
    macro: macroOf(declaration, file),
  };
}

function summariseInitializer(variable: VariableDecl, onCallee: OnCallee): FunctionSummary | undefined {
  const all = new Scanner({ fn: undefined, home: variable.nameSpan.file.name, onCallee }).code(variable);
  const runsCode = all.steps?.some((step) => isAction(step) && !('place' in step));
  const effects = runsCode ? all : all.stores && { stores: all.stores };
  return effects && { ...heading(idOf(variable), variable), role: 'initializer', effects };
}

function summariseImplicit(id: Id, member: ImplicitMember, onCallee: OnCallee): FunctionSummary {
  const { record, special } = member;
  const isDestructor = special === 'destructor';
  const overrides = isDestructor ? unlessEmpty(virtualDestructors(record)) : undefined;
  const own = special.endsWith('Assignment') ? 'operator=' : `${isDestructor ? '~' : ''}${record.name}`;
  return {
    ...heading(id, record),
    name: `${record.qualifiedName}::${own}`,
    isForeign: true,
    overrides,
    lineage: overrides && withAncestors(record).map(idOf),
    effects: new Scanner({ fn: undefined, home: record.nameSpan.file.name, onCallee }).implicit(member, record),
  };
}

function summariseFunction(
  fn: FunctionDecl,
  { site }: SummaryContext,
  { effects, code, postcondition }: Pick<FunctionSummary, Section>,
): FunctionSummary {
  const { role, record } = fn;
  const overrides = fn.isVirtual && !fn.isTemplated ? overriddenBy(fn) : undefined;
  const isInternal = role === 'free' && fn.linkage !== 'external' && !fn.operator && fn.attributes.length === 0;
  // Each unit has its own use of an instantiation, so naming one keeps equal summaries from being told for such.
  const mayBeReported =
    code ??
    effects?.context ??
    effects?.steps?.some((step) => isAction(step) && (!('place' in step) || step.kind === 'acquire'));
  return {
    ...heading(idOf(fn), fn),
    role: role === 'constructor' || role === 'destructor' ? role : undefined,
    linkage: isMain(fn) ? 'main' : isInternal ? 'internal' : undefined,
    isWeak: flag(hasAttribute(fn, 'weak')),
    isForeign: flag(!isInProject(fn) || !fn.body),
    overrides,
    lineage: overrides && record && withAncestors(record).map(idOf),
    effects,
    code,
    postcondition,
    instance: mayBeReported && isInInstantiation(fn) ? instanceAt(site(fn)) : undefined,
  };
}
