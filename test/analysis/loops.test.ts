import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { countersOf } from '../../src/analysis/statements/loops.js';
import { withUnit } from '../support/parse.js';

/** The counters of the outermost loop, by the loop's text. */
const COUNTERS: Record<string, string[]> = {
  'for (; i < n; ++i) { --n; }': ['i'],
  'for (; i < n; ++i, --n) {}': ['i', 'n'],
  'for (; i < 9; ++i, ++n) {}': ['i'],
  'for (; i < n;) { i = i + 2; }': ['i'],
  'for (; i != 0; i <<= 1) {}': ['i'],
  'for (; *p; ++p) {}': [],
  'while (n-- > 0) {}': ['n'],
  'while (n > 0) { n /= 10; }': [],
  'while (i != n) { if (++i == 8) { i = 0; } }': [],
  'while (i < n) { for (;;) { ++i; } }': [],
  'while (i < n) { [&] { ++i; }; }': [],
  'do { ++a.count; } while (a.count < n);': ['count'],
  'do { ++a.count; } while (b.count < n);': [],
};

describe('the counters of a loop', () => {
  it('are what its condition tests and its turns advance', async () => {
    const loops = Object.keys(COUNTERS);
    const code = `struct Tally { int count; }; void run(int i, int n, char *p, Tally a, Tally b) { ${loops.join('\n')} }`;
    const found = await withUnit(code, [], (unit) =>
      unit.written('function')[0]!.body!.children.map((loop, index) => {
        assert.ok(loop.kind === 'for' || loop.kind === 'while' || loop.kind === 'do');
        return [loops[index], countersOf(loop).map(({ declaration }) => declaration.name)];
      }),
    );
    assert.deepEqual(Object.fromEntries(found), COUNTERS);
  });
});
