/** What an `#include` names. */
import type { Directive, SourceFile, Span } from '../../model/source.js';
import type { Unit } from '../../model/unit.js';
import { expand, lookupAt } from './expand.js';

export interface IncludedName {
  /** Without its quotes or angle brackets. */
  readonly path: string;
  readonly isAngled: boolean;
  /** The name, or the macro use that gives it. */
  readonly span: Span;
  /** It stands in the directive itself. */
  readonly isWritten: boolean;
  /** More follows it. */
  readonly hasExcess: boolean;
}

export function isInclude({ name }: Directive): boolean {
  return name === 'include' || name === 'include_next';
}

/** Nothing for another directive, and for one that gives no name in quotes or angle brackets. */
export function includedName(directive: Directive, unit: Unit): IncludedName | undefined {
  const { file, operands, end } = directive;
  const [first] = operands;
  if (!first || !isInclude(directive)) return undefined;
  const isWritten = first.kind === 'headerName';
  const tokens = isWritten ? operands : (expand(operands, lookupAt(unit, first)) ?? []);
  const count = tokens[0]?.text === '<' ? tokens.findIndex(({ text }) => text === '>') + 1 : 1;
  const name = tokens.slice(0, count).reduce((joined, { text }) => joined + text, '');
  if (!/^(?:<.+>|".+")$/.test(name)) return undefined;
  const span = isWritten ? first : { file, start: first.start, end };
  return { path: name.slice(1, -1), isAngled: name.startsWith('<'), span, isWritten, hasExcess: tokens.length > count };
}

/** A header, unless it is a piece of a source file: an `.inl` or `.inc` that no header includes. */
export function isSharedHeader(file: SourceFile, unit: Unit): boolean {
  const pieces = new Set([file]);
  for (const piece of pieces) {
    if (piece.isHeader && (piece === unit.main || !/\.(?:inl|inc|def)$/i.test(piece.name))) return true;
    const inclusions = piece.isHeader ? unit.whole.inclusions.filter((each) => each.file === piece) : [];
    for (const { directive } of inclusions) pieces.add(directive.file);
  }
  return false;
}
