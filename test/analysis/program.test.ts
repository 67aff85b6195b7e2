import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { CallGraph } from '../../src/analysis/linking/call-graph.js';
import { Exceptions, escapeNotes } from '../../src/analysis/effects/exceptions.js';
import { isAction } from '../../src/analysis/summaries/effects.js';
import { type FunctionSummary, stepsOf } from '../../src/analysis/summaries/summary.js';
import { LinkedProgram } from '../../src/analysis/linking/program.js';
import { Footprints } from '../../src/analysis/effects/footprints.js';
import { Members } from '../../src/analysis/effects/members.js';
import { bind, mayOverlap } from '../../src/analysis/summaries/access-paths.js';
import { cyclicComponents } from '../../src/analysis/linking/recursion.js';
import { summarise } from '../../src/analysis/recording/summarise.js';
import { checkFiles } from '../support/check.js';
import { install, withUnit } from '../support/parse.js';

const settings = { entryPoints: [], concurrentEntryPoints: [] };

const linked = (parts) =>
  new CallGraph(new LinkedProgram(parts, { isComplete: true, isClosed: false, isNamedInAssembly: () => false }));

function graphOf(code: string, flags: string[] = [], sections = ['effects']) {
  return withUnit(code, flags, (unit) => {
    const context = { unit, settings, sections: new Set(sections), site: () => undefined, locate: () => undefined! };
    return linked(JSON.parse(JSON.stringify([...summarise(context)])));
  });
}

const named = (graph: CallGraph, name: string) => graph.functions.find(({ summary }) => summary.name === name)!;
const calleesOf = (graph: CallGraph, name: string) =>
  named(graph, name).calls.flatMap(({ to }) => graph.targets(to).map(({ summary }) => summary.name));

const summaryOf = (id: number, steps): FunctionSummary => ({
  kind: 'function',
  id: String(id),
  name: String(id),
  file: 'a.cpp',
  at: '1:1:0:2',
  effects: { steps },
});

/** Functions `0`, `1`… of which each calls those listed for it. */
function synthetic(callees: number[][]): FunctionSummary[] {
  return callees.map((list, id) =>
    summaryOf(
      id,
      list.map((callee) => ({ kind: 'call', callee: String(callee), on: 'this', at: '1:1:0:2' })),
    ),
  );
}

test('calls that nobody wrote are in the graph, in the order in which they run', async () => {
  const graph = await graphOf(`
    int n;
    struct Part { Part() { ++n; } Part(const Part &) { ++n; } ~Part() { --n; } };
    struct Whole { Part part; };
    void body() { ++n; }
    void use() { Whole whole; body(); }
    Whole copy(const Whole &other) { return other; }`);
  assert.deepEqual(calleesOf(graph, 'use'), ['Whole::Whole', 'body', 'Whole::~Whole']);
  assert.deepEqual(calleesOf(graph, 'Whole::~Whole'), ['Part::~Part']);
  assert.deepEqual(calleesOf(graph, 'copy'), ['Whole::Whole']);
});

test('a virtual call reaches only the classes that its object can have', async () => {
  const graph = await graphOf(`
    int n;
    struct Base { virtual void run() { ++n; } };
    struct Left : Base {};
    struct Leaf : Left { void run() override { ++n; } };
    struct Right : Base { void run() override { ++n; } };
    void any(Base &base) { base.run(); }
    void left(Left &object) { object.run(); }
    void exact(Left object) { object.run(); }`);
  assert.deepEqual(calleesOf(graph, 'any'), ['Base::run', 'Leaf::run', 'Right::run']);
  assert.deepEqual(calleesOf(graph, 'left'), ['Base::run', 'Leaf::run']);
  assert.deepEqual(calleesOf(graph, 'exact'), ['Base::run']);
});

test('a function pointer is followed through parameters, globals and results', async () => {
  const graph = await graphOf(`
    int n;
    typedef void (*Hook)();
    Hook hook;
    void wanted() { ++n; }
    void other() { ++n; }
    Hook elsewhere = other;
    void install(Hook given) { hook = given; }
    Hook current() { return hook; }
    void fire() { install(&wanted); current()(); }`);
  assert.ok(calleesOf(graph, 'fire').includes('wanted'));
  assert.ok(!calleesOf(graph, 'fire').includes('other'));
});

