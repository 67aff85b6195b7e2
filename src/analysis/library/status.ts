/** Which results say whether a function has failed. */
import type { Declaration, FunctionDecl, VariableDecl } from '../../model/declarations.js';
import type { Expression } from '../../model/expressions.js';
import type { Node } from '../../model/node.js';
import type { Type } from '../../model/types.js';
import { nameSet } from '../../model/word-lists.js';
import { accessOf, mayChange } from '../ast/access.js';
import { libraryName } from '../ast/names.js';
import { isNullConstant, referenced, uncast } from '../ast/operands.js';
import { isShift, modificationOf } from '../ast/operators.js';
import { findEvaluated, isExpression, walkEvaluated } from '../ast/tree.js';

const STATUS_WORD = /^(status|stat|result|res|ret|rc|err|errno|error|errors|expected|outcome|code|fault)$/i;
const FAILURE_WORD = /^(err|error|fail|failed|failure|timeout|busy|invalid)$/i;

function wordsOf(name: string): string[] {
  return name.match(/[A-Z]+(?![a-z])|[A-Z]?[a-z]+/g) ?? [];
}

function hasWord({ name }: Declaration, pattern: RegExp): boolean {
  return wordsOf(name).some((word) => pattern.test(word));
}

/** An enumeration with an enumerator for failure, or a class that is named and can be tested as a status. */
export function isStatusType(type: Type): boolean {
  if (type.kind === 'enum') return type.declaration.enumerators.some((each) => hasWord(each, FAILURE_WORD));
  if (type.kind !== 'record') return false;
  const { declaration } = type;
  const isTest = ({ name }: Declaration): boolean => /^(is_?)?(ok|error|success)$|^(failed|succeeded)$/i.test(name);
  const last = wordsOf(declaration.name).at(-1) ?? '';
  return (
    /^(status|error|expected|result)$/i.test(last) ||
    declaration.name === 'error_code' ||
    declaration.methods.some(isTest)
  );
}

function isLocal(declaration: Declaration | undefined): declaration is VariableDecl {
  return (
    declaration?.kind === 'variable' && declaration.duration === 'automatic' && declaration.type.kind !== 'reference'
  );
}

const isStep = (node: Node): boolean => 'operator' in node && ['++', '--', '+=', '-='].includes(node.operator ?? '');

/** The values that a local variable is given; nothing if it is changed in other ways, but for stepping a pointer. */
function valuesGiven(variable: VariableDecl, fn: FunctionDecl): Expression[] | undefined {
  const values = variable.initializer ? [variable.initializer] : [];
  const other = findEvaluated(fn, (node) => {
    if (node.kind !== 'name' || node.declaration !== variable || !mayChange(accessOf(node))) return false;
    if (variable.type.kind === 'pointer' && node.parent && isStep(node.parent)) return false;
    if (node.parent?.kind !== 'assignment' || node.parent.operator !== '=') return true;
    values.push(node.parent.value);
    return false;
  });
  return other ? undefined : values;
}

/** It is the counter of a `for` that nothing cuts short, so it ends at its bound. */
function countsTurns(variable: VariableDecl, fn: FunctionDecl): boolean {
  const isCounted = (node: Node): boolean => {
    if (node.kind !== 'for' || !node.step || !node.condition || findEvaluated(node, isJump)) return false;
    const stepped = modificationOf(node.step)?.target;
    const test = uncast(node.condition);
    const isBounded = test.kind === 'binary' && test.operator === '<' && referenced(test.left) === variable;
    return isBounded && stepped !== undefined && referenced(stepped) === variable;
  };
  const isJump = ({ kind }: Node): boolean => kind === 'break' || kind === 'goto' || kind === 'return';
  const isAssigned = (node: Node): boolean =>
    node.kind === 'assignment' && referenced(node.target) === variable && node.value.constant !== 0n;
  return findEvaluated(fn, isCounted) !== undefined && !findEvaluated(fn, isAssigned);
}

/** It starts at 0 and is only stepped on, as a subscript too: the place that has been reached in a buffer. */
function isPosition(variable: VariableDecl, fn: FunctionDecl): boolean {
  if (variable.initializer?.constant !== 0n || hasWord(variable, STATUS_WORD)) return false;
  const changes = (node: Node): boolean =>
    node.kind === 'name' && node.declaration === variable && mayChange(accessOf(node));
  const indexes = (node: Node): boolean => node.kind === 'subscript' && !!findEvaluated(node.index, changes);
  const isOtherChange = (node: Node): boolean => changes(node) && !(node.parent && isStep(node.parent));
  const isAlwaysRun = (node: Node): boolean => isExpression(node.children[0] ?? node) && !('condition' in node);
  const opening = fn.body?.children.filter(isAlwaysRun) ?? [];
  return opening.some((statement) => findEvaluated(statement, indexes)) && !findEvaluated(fn, isOtherChange);
}

