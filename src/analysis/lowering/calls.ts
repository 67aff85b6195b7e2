/** Turns calls and lambdas into operations. */
import type { FunctionDecl, VariableDecl } from '../../model/declarations.js';
import type { Call, Construct, Expression, Lambda } from '../../model/expressions.js';
import { memoize } from '../../model/memoize.js';
import type { Type } from '../../model/types.js';
import { calledType } from '../ast/callees.js';
import { idOf } from '../ast/ids.js';
import { libraryName } from '../ast/names.js';
import { uncast } from '../ast/operands.js';
import { contains, walk } from '../ast/tree.js';
import { withoutReference } from '../ast/types.js';
import { type ArgumentRole, type BufferUse, bufferUseOf, parseFormat, rolesOf } from '../library/buffers.js';
import { libraryEffect } from '../library/effects.js';
import { isDeclaredToStop } from '../library/failure.js';
import { isStandard } from '../library/table.js';
import { isAssertionName } from '../graph/assertions.js';
import { addressOf, dereferenced, placeOfRead, stringContents, variableAddress } from './addresses.js';
import { type Builder, sequence } from './builder.js';
import { opaque, valueOf } from './expressions.js';
import { initialize, isCopiedBytewise } from './initializers.js';
import { codeOf, dataSizeOf, startsAs } from './layout.js';
import { type LibraryCall, NOWHERE, type Operation, type Reach, type ScalarCode } from '../summaries/code.js';
import { standardCall } from './algorithms.js';
import { containerCall, inspected } from './containers.js';
import { isDirect, slotOf } from './virtuals.js';

export function returnsReference(call: Call): boolean {
  return calledType(call)?.result.kind === 'reference';
}

/** A reference, and the copy of a class that a parameter takes, are passed as addresses. */
function passed(builder: Builder, argument: Expression, parameter: Type | undefined): Operation {
  if (parameter?.kind === 'reference') return addressOf(builder, argument);
  if (argument.type.kind !== 'record' || argument.kind === 'construct') return valueOf(builder, argument);
  const copy = builder.temporary(argument.type);
  return sequence([...initialize(builder, copy, argument.type, argument), copy]);
}

export function operandsOf(builder: Builder, call: Call | Construct): Operation[] {
  const parameters = calledType(call)?.parameters ?? [];
  const operands = call.arguments.map((argument, i) => passed(builder, argument, parameters[i]));
  const { target } = call;
  if (!target || parameters.length <= operands.length || target.nameSpan.file.origin === 'system') return operands;
  for (const { initializer, type } of target.first.parameters.slice(operands.length)) {
    const isSimple =
      initializer && codeOf(type) && (initializer.constant !== undefined || uncast(initializer).kind === 'literal');
    operands.push(isSimple ? valueOf(builder, initializer) : builder.unknown(type));
  }
  return operands;
}

export function objectOf(builder: Builder, { object, callee }: Call): Operation[] {
  if (!object) return [];
  if (object.type.kind !== 'pointer') return [addressOf(builder, object)];
  return [callee?.kind === 'member' ? dereferenced(builder, callee, object) : valueOf(builder, object)];
}

/** What the call gives: a scalar, or the address of a class or of what a reference is bound to. */
export function lowerCall(builder: Builder, call: Call): Operation {
  const { target, callee } = call;
  const code = returnsReference(call) ? builder.reference : builder.resultCode(call.type);
  if (!target) {
    const isPointer = callee?.type.kind === 'pointer' || callee?.type.kind === 'function';
    if (!callee || !isPointer) return ['unknown', code, 'changes', opaque(builder, call)];
    const pointer = valueOf(builder, callee);
    const checked: Operation =
      callee.type.kind === 'pointer' ? ['needs', 'callee', pointer, builder.quoting(call, callee)] : pointer;
    return ['call', code, checked, builder.place(call), ...operandsOf(builder, call)];
  }
  const operation = callOf(builder, call, target, code);
  if (isDeclaredToStop(target)) return ['block', [['do', operation], ['stop']], 0];
  const [first] = call.arguments;
  if (first?.type.kind !== 'bool' || !isAssertionName(target.name)) return operation;
  return ['choose', valueOf(builder, first), ['unknown', code, 'changes'], ['block', [['stop']], 0], NOWHERE];
}

function callOf(builder: Builder, call: Call, target: FunctionDecl, code: ScalarCode): Operation {
  const known = libraryName(target) === undefined ? undefined : libraryCall(builder, call, target, code);
  if (known !== undefined) return known;
  const object = objectOf(builder, call);
  const [source] = call.arguments;
  if (target.isDefaulted && call.operator === '=' && call.object && source && isCopiedBytewise(call.type)) {
    const from = addressOf(builder, source);
    const places = [builder.quoting(call.object, call.object), placeOfRead(builder, source)] as const;
    return ['copy', object[0] as Operation, from, dataSizeOf(call.type), ...places];
  }
  const operands = operandsOf(builder, call);
  if (target.role === 'lambda' && call.object) {
    builder.callee(target);
    return [
      'call',
      code,
      ['load', closureCode(call.object.type), object[0] as Operation],
      builder.place(call),
      ...operands,
    ];
  }
  if (!isDirect(call, target)) return ['dispatch', code, slotOf(target), builder.place(call), ...object, ...operands];
  if (target.isDefaulted || target.nameSpan.file.origin === 'system') {
    const written = [call.object ?? [], call.arguments].flat();
    const given = [...object, ...operands].map((operand, i) => (written[i] ? inspected(operand, written[i]) : operand));
    return ['unknown', code, reachOf(call, target), ...given];
  }
  return ['call', code, builder.callee(target), builder.place(call), ...(target.isStatic ? [] : object), ...operands];
}

