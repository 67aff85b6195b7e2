/**
 * Statements. Labels (`case`, `default`, `name:`) hold nothing: they stand in their block before what they label.
 * A statement's span leaves out its closing `;`, except a declaration's and an empty statement's.
 */
import type { Declaration, VariableDecl } from './declarations.js';
import type { Expression } from './expressions.js';
import type { Handler, NodeBase } from './node.js';

export interface Block extends NodeBase {
  readonly kind: 'block';
  readonly statements: readonly Statement[];
  /** It has no braces: it only keeps a label and its statement together where one statement is allowed. */
  readonly isImplicit: boolean;
}

export interface ExpressionStatement extends NodeBase {
  readonly kind: 'expressionStatement';
  readonly expression: Expression;
}

export interface DeclarationStatement extends NodeBase {
  readonly kind: 'declarationStatement';
  readonly declarations: readonly Declaration[];
}

/** A lone `;`. */
export interface EmptyStatement extends NodeBase {
  readonly kind: 'empty';
  /** `[[fallthrough]];` in any spelling. */
  readonly isFallthrough: boolean;
}

export interface If extends NodeBase {
  readonly kind: 'if';
  readonly init: Statement | undefined;
  /** Declared as the condition, which then reads it. */
  readonly variable: VariableDecl | undefined;
  /** Missing only in `if consteval`. */
  readonly condition: Expression | undefined;
  /** In an instantiation, the branch that `if constexpr` discards is empty or missing. */
  readonly then: Statement;
  readonly else: Statement | undefined;
  readonly isConstexpr: boolean;
}

export interface Switch extends NodeBase {
  readonly kind: 'switch';
  readonly init: Statement | undefined;
  readonly variable: VariableDecl | undefined;
  readonly condition: Expression;
  readonly body: Statement;
  /** Its own labels in order, at whatever depth they stand. */
  readonly labels: readonly (Case | Default)[];
}

export interface Case extends NodeBase {
  readonly kind: 'case';
  readonly value: Expression;
  /** The upper end of `case 1 ... 5`. */
  readonly upper: Expression | undefined;
}

export interface Default extends NodeBase {
  readonly kind: 'default';
}

export interface While extends NodeBase {
  readonly kind: 'while';
  readonly variable: VariableDecl | undefined;
  readonly condition: Expression;
  readonly body: Statement;
}

export interface Do extends NodeBase {
  readonly kind: 'do';
  readonly body: Statement;
  readonly condition: Expression;
}

export interface For extends NodeBase {
  readonly kind: 'for';
  readonly init: Statement | undefined;
  readonly variable: VariableDecl | undefined;
  readonly condition: Expression | undefined;
  readonly step: Expression | undefined;
  readonly body: Statement;
}

export interface RangeFor extends NodeBase {
  readonly kind: 'rangeFor';
  readonly init: Statement | undefined;
  readonly variable: VariableDecl;
  readonly range: Expression;
  readonly body: Statement;
}

export type Loop = While | Do | For | RangeFor;

export interface Jump extends NodeBase {
  readonly kind: 'break' | 'continue';
}

/** `return` or `co_return`. */
export interface Return extends NodeBase {
  readonly kind: 'return';
  readonly value: Expression | undefined;
}

export interface Goto extends NodeBase {
  readonly kind: 'goto';
  /** Missing for a computed `goto *p`. */
  readonly label: string | undefined;
}

export interface Label extends NodeBase {
  readonly kind: 'label';
  readonly name: string;
}

export interface Try extends NodeBase {
  readonly kind: 'try';
  readonly body: Block;
  readonly handlers: readonly Handler[];
}

export interface Asm extends NodeBase {
  readonly kind: 'asm';
  readonly outputs: readonly Expression[];
  readonly inputs: readonly Expression[];
}

/** A statement that libclang does not describe; what it holds is in `children`. */
export interface OtherStatement extends NodeBase {
  readonly kind: 'otherStatement';
}

export type Statement =
  | Block
  | ExpressionStatement
  | DeclarationStatement
  | EmptyStatement
  | If
  | Switch
  | Case
  | Default
  | Loop
  | Jump
  | Return
  | Goto
  | Label
  | Try
  | Asm
  | OtherStatement;
