import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { test } from 'node:test';
import fc from 'fast-check';
import { includes } from '../../src/analysis/domains/range.js';
import { valueAt, valuesOf } from '../../src/analysis/interpreter/values.js';
import { unconverted } from '../../src/analysis/ast/operands.js';
import { checkFiles } from '../support/check.js';
import { inFolder } from '../support/folder.js';
import { withUnit } from '../support/parse.js';

const probesIn = (unit) => unit.written('call').filter(({ target }) => target?.name === 'probe');

function describe(value) {
  if (!value) return 'unreachable';
  const range = value.range.map(({ min, max }) => (min === max ? `${min}` : `${min}..${max}`)).join(' ');
  return value.isAssumed ? `assumed ${range}` : range;
}

test('the values of expressions', async () => {
  const expected = {
    'probe(u & 0x3C);': '0..60',
    'probe(u % 10 + 1);': '1..10',
    'probe(u >> 28);': '0..15',
    'probe(u ? 3 : 40);': '3 40',
    'unsigned char b = 250; b += 10; probe(b);': '4',
    'if (u > 2 && u < 6 && u != 4) probe(u);': '3 5',
    'if (u - 3 < 2) probe(u);': '3..4',
    'if (u > 5) { if (u < 3) probe(u); }': 'unreachable',
    'switch (u & 3) { case 0: case 3: break; default: probe(u & 3); }': '1..2',
    'for (int i = 0; i < 8; ++i) probe(i);': '0..7',
    'for (int i = 8; i-- > 0;) probe(i);': '0..7',
    'int i = 0; do { probe(i); } while (++i != 8);': '0..7',
    'int i = 0; while (i <= 8) ++i; probe(i);': '9',
    'for (int i = 0; i < 4; ++i) for (int j = 0; j < 9; ++j) probe(i);': '0..3',
    'int x = 1; int *p = &x; *p = 2; probe(x);': '2',
    'global = 1; probe(global);': '1',
    'global = 1; unseen(); probe(global);': 'assumed 1',
    'global = 1; setGlobal(); probe(global);': 'assumed 7',
    'probe(twice(u & 1));': '0..2',
  };
  const bodies = Object.keys(expected);
  const prelude = `void probe(long long); void unseen(); int global;
    static void setGlobal() { global = 7; } static int twice(int n) { return n + n; }`;
  const code = prelude + bodies.map((body, i) => `void f${i}(unsigned u) { ${body} }`).join('\n');
  const found = await withUnit(code, [], (unit) =>
    probesIn(unit).map((call) => describe(valueAt(unconverted(call.arguments[0])))),
  );
  assert.deepEqual(Object.fromEntries(bodies.map((body, i) => [body, found[i]])), expected);
});

test('long chains need no deep stack, and stay within the bound on work', () => {
  const times = (count, part, glue) => Array.from({ length: count }, (_, i) => part(i)).join(glue);
  const code = `bool c(int);
    int chain(int n) { int x; ${times(800, (i) => `if (n == ${i}) x = ${i};`, ' else ')} else x = 0; return x; }
    bool any() { return ${times(800, (i) => `c(${i})`, ' || ')}; }
    ${times(500, (i) => `static int link${i}() { return ${i ? `link${i - 1}()` : 0} + 1; }`, '\n')}`;
  return withUnit(code, [], (unit) => {
    for (const fn of unit.written('function').toReversed()) if (fn.body) assert.ok(valuesOf(fn)?.isComplete, fn.name);
  });
});

test('a function that hits the bound on work is listed, not passed', async () => {
  // A value moves one variable along in each round, so the loop takes as many rounds as there are variables.
  const names = Array.from({ length: 300 }, (_, i) => `v${i}`);
  const shifts = names.map((name, i) => `${name} = ${names[i + 1] ?? 'n'};`).join(' ');
  const code = `bool more();\nint f(int n) { int ${names.join(' = 1, ')} = 1; while (more()) { ${shifts} } return 1 / v0; }`;
  const { findings, gaps } = await checkFiles({ files: { 'main.cpp': code }, rules: ['R3.2.1'] });
  assert.deepEqual([findings.length, gaps.map(({ line }) => line)], [0, [2]]);
});

test('a number that a hidden init assigns replaces the earlier value', () =>
  withUnit(
    'void probe(int); void f(int (&a)[3]) { int s = 0; for (s = 2; int x : a) probe(s); }',
    ['-std=c++20'],
    (unit) => assert.equal(describe(valueAt(probesIn(unit)[0].arguments[0])), 'assumed 2'),
  ));