function reachOf(call: Call, target: FunctionDecl): Reach {
  const effect = libraryEffect(target);
  if (effect !== 'pure' && effect !== 'accessor') return 'changes';
  const mayCallBack =
    effect === 'pure' &&
    call.arguments.some(
      ({ type }) => type.kind === 'record' || (type.kind === 'pointer' && type.pointee.kind === 'function'),
    );
  if (mayCallBack) return 'changes';
  return returnsReference(call) || !/^[suf]/.test(codeOf(call.type)) ? 'keeps' : 'reads';
}

function libraryCall(builder: Builder, call: Call, target: FunctionDecl, code: ScalarCode): Operation | undefined {
  const { object } = call;
  const [first] = call.arguments;
  const use = object ? undefined : bufferUseOf(target);
  if (use && hasShapeOf(call, use)) return bufferCall(builder, call, target, use, code);
  const name = libraryName(target);
  if (first && name === 'expect') return valueOf(builder, first);
  if (name?.endsWith('setjmp')) return ['block', [['reentry']], ['unknown', code, 'reads']];
  if (!isStandard(target)) return undefined;
  return object ? containerCall(builder, call, target, object) : standardCall(builder, call, target.name);
}

/** Firmware has functions of its own that are called `read` or `send`. */
function hasShapeOf({ arguments: given, target }: Call, { roles, operation }: BufferUse): boolean {
  // Arduino's `random(limit)` keeps to its limits.
  if (operation === 'random' && given.length > 0) return false;
  const isOwn =
    target?.nameSpan.file.origin !== 'system' &&
    !/^(mem|str|__builtin_)|alloc$|^(free|rand)$/i.test(target?.name ?? '');
  const fits = (role: ArgumentRole, i: number): boolean =>
    role === 'other' ? i < given.length : given[i]?.type.kind === (role === 'size' ? 'integer' : 'pointer');
  return !isOwn && roles.every(fits) && (roles.length > 0 || given.every(({ type }) => type.kind === 'integer'));
}

function bufferCall(builder: Builder, call: Call, target: FunctionDecl, use: BufferUse, code: ScalarCode): Operation {
  const given = call.arguments[use.roles.indexOf('format')];
  const literal = given && uncast(given);
  const text = literal?.kind === 'literal' ? stringContents(literal) : undefined;
  const format = text === undefined ? undefined : parseFormat(text);
  const roles = [...use.roles, ...(format?.conversions.flatMap(rolesOf) ?? [])];
  const rest = use.roles.includes('scanFormat') ? 'output' : 'other';
  const { type } = call.arguments[0] ?? call;
  const isWide = /^(wcs|wmem)/.test(target.name) && type.kind === 'pointer';
  const described: LibraryCall = {
    name: target.name.replace('__builtin_', ''),
    operation: use.operation,
    at: builder.quoting(call, call),
    roles: call.arguments.map((argument, i) => {
      const role = roles[i] ?? rest;
      const isPlain = role === 'other' || role === 'size' || (role === 'format' && format);
      return isPlain ? [role === 'size' ? role : 'other', NOWHERE] : [role, builder.quoting(argument, argument)];
    }),
    format: use.operation === 'print' ? text : undefined,
    unit: isWide ? type.pointee.size : undefined,
  };
  return [
    'library',
    code,
    described,
    ...call.arguments.map((each) => (each === given && format ? 0 : valueOf(builder, each))),
  ];
}

/** A closure is taken to hold one pointer, which fills it, to its function and the addresses of its captures. */
function closureCode(type: Type): ScalarCode {
  return `p${(withoutReference(type).size ?? 1) * 8}`;
}

/** The variables of the functions around a lambda that its body names. They are passed after its parameters. */
export const capturesOf = memoize((fn: FunctionDecl): readonly VariableDecl[] => {
  const captures = new Set<VariableDecl>();
  walk(fn, (node) => {
    const variable = node.kind === 'name' ? node.declaration : undefined;
    if (variable?.kind === 'variable' && variable.duration === 'automatic' && !contains(fn, variable))
      captures.add(variable);
  });
  return [...captures];
});

export function lowerLambda(builder: Builder, lambda: Lambda): Operation {
  const fn = lambda.function;
  if (fn.isTemplated) {
    const captures = capturesOf(fn).map((variable) => variableAddress(builder, variable));
    return builder.unknownAddress(
      builder.self,
      ...captures,
      ...lambda.children.flatMap((child) =>
        child.kind === 'variable' && child.initializer ? [opaque(builder, child.initializer)] : [],
      ),
    );
  }
  const captures = capturesOf(fn).map((variable) => captured(builder, lambda, variable));
  const closure = builder.temporary(lambda.type);
  const made: Operation = ['closure', idOf(fn), builder.self, ...captures];
  return sequence([['store', closureCode(lambda.type), closure, made, NOWHERE], closure]);
}

function captured(builder: Builder, lambda: Lambda, variable: VariableDecl): Operation {
  const { initializer } = variable;
  if (variable.parent === lambda && initializer) {
    if (!lambda.function.isConst || !codeOf(variable.type))
      return builder.unknownAddress(addressOf(builder, initializer));
    const own = builder.local(variable.name, variable.type.size);
    return sequence([...initialize(builder, own, variable.type, initializer), own]);
  }
  const original = variableAddress(builder, variable);
  if (lambda.capturesByReference(variable)) return original;
  const type = withoutReference(variable.type);
  const isFollowed = lambda.function.isConst && variable.type.kind !== 'array' && startsAs(type, 'zero') === 'zero';
  if (!isFollowed) return builder.unknownAddress(original);
  const copy = builder.local(variable.name, type.size, NOWHERE, type);
  return sequence([['copy', copy, original, type.size ?? 0, NOWHERE, NOWHERE], copy]);
}
