/** Lowers whole functions and variables to code. */
import type { FunctionDecl, VariableDecl } from '../../model/declarations.js';
import type { Span } from '../../model/source.js';
import type { Statement } from '../../model/statements.js';
import type { SummaryContext } from '../../model/summary.js';
import { tokensIn } from '../../model/tokens.js';
import type { Unit } from '../../model/unit.js';
import { accessOf, mayChange } from '../ast/access.js';
import { isCallee } from '../ast/callees.js';
import { type Id, idOf } from '../ast/ids.js';
import { hasAttribute } from '../ast/names.js';
import { isImplicitDefault } from '../ast/operands.js';
import { findEvaluated, isInTemplate } from '../ast/tree.js';
import { elementOf } from '../ast/types.js';
import { packSpan } from '../summaries/packed-locations.js';
import { routineOf } from '../graph/graph.js';
import { Builder, TooDeep } from './builder.js';
import { capturesOf } from './calls.js';
import { initialize, isLargeTable } from './initializers.js';
import { bytesOf, codeOf, startsAs } from './layout.js';
import { StatementWriter } from './statements.js';
import type { Code, Operation, ScalarCode } from '../summaries/code.js';
import type { Exposure, FunctionCode, VariableSummary } from '../summaries/summary.js';
import { constructParts, destroyParts } from './lifetimes.js';
import { setClass } from './virtuals.js';

/** What the unit gives beside its functions: its static variables, and what it exposes. */
export function* lowerStatics(unit: Unit): Iterable<VariableSummary | Exposure> {
  for (const variable of unit.written('variable')) {
    const isStatic = variable.role !== 'parameter' && variable.duration === 'static';
    if (isStatic && variable.isDefinition && variable === variable.entity && !variable.isTemplated)
      yield summariseVariable(variable, unit);
  }
  const ids = [...new Set(exposedBy(unit))].sort();
  const unread = unit.files.flatMap(({ skipped }) => skipped.flatMap(tokensIn));
  const names = [...new Set(unread.flatMap(({ kind, text }) => (kind === 'identifier' ? text : [])))];
  if (ids.length + names.length > 0) yield { kind: 'exposure', ids, names };
}

function* exposedBy(unit: Unit): Iterable<Id> {
  for (const uses of [
    unit.written('name'),
    unit.instantiated('name'),
    unit.written('member'),
    unit.instantiated('member'),
  ]) {
    for (const use of uses) {
      const { declaration } = use;
      if (declaration?.kind === 'function') {
        if (declaration.linkage !== 'external' && !isCallee(use)) yield idOf(declaration);
      } else if (declaration?.kind === 'variable' && declaration.duration === 'static' && !declaration.type.isConst) {
        if (mayChange(accessOf(use))) yield idOf(declaration);
      }
    }
  }
  // No summary holds the calls of a template as written, nor those that initialise a variable.
  for (const call of unit.written('call')) {
    const { target } = call;
    if (target && target.linkage !== 'external' && (isInTemplate(call) || routineOf(call)?.kind !== 'function'))
      yield idOf(target);
  }
}

function builderFor(unit: Unit, place: Span, writer: () => StatementWriter | undefined): Builder {
  const { pointerBits, intBits } = unit.target;
  // Clang cannot stand in for the 16-bit bytes of TI's C28x.
  const hasTrueSizes = intBits > 16 || !unit.macroAt('__TMS320C2000__', place);
  return new Builder(place.file.name, pointerBits, intBits, hasTrueSizes, (_, statements) => {
    for (const statement of statements) writer()?.write(statement);
  });
}

const TOO_DEEP = { locals: [], parameters: [], result: '', places: [], instructions: [], isTooDeep: true } as const;

function withinDepth(write: () => Code): Code | undefined {
  try {
    return write();
  } catch (error) {
    if (error instanceof TooDeep) return undefined;
    throw error;
  }
}

