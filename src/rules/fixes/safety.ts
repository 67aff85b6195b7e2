/** A safe fix is safe in every build of the code, and not only in the one that was checked. */
import { mayBeReadAsC, mayBeReadAsCpp03 } from '../../analysis/preprocessor/other-languages.js';
import {
  maySpellArguments,
  outsideBrackets,
  varyingExposure,
  type Exposure,
} from '../../analysis/preprocessor/varying-macros.js';
import type { Edit, Fix } from '../../model/finding.js';
import { memoize } from '../../model/memoize.js';
import type { SourceFile, Span, Token } from '../../model/source.js';
import { closingToken, indexFrom, nextToken, previousToken, textOf, tokensIn } from '../../model/tokens.js';
import type { Unit } from '../../model/unit.js';

const ONLY_IN_CPP = /\b(?:nullptr|noexcept|override|explicit|true|\w+_cast)\b/;
const SINCE_CPP11 = /\b(?:nullptr|noexcept|override)\b/;

/** `isInDoubt` is asked only of a fix that is safe so far. */
export function unsafeIf(fix: Fix | undefined, isInDoubt: () => boolean): Fix | undefined {
  return fix?.safety === 'safe' && isInDoubt() ? { ...fix, safety: 'unsafe' } : fix;
}

/** It writes a word that C does not have. */
export function needsCpp({ edits }: Fix): boolean {
  return edits.some(({ text }) => ONLY_IN_CPP.test(text));
}

const filesByName = memoize((whole: Unit) => new Map(whole.files.map((file) => [file.name, file])));

/** What holds for any fix, whatever its rule. The engine passes each through here. */
export function forEveryBuild(unit: Unit, fix: Fix): Fix | undefined {
  const some = (test: (span: Span, edit: Edit) => boolean): boolean =>
    fix.edits.some((edit) => {
      const file = filesByName(unit.whole).get(edit.file);
      return file !== undefined && test({ ...edit, file }, edit);
    });
  const adds = (words: RegExp, span: Span, { text }: Edit): boolean => words.test(text) && !words.test(textOf(span));
  if (unit.language === 'c++' && some((span, edit) => adds(ONLY_IN_CPP, span, edit) && mayBeReadAsC(unit, span)))
    return undefined;
  return unsafeIf(fix, () =>
    some(
      (span, edit) =>
        (adds(SINCE_CPP11, span, edit) && mayBeReadAsCpp03(span)) || altersSpelling(unit, span, edit.text),
    ),
  );
}

/** Units share precompiled files, but not what the names in them mean. */
const spellingUses = memoize<Unit, Map<SourceFile, readonly Span[]>>(() => new Map());

/** The outermost calls of what is, in some build, a macro that quotes or pastes its arguments. */
function spellingUsesIn(unit: Unit, file: SourceFile): readonly Span[] {
  const known = spellingUses(unit.whole).get(file);
  if (known) return known;
  const uses: Span[] = [];
  for (const name of file.tokens) {
    const open = name.kind === 'identifier' && !name.directive ? nextToken(name) : undefined;
    if (open?.text !== '(' || name.start < (uses.at(-1)?.end ?? 0) || !maySpellArguments(unit, name.text)) continue;
    uses.push({ file, start: name.start, end: (closingToken(open) ?? open).end });
  }
  spellingUses(unit.whole).set(file, uses);
  return uses;
}

/** `#` makes one blank of any run of them, so a new margin changes no string. */
function altersSpelling(unit: Unit, { file, start, end }: Span, text: string): boolean {
  const uses = spellingUsesIn(unit, file);
  const collapsed = (words: string): string => words.replace(/\s+/g, ' ');
  return uses.slice(Math.max(indexFrom(uses, start) - 1, 0), indexFrom(uses, end)).some((use) => {
    const edited = file.text.slice(use.start, start) + text + file.text.slice(end, use.end);
    return start < use.end && !collapsed(edited).includes(collapsed(textOf(use)));
  });
}

function someExposure(unit: Unit, span: Span, test: (exposure: Exposure, token: Token) => boolean): boolean {
  return outsideBrackets(tokensIn(span), ({ text }) => text).some((token) => {
    const exposure = varyingExposure(unit, token);
    return exposure !== undefined && test(exposure, token);
  });
}

/** In another build a macro in it may stand for more than one operand, so that new brackets would regroup it. */
export function mayGroupOtherwise(unit: Unit, span: Span): boolean {
  const isOperand = (body: readonly string[]): boolean =>
    body.every((word, i) => /^(?:[\w"'.]|->$|::$)/.test(word) || (i === 0 && /^[-+~!*&]$/.test(word)));
  return someExposure(unit, span, ({ bodies, isOpen }) => isOpen || !bodies.every(isOperand));
}

/** In another build a macro in it may stand for several statements, or for an `if` that takes the next `else`. */
export function mayEndOtherwise(unit: Unit, statement: Span): boolean {
  const spills = (body: readonly string[]): boolean =>
    body.some((word, i) => /^(?:if|else|[{}…])$/.test(word) || (word === ';' && i < body.length - 1));
  const startsStatement = (token: Token): boolean => /^(?:\)|else|do)$/.test(previousToken(token)?.text ?? '');
  return someExposure(
    unit,
    statement,
    ({ bodies, isOpen }, token) => (isOpen && startsStatement(token)) || bodies.some(spills),
  );
}
