/**
 * Terms: the things that facts are kept about. Two expressions that name one object, or compute one thing from the
 * same objects, are the same term, which is how a second test of a condition meets what the first one found.
 */
import type { Declaration, FieldDecl, RecordDecl, VariableDecl } from '../../model/declarations.js';
import type { ArithmeticOperator, ComparisonOperator } from '../../model/expressions.js';
import type { Node } from '../../model/node.js';
import type { Type } from '../../model/types.js';
import { isInProject } from '../ast/tree.js';
import { isNumeric, withoutReference } from '../ast/types.js';
import type { Fact as FactAbout } from '../summaries/postcondition.js';
import {
  BOOLEAN,
  type Domain,
  domainOf,
  enumeratorSpan,
  fieldDomain,
  isInteger,
  NON_NULL,
  OPAQUE,
  pointerDomain,
} from './scalars.js';
import { exactly, isSubset, onlyValue, type Range } from './range.js';
import { revised, type Value, valueIn } from './value.js';

/** `active` is which member of a union was last written; `call` is a call that changes nothing. */
type StoredKind = 'variable' | 'field' | 'element' | 'pointee' | 'call' | 'active';
type ComputedKind =
  | ArithmeticOperator
  | ('<' | '==' | '!' | '&&' | '||' | '~' | 'negate' | 'abs' | 'min' | 'max' | 'convert' | 'address' | 'decay');
/**
 * A `temporary` is the latest result of one expression that cannot be worked out again. `returned` is the result of a
 * call into another unit; its label is the callee's id, then the position of its operand among the arguments, if any.
 */
type TermKind = StoredKind | ComputedKind | 'constant' | 'this' | 'temporary' | 'returned';

export type Fact = FactAbout<Term, Range>;

/** What tells two terms of one kind and with equal operands apart: a declaration, an expression, a name or a number. */
export type Label = Node | string | bigint | undefined;

/** Larger expressions are not worth remembering, and would make work grow with their depth. */
export const MAX_WEIGHT = 16;

const STORED: ReadonlySet<TermKind> = new Set<StoredKind>([
  'variable',
  'field',
  'element',
  'pointee',
  'call',
  'active',
]);

export class Term {
  /** The terms below it whose change changes it. */
  readonly parts: readonly Term[];
  /** Itself, and then those. */
  readonly withParts: readonly Term[];
  /** The whole object that it is a field or an element of, or itself. */
  readonly root: Term;
  readonly weight: number;
  readonly isStored: boolean;
  /** Its fields and elements that the routine mentions. */
  readonly members: Term[] = [];
  /** Of an object, as declared. */
  type: Type | undefined;
  /** Other code can reach it, whatever this routine does. */
  isIndirect: boolean;
  /** It may differ from one look to the next: volatile, in a union, or a call. */
  isUnstable: boolean;
  /** Of a local variable: its address or a reference to it has been handed out. */
  isExposed = false;
  isWritten = false;
  /** Its value where no path says more. */
  initial: Value;
  /** Of a call: what holds once its result is found to be in a range. */
  implied: ((result: Range) => readonly Fact[]) | undefined;
  /** Numbers that it was lately compared with, at which its growth in a loop probably stops. */
  landmarks: readonly bigint[] = [];

  constructor(
    readonly id: number,
    readonly kind: TermKind,
    readonly domain: Domain,
    readonly operands: readonly Term[],
    readonly label: Label,
  ) {
    const parts: Term[] = [];
    this.root = kind === 'field' || kind === 'element' ? (operands[0] as Term).root : this;
    this.weight = 1;
    this.isStored = STORED.has(kind);
    this.isIndirect = kind === 'pointee' || kind === 'element' || kind === 'call';
    this.isUnstable = kind === 'call';
    this.initial = domain.unknown;
    for (const operand of operands) {
      this.weight += operand.weight;
      this.isIndirect ||= operand.isIndirect;
      this.isUnstable ||= operand.isUnstable && kind !== 'active';
      if (operand.isStored || operand.kind === 'temporary') parts.push(operand);
      parts.push(...operand.parts);
    }
    this.parts = parts;
    this.withParts = [this, ...parts];
  }

  get declaration(): Declaration | undefined {
    return this.kind === 'variable' || this.kind === 'field' ? (this.label as Declaration) : undefined;
  }

  /** A call, or a write through a pointer, may change it. */
  get isShared(): boolean {
    return this.isIndirect || this.isExposed || this.parts.some((part) => part.isExposed);
  }