/** A callee fills it through its address, as with the byte that a bus has read, and nothing else changes it. */
function isReceived(variable: VariableDecl, fn: FunctionDecl): boolean {
  if (variable.type.kind !== 'integer' || variable.type.isSigned || hasWord(variable, STATUS_WORD)) return false;
  const changes = (node: Node): boolean =>
    node.kind === 'name' && node.declaration === variable && mayChange(accessOf(node));
  const isPassed = ({ parent }: Node): boolean => parent?.kind === 'unary' && parent.operator === '&';
  return !!findEvaluated(fn, changes) && !findEvaluated(fn, (node) => changes(node) && !isPassed(node));
}

/** It is shifted, multiplied or xor-ed into, as are bits clocked in or a checksum, and no code is ever put in it. */
function isAccumulated(variable: VariableDecl, fn: FunctionDecl): boolean {
  if (variable.type.kind !== 'integer' || hasWord(variable, STATUS_WORD)) return false;
  const isOwn = (part: Expression): boolean => referenced(uncast(part)) === variable;
  const mixes = (node: Node): boolean => {
    if (node.kind !== 'assignment' || !isOwn(node.target)) return false;
    const shiftsIt = (part: Node): boolean => part.kind === 'binary' && isShift(part.operator) && isOwn(part.left);
    return ['<<=', '>>=', '^=', '*='].includes(node.operator) || findEvaluated(node.value, shiftsIt) !== undefined;
  };
  const takesCode = (node: Node): boolean =>
    node.kind === 'assignment' &&
    node.operator === '=' &&
    isOwn(node.target) &&
    (Boolean(node.value.constant) || uncast(node.value).kind === 'call');
  return !!findEvaluated(fn, mixes) && !findEvaluated(fn, takesCode);
}

const isPlainFunction = nameSet('min max clamp abs labs strlen strnlen distance size');

/** It is worked out from data: no path picks a constant. The calls whose results it takes are added to `sources`. */
function isPlainData(value: Expression, fn: FunctionDecl, sources: Set<Declaration>): boolean {
  const inner = uncast(value);
  if (inner.constant !== undefined || isNullConstant(inner) || inner.type.kind === 'bool' || inner.type.kind === 'enum')
    return false;
  const isPlain = (part: Expression): boolean => isPlainData(part, fn, sources);
  switch (inner.kind) {
    case 'this':
      return true;
    case 'unary':
      return (
        inner.operator === '&' || (inner.operator === '*' ? inner.type.kind !== 'pointer' : isPlain(inner.operand))
      );
    case 'binary':
      return [inner.left, inner.right].every((side) => side.constant !== undefined || isPlain(side));
    case 'conditional':
      return isPlain(inner.whenTrue) && isPlain(inner.whenFalse);
    case 'subscript':
      return inner.type.kind !== 'pointer';
    case 'call':
      if (!inner.target || inner.isVirtual) return false;
      if (!isPlainFunction(libraryName(inner.target)?.split('::').at(-1))) sources.add(inner.target);
      return true;
    case 'name':
    case 'member': {
      const { declaration } = inner;
      if (!declaration) return false;
      if (!isLocal(declaration)) return inner.type.kind !== 'pointer' && !hasWord(declaration, STATUS_WORD);
      if (sources.has(declaration) || countsTurns(declaration, fn) || isPosition(declaration, fn)) return true;
      if (isReceived(declaration, fn) || isAccumulated(declaration, fn)) return true;
      sources.add(declaration);
      return (
        valuesGiven(declaration, fn)?.every(isPlain) ??
        (declaration.role === 'parameter' && inner.type.kind !== 'pointer')
      );
    }
    default:
      return false;
  }
}

function hasEffect(node: Node): boolean {
  if (isExpression(node) && node.type.isVolatile && accessOf(node) === 'read') return true;
  const target = modificationOf(node)?.target;
  return target ? !isLocal(referenced(target)) : ['call', 'asm', 'new', 'delete'].includes(node.kind);
}

/** What a function's body shows of a result that has no failure of its own to report. */
interface Infallible {
  /** The functions whose results it takes, and whose failures it would hand on. */
  readonly sources: readonly FunctionDecl[];
  /** It does nothing else, so it is not to be called for nothing. */
  readonly isOnlyForResult: boolean;
  readonly isConstant: boolean;
}

/** The result is always one constant, or is plain data. A constant from a function that does nothing is a stub's. */
export function infallibleResultOf(fn: FunctionDecl): Infallible | undefined {
  const returned: Expression[] = [];
  walkEvaluated(fn, (node) => void (node.kind === 'return' && node.value && returned.push(node.value)));
  const [first] = returned;
  if (!first) return undefined;
  const isOnlyForResult = !findEvaluated(fn, hasEffect);
  const sources = new Set<Declaration>();
  const isInfallible =
    first.constant === undefined
      ? fn.result.kind !== 'enum' && returned.every((value) => isPlainData(value, fn, sources))
      : !isOnlyForResult && returned.every(({ constant }) => constant === first.constant);
  return isInfallible
    ? {
        sources: [...sources].filter((each) => each.kind === 'function'),
        isOnlyForResult,
        isConstant: first.constant !== undefined,
      }
    : undefined;
}
