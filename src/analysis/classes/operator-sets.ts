/** Overloaded operators: which belong together, and to which types each belongs. */
import type { Declaration, FunctionDecl } from '../../model/declarations.js';
import type { Node } from '../../model/node.js';
import type { Type } from '../../model/types.js';
import type { Standard } from '../../model/unit.js';
import { accessOf, pointeeAccessOf } from '../ast/access.js';
import { isShift } from '../ast/operators.js';
import { symbolId } from '../symbols/identity.js';
import { findEvaluated, isInProject } from '../ast/tree.js';
import { isNumeric, isSameType, isScalar, withoutReference } from '../ast/types.js';
import { ancestors, asDeclared, baseRecord, withAncestors } from '../ast/records.js';

const ASSIGNABLE = ['+', '-', '*', '/', '%', '<<', '>>', '&', '|', '^'];
const EQUALITIES = ['==', '!='];
const ORDERINGS = ['<', '>', '<=', '>='];

export const OPERATOR_SETS = {
  partners: [EQUALITIES, ORDERINGS, ...ASSIGNABLE.map((operator) => [operator, `${operator}=`])],
  categories: [
    EQUALITIES,
    ORDERINGS,
    ['+x', '-x'],
    ['++x', 'x++', '--x', 'x--', '+', '-', '+=', '-='],
    ['*', '/', '%', '*=', '/=', '%='],
    ['<<', '>>', '<<=', '>>='],
    ['~x', '&', '^', '|', '&=', '^=', '|='],
  ],
} as const satisfies Record<string, readonly (readonly string[])[]>;

/** The operator, with an `x` for the operand of a unary one: `-x`, `x++`, `-`. */
export function formOf({ operator = '', parameters, record }: FunctionDecl): string {
  const operands = parameters.length + (record ? 1 : 0);
  if (operator === '++' || operator === '--') return operands === 1 ? `${operator}x` : `x${operator}`;
  return operands === 1 ? `${operator}x` : operator;
}

/** Its own form, and those that C++20 derives from it. */
export function formsProvidedBy(fn: FunctionDecl, standard: Standard): readonly string[] {
  const form = formOf(fn);
  if (standard < 2020) return [form];
  if (form === '<=>') return fn.isDefaulted ? [...ORDERINGS, ...EQUALITIES] : ORDERINGS;
  return form === '==' ? EQUALITIES : [form];
}

/** The partner that it can do without: `op=` if its result cannot be assigned back, others if a conversion gives them. */
export function needlessPartnerOf(fn: FunctionDecl): string | undefined {
  const form = formOf(fn);
  const first = fn.record?.type ?? fn.parameters[0]?.type;
  if (!first) return undefined;
  const left = tagOf(first);
  if (ASSIGNABLE.includes(form)) return cannotBeAssignedBack(fn, withoutReference(first)) ? `${form}=` : undefined;
  if (EQUALITIES.includes(form)) return comparesAsConverted(fn) ? EQUALITIES.find((each) => each !== form) : undefined;
  const plain = form.slice(0, -1);
  return ASSIGNABLE.includes(plain) && form.endsWith('=') && left && convertsToNumber(left) ? plain : undefined;
}

/** Where a template deduces its result, its returns tell. What only the compiler runs cannot change a variable. */
function cannotBeAssignedBack(fn: FunctionDecl, operand: Type): boolean {
  if (fn.isConsteval || hasOtherType(fn.result, operand)) return true;
  const last = fn.result.spelling === 'auto' && fn.body?.kind === 'block' ? fn.body.statements.at(-1) : undefined;
  const made = last?.kind === 'return' ? last.value?.type : undefined;
  return made !== undefined && tagOf(made) !== undefined && hasOtherType(made, operand);
}

/** Of two uses of one template, such as `Text<N + M>` and `Text<N>`. The template's bare name stands for either. */
function hasOtherArguments(result: Type, operand: Type): boolean {
  const [returned, left] = [result, operand].map((type) => /<.*>/s.exec(withoutReference(type).spelling)?.[0]);
  const isOpen = result.isDependent && operand.isDependent;
  return isOpen && returned !== undefined && left !== undefined && returned !== left;
}

function hasOtherType(result: Type, operand: Type): boolean {
  if (operand.kind === 'array') return true;
  const [returned, left] = [result, operand].map(tagOf);
  if (returned && left) return symbolId(returned) !== symbolId(left) || hasOtherArguments(result, operand);
  const isKnown = !result.isDependent && result.kind !== 'other' && result.spelling !== 'auto';
  // The left operand of a mix-in's friend is a template parameter, which stands for a class.
  return left ? isKnown : operand.kind === 'dependent' && !isSameType(result, operand) && result.spelling !== 'auto';
}

