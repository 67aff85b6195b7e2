import assert from 'node:assert/strict';
import { test } from 'node:test';
import { describeChanges } from '../../scripts/corpus/changes.js';

const at = (rule: string, line: number) =>
  ({ rule, kind: 'violation', file: 'a.cpp', line, column: 1, message: 'm' }) as const;

test('the corpus script shows what came and went, by rule', () => {
  const before = [at('M1.10.1', 1), at('M1.2.1', 2), at('R1.1.1', 3)];
  assert.deepEqual(describeChanges(before, before.toReversed(), 1), []);
  assert.deepEqual(describeChanges(before, [at('M1.2.1', 4), at('M1.2.1', 5), at('R1.1.1', 3)], 1), [
    'M1.2.1: +2 -1',
    '  + a.cpp:4:1: violation: m',
    '  - a.cpp:2:1: violation: m',
    'M1.10.1: +0 -1',
    '  - a.cpp:1:1: violation: m',
  ]);
});
