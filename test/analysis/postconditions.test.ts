import assert from 'node:assert/strict';
import { test } from 'node:test';
import { checkFiles } from '../support/check.js';

const common = `struct Port { int id; int *data; int size; bool isOpen() const; int first() const; };
struct Flags { unsigned mode : 2; };
void trace(); int poll(int); extern int *current; extern int spare;`;

/** Each helper is one line. The inner ones are called by the outer ones. */
const inner = [
  'int isLong(const Port *port) { if (port->size > 8) return 1; return 0; }',
  'int validate(const Port *port) { int status = 0; if (!port || !port->data) status = -1; return status; }',
  'int probe(const Port *port) { if (!port) return 2; if (port->id == 0) return 0; return 1; }',
  'int channelOf(const Port *port) { if (!port) return -1; return port->id & 7; }',
  'int shrug(const Port *) { return poll(1); }',
  'int checkCount(int count) { if (count <= 0 || count > 200) return -1; return poll(count); }',
  'void require(const void *pointer) { while (!pointer) trace(); }',
  'bool isSelected() { return current != nullptr; }',
  'int borrow(int **out) { if (poll(2)) return -1; *out = &spare; return 0; }',
  'unsigned modeOf(int id) { return static_cast<unsigned>(poll(id)) & 3U; }',
  'bool Port::isOpen() const { return data != nullptr; }',
  'bool hasSize(const Port &port) { return port.size > 0; }',
  '__attribute__((weak)) int replaceable(const Port *port) { return port ? 0 : -1; }',
];
const outer = [
  'int relay(const Port *port) { return shrug(port); }',
  'int wake(const Port *port, int how) { int status; if (how) { status = validate(port); trace(); } else status = -2; return status; }',
];

/** Each caller, and the rules that report it. */
const callers = {
  'int a(Port *p) { if (validate(p) != 0) return 0; trace(); return *p->data; }': [],
  'int b(Port *p) { int s = validate(p); if (s == 0) s = poll(3); if (s == 0) s = p->id; return s; }': [],
  'int c(Port *p, int how) { int s = wake(p, how); if (s == 0) s = poll(4); return s == 0 ? *p->data : s; }': [],
  'int d(Port *p) { return probe(p) == 1 ? p->size : 0; }': [],
  'int e(Port *p) { if (channelOf(p) < 0) return 0; return p->size; }': [],
  'int f(int n) { if (checkCount(n)) return 0; unsigned char small = n; return small + 100 / n; }': [],
  'int g(Port *p) { require(p); return p->id; }': [],
  'int h() { if (!isSelected()) return 0; trace(); return *current; }': [],
  'int i() { int *p = nullptr; if (borrow(&p)) return 0; return *p; }': [],
  'void j(Flags &flags) { flags.mode = modeOf(1); }': [],
  'int Port::first() const { if (!isOpen()) return 0; trace(); const int *p = data; return *p; }': [],
  'int k(Port &port) { if (!hasSize(port)) return 0; trace(); return 64 / port.size; }': [],
  'static int idOf(Port *p) { return p->id; } int l(Port *p) { return validate(p) ? 0 : idOf(p); }': [],
  'int m(Port *p) { if (validate(p) == 0) return 0; return p->id; }': ['R3.2.2'],
  'int n(Port *p) { validate(p); return p->id; }': ['R3.2.2'],
  'int o(Port *p) { return probe(p) != 0 ? p->size : 0; }': ['R3.2.2'],
  'int q(Port *p) { if (shrug(p)) return 0; return p->id; }': ['R3.2.2'],
  'int r(Port *p) { shrug(p); return p->id; }': ['R3.2.2', 'R3.3.2'],
  'int s(Port *p, int *other) { if (validate(p)) return 0; p->data = other; return *p->data; }': ['R3.2.2', 'R3.3.2'],
  'int t(Port *p, Port **all) { if (validate(p) || !all) return 0; p = *all; return p->id; }': ['R3.2.2'],
  'int u(Port *p, int how) { int s = 0; if (how) s = validate(p); return s == 0 ? p->id : s; }': ['R3.2.2'],
  'int w(Port *p) { relay(p); return p->id; }': ['R3.2.2', 'R3.3.2'],
  'int x(Port *p) { int n = isLong(p); return n + p->id; }': ['R3.3.2'],
  'int v(Port *p) { if (replaceable(p)) return 0; return p->id; }': ['R3.2.2'],
};

const declared = [...inner, ...outer].filter((line) => !line.includes('::')).map((line) => line.replace(/ \{.*/, ';'));
const file = (...lines: string[]) => ['#include "port.h"', ...lines].join('\n');
const code = Object.keys(callers);
const layouts = {
  'in the same file': { 'use.cpp': file(...code, ...inner, ...outer) },
  'in another file': { 'use.cpp': file(...code), 'inner.cpp': file(...inner, ...outer) },
  'behind a wrapper in the same file': { 'use.cpp': file(...code, ...outer), 'inner.cpp': file(...inner) },
  'behind a wrapper in a third file': {
    'use.cpp': file(...code),
    'outer.cpp': file(...outer),
    'inner.cpp': file(...inner),
  },
};

for (const [where, files] of Object.entries(layouts)) {
  test(`what a helper has checked counts alike when it is ${where}`, async () => {
    const { findings } = await checkFiles({
      files: { 'port.h': [common, ...declared].join('\n'), ...files },
      rules: ['R2.5.1', 'R3.2.1', 'R3.2.2', 'R3.3.2'],
    });
    const rulesAt = (line: number) =>
      findings.filter((each) => each.file === 'use.cpp' && each.line === line).map(({ rule }) => rule);
    assert.deepEqual(Object.fromEntries(code.map((caller, i) => [caller, rulesAt(i + 2)])), callers);
  });
}
