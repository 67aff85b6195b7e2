/** Fixes that rewrite code in place, offered only where the preprocessor cannot spoil them. */
import { writtenParent } from '../../analysis/ast/operands.js';
import { mayHaveOtherTypes } from '../../analysis/expressions/varying-types.js';
import { areInOneUse, handlingOf, hasFirmEdges } from '../../analysis/preprocessor/macro-arguments.js';
import { expansionAround } from '../../analysis/preprocessor/tokens.js';
import { isInInstantiation } from '../../analysis/ast/tree.js';
import type { Expression } from '../../model/expressions.js';
import type { Edit, Fix } from '../../model/finding.js';
import type { Span, Token } from '../../model/source.js';
import { outerSpan, indexFrom } from '../../model/tokens.js';
import type { Unit } from '../../model/unit.js';
import { insertAfter, insertBefore, safeFix, unsafeFix } from './edits.js';
import { mayGroupOtherwise, unsafeIf } from './safety.js';

/** Edits within `span`. In an argument that its macro turns into a string, they would change what is printed. */
export function rewrite(unit: Unit, span: Span, safety: Fix['safety'], ...edits: Edit[]): Fix | undefined {
  const { directives } = span.file;
  if (indexFrom(directives, span.start) !== indexFrom(directives, span.end)) return undefined;
  const handling = handlingOf(unit, span);
  return handling === 'pasted' ? undefined : { safety: handling === 'quoted' ? 'unsafe' : safety, edits };
}

export function parenthesize(unit: Unit, { span, macro }: Expression): Fix | undefined {
  if (macro || !hasFirmEdges(unit, span)) return undefined;
  const fix = rewrite(unit, span, 'safe', insertBefore(span, '('), insertAfter(span, ')'));
  return unsafeIf(fix, () => mayGroupOtherwise(unit, span));
}

/** Edits of `expression` that are right only for the types that it has. */
export function rewriteTyped(unit: Unit, expression: Expression, span: Span, ...edits: Edit[]): Fix | undefined {
  return unsafeIf(rewrite(unit, span, 'safe', ...edits), () => mayHaveOtherTypes(unit, expression));
}

/**
 * The text of `expression` serves this one use with these types. That of a template serves instantiations that no
 * unit shows, and a macro may hand one argument to several operators.
 */
export function hasOneMeaning(unit: Unit, expression: Expression): boolean {
  const user = writtenParent(expression);
  if (!user || user.macro || isInInstantiation(expression)) return false;
  return areInOneUse(unit, outerSpan(expression), user.span);
}

/** Gives a token, or a part of it, another spelling of the same meaning. Any use of a macro's body may be quoted. */
export function respellToken(token: Token, edit: Edit): Fix {
  return token.directive?.name === 'define' || expansionAround(token) ? unsafeFix(edit) : safeFix(edit);
}
