/** Integer constants and macros that stand for one number, and the ways in which code uses them. */
import type { Expression } from '../../model/expressions.js';
import type { SourceFile, Span } from '../../model/source.js';
import { outerSpan, tokensIn } from '../../model/tokens.js';
import { consumer, referenced, unconverted } from '../ast/operands.js';
import { expansionAt } from '../preprocessor/tokens.js';
import { isExpression } from '../ast/tree.js';
import { wordSet } from '../../model/word-lists.js';
import { symbolId } from './identity.js';

interface ConstantName {
  readonly id: string;
  readonly name: string;
  /** The name in its definition. */
  readonly definition: Span;
}

interface NamedConstant extends ConstantName {
  readonly value: bigint;
}

export const isMacroId = (id: string): boolean => id.startsWith('#');
export const macroId = (name: string): string => `#${name}`;

/** The project's integer constant or object-like macro that the expression consists of, casts apart. */
export function namedConstantOf(expression: Expression): NamedConstant | undefined {
  const value = unconverted(expression);
  if (value.kind === 'call' || value.type.kind !== 'integer') return undefined;
  const name = macroOf(value) ?? (value.kind === 'cast' ? namedConstantOf(value.operand) : variableOf(value));
  const { constant } = value;
  return name?.definition.file.origin === 'project' && typeof constant === 'bigint'
    ? { value: constant, ...name }
    : undefined;
}

function macroOf(value: Expression): ConstantName | undefined {
  const use = expansionAt(value.span);
  const definition = use?.span.end === value.span.end ? use.definition : undefined;
  if (!definition || definition.parameters) return undefined;
  // Each operand inside a macro's body stands at the place of the whole.
  const outer = consumer(value);
  const isPart =
    outer && isExpression(outer) && outer.span.start === value.span.start && outerSpan(outer).end === value.span.end;
  return isPart ? undefined : { id: macroId(definition.name), name: definition.name, definition: definition.span };
}

function variableOf(value: Expression): ConstantName | undefined {
  const variable = referenced(value);
  if (variable?.kind !== 'variable' || !variable.type.isConst || variable.role === 'parameter') return undefined;
  return { id: symbolId(variable), name: variable.qualifiedName, definition: variable.first.nameSpan };
}

const CALCULATING = wordSet('+ - * / % << >> & | ^ ~ < > <= >= [');

/** The names in the file's conditions, where an enumerator could not replace a macro. */
export function macrosTestedIn({ directives }: SourceFile): readonly string[] {
  const tests = directives.filter(({ name }) => name === 'if' || name === 'elif' || name === 'ifdef');
  return tests.flatMap(({ operands }) => operands.flatMap(({ kind, text }) => (kind === 'identifier' ? text : [])));
}

/** The names that are operands in the bodies of the file's macros. */
export function macrosCalculatedWith(file: SourceFile): readonly string[] {
  return file.directives.flatMap((directive) => {
    if (directive.name !== 'define') return [];
    const words = tokensIn(directive).filter(({ text }) => text !== '(' && text !== ')');
    const isOperand = (i: number): boolean =>
      i > 2 && [words[i - 1], words[i + 1]].some((other) => other && CALCULATING.has(other.text));
    return words.filter(({ kind }, i) => kind === 'identifier' && isOperand(i)).map(({ text }) => text);
  });
}