test('local variables and repeated accesses leave nothing in a summary', async () => {
  const graph = await graphOf(`
    int total;
    int add(int n) { int sum = 0; for (int i = 0; i < n; ++i) sum += i; return sum; }
    int twice() { return total + total; }`);
  assert.deepEqual(named(graph, 'add').summary.effects, {});
  assert.equal(stepsOf(named(graph, 'twice').summary).filter(isAction).length, 1);
});

test('a summary has only the sections that are asked for', async () => {
  const code = 'int total; static int read() { return total; } int twice() { return read() + read(); }';
  for (const sections of [['effects'], ['code'], ['effects', 'code']]) {
    const { summary } = named(await graphOf(code, [], sections), 'twice');
    assert.deepEqual(
      ['effects', 'code'].filter((section) => section in summary),
      sections,
    );
  }
});

test('what several units say of one definition is one function, whose code runs only if they agree', () => {
  const code = (result) => ({ locals: [], parameters: [], result, places: [], instructions: [], callees: [] });
  const bare = summaryOf(0, []);
  const used = (at, result) => ({ ...bare, code: code(result), instance: ['f<int>', at] });
  const agreed = linked([bare, used('1:1:0:2:b.cpp', 's32'), used('1:1:0:2:c.cpp', 's32')]).program;
  assert.equal(agreed.functions.length, 1);
  assert.equal(agreed.exactDefinition('0', 'b.cpp'), agreed.functions[0]);
  const differing = linked([used('1:1:0:2:b.cpp', 's32'), used('1:1:0:2:c.cpp', 's16')]).program;
  assert.ok(differing.definition('0', 'b.cpp'));
  assert.equal(differing.exactDefinition('0', 'b.cpp'), undefined);
});

test('a name that two programs define is resolved only within its own file', async () => {
  const files = {
    'quiet.cpp': 'void stop() {}\nstruct Quiet { ~Quiet() { stop(); } };',
    'loud.cpp': 'void stop() { throw 1; }\nstruct Loud { ~Loud() { stop(); } };',
    'third.cpp': 'void stop();\nstruct Third { ~Third() { stop(); } };',
  };
  const { findings } = await checkFiles({ files, rules: ['R3.8.5'] });
  assert.deepEqual(
    findings.map(({ file }) => file),
    ['loud.cpp'],
  );
});

test('a strong definition replaces a weak one', async () => {
  const files = {
    'default.cpp': '__attribute__((weak)) void hook() { throw 1; }\nstruct User { ~User() { hook(); } };',
    'board.cpp': 'void hook() {}',
  };
  assert.deepEqual((await checkFiles({ files, rules: ['R3.8.5'] })).findings, []);
});

test('a chain of 20,000 calls needs no deep stack, and its notes stay short', () => {
  const length = 20_000;
  const parts = synthetic(Array.from({ length }, (_, index) => [index + 1]));
  const at = '1:1:0:2';
  const steps = [
    { kind: 'read', place: 'this.level', at },
    { kind: 'throw', type: 'int', caughtBy: ['int'], at },
  ] as const;
  const graph = linked([...parts, summaryOf(length, steps)]);
  const [first] = graph.functions;
  assert.equal(escapeNotes(new Exceptions(graph).leaving(first)!).length, 13);
  assert.deepEqual([...new Members(graph).ofStep(first!.calls[0]!.step!, first!.summary).reads.keys()], ['level']);
  assert.deepEqual(cyclicComponents(graph.functions), []);
  const { reads, throws, isCutShort } = new Footprints(graph).of(first!.summary.effects!);
  assert.deepEqual([[...reads], throws, isCutShort], [['this.level'], true, false]);
});

test('a function is in a cyclic component exactly when it can reach itself', () => {
  const graphs = fc.array(fc.array(fc.nat(7), { maxLength: 3 }), { minLength: 8, maxLength: 8 });
  fc.assert(
    fc.property(graphs, (callees) => {
      const reachesItself = (start: number) => {
        const reached = new Set(callees[start]);
        for (const each of reached) for (const next of callees[each]!) reached.add(next);
        return reached.has(start);
      };
      const found = cyclicComponents(linked(synthetic(callees)).functions).flat();
      assert.deepEqual(
        found.map(({ summary }) => Number(summary.id)).sort(),
        [...callees.keys()].filter(reachesItself),
      );
    }),
    { seed: 1 },
  );
});

