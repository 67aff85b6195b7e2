import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { checkFiles } from '../support/check.js';

const library = `typedef unsigned long size_t;
extern "C" char *strcpy(char *, const char *);
extern "C" void free(void *);
#define assert(x) ((x) ? (void)0 : free(0))
namespace std {
using ::strcpy;
template <class T> struct basic_string { T *data; void clear(); };
typedef basic_string<char> string;
}
`;

/** Every line that ends in `// !` has one finding, and no other line has any. */
async function expectMarked(rule: object, code: string, kind = 'violation') {
  const files = { 'main.cpp': code.replaceAll('// !', ''), 'system/lib.h': library, 'system/sys/io.h': '' };
  const run = await checkFiles({ files, settings: { projectRules: { 'FW-1': { title: 'Ours', ...rule } } } });
  assert.deepEqual([run.units.flatMap(({ errors }) => errors), run.internalErrors], [[], []]);
  const marked = code.split('\n').flatMap((line, i) => (line.endsWith('// !') ? [`FW-1 ${kind} ${i + 1}`] : []));
  assert.deepEqual(
    run.findings.map((finding) => `${finding.rule} ${finding.kind} ${finding.line}`),
    marked,
  );
  return run.findings;
}

describe('limits', () => {
  test('lines of a file', async () => {
    await expectMarked({ limits: { fileLines: 2 } }, 'int a;\nint b;\n');
    const [finding] = await expectMarked({ limits: { fileLines: 2 } }, 'int a; // !\nint b;\nint c;');
    assert.match(finding!.message.en, /3 lines and the limit is 2/);
  });

  test('lines of a function, once for a template', () =>
    expectMarked(
      { limits: { functionLines: 3 } },
      `void fits()
{
}
template <class T> T tooLong(T x) // !
{
  return x;
}
int use() { return tooLong(1) + tooLong('a'); }`,
    ));

  test('nesting, without else-if chains, macros and lambdas', () =>
    expectMarked(
      { limits: { nesting: 2 } },
      `#define STEP(x) do { if (x) ++x; } while (0)
void f(int a) {
  while (a) {
    if (a == 1) { STEP(a); } else if (a == 2) { } else if (a == 3) {
      auto g = [](int b) { if (b) { if (b > 1) { } } };
      switch (a) { // !
        default: if (a) { g(a); }
      }
    }
  }
}`,
    ));

  test('complexity', async () => {
    const body =
      '(int a) { if (a && a > 1) return 1; switch (a) { case 1: case 2: default: break; } for (;;) return a ? 1 : 2; }';
    await expectMarked({ limits: { complexity: 7 } }, `int f${body}`);
    const [finding] = await expectMarked({ limits: { complexity: 6 } }, `int f${body} // !`);
    assert.match(finding!.message.en, /complexity of 7/);
  });

  test('parameters, where the function could choose them', () =>
    expectMarked(
      { limits: { parameters: 2 } },
      `void three(int, int, int);
void two(int, int) {}
void three(int, int, int) {} // !
struct Port { virtual void send(int, int, int) = 0; }; // !
struct Uart : Port { void send(int, int, int) override; };
void Uart::send(int, int, int) {}`,
    ));

  test('two limits broken by one function are two findings', async () => {
    const limits = { functionLines: 1, complexity: 1, parameters: 0 };
    const { findings } = await checkFiles({
      files: { 'a.cpp': 'int f(int a) {\nreturn a ? 1 : 0; }' },
      settings: { projectRules: { X: { title: 'x', limits } } },
    });
    assert.equal(findings.length, 3);
  });
});

describe('banned and reviewed names', () => {
  test('functions, however they are reached', () =>
    expectMarked(
      { banned: { functions: ['std::strcpy', 'free', 'assert', 'Pool::reset'] } },
      `#include <lib.h>
#define COPY(a, b) strcpy(a, b)
struct Pool { void free(); void reset(); };
template <class T> void release(T *p) { free(p); } // !
void f(char *p, Pool &pool) {
  std::strcpy(p, p); // !
  COPY(p, p); // !
  auto copy = &strcpy; // !
  assert(copy); // !
  pool.free();
  pool.reset(); // !
  release(p);
  release(&pool);
}`,
    ));

  test("types, through a library's typedef and in any spelling", () =>
    expectMarked(
      { banned: { types: ['std::basic_string', 'Legacy', 'double', 'unsigned long'] } },
      `#include <lib.h>
struct Legacy { Legacy *next; void run(); };
void Legacy::run() {}
std::string name; // !
typedef Legacy Old; // !
Old old;
long unsigned int ticks; // !
unsigned long long wide;
double gain; // !
#if 0
double unused;
#endif
const char *text = "double";`,
    ));

  test('headers', () =>
    expectMarked(
      { banned: { headers: ['<SYS/*>', 'io.h'] } },
      '#include <lib.h>\n#include <sys/io.h> // !\n#if 0\n#include <sys/time.h>\n#endif\n',
    ));

  test('a use to review is no violation', () =>
    expectMarked({ review: { functions: ['mask_*'] } }, 'void mask_irq();\nvoid f() { mask_irq(); } // !', 'review'));
});