  markLandmarks(...numbers: bigint[]): void {
    const added = numbers.filter((number) => !this.landmarks.includes(number));
    if (added.length > 0) this.landmarks = [...this.landmarks, ...added].slice(-6);
  }
}

export function dependsOn(term: Term, part: Term): boolean {
  return term === part || term.parts.includes(part);
}

/** The unions that `field` lies in directly or through anonymous members, from the innermost. */
export function unionsAround(field: FieldDecl): { union: RecordDecl; alternative: Declaration }[] {
  const unions = [];
  let alternative: Declaration = field;
  let record: Declaration | undefined = field.record;
  while (record?.kind === 'record') {
    if (record.tag === 'union') unions.push({ union: record, alternative });
    if (!record.isAnonymous) break;
    [alternative, record] = [record, record.scope];
  }
  return unions;
}

/** A number or a pointer that only its class and that class's friends can set. */
export function hasOnlyVisibleWriters({ access, type, record, isBitField }: FieldDecl): boolean {
  const isFollowed = (type.kind === 'pointer' || isNumeric(type)) && !isBitField && !type.isVolatile;
  return access === 'private' && isFollowed && record.tag !== 'union' && isInProject(record);
}

/** The terms of one function and its lambdas. */
export class Terms {
  count = 0;
  /** Local references that are bound to an object which cannot become another. */
  readonly aliases = new Map<VariableDecl, Term>();
  readonly activeMembers: Term[] = [];
  private readonly byLabel = new Map<Label, Map<string, Term>>();

  private static keyOf(kind: TermKind, domain: Domain, operands: readonly Term[]): string {
    const key = kind + domain.key;
    return operands.reduce((text, { id }) => `${text} ${id}`, key);
  }

  /** The term if the routine has mentioned it. */
  find(kind: TermKind, domain: Domain, operands: readonly Term[], label?: Label): Term | undefined {
    return this.byLabel.get(label)?.get(Terms.keyOf(kind, domain, operands));
  }

  make(kind: TermKind, domain: Domain, operands: readonly Term[], label?: Label, setUp?: (term: Term) => void): Term {
    let known = this.byLabel.get(label);
    if (!known) this.byLabel.set(label, (known = new Map()));
    const key = Terms.keyOf(kind, domain, operands);
    let term = known.get(key);
    if (!term) {
      known.set(key, (term = new Term(this.count++, kind, domain, operands, label)));
      setUp?.(term);
    }
    return term;
  }

  constant(domain: Domain, range: Range): Term {
    return this.make('constant', domain, [], onlyValue(range), (term) => (term.initial = valueIn(range)));
  }

  number(domain: Domain, value: bigint): Term {
    return this.constant(domain, exactly(value));
  }

  self(): Term {
    return this.make('this', pointerDomain(undefined), [], undefined, (term) => (term.initial = valueIn(NON_NULL)));
  }

  temporary(node: Node, domain: Domain): Term {
    return this.make('temporary', domain, [], node);
  }

  knownVariable(declaration: VariableDecl): Term | undefined {
    return this.aliases.get(declaration) ?? this.byLabel.get(declaration)?.values().next().value;
  }

  /** Those that the routine has mentioned so far, in whatever scope. */
  variablesNamed(name: string): Term[] {
    return [...this.byLabel.keys()].flatMap((label) =>
      typeof label === 'object' && label.kind === 'variable' && label.name === name
        ? (this.knownVariable(label) ?? [])
        : [],
    );
  }

  /** A reference's term stands for the object that it is bound to. */
  variable(declaration: VariableDecl): Term {
    const known = this.knownVariable(declaration);
    if (known) return known;
    const { type, role } = declaration;
    const hasDecayed = role === 'parameter' && (type.kind === 'array' || type.kind === 'function');
    const domain = hasDecayed ? pointerDomain(type.kind === 'array' ? type.element.size : undefined) : domainOf(type);
    return this.make('variable', domain, [], declaration, (term) => {
      if (!hasDecayed) describe(term, type);
      term.isIndirect = type.kind === 'reference' || role === 'binding' || declaration.duration !== 'automatic';
    });
  }

  field(object: Term, field: FieldDecl): Term {
    return this.make('field', fieldDomain(field), [object], field, (term) => {
      describe(term, field.type);
      term.isIndirect ||= field.type.kind === 'reference';
      term.isUnstable ||= unionsAround(field).length > 0;
      if (hasOnlyVisibleWriters(field)) term.initial = revised(term.initial, { sources: [field] });
      object.members.push(term);
    });
  }