test("a callee's places become the caller's", () => {
  const call = { on: '#uart', with: ['', 'this.buffer[]'] };
  assert.deepEqual(
    ['this.head', '1', '0.size', '#other'].map((place) => bind(place, call)),
    ['#uart.head', 'this.buffer[]', '-.size', '#other'],
  );
});

test('places overlap unless they are known to be apart', () => {
  const overlapping = ['#a #a.x', '#a[1] #a[]', 'this.x #a.x', '0[] 1[]', '0[] #a[]', '?* #a', '~v ^v'];
  const apart = ['#a #b', '#a.x #a.y', '#a[1] #a[2]', 'this.x 0.y', '0[] #a', '0[] this.count'];
  for (const pair of [...overlapping, ...apart]) {
    const [a, b] = pair.split(' ') as [string, string];
    assert.deepEqual([mayOverlap(a, b), mayOverlap(b, a)], Array(2).fill(overlapping.includes(pair)), pair);
  }
});

const hidesInstantiatedMembers = install.major < 21 && 'libclang lists the members of instantiations from 21 on';

test(
  "a class template's destructor is followed when only a scope ends",
  { skip: hidesInstantiatedMembers },
  async () => {
    const graph = await graphOf(`
    struct Flash { void shut() { throw 1; } };
    template <typename T> struct Closer { ~Closer() { device.shut(); } T device; };
    void use() { Closer<Flash> closer; }`);
    const [destructor] = named(graph, 'use').calls.slice(-1);
    assert.equal(new Exceptions(graph).leaving(destructor!.to)?.cause.type, 'int');
  },
);

test('a defaulted comparison is not taken for a destructor', async () => {
  const code = `int live;
    struct Handle { int n; ~Handle() { --live; } bool operator==(const Handle &) const; };
    struct Pair { Handle handle; bool operator==(const Pair &) const = default; };
    bool same(const Pair &a, const Pair &b) { return a == b; }`;
  assert.deepEqual(calleesOf(await graphOf(code, ['-std=c++20']), 'same'), []);
});

test('a pointer that its own initialiser names is followed once', async () => {
  const graph = await graphOf('struct Box { int *held; Box(bool keep) { int *p = keep ? p : new int; held = p; } };');
  assert.ok(stepsOf(named(graph, 'Box::Box').summary).some((step) => isAction(step) && step.kind === 'acquire'));
});

test('memory is not held where the parameters rule out its allocation', async () => {
  const leaks = {
    'if (n) p = new int; if (!n) throw 1;': false,
    'if (n > 0) p = new int; if (n < 1) throw 1;': false,
    'if (0 < u) p = new int; if (u == 0) throw 1;': false,
    'if (q && n == 3) p = new int; if (n != 3) throw 1;': false,
    'if (q) p = new int; if (q != nullptr) return; throw 1;': false,
    'if (n) p = new int; if (n) throw 1;': true,
    'if (n) p = new int; if (n <= 0) throw 1;': true,
    'if (n) p = new int; if (!u) throw 1;': true,
    'if (n) p = new int; --n; if (!n) throw 1;': true,
    'if (n) p = new int; else p = new int(1); if (!n) throw 1;': true,
    'if (n) p = new int; if (!n) p = nullptr; throw 1;': true,
    'if (n) p = new int; if (!n) ++u; if (u) throw 1;': true,
  };
  const bodies = Object.keys(leaks);
  const code = bodies.map(
    (body, i) => `struct S${i} { int *p = nullptr; S${i}(int n, unsigned u, int *q) { ${body} } };`,
  );
  const { findings } = await checkFiles({ files: { 'main.cpp': code.join('\n') }, rules: ['R1.4.5'] });
  const found = bodies.map((body, i) => [body, findings.some(({ line }) => line === i + 1)]);
  assert.deepEqual(Object.fromEntries(found), leaks);
});