const variable = fc.constantFrom('a', 'b', 'u', 'c', 's.m', 'g', '*p');
const { statement } = fc.letrec((tie) => {
  const text = (template, ...parts) => fc.tuple(...parts).map((values) => template(...values));
  const [e, s] = [tie('expression'), tie('statement')];
  const number = fc.constantFrom('0', '1', '2', '3', '7', '-1', '100', '255', '4u');
  const test = fc.oneof(
    e,
    text(
      (l, o, r) => `${l} ${o} ${r}`,
      variable,
      fc.constantFrom('<', '<=', '==', '!=', '>'),
      fc.oneof(variable, number),
    ),
  );
  return {
    expression: fc.oneof(
      { maxDepth: 2 },
      fc.oneof(variable, number),
      text(
        (l, o, r) => `(${l} ${o} ${r})`,
        e,
        fc.constantFrom('+', '-', '&', '|', '^', '<', '==', '>=', '&&', '||'),
        e,
      ),
      text((l, o) => `(${l} ${o})`, e, fc.constantFrom('% 5', '/ 3', '>> 2', '* 3', '& 6')),
      text(
        (o, x) => `${o}(${x})`,
        fc.constantFrom('!', '~', '-', '(unsigned char)', '(signed char)', '(unsigned)', 'half'),
        e,
      ),
      text((x, y, z) => `(${x} ? ${y} : ${z})`, e, e, e),
    ),
    statement: fc.oneof(
      { maxDepth: 4 },
      fc.oneof(
        text((v, o, x) => `${v} ${o} ${x};`, variable, fc.constantFrom('=', '=', '+=', '&='), e),
        text((x) => `probe(__LINE__, ${x});\n`, e),
        fc.constantFrom('++a;', 'c--;', 'p = &b;', 'p = &g;', 'bump();', 'unseen();', 'change(b);'),
      ),
      text((x, y, z) => `{ ${x} ${y} ${z} }`, s, s, s),
      text(
        (x, y, z, v) => `if (${x}) { ${y} probe(__LINE__, ${v});\n } else { ${z} probe(__LINE__, ${v});\n }`,
        test,
        s,
        s,
        variable,
      ),
      text((x, y) => `while ((${x}) && more()) { ${y} }`, test, s),
      text((x, y) => `for (a = 0; a < 3; ++a) { if (!more() || (${x})) break; ${y} }`, test, s),
      text((x, y, z) => `switch (+${x}) { case 1: ${y} case 2: break; default: ${z} }`, variable, s, s),
    ),
  };
});

const DRIVER = `#include <stdio.h>
  static int fuel;
  bool more() { return fuel-- > 0; }
  void unseen() { g = fuel; }
  void change(int &n) { n = fuel; }
  void probe(int line, long long value) { printf("%d %lld\\n", line, value); }
  int main() {
    const int inputs[] = {0, 1, 2, -1, 100};
    for (auto f : all) for (int x : inputs) for (int y : inputs) { fuel = 5; g = y; f(x, y, x + y, x - y); }
  }`;

test('what is shown of random programs holds when they run', async () => {
  const bodies = fc.sample(fc.array(statement, { minLength: 3, maxLength: 4 }), {
    seed: 2,
    numRuns: 30,
  });
  const code = `int g; struct S { int m; }; bool more(); void unseen(); void change(int &); void probe(int, long long);
    static void bump() { if (g < 5) ++g; } static int half(int n) { if (n < 0) return 0; return n / 2; }
    ${bodies.map((body, i) => `void f${i}(int a, int b, unsigned u, unsigned char c) { S s = {2}; int *p = &g; ${body.join(' ')} }`).join('\n')}
    void (*all[])(int, int, unsigned, unsigned char) = {${bodies.map((_, i) => `f${i}`)}};\n`;
  const shown = await withUnit(
    code,
    ['-w'],
    (unit) =>
      new Map(
        probesIn(unit).map(({ arguments: [line, argument] }) => {
          const value = valueAt(argument);
          return [Number(line.constant), value && { range: value.range, isAssumed: value.isAssumed }];
        }),
      ),
  );
  const output = await inFolder({ 'main.cpp': code + DRIVER }, (root) => {
    const program = path.join(root, 'program');
    const compiler = spawnSync('g++', ['-w', '-o', program, path.join(root, 'main.cpp')], { encoding: 'utf8' });
    assert.equal(compiler.status, 0, compiler.stderr);
    return spawnSync(program, { encoding: 'utf8', maxBuffer: 1 << 26 }).stdout;
  });
  const observations = new Set(output.trim().split('\n'));
  assert.ok(observations.size > 500);
  for (const observation of observations) {
    const [line, actual] = observation.split(' ');
    const value = shown.get(Number(line));
    // Signed overflow is undefined, and the analysis takes it not to happen.
    if (value?.isAssumed || Math.abs(Number(actual)) > 1e8) continue;
    const where = code
      .split('\n')
      .slice(0, Number(line))
      .join('\n')
      .replace(/^[^]*void f/, 'void f');
    assert.ok(
      value && includes(value.range, BigInt(actual)),
      `${actual} is not in ${describe(value)} at the end of\n${where}`,
    );
  }
});

test('an init that libclang hides may set the variables that it names, and no others', async () => {
  const isReported = {
    'int s; for (s = 0; int x : a) s += x; return s;': false,
    'int s; for (reset(s); int x : a) s += x; return s;': false,
    'int s; switch (s = 0; d) { default: break; } return s;': false,
    'int s; for (d = 0; int x : a) s += x; return s;': true,
    'int s; switch (d = 0; d) { default: break; } return s;': true,
  };
  const bodies = Object.keys(isReported);
  const code = bodies.map((body, i) => `void reset(int &); int f${i}(int (&a)[3], int d) { ${body} }`).join('\n');
  const found = await withUnit(code, ['-std=c++20'], (unit) =>
    unit.written('function').flatMap((fn) => (fn.body ? valuesOf(fn)!.unsetReads.size > 0 : [])),
  );
  assert.deepEqual(Object.fromEntries(bodies.map((body, i) => [body, found[i]])), isReported);
});