export function lowerFunction(fn: FunctionDecl, body: Statement, context: SummaryContext): FunctionCode {
  const { unit } = context;
  let writer: StatementWriter | undefined;
  const builder = builderFor(unit, fn.nameSpan, () => writer);
  const code = withinDepth(() => {
    const parameters = declareParameters(builder, fn);
    const type = fn.result;
    const address = type.kind === 'reference' ? builder.pointerLocal() : builder.local('', type.size, undefined, type);
    writer = new StatementWriter(builder, body, { address, type });
    const { record, role } = fn;
    if (record && role === 'constructor')
      writer.run(...constructParts(builder, builder.self, record, fn.initializers, fn));
    if (record && role === 'destructor') writer.run(...setClass(builder, builder.self, record));
    writer.writeBody();
    if (record && role === 'destructor') writer.run(...destroyParts(builder, builder.self, record, fn));
    const { locals, places, instructions } = builder;
    return {
      locals,
      parameters,
      result: type.kind === 'reference' ? builder.reference : codeOf(type),
      places,
      instructions,
    };
  });
  const { pointerBits, intBits, callees } = builder;
  return {
    ...(code ?? TOO_DEEP),
    symbol: context.site(body.span)?.symbol,
    pointerBits,
    intBits,
    callees: [...callees],
  };
}

function declareParameters(builder: Builder, fn: FunctionDecl): ScalarCode[] {
  const { pointer } = builder;
  const codes: ScalarCode[] = [];
  const byAddress = (name: string): Operation => {
    codes.push(builder.reference);
    return ['load', builder.reference, builder.pointerLocal(name)];
  };
  const isLambda = fn.role === 'lambda';
  if (fn.record && !fn.isStatic && !isLambda) builder.self = byAddress('this');
  for (const parameter of fn.parameters) {
    const { name, type } = parameter;
    const code = type.kind === 'array' || type.kind === 'function' ? pointer : codeOf(type);
    if (code) codes.push(code);
    const size = code === pointer && type.kind !== 'pointer' ? builder.pointerBits / 8 : bytesOf(parameter);
    builder.bind(parameter, code ? builder.local(name, size) : byAddress(name));
  }
  if (isLambda) {
    builder.self = byAddress('this');
    for (const variable of capturesOf(fn)) builder.bind(variable, byAddress(variable.name));
  }
  return codes;
}

function writersOf(variable: VariableDecl): VariableSummary['writers'] {
  const { type, first, linkage, nameSpan } = variable;
  const element = elementOf(type);
  // A tool may put other values into a section, and each unit has its own copy of a header's `static`.
  if (hasAttribute(variable, 'section', 'used', 'weak', 'alias') || element.isVolatile) return 'any';
  if (element.kind === 'record' && !element.isPod) return 'any';
  if (type.isConst || type.kind === 'reference') return 'none';
  if (linkage !== 'external') return nameSpan.file.isHeader ? 'any' : 'visible';
  if (first.nameSpan.file.origin !== 'project') return 'any';
  return first.nameSpan.file.isHeader || !variable.initializer ? 'closed' : 'complete';
}

function summariseVariable(variable: VariableDecl, unit: Unit): VariableSummary {
  const { type, initializer, nameSpan, name } = variable;
  const id = idOf(variable);
  const file = nameSpan.file.name;
  const writers = writersOf(variable);
  const given = initializer && !isImplicitDefault(initializer) ? initializer : undefined;
  const runsCode =
    initializer &&
    !variable.isConstexpr &&
    findEvaluated(
      initializer,
      (node) =>
        (node.kind === 'call' && node.constant === undefined) ||
        node.kind === 'new' ||
        (node.kind === 'construct' && startsAs(node.type, 'zero') !== 'zero'),
    );
  const size = type.kind === 'reference' ? unit.target.pointerBits / 8 : (bytesOf(variable) ?? 0);
  const write = (): Code => {
    const builder = builderFor(unit, nameSpan, () => undefined);
    const address = builder.local(name, size);
    const steps: Operation[] =
      given && isLargeTable(given)
        ? [['fill', address, size, 'tooLarge']]
        : given
          ? initialize(builder, address, type, given)
          : [['fill', address, size, startsAs(type, 'zero')]];
    const { locals, places } = builder;
    return { locals, parameters: [], result: '', places, instructions: steps.map((step) => ['do', step]) };
  };
  const isFolded = type.isConst && given?.constant !== undefined;
  const code = runsCode || writers === 'any' || isFolded ? undefined : withinDepth(write);
  const at = packSpan(nameSpan, file);
  return {
    kind: 'variable',
    id,
    name,
    file,
    at,
    size,
    writers,
    code,
    runsCode: runsCode && variable.role !== 'local' ? true : undefined,
  };
}
