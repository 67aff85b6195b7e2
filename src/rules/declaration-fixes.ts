/** Fixes to declarations that more than one rule offers. */
import { isPlainText } from '../analysis/declarators.js';
import type { WrittenSpecification } from '../analysis/exception-specifications.js';
import type { FunctionDecl } from '../model/declarations.js';
import type { Fix } from '../model/finding.js';
import { commentsIn } from '../model/tokens.js';
import { insertBefore, replace, safeFix, unsafeFix } from './edits.js';

/** None in a macro, which is often there to keep `throw()` for older compilers. */
export function emptyThrowToNoexcept({ at, isEmpty }: WrittenSpecification): Fix | undefined {
  if (!isEmpty || 'kind' in at || !isPlainText(at) || commentsIn(at).length > 0) return undefined;
  const touchesWord = /\w/.test(at.file.text[at.end] ?? '');
  return safeFix(replace(at, touchesWord ? 'noexcept ' : 'noexcept'));
}

export function makeExplicit({ nameSpan }: FunctionDecl): Fix | undefined {
  return isPlainText(nameSpan) ? unsafeFix(insertBefore(nameSpan, 'explicit ')) : undefined;
}
