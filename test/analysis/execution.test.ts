import assert from 'node:assert/strict';
import { test } from 'node:test';
import { checkFiles } from '../support/check.js';

const rules = ['R1.1.1', 'R1.3.1', 'R2.5.1', 'R2.5.4', 'R3.2.1', 'R3.2.2'];

async function check(files, only = rules) {
  const run = await checkFiles({ files, rules: only });
  assert.deepEqual([run.internalErrors, run.units.flatMap(({ errors }) => errors)], [[], []]);
  return run;
}

const pathsOf = ({ findings }) =>
  findings.filter(({ defect }) => defect).map(({ notes }) => notes.map(({ message }) => message.en));

test('a callee in another file gives the same path as one in the same file', async () => {
  const callee = 'void clear(char *to, int count) { to[count - 1] = 0; }\n';
  const caller =
    'void clear(char *to, int count);\nvoid run(void) {\n char name[4];\n int size = 5;\n clear(name, size);\n}\n';
  const apart = pathsOf(await check({ 'a.c': caller, 'b.c': callee }));
  assert.deepEqual(apart, [["'name' is declared here", "'size' becomes 5 here", "'clear' is called with 5"]]);
  assert.deepEqual(pathsOf(await check({ 'a.c': callee + caller })), apart);
  assert.deepEqual(pathsOf(await check({ 'b.c': caller, 'a.c': callee })), apart);
});

test('a fault that takes an argument which no caller passes is no defect', async () => {
  const code = 'int table[4];\nint get(unsigned i) { return i > 4 ? 0 : table[i]; }\n';
  const grades = async (more) => (await check({ 'a.c': code + more }, ['R1.3.1'])).findings.map(({ defect }) => defect);
  assert.deepEqual(await grades(''), [true]);
  assert.deepEqual(await grades('int first(void) { return get(0); }'), [undefined]);
  assert.deepEqual(await grades('int any(unsigned i) { return get(i); }'), [true]);
});

test('a variable keeps its first value only if nothing can write it', async () => {
  const defects = async (code, more = {}) =>
    pathsOf(await check({ 'a.c': `${code}\nint share(int n) { return n / parts; }\n`, ...more })).length;
  assert.equal(await defects('static int parts;'), 1);
  assert.equal(await defects('static int parts; int *handle(void) { return &parts; }'), 0);
  assert.equal(await defects('static int parts;\n#ifdef TUNED\nvoid tune(void) { parts = 2; }\n#endif'), 0);
  assert.equal(await defects('static volatile int parts;'), 0);
  assert.equal(await defects('int parts = 0;', { 'b.c': 'extern int parts; void tune(void) { parts = 2; }' }), 0);
  assert.equal(await defects('#include "a.h"\nint parts = 0;', { 'a.h': 'extern int parts;' }), 0);
});

test('code that is nested too deeply is listed as not fully analysed', async () => {
  const loops = Array.from({ length: 14 }, (_, i) => `for (int i${i} = 0; i${i} < n; i${i}++)`).join(' ');
  const code = `int deep(int n) { return n${' ^ n'.repeat(400)}; }\nint nest(int n) { int s = 0; ${loops} s ^= n; return s; }\n`;
  const { gaps } = await check({ 'a.c': code }, ['R2.5.4']);
  assert.deepEqual(
    gaps.map(({ symbol }) => symbol),
    ['deep', 'nest'],
  );
});

test('long functions and recursion end', async () => {
  const branches = Array.from({ length: 600 }, (_, i) => `if (f(${i})) a[${i % 8}] = n; else if (f(n)) return ${i};`);
  const code = `int f(int);\nstatic int spin(int n) { return spin(n + 1) + spin(n + 2); }
    int longOne(int n) { int a[8] = {0}; ${branches.join('\n')} return a[8] + spin(0); }\n`;
  const run = await check({ 'a.c': code }, ['R1.3.1']);
  assert.deepEqual([run.gaps, pathsOf(run).length], [[], 1]);
});

test('a bound that keeps a need from being judged is reported', async () => {
  const chain = (name, depth) =>
    Array.from({ length: depth }, (_, i) => `void ${name}${i + 1}(int n) { ${name}${i}(n); }`).join('\n');
  const code = `int table[4];
    void near0(int n) { table[n] = 0; }\n${chain('near', 15)}\nvoid followed(void) { near15(4); }
    void far0(int n) { table[n] = 0; }\n${chain('far', 30)}\nvoid tooDeep(void) { far30(4); }
    static const int large[300] = {${Array(300).fill(4)}};
    void tooLarge(void) { int i = 7; table[large[i]] = 0; }
    int harmless(void) { int i = 7; return table[large[i] & 3]; }
    void tooLong(void) { for (int i = 0, n = 0; i < 1000; i++, n = (n + 1) % 500) table[n / 124] = 0; }\n`;
  const run = await check({ 'a.c': code }, ['R1.3.1']);
  assert.equal(pathsOf(run).length, 1);
  assert.deepEqual(
    run.gaps.map(({ symbol, reason }) => [symbol, /bound on the (\w+)/.exec(reason.en)[1]]),
    [
      ['tooDeep', 'depth'],
      ['tooLarge', 'number'],
      ['tooLong', 'rounds'],
    ],
  );
});
