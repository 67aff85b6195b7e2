import assert from 'node:assert/strict';
import { test } from 'node:test';
import { isFullyChecked } from '../../src/model/run.js';
import { errorsIn } from '../build/parse-plan.js';
import { Workspace } from '../build/workspace.js';
import { checkFiles } from '../support/check.js';
import { checkJson } from '../support/cli.js';

test('a function that is called before its definition has another type is one function', async () => {
  const code = `#define TWICE(call) do { call; call; } while (0)
int main(void) { /* 左右 */ lmotor(1); TWICE(rmotor(2)); stop(); return 0; }
void lmotor(unsigned char duty) { (void)duty; }
void rmotor(unsigned char duty) { (void)duty; }
static void stop(void) { lmotor(0); }
`;
  const run = await checkFiles({ files: { 'a.c': code }, rules: ['R2.8.3', 'M1.1.1'] });
  assert.ok(run.units.every(isFullyChecked));
  assert.deepEqual(
    run.findings.map(({ rule, line, message }) => `${rule}:${line} ${message.en.split(' ')[0]}`),
    ["R2.8.3:2 'lmotor'", "R2.8.3:2 'rmotor'", "R2.8.3:2 'stop'"],
  );
});

test('only some compilers let a definition contradict its prototype, or a struct be 0', async () => {
  const workspace = new Workspace({
    'a.h': 'int mode(void);\n',
    'a.c': `#include "a.h"
struct Time { int hour; } alarm = 0;
int before(void) { return mode(); }
int mode(int id) { return id; }
int after(void) { return mode(alarm.hour); }
`,
  });
  assert.deepEqual(await errorsIn(workspace.database('ccrx a.c')), []);
  assert.match(
    String(await errorsIn(workspace.database('rx-elf-gcc a.c'))),
    /incompatible type 'int'.*conflicting types/,
  );
});

test('no compiler lets a function have two bodies', async () => {
  const workspace = new Workspace({ 'a.c': 'void f(void) {}\nint f(int a) { return a; }\n' });
  assert.equal((await errorsIn(workspace.database('ccrx a.c'))).length, 1);
});

test('GCC lets a reinterpret_cast to a function pointer drop volatile', () => {
  const code = 'using Task = void (*)();\nTask task(volatile void *p) { return reinterpret_cast<void (*)()>(p); }\n';
  const workspace = new Workspace({ 'a.cpp': code }).database('rx-elf-g++ a.cpp');
  const { findings, units } = checkJson(workspace.root, ['--rules', 'R2.7.1']);
  assert.deepEqual([units[0]!.errors, findings.map(({ line, column }) => [line, column])], [[], [[2, 38]]]);
});

test('GCC keeps a union in a named register', () => {
  const code = 'typedef union { int word; char bytes[2]; } Pair;\nregister Pair cursor asm("r4");\n';
  const workspace = new Workspace({ 'a.c': code }).database('avr-gcc -mmcu=attiny85 a.c');
  assert.deepEqual(checkJson(workspace.root, ['--rules', 'R2.7.1']).units[0]!.errors, []);
});
