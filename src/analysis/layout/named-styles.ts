/** The well-known styles, and where clang-format puts each token under them. */
import type { SourceFile, Token } from '../../model/source.js';
import { textOf } from '../../model/tokens.js';
import type { Formatter } from './formatter.js';

export const STYLE_NAMES = ['kr', 'bsd', 'gnu', 'stroustrup'] as const;

export interface StyleChoice {
  readonly style: (typeof STYLE_NAMES)[number];
  readonly indent?: number;
  /** Either will do if it is not given. */
  readonly tabs?: boolean;
}

export interface NamedStyle extends StyleChoice {
  readonly indent: number;
  readonly tabWidth: number;
}

export interface Placement {
  readonly startsLine: boolean;
  /** The indentation of its line, in columns. */
  readonly margin: number;
}

/** BSD code is indented by eight or by four; a file's first block tells which. */
export function styleFor(file: SourceFile, choice: StyleChoice): NamedStyle {
  const { style, tabs } = choice;
  const byFour = style !== 'bsd' || /^\{\s*\n(?:\w+:\s*\n)?( +|\t)/m.exec(file.text)?.[1] === '    ';
  const indent = choice.indent ?? (style === 'gnu' ? 2 : byFour ? 4 : 8);
  return { style, tabs, indent, tabWidth: style === 'gnu' && !tabs ? 8 : indent };
}

/**
 * Every statement gets a line of its own, so that each has a column wherever the code breaks its lines. GNU's step
 * before a brace is added afterwards: `IndentBraces` misplaces the braces in a `switch`.
 */
function settingsOf({ style, indent }: NamedStyle): string {
  const below = style === 'bsd' || style === 'gnu';
  return JSON.stringify({
    BasedOnStyle: 'LLVM',
    ColumnLimit: 0,
    IndentWidth: indent,
    AccessModifierOffset: -indent,
    AllowShortFunctionsOnASingleLine: 'None',
    AllowShortEnumsOnASingleLine: false,
    FixNamespaceComments: false,
    SortUsingDeclarations: 'Never',
    BreakBeforeBraces: 'Custom',
    BraceWrapping: {
      AfterFunction: true,
      AfterControlStatement: below ? 'Always' : 'Never',
      AfterClass: below,
      AfterStruct: below,
      AfterUnion: below,
      AfterEnum: below,
      BeforeElse: true,
      BeforeCatch: true,
      BeforeWhile: true,
    },
  });
}

/** clang-format is shown only the tokens that are compiled, so that no other branch can unbalance the braces. */
export function placementsOf(tokens: readonly Token[], style: NamedStyle, { format }: Formatter): Placement[] {
  const spellings = tokens.map((token) =>
    token.kind === 'string' ? textOf(token).replace(/\\?\r?\n/g, ' ') : token.text,
  );
  const pieces = tokens.map(({ file, start }, index) => {
    const gap = file.text.slice(tokens[index - 1]?.end ?? start, start);
    return (gap.includes('\n') ? '\n' : gap && ' ') + spellings[index];
  });
  const formatted = format(pieces.join(''), 'layout.cpp', settingsOf(style));
  let [at, margin] = [0, 0];
  return spellings.map((spelling, index) => {
    let lineStart = index === 0 ? 0 : undefined;
    for (; formatted[at] === ' ' || formatted[at] === '\n'; at++) if (formatted[at] === '\n') lineStart = at + 1;
    if (!formatted.startsWith(spelling, at)) throw new Error(`clang-format does not read '${spelling}' as one token`);
    if (lineStart !== undefined) margin = at - lineStart;
    at += spelling.length;
    return { startsLine: lineStart !== undefined, margin };
  });
}
