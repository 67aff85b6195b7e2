/** Boiling a unit down to the facts of its functions. */
import type { FunctionDecl, RecordDecl, VariableDecl } from '../../model/declarations.js';
import type { Expression } from '../../model/expressions.js';
import type { Node } from '../../model/node.js';
import type { ProgramSettings, SummaryContext } from '../../model/summary.js';
import { spanContains } from '../../model/tokens.js';
import type { Unit } from '../../model/unit.js';
import { ancestors, destructorOf, overridden, withAncestors } from '../ast/records.js';
import type { ContextKind } from '../library/concurrency.js';
import { libraryEffect } from '../library/effects.js';
import { hasAttribute, isListed, isMain } from '../ast/names.js';
import { asWritten, uncast } from '../ast/operands.js';
import { isInterruptHandler } from '../symbols/linkage.js';
import { enclosingFunction, isInInstantiation, isInProject } from '../ast/tree.js';
import { type Behaviour, type FunctionFacts, flag, isAction, unlessEmpty } from '../summaries/effects.js';
import { type Id, idOf } from '../ast/ids.js';
import { idOfCallee } from './lifetimes.js';
import type { ImplicitMember, Setting } from './recorder.js';
import { Scanner } from './scanner.js';
import { instanceAt, macroOf, packSpan } from '../summaries/packed-locations.js';

/** What a part of a function does, its local variables included. */
export function behaviourOf(...nodes: readonly (Node | undefined)[]): Behaviour {
  const first = nodes.find((node) => node !== undefined);
  return new Scanner({ fn: first && enclosingFunction(first), keepsLocals: true }).code(...nodes);
}

