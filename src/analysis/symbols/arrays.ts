/** Array bounds as they are written. Clang gives a declaration the size that it learns from elsewhere. */
import type { VariableDecl } from '../../model/declarations.js';
import { nextToken } from '../../model/tokens.js';
import { spelledName } from '../text/declarators.js';

/** It is an array whose first brackets are empty. */
export function omitsSize(variable: VariableDecl): boolean {
  const { type } = variable;
  if (type.kind !== 'array') return false;
  if (type.bound === 'none') return true;
  const name = spelledName(variable);
  let open = name && nextToken(name);
  while (open?.text === ')') open = nextToken(open);
  return open?.text === '[' && nextToken(open)?.text === ']';
}
