/** What the macros in and around a stretch of text make of it, which decides whether it can be rewritten. */
import type { MacroDefinition, MacroExpansion, SourceFile, Span, Token } from '../../model/source.js';
import { closingToken, indexFrom, tokenFrom, tokensIn } from '../../model/tokens.js';
import type { Unit } from '../../model/unit.js';
import { withMacroBodies } from './tokens.js';

interface Use extends Span {
  readonly definition: MacroDefinition | undefined;
  /** The use that holds it and is in no other's arguments; missing for such a use itself. */
  readonly outermost: Use | undefined;
}

/** `quoted` is by `#`, and `pasted` by `##`. */
type ArgumentHandling = 'plain' | 'quoted' | 'pasted';

const usesByFile = new WeakMap<SourceFile, readonly Use[]>();
const handlings = new WeakMap<Use, ArgumentHandling>();

/** A macro that only renames a function-like one takes the arguments that follow it. */
function endOf(unit: Unit, { span, definition }: MacroExpansion): number {
  const last = definition?.body.at(-1);
  const open = last?.kind === 'identifier' ? tokenFrom(span.file, span.end) : undefined;
  const takesMore = last && open?.text === '(' && unit.macroAt(last.text, span);
  return (takesMore ? closingToken(open)?.end : undefined) ?? span.end;
}

function usesIn(unit: Unit, file: SourceFile): readonly Use[] {
  let uses = usesByFile.get(file);
  if (uses) return uses;
  let open: Use | undefined;
  uses = file.expansions.map((expansion) => {
    const { start } = expansion.span;
    const outermost = open && start < open.end ? open : undefined;
    const use = { file, start, end: endOf(unit, expansion), definition: expansion.definition, outermost };
    open = outermost ?? use;
    return use;
  });
  usesByFile.set(file, uses);
  return uses;
}

function useAround(unit: Unit, { file, start }: Span): Use | undefined {
  const uses = usesIn(unit, file);
  const before = uses[indexFrom(uses, start) - 1];
  const use = before?.outermost ?? before;
  return use && start < use.end ? use : undefined;
}

/** Both start in the arguments of one use of a macro, or neither does in any. */
export function areInOneUse(unit: Unit, a: Span, b: Span): boolean {
  return useAround(unit, a) === useAround(unit, b);
}

/** The worst that any macro within reach of the use around `span` does to an argument; `plain` outside macros. */
export function handlingOf(unit: Unit, span: Span): ArgumentHandling {
  const use = useAround(unit, span);
  if (!use) return 'plain';
  let handling = handlings.get(use);
  if (!handling) handlings.set(use, (handling = handlingBy(unit, use)));
  return handling;
}

function handlingBy(unit: Unit, use: Use): ArgumentHandling {
  const words = new Set(withMacroBodies(tokensIn(use), use, unit).map(({ text }) => text));
  if (words.has('##')) return 'pasted';
  return words.has('#') ? 'quoted' : 'plain';
}

/**
 * Brackets around `span` would hold just the expression that it spells. They would not if a macro at one of its
 * ends stood for more than one operand, as `#define LIMIT 4 + 1` does.
 */
export function hasFirmEdges(unit: Unit, span: Span): boolean {
  const uses = usesIn(unit, span.file);
  return uses
    .slice(indexFrom(uses, span.start), indexFrom(uses, span.end))
    .every((use) => (use.start > span.start && use.end < span.end) || isOneOperand(unit, use));
}

function isOneOperand(unit: Unit, use: Use): boolean {
  const chain = new Set([use.definition]);
  for (const definition of chain) {
    if (!definition) return true;
    const [first, second] = definition.body;
    if (second) return isBracketed(definition.body);
    if (!first || definition.parameters?.includes(first.text)) return false;
    chain.add(unit.macroAt(first.text, use));
  }
  return true;
}

function isBracketed(tokens: readonly Token[]): boolean {
  let depth = 0;
  return tokens.every(({ text }, i) => {
    if (text === '(') depth++;
    if (text === ')') depth--;
    return i === tokens.length - 1 ? depth === 0 : depth > 0;
  });
}