  element(array: Term, index: Term, type: Type): Term {
    return this.make('element', domainOf(type), [array, index], undefined, (term) => describe(term, type));
  }

  pointee(pointer: Term, type: Type): Term {
    const object = pointer.operands[0];
    if (pointer.kind === 'address' && object?.domain === domainOf(type)) return object;
    return this.make('pointee', domainOf(type), [pointer], undefined, (term) => describe(term, type));
  }

  address(object: Term, domain: Domain): Term {
    const [first, index] = object.operands as [Term, Term];
    if (object.kind === 'pointee') return first;
    if (object.kind === 'element') return this.make('+', domain, [this.make('decay', domain, [first]), index]);
    return this.make('address', domain, [object]);
  }

  activeMember(object: Term, union: RecordDecl): Term {
    return this.make('active', OPAQUE, [object], union, (term) => this.activeMembers.push(term));
  }

  /** A conversion that changes no value is no term of its own. */
  converted(term: Term, domain: Domain): Term {
    if (term.domain === domain || domain === OPAQUE || term.kind === 'this') return term;
    if (domain === BOOLEAN) return this.not(this.isZero(term));
    if (isInteger(term.domain) && isInteger(domain) && isSubset(term.domain.limits, domain.limits)) return term;
    return this.make('convert', domain, [term]);
  }

  /** `a + b` and `b + a` are one term. A pointer comes first, and a constant last. */
  arithmetic(operator: ArithmeticOperator, domain: Domain, left: Term, right: Term): Term {
    const rank = (term: Term): number =>
      term.domain.kind === 'pointer' ? -1 : term.kind === 'constant' ? Infinity : term.id;
    const isSwapped = '+*&|^'.includes(operator) && rank(left) > rank(right);
    return this.make(operator, domain, isSwapped ? [right, left] : [left, right]);
  }

  not(term: Term): Term {
    const operand = term.operands[0];
    return term.kind === '!' && operand?.domain === BOOLEAN ? operand : this.make('!', BOOLEAN, [term]);
  }

  isZero(term: Term): Term {
    return this.comparison('==', term, this.number(term.domain, 0n));
  }

  /** All six comparisons are written with `<`, `==` and `!`, so that a test and its opposite share a term. */
  comparison(operator: ComparisonOperator, left: Term, right: Term): Term {
    const isEquality = operator === '==' || operator === '!=';
    const isSwapped = isEquality ? left.id > right.id : operator === '>' || operator === '<=';
    const term = this.make(isEquality ? '==' : '<', BOOLEAN, isSwapped ? [right, left] : [left, right]);
    return operator === '!=' || operator === '<=' || operator === '>=' ? this.not(term) : term;
  }

  /** A term of another routine in this one's words. `bind` gives the term for its `this` and its parameters. */
  translated(term: Term, bind: (root: Term) => Term | undefined): Term | undefined {
    if (term.kind === 'temporary') return undefined;
    if (term.kind === 'this') return bind(term);
    if (term.declaration?.kind === 'variable') {
      if (term.declaration.duration === 'automatic') return bind(term);
      return inheritInitial(this.variable(term.declaration), term);
    }
    const operands = term.operands.map((operand) => this.translated(operand, bind));
    if (!operands.every((operand) => operand !== undefined)) return undefined;
    const [first, second] = operands as [Term, Term];
    if (operands.reduce((weight, operand) => weight + operand.weight, 1) > MAX_WEIGHT) return undefined;
    if (term.declaration?.kind === 'field') return inheritInitial(this.field(first, term.declaration), term);
    if (term.kind === 'pointee' && term.type) return this.pointee(first, term.type);
    if (term.kind === 'element' && term.type) return inheritInitial(this.element(first, second, term.type), term);
    if (term.kind === '==') return this.comparison('==', first, second);
    return this.make(term.kind, term.domain, operands, term.label, (made) => inheritInitial(made, term));
  }
}

function inheritInitial(term: Term, original: Term): Term {
  if (term.initial === term.domain.unknown)
    term.initial = revised(original.initial, { target: undefined, sources: undefined });
  return term;
}

function describe(term: Term, declared: Type): void {
  term.type = declared;
  term.initial = enumeratorSpan(withoutReference(declared), term.domain) ?? term.initial;
  term.isUnstable ||= withoutReference(declared).isVolatile || withoutReference(declared).isAtomic;
}
