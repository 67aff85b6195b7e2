import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import type { Directive } from '../../src/model/source.js';
import { TextFile } from '../../src/model/text-file.js';

const settings = { seed: 2016, numRuns: 300 };

const spelling = fc.constantFrom(
  ...[
    'name',
    '_x1',
    'L',
    'u8',
    '温度',
    '0',
    "1'000",
    '0x1p-3',
    '1e+5',
    '.5f',
    '+',
    '->*',
    '<<=',
    '...',
    '::',
    '(',
    '<:',
  ],
  ...['"a // b"', '"\\""', '"\\\\"', "'\\''", `'"'`, 'L"/* c"', 'u8"#if"', '"x"_suffix'],
);
const gap = fc.constantFrom(' ', '\t', ' /* "\n#endif */ ', ' /**/ ');
const words = fc.array(fc.tuple(gap, spelling), { maxLength: 5 });
const name = fc.constantFrom('define', 'pragma', 'error', 'undef');
const lines = fc.array(
  fc.record({
    directive: fc.option(fc.tuple(fc.constantFrom('#', ' # ', '%:', '/* c */#'), name), { nil: undefined }),
    words,
    end: fc.constantFrom('\n', '\r\n', " // it's /* open\n"),
  }),
  { maxLength: 8 },
);

type Lines = typeof lines extends fc.Arbitrary<infer Value> ? Value : never;

const render = (all: Lines) =>
  all.map((line) => (line.directive?.join('') ?? '') + line.words.flat().join('') + line.end).join('');

function reading(text: string) {
  const { tokens, directives } = TextFile.of('a.cpp', text);
  return {
    code: tokens.filter((token) => !token.directive).map((token) => token.text),
    directives: directives.map((each) => [each.name, ...each.operands.map((token) => token.text)]),
  };
}

describe('the lexer', () => {
  it('gives back the tokens and directives that a text was made of', () => {
    fc.assert(
      fc.property(lines, (all) => {
        const spellings = (line: Lines[number]) => line.words.map(([, word]) => word);
        assert.deepEqual(reading(render(all)), {
          code: all.filter((line) => !line.directive).flatMap(spellings),
          directives: all.flatMap((line) => (line.directive ? [[line.directive[1], ...spellings(line)]] : [])),
        });
      }),
      settings,
    );
  });

  it('reads the same with a splice at any place', () => {
    fc.assert(
      fc.property(lines, fc.nat(), fc.constantFrom('\\\n', '\\\r\n', '\\\n\\\n'), (all, position, splice) => {
        const text = render(all);
        const at = position % (text.length + 1);
        fc.pre(text[at - 1] !== '\r');
        assert.deepEqual(reading(text.slice(0, at) + splice + text.slice(at)), reading(text));
      }),
      { ...settings, numRuns: 1500 },
    );
  });

  it('finds nothing inside a raw string', () => {
    fc.assert(
      fc.property(lines, (all) => {
        const { tokens, comments, directives } = TextFile.of('a.cpp', `R"end(${render(all)})")end" after`);
        assert.deepEqual([tokens.map(({ kind }) => kind), comments, directives], [['string', 'identifier'], [], []]);
      }),
      settings,
    );
  });

  it('leaves only blanks and splices between the tokens and comments of any text', () => {
    const unit = fc.constantFrom(...'#"\'\\/*\n\r R()<>%:.e+0_$あ', 'include');
    fc.assert(
      fc.property(fc.string({ unit, maxLength: 40, size: 'max' }), (text) => {
        const { tokens, comments } = TextFile.of('a.cpp', text);
        let done = 0;
        for (const { start, end } of [...tokens, ...comments].sort((a, b) => a.start - b.start)) {
          assert.ok(done <= start && start < end && end <= text.length);
          assert.match(text.slice(done, start), /^(?:\s|\\ *[\r\n])*$/);
          done = end;
        }
        assert.match(text.slice(done), /^(?:\s|\\ *[\r\n])*$/);
      }),
      { ...settings, numRuns: 1500 },
    );
  });

  it('pairs the directives of nested conditionals', () => {
    const directives = fc.array(fc.constantFrom('if 1', 'ifdef A', 'elif 0', 'else', 'endif', 'define A'), {
      size: 'medium',
    });
    fc.assert(
      fc.property(directives, (all) => {
        const open: Directive[][] = [];
        for (const directive of TextFile.of('a.cpp', all.map((each) => `#${each}\n`).join('')).directives) {
          const { name: kind, conditional, enclosing } = directive;
          if (kind.startsWith('if')) open.push([]);
          const own = kind === 'define' ? undefined : open.at(-1);
          assert.equal(enclosing, open.at(own ? -2 : -1)?.at(-1));
          if (own && kind !== 'endif') own.push(directive);
          assert.equal(conditional?.branches[0], own?.[0]);
          if (own && kind === 'endif') assert.equal(open.pop()?.length, conditional?.branches.length);
        }
      }),
      settings,
    );
  });
});
