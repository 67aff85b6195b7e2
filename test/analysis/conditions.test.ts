import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { evaluateCondition } from '../../src/analysis/preprocessor/condition.js';
import { evaluationOf } from '../../src/analysis/preprocessor/conditionals.js';
import { TextFile } from '../../src/model/text-file.js';
import { withUnit } from '../support/parse.js';

const MACROS = `
#define EMPTY
#define SUM 1 + 2
#define SELF (SELF + 3)
#define PORT_7 70u
#define SEVEN 7
#define TWICE(x) x * 2
#define ALIAS TWICE
#define JOIN(a, b) a##b
#define JOIN_EXPANDED(a, b) JOIN(a, b)
#define FIRST(x, ...) x
#define REST(x, ...) FIRST(__VA_ARGS__, 0)
`;

const { condition } = fc.letrec<{ condition: string }>((tie) => {
  const inner = tie('condition');
  const operator = fc.constantFrom(...'+ - * & | ^ < > <= >= == != && || and bitor not_eq'.split(' '));
  return {
    condition: fc.oneof(
      { maxDepth: 4, depthSize: 'medium' },
      fc.constantFrom(
        ...['0', '1', '5', '3u', '017', '0b11', "1'000L", '0xFFFFFFFFFFFFFFFF', '0x7FFFFFFFFFFFFFFF', "'a'", "'\\n'"],
        ...['true', 'MISSING', 'SUM', 'SELF', 'EMPTY 4', 'JOIN(PORT_, SEVEN)', 'JOIN_EXPANDED(PORT_, SEVEN)'],
        ...['JOIN(, 9)', 'JOIN(1, 2)', 'defined SUM', 'defined(MISSING)'],
      ),
      fc.tuple(inner, operator, inner).map((parts) => parts.join(' ')),
      fc.tuple(fc.constantFrom('-', '+', '~', '!', 'not'), inner).map((parts) => parts.join(' ')),
      fc.tuple(inner, fc.constantFrom('/ 3', '% 7u', '/ -2', '<< 3', '>> 2u')).map(([a, b]) => `((${a}) ${b})`),
      fc.tuple(inner, inner, inner).map(([a, b, c]) => `(${a} ? ${b} : ${c})`),
      // `defined` has no fixed meaning in the argument of a macro.
      fc
        .tuple(fc.constantFrom('TWICE(', 'ALIAS(', 'FIRST(', 'REST((0, 1), '), inner)
        .map(([call, argument]) => `${argument.includes('defined') ? '(' : call}${argument})`),
    ),
  };
});

function valuesOf(source: string) {
  return withUnit(source, [], (unit) =>
    unit.main.directives.filter(({ name }) => name === 'if').map((directive) => evaluationOf(directive, unit)?.value),
  );
}

describe('the value of a condition', () => {
  it('is the one that Clang computes', async () => {
    const conditions = fc.sample(condition, { seed: 2016, numRuns: 400 });
    const values = await valuesOf(MACROS + conditions.map((each) => `#if ${each}\n#endif\n`).join(''));
    const claims = conditions.map((each, index) => {
      const value = values[index];
      assert.ok(value !== undefined, each);
      const isSame = `(${each}) == ${BigInt.asUintN(64, value)}u && ((${each}) < 0) == ${value < 0n}`;
      return `#if !(${isSame})\n#error ${index} is not ${value}\n#endif\n`;
    });
    // A unit with an error is refused.
    await withUnit(MACROS + claims.join(''), [], () => undefined);
  });

  it('is known despite an unknown name only where that name cannot matter', () => {
    const valueOf = (text: string) => evaluateCondition(TextFile.of('', text).tokens, () => 'unknown')?.value;
    const conditions = ['A && 0', '1 || defined(A)', '0 ? A : 2', 'A || 0', '!A', 'A(1, (2)) + 1', '1 / 0'];
    assert.deepEqual(conditions.map(valueOf), [0n, 1n, 2n, undefined, undefined, undefined, undefined]);
  });

  it('is missing for a malformed condition', () => {
    for (const text of ['', '1 +', '(1', '1 2', '1 ? 2', '"text"']) {
      assert.equal(
        evaluateCondition(TextFile.of('', text).tokens, () => 'undefined'),
        undefined,
        text,
      );
    }
  });

  it('is missing when the expansion is too large', async () => {
    const doubling = Array.from({ length: 14 }, (_, i) => `#define M${i + 1} M${i} + M${i}\n`).join('');
    assert.deepEqual(await valuesOf(`#define M0 1\n${doubling}#if M3\n#endif\n#if M14\n#endif\n`), [8n, undefined]);
  });
});
