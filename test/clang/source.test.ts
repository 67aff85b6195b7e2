import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import iconv from 'iconv-lite';
import { textOf } from '../../src/model/tokens.js';
import { withUnit } from '../support/parse.js';

describe('macro origins', () => {
  const macros = `#define ONE 1
    #define ID(x) x
    #define SUM(a, b) a + b
    #define SAFE(a, b) ((a) + (b))
    #define PAIR ONE + ONE
    #define PLUS +
    #define OUTER(a) SUM(a, 2)
    #define BOTH(a, b) a, b\n`;
  const cases = [
    ['x + ONE', 'x + ONE'],
    ['ONE + x', 'ONE + x'],
    ['ID(x) + ID(x)', 'ID(x) + ID(x)'],
    ['ID(x + ONE)', 'x + ONE'],
    ['ID(ID(x) + ID(x))', 'ID(x) + ID(x)'],
    ['SUM(x, x)', 'SUM(x, x) @SUM'],
    ['SUM(ONE, ONE)', 'SUM(ONE, ONE) @SUM'],
    ['ID(SAFE(x, ONE))', 'SAFE(x, ONE) @SAFE'],
    ['x + PAIR', 'x + PAIR @PAIR'],
    ['x PLUS x', 'x PLUS x @PLUS'],
    ['OUTER(x)', 'OUTER(x) @SUM'],
    ['BOTH(x, x)', 'BOTH(x, x) @BOTH'],
    ['ID((x, x))', 'x, x'],
  ];
  it('finds who wrote an operator', async () => {
    const found = await withUnit(
      `${macros} void f(int x) { ${cases.map(([code]) => `${code};\n`).join('')} }`,
      [],
      (unit) =>
        unit
          .written('expressionStatement')
          .map(({ expression: { span, macro } }) => textOf(span) + (macro ? ` @${macro.definition?.name}` : '')),
    );
    assert.deepEqual(
      found,
      cases.map(([, expected]) => expected),
    );
  });

  it("gives a literal's text from the macro that spells it", async () => {
    const code = '#define MODE 017\n#define LONG(n) n##L\nlong a = MODE, b = LONG(3), c = GIVEN;';
    assert.deepEqual(await withUnit(code, ['-DGIVEN=5'], (unit) => unit.written('literal').map(({ text }) => text)), [
      '017',
      '',
      '',
    ]);
  });
});

describe('the preprocessor', () => {
  it('gives the skipped text of each branch', async () => {
    const code = '#if 0\nA\n#elif 0\nB\n#elif 1\n#if 0\nC\n#endif\n#else\nD\n#endif\n';
    assert.deepEqual(await withUnit(code, [], (unit) => unit.main.skipped.map((span) => textOf(span).trim())), [
      'A',
      'B',
      'C',
      'D',
    ]);
  });

  it('counts text as skipped only if every inclusion skips it', async () => {
    const files = {
      'x.h': '#ifdef A\nint a;\n#else\nint b;\n#endif\n#if 0\nnever\n#endif\n',
      'main.cpp': '#include "x.h"\n#define A\n#include "x.h"\n',
    };
    assert.deepEqual(await withUnit(files, [], (unit) => unit.files[1]!.skipped.map((span) => textOf(span).trim())), [
      'never',
    ]);
  });

  it('keeps the skipped text of a header that is entered again through a circle', async () => {
    const files = {
      'a.h': '#ifndef A_H\n#define A_H\n#include "b.h"\n#if 0\nnever\n#endif\n#endif\n',
      'b.h': '#include "a.h"\n',
      'main.cpp': '#include "a.h"\n',
    };
    assert.deepEqual(await withUnit(files, [], (unit) => unit.files[1]!.skipped.map((span) => textOf(span).trim())), [
      'never',
    ]);
  });

  it('knows what a name means at each place', async () => {
    const files = { 'x.h': '#define N 2\n', 'main.cpp': 'int a;\n#undef N\nint b;\n#include "x.h"\nint c;\n' };
    await withUnit(files, ['-DN=1', '-DF(x)=(x)'], (unit) => {
      assert.deepEqual(
        unit.declarations.map(({ span }) => unit.macroAt('N', span)?.body[0]?.text),
        ['1', undefined, '2'],
      );
      assert.deepEqual(unit.macroAt('F', unit.declarations[0]!.span)?.parameters, ['x']);
    });
  });

  it('tells a test of a macro from an expansion', async () => {
    const code = '#define A 1\n#ifdef A\n#endif\n#if defined(A) && A\n#endif\nint a = A;';
    assert.deepEqual(await withUnit(code, [], (unit) => unit.main.expansions.map(({ isTest }) => isTest)), [
      true,
      true,
      false,
      false,
    ]);
  });

  it("leaves a system header out of the project's extern block", async () => {
    const files = { 'system/io.h': 'int put(int);', 'main.cpp': 'extern "C" {\n#include <io.h>\nint own();\n}' };
    assert.deepEqual(await withUnit(files, [], (unit) => unit.written('function').map(({ name }) => name)), ['own']);
  });
});

it('counts columns in characters', async () => {
  const place = await withUnit('\uFEFF/* 温度𠮷 */ int celsius;', [], (unit) =>
    unit.main.position(unit.declarations[0]!.nameSpan.start),
  );
  assert.deepEqual(place, { line: 1, column: 15 });
});

it('decodes a system header that Clang would misread', async () => {
  const files = {
    'system/wide.h': Buffer.from('\uFEFFtypedef int Wide;\n', 'utf16le'),
    'system/table.h': iconv.encode('// 変換の一覧表\ntypedef int Table;\n', 'cp932'),
    'main.cpp': '#include <wide.h>\n#include <table.h>\nWide wide; Table table;\n',
  };
  assert.equal(await withUnit(files, [], (unit) => unit.declarations.length), 2);
});
