/** Expands the macros in the operands of `#if` and `#include`, as the preprocessor does. */
import type { MacroDefinition, Token, TokenKind } from '../../model/source.js';
import type { Unit } from '../../model/unit.js';
import { expansionAt, usualSpelling } from './tokens.js';

/** What a name stands for. The compiler's built-in macros, such as `__has_include`, are `unknown`. */
export type Meaning = MacroDefinition | 'undefined' | 'unknown';

/** `token` is where the name is spelled. */
export type Lookup = (name: string, token: Token) => Meaning;

export interface Expanded {
  readonly kind: TokenKind;
  readonly text: string;
  /** Where it is spelled: in the directive or in a macro. */
  readonly spelling: Token;
  /** The token of the directive that it is, or that expanded to it. */
  readonly origin: Token;
  /** The macros that it came through, which it cannot set off again. */
  readonly hidden: ReadonlySet<string>;
}

const MOST_STEPS = 20_000;
const NONE: ReadonlySet<string> = new Set();
const BUILT_IN =
  /^__(?:(?:has|is|building)_\w+|(?:LINE|FILE|FILE_NAME|BASE_FILE|COUNTER|INCLUDE_LEVEL|DATE|TIME|FLT_EVAL_METHOD)__)$/;

export function isBuiltInMacro(name: string): boolean {
  return BUILT_IN.test(name);
}

/** The macros in force at a directive. */
export function lookupAt(unit: Unit, place: Token): Lookup {
  return (name, token) => {
    // What Clang recorded for this very token is both exact and cheap.
    const use = token.directive === place.directive && token.text === name ? expansionAt(token) : undefined;
    if (use) return use.definition ?? 'unknown';
    return unit.macroAt(name, place) ?? (isBuiltInMacro(name) ? 'unknown' : 'undefined');
  };
}

/** The operand of `defined` is left alone. Nothing if a call is not closed or the expansion is too large. */
export function expand(tokens: readonly Token[], lookup: Lookup): Expanded[] | undefined {
  const expander = new Expander(lookup);
  const expanded = expander.expand(tokens.map((token) => spelled(token, token)));
  return expander.hasFailed ? undefined : expanded;
}

function spelled(token: Token, origin: Token): Expanded {
  return { kind: token.kind, text: token.text, spelling: token, origin, hidden: NONE };
}

class Expander {
  hasFailed = false;
  private steps = 0;

  constructor(private readonly lookup: Lookup) {}

  expand(tokens: readonly Expanded[]): Expanded[] {
    const done: Expanded[] = [];
    const pending = tokens.toReversed();
    for (let token = pending.pop(); token && !this.hasFailed; token = pending.pop()) {
      const isTested = done.at(done.at(-1)?.text === '(' ? -2 : -1)?.text === 'defined';
      const mayExpand = token.kind === 'identifier' && token.text !== 'defined' && !token.hidden.has(token.text);
      const macro = mayExpand && !isTested ? this.lookup(token.text, token.spelling) : 'undefined';
      if (typeof macro === 'string' || (macro.parameters && pending.at(-1)?.text !== '(')) {
        done.push(token);
        continue;
      }
      const replacement = this.substitute(macro, token, macro.parameters ? this.takeArguments(macro, pending) : []);
      this.hasFailed ||= (this.steps += replacement.length + 1) > MOST_STEPS;
      for (const each of replacement.reverse()) pending.push(each);
    }
    return done;
  }

  private takeArguments({ parameters = [], isVariadic }: MacroDefinition, pending: Expanded[]): Expanded[][] {
    const found: Expanded[][] = [[]];
    pending.pop();
    for (let depth = 0, token = pending.pop(); token; token = pending.pop()) {
      if (token.text === '(') depth++;
      else if (token.text === ')' && depth-- === 0) return found;
      const isSeparator = token.text === ',' && depth === 0 && !(isVariadic && found.length === parameters.length);
      if (isSeparator) found.push([]);
      else found.at(-1)?.push(token);
    }
    this.hasFailed = true;
    return found;
  }

  private substitute(macro: MacroDefinition, use: Expanded, given: readonly Expanded[][]): Expanded[] {
    const { body, parameters = [] } = macro;
    const signs = body.map(usualSpelling);
    const result: Expanded[] = [];
    let leftIsEmpty = false;
    body.forEach((token, index) => {
      if (signs[index] === '##' || (signs[index] === '#' && macro.parameters)) return;
      const position = parameters.indexOf(token.text);
      const own = spelled(token, use.origin);
      const isPastedOn = signs[index - 1] === '##';
      let part = position < 0 ? [own] : (given[position] ?? []);
      if (position >= 0 && signs[index - 1] === '#') {
        part = [{ ...own, kind: 'string', text: `"${part.map(({ text }) => text).join('')}"` }];
      } else if (position >= 0 && !isPastedOn && signs[index + 1] !== '##') part = this.expand(part);

      const [right, ...rest] = part;
      const left = result.at(-1);
      const joins = isPastedOn && !leftIsEmpty && left && right && left.text !== ',';
      if (joins) result.splice(-1, 1, { ...left, text: left.text + right.text }, ...rest);
      else result.push(...part);
      leftIsEmpty = part.length === 0 && (leftIsEmpty || !isPastedOn);
    });
    const hidden = new Set(use.hidden).add(macro.name);
    return result.map((token) => ({
      ...token,
      hidden: token.hidden.size === 0 ? hidden : new Set([...token.hidden, ...hidden]),
    }));
  }
}