export function* summariseFunctions(summary: Omit<SummaryContext, 'locate'>): Iterable<FunctionFacts> {
  const { unit, settings } = summary;
  // A map's iteration visits what is added meanwhile: the callees that no part of a unit lists as its own.
  const wanted = new Map<Id, FunctionDecl | ImplicitMember>();
  const seen = new Set<object>();
  const onCallee = (callee: FunctionDecl | ImplicitMember): void => {
    if (seen.has(callee)) return;
    seen.add(callee);
    const definition = 'kind' in callee ? callee.entity : callee;
    if (!('kind' in definition) || (mayBeUnlisted(definition) && hasCode(definition))) {
      wanted.set(idOfCallee(definition), definition);
    }
  };
  for (const fn of [...unit.written('function'), ...unit.instantiated('function')]) {
    if (fn.isDefinition && hasCode(fn)) wanted.set(idOf(fn), fn);
  }
  for (const record of unit.written('record')) {
    const inheritsVirtual = record.isDefinition && !destructorOf(record) && virtualDestructors(record).length > 0;
    if (inheritsVirtual && !record.isTemplated) onCallee({ record, special: 'destructor' });
  }
  for (const variable of unit.written('variable')) {
    const facts = isGlobalWithInitializer(variable) && initializerFacts(variable, onCallee);
    if (facts) yield facts;
  }

  for (const [id, callee] of wanted) {
    if (!('kind' in callee)) yield implicitFacts(id, callee, onCallee);
    else yield functionFacts(callee, onCallee, summary, contextBegunBy(callee, unit, settings));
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

function lineageOf(record: RecordDecl): readonly Id[] {
  return withAncestors(record).map(idOf);
}

function heading(
  declaration: FunctionDecl | VariableDecl | RecordDecl,
): Pick<FunctionFacts, 'name' | 'file' | 'at' | 'macro'> {
  const { nameSpan } = declaration;
  const isLambda = declaration.kind === 'function' && declaration.role === 'lambda';
  const file = nameSpan.file.name;
  const name = isLambda ? '(lambda)' : declaration.qualifiedName;
  return { name, file, at: packSpan(nameSpan, file), macro: macroOf(declaration, file) };
}

function initializerFacts(variable: VariableDecl, onCallee: Setting['onCallee']): FunctionFacts | undefined {
  const behaviour = new Scanner({ fn: undefined, home: variable.nameSpan.file.name, onCallee }).code(variable);
  const runsCode = behaviour.steps?.some((step) => isAction(step) && !('place' in step));
  if (!runsCode) return behaviour.stores && { id: idOf(variable), stores: behaviour.stores };
  return { id: idOf(variable), ...heading(variable), role: 'initializer', ...behaviour };
}

function implicitFacts(id: Id, member: ImplicitMember, onCallee: Setting['onCallee']): FunctionFacts {
  const { record, special } = member;
  const behaviour = new Scanner({ fn: undefined, home: record.nameSpan.file.name, onCallee }).implicit(member, record);
  const isDestructor = special === 'destructor';
  const overrides = isDestructor ? unlessEmpty(virtualDestructors(record)) : undefined;
  if (!behaviour.steps && !overrides) return { id };
  const own = special.endsWith('Assignment') ? 'operator=' : `${isDestructor ? '~' : ''}${record.name}`;
  const name = `${record.qualifiedName}::${own}`;
  return {
    id,
    ...heading(record),
    name,
    isForeign: true,
    overrides,
    lineage: overrides && lineageOf(record),
    ...behaviour,
  };
}

function functionFacts(
  fn: FunctionDecl,
  onCallee: Setting['onCallee'],
  { unit, site }: Pick<SummaryContext, 'unit' | 'site'>,
  context?: ContextKind,
): FunctionFacts {
  const behaviour = fn.isConsteval ? {} : behaviourOfFunction(fn, onCallee);
  const { role, record } = fn;
  const overrides = fn.isVirtual && !fn.isTemplated ? overriddenBy(fn) : undefined;

  const { steps, tries, stores, beyond } = behaviour;
  // A function that does nothing is never pointed at, which spares most questions to Clang.
  const head = steps || context ? heading(fn) : undefined;
  const mayBeReported =
    context || steps?.some((step) => isAction(step) && (!('place' in step) || step.kind === 'acquire'));
  const isImplicitlyNoexcept =
    role === 'destructor' && fn.exceptionSpecification === 'none' && fn.body && unit.standard >= 2011;
  return {
    id: idOf(fn),
    overrides,
    lineage: overrides && record && lineageOf(record),
    isWeak: flag(hasAttribute(fn, 'weak')),
    isAccessor: flag(!fn.isTemplated && isAccessor(fn)),
    steps,
    tries,
    stores,
    beyond: beyond ?? (differsBetweenBuilds(fn) ? 'varies' : undefined),
    name: head?.name,
    file: head?.file,
    at: head?.at,
    macro: head?.macro,
    instance: mayBeReported && isInInstantiation(fn) ? instanceAt(site(fn)) : undefined,
    role: head && (role === 'constructor' || role === 'destructor') ? role : undefined,
    isForeign: flag(head && (!isInProject(fn) || !fn.body)),
    isNoexcept: flag(head && (fn.isNoexcept || isImplicitlyNoexcept || fn.isCoroutine)),
    isNoReturn: flag(head && fn.isNoReturn),
    isConst: flag(head && fn.role !== 'lambda' && fn.isConst),
    context,
    isMasked: flag(hasAttribute(fn, 'signal') && !hasAttribute(fn, 'interrupt')),
  };
}

/** A function's own variables concern nobody else, unless it may hand them to a thread. */
function behaviourOfFunction(fn: FunctionDecl, onCallee: Setting['onCallee']): Behaviour {
  const setting = { fn, home: fn.nameSpan.file.name, onCallee };
  const behaviour = new Scanner(setting).function(fn);
  const startsThread = behaviour.steps?.some((step) => isAction(step) && step.kind === 'start');
  return startsThread ? new Scanner({ ...setting, keepsLocals: true }).function(fn) : behaviour;
}

function overriddenBy(method: FunctionDecl): readonly Id[] | undefined {
  const isDestructor = method.role === 'destructor' && method.record;
  return unlessEmpty(isDestructor ? virtualDestructors(isDestructor) : [...overridden(method)].map(idOf));
}

function contextBegunBy(fn: FunctionDecl, unit: Unit, settings: ProgramSettings): ContextKind | undefined {
  if (fn.isTemplated) return undefined;
  if (isInterruptHandler(fn, unit)) return 'interrupt';
  if (isListed(fn.qualifiedName, settings.concurrentEntryPoints)) return 'listed';
  return isMain(fn) || isListed(fn.qualifiedName, settings.entryPoints) ? 'main' : undefined;
}

/** A conditional leaves out a part of its body, which in another build may read a port. */
function differsBetweenBuilds({ span }: FunctionDecl): boolean {
  return span.file.skipped.some((skipped) => spanContains(span, skipped));
}

/** Its whole body returns a stored value, or is a member function's one-line answer such as `size()`. */
function isAccessor(fn: FunctionDecl): boolean {
  const statements = fn.body?.kind === 'block' ? fn.body.statements : [];
  const last = statements.at(-1);
  if (last?.kind !== 'return' || !last.value) return false;
  if (!statements.slice(0, -1).every(({ kind }) => kind === 'expressionStatement')) return false;
  // A free function that is compiled apart costs a call, even if it only gives a constant.
  if (fn.role === 'free' && !fn.isInline && !fn.isInstantiated && last.value.constant !== undefined) return false;
  const isQuery =
    fn.role !== 'free' && fn.role !== 'lambda' && (fn.parameters.length === 0 || fn.operator !== undefined);
  return (
    fetches(last.value) ||
    (isQuery &&
      /^(size|length|count|\w+(Size|Length|Count)|\w+_(size|length|count)|capacity|c?r?begin|c?r?end|data|empty|full|is.*|has.*|operator.*)$/.test(
        fn.name,
      ))
  );
}

function fetches(value: Expression): boolean {
  const inner = uncast(asWritten(value));
  switch (inner.kind) {
    case 'literal':
    case 'name':
    case 'this':
    case 'query':
      return true;
    case 'member':
      return fetches(inner.object);
    case 'subscript':
      return fetches(inner.base) && fetches(inner.index);
    case 'unary':
      return '&*!'.includes(inner.operator) && fetches(inner.operand);
    case 'call': {
      const { target, object } = inner;
      const isForwarded = target && (libraryEffect(target) ?? (object && inner.arguments.length === 0 && 'accessor'));
      return isForwarded === 'accessor' && [...(object ? [object] : []), ...inner.arguments].every(fetches);
    }
    default:
      return inner.constant !== undefined;
  }
}
