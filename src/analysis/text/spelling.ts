/** Where a node's own token is spelled: in the code, or in the body of a macro. */
import type { Node } from '../../model/node.js';
import type { SourceFile, Span, Token } from '../../model/source.js';
import type { Statement } from '../../model/statements.js';
import { tokenFrom } from '../../model/tokens.js';
import type { Diagnostic } from '../../model/unit.js';

/** It comes from the body of a macro that is not the project's. */
export function isFromForeignMacro({ macro }: Node): boolean {
  return macro !== undefined && (macro.definition ?? macro.expansion?.definition)?.span.file.origin !== 'project';
}

/** Both are written in the code, or both in the body of one macro. */
export function areSpelledTogether(a: Node, b: Node): boolean {
  return a.macro?.definition === b.macro?.definition;
}

/** The node, or its token in the macro that spells it. */
export function spelled(node: Node): Node | Span {
  return node.macro?.spelling ?? node;
}

/** The place of a fault that two nodes make together: in a macro's body only if that holds both. */
export function spelledWith(node: Node, partner: Node): Node | Span {
  return areSpelledTogether(node, partner) ? spelled(node) : node;
}

/** The first token of a statement, in the macro's body if it comes from one. Missing outside the project. */
export function firstToken(statement: Statement): Token | undefined {
  const span = statement.macro ? statement.macro.spelling : statement.span;
  return span?.file.origin === 'project' ? tokenFrom(span.file, span.start) : undefined;
}

/** What to underline of a statement that may run for pages. */
export function keywordOf(statement: Statement): Node | Span {
  return statement.macro ? statement : (firstToken(statement) ?? statement);
}

export function spanFrom(first: Span, last: Span): Span {
  return { file: first.file, start: first.start, end: last.end };
}

export function lineOf({ file, start }: Span): number {
  return file.position(start).line;
}

/** Where a reader finds a diagnostic, unless it is about the body of a macro that is not the project's. */
export function ownSpanOf({ span, spelling }: Diagnostic): Span | undefined {
  return spelling && spelling.file.origin !== 'project' ? undefined : span;
}

/** Where a finding on a whole file goes. */
export function topOf(file: SourceFile): Span {
  return { file, start: 0, end: 0 };
}