function implicitConversionsOf(tag: Declaration): readonly Type[] {
  const methods = tag.kind === 'record' ? withAncestors(asDeclared(tag)).flatMap((each) => each.methods) : [];
  return methods.flatMap(({ role, isExplicit, result }) =>
    role === 'conversion' && !isExplicit ? withoutReference(result) : [],
  );
}

function convertsToNumber(tag: Declaration): boolean {
  return implicitConversionsOf(tag).some((type) => isNumeric(type) || type.kind === 'dependent');
}

/** Its class converts to the scalar that it compares with, so the built-in comparisons apply. */
function comparesAsConverted({ record, parameters: [other] }: FunctionDecl): boolean {
  const scalar = other && withoutReference(other.type);
  return (
    !!record && !!scalar && isScalar(scalar) && implicitConversionsOf(record).some((type) => isSameType(type, scalar))
  );
}

/** A `<<` or `>>` that returns its left operand by reference. */
export function isStreamOperator({ operator = '', result, record, parameters }: FunctionDecl): boolean {
  if (!isShift(operator)) return false;
  // `enable_if` or `auto` hides the result of a template, but nothing is shifted through a reference that can change it.
  if (result.kind === 'dependent' && !result.declaration)
    return record ? result.spelling.endsWith('*this)') : isChangeable(parameters[0]?.type);
  if (result.kind !== 'reference') return false;
  const left = record?.type ?? (parameters[0] && withoutReference(parameters[0].type));
  if (!left || isSameType(left, result.referent)) return left !== undefined;
  const [own, returned] = [record ?? baseRecord(left), baseRecord(result.referent)];
  return own !== undefined && returned !== undefined && (own === returned || ancestors(own).has(returned));
}

const isChangeable = (type: Type | undefined): boolean => type?.kind === 'reference' && !type.referent.isConst;

function tagOf(type: Type): Declaration | undefined {
  const object = withoutReference(type);
  return object.kind === 'enum' ? object.declaration : baseRecord(object);
}

/** The project's classes and enums that it is an operator of: its operands, and the class that declares it. */
export function operandTypesOf({ record, parameters, parent }: FunctionDecl): readonly Declaration[] {
  const befriender = parent?.kind === 'friend' && parent.parent?.kind === 'record' ? parent.parent : undefined;
  const tags = [record, ...parameters.map(({ type }) => tagOf(type)), befriender];
  return [...new Set(tags.flatMap((tag) => (tag && isInProject(tag) ? tag : [])))];
}

/** A template base may build its operators on those of the class that derives from it. */
export function withTemplateBases(tag: Declaration): readonly Declaration[] {
  const bases = tag.kind === 'record' ? [...ancestors(tag)] : [];
  return [tag, ...bases.filter(({ isInstantiated, isTemplated }) => isInstantiated || isTemplated)];
}

/** The ids of a type and of the bases whose operators it has too. Missing when a base's operators cannot be seen. */
export function lineageOf(tag: Declaration): readonly string[] | undefined {
  if (tag.kind !== 'record') return [symbolId(tag)];
  const written = asDeclared(tag);
  const lineage = withAncestors(written);
  const isSeen = lineage.every((each) => isInProject(each) && each.bases.every(({ type }) => baseRecord(type)));
  return isSeen ? lineage.map(symbolId) : undefined;
}

/** Where the function writes to its object or to an operand that it takes by reference, itself or by a member. */
export function operandChangeIn(fn: FunctionDecl, callers: readonly FunctionDecl[] = []): Node | undefined {
  if (!fn.body || callers.includes(fn) || callers.length > MOST_CALLS_FOLLOWED) return undefined;
  return findEvaluated(fn.body, (node) => {
    if (node.kind !== 'this' && node.kind !== 'name') return false;
    const isOperand = node.kind === 'this' || (callers.length === 0 && isReferenceParameter(node.declaration, fn));
    const access = isOperand && (node.kind === 'this' ? pointeeAccessOf(node) : accessOf(node));
    if (access !== 'expose') return access === 'write' || access === 'modify';
    const method = node.parent?.kind === 'member' ? node.parent.declaration : undefined;
    return method?.kind === 'function' && operandChangeIn(method, [...callers, fn]) !== undefined;
  });
}

const MOST_CALLS_FOLLOWED = 2;

function isReferenceParameter(declaration: Declaration | undefined, fn: FunctionDecl): boolean {
  return (
    declaration?.kind === 'variable' && declaration.type.kind === 'reference' && fn.parameters.includes(declaration)
  );
}
