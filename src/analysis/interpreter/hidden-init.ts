/** What an init does that has no tree, as far as its tokens tell. */
import type { Token } from '../../model/source.js';
import { isIncrement } from '../ast/operators.js';
import { ASSIGNMENTS } from '../preprocessor/syntax.js';
import { numberTerm } from './asserted.js';
import type { Frame } from './frame.js';
import { isSubset } from '../domains/range.js';
import { expose } from './uses.js';

/** It may set or keep each variable that it names. One that it assigns has the number written there, or any value. */
export function runHiddenInit(frame: Frame, tokens: readonly Token[]): void {
  const textAt = (index: number): string => tokens[index]?.text ?? ',';
  for (const [i, { kind, text }] of tokens.entries()) {
    const [before, after] = [textAt(i - 1), textAt(i + 1)];
    if (kind !== 'identifier' || before === '.' || before === '->') continue;
    const isChanged = isIncrement(before) || (before !== '*' && (isIncrement(after) || ASSIGNMENTS.has(after)));
    const isPlain = before === ',' && after === '=' && textAt(i + 3) === ',';
    for (const term of frame.terms.variablesNamed(text)) {
      expose(frame.state, term);
      const number = isPlain ? numberTerm(frame, textAt(i + 2), term.domain) : undefined;
      if (number && isSubset(number.initial.range, term.domain.limits)) frame.assign(term, number.initial);
      else if (isChanged) frame.overwrite(term);
    }
  }
  frame.disturb();
}
