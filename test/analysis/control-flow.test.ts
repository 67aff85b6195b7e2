import assert from 'node:assert/strict';
import { test } from 'node:test';
import { canCompleteNormally, isAlwaysPrecededBy, mayPrecede } from '../../src/analysis/graph/control.js';
import { withUnit } from '../support/parse.js';

const PRELUDE = `
  #include <assert.h>
  void a(); void b(); bool c(); [[noreturn]] void stop();
  static void spin() { while (1) {} }
  __attribute__((weak)) void hook() { while (1) {} }
  enum E { X, Y };
`;

/** Asks one question of each body, in a function of its own, and compares the answers. */
async function answers(expected, ask) {
  const bodies = Object.keys(expected);
  const code = PRELUDE + bodies.map((body, i) => `void f${i}(int n, E e) { ${body} }`).join('\n');
  const found = await withUnit(code, [], (unit) =>
    bodies.map((body, i) => {
      const fn = unit.written('function').find(({ name }) => name === `f${i}`)!;
      const call = (name) =>
        unit.written('call').find(({ target, span }) => target?.name === name && span.start > fn.span.start)!;
      return [body, ask(fn, call)];
    }),
  );
  assert.deepEqual(Object.fromEntries(found), expected);
}

test('whether a body can run to its end', () =>
  answers(
    {
      'a();': true,
      'if (c()) return;': true,
      'if (c()) return; else throw 1;': false,
      'stop();': false,
      'spin();': false,
      'hook();': true,
      'assert(n);': true,
      'assert(false);': false,
      'c() ? stop() : stop();': false,
      'c() || (stop(), true);': true,
      'for (;;) {}': false,
      'for (;;) { switch (n) { default: break; } }': false,
      'while (true) { if (c()) break; }': true,
      'do { continue; } while (false);': true,
      'switch (n) { case 0: return; }': true,
      'switch (n) { case 0: default: return; }': false,
      'switch (e) { case X: case Y: return; }': true,
      'again: goto again;': false,
      'try { throw 1; } catch (int) {}': true,
      'try { a(); return; } catch (...) { throw; }': false,
      '[] { stop(); };': true,
      '({ return; });': false,
    },
    (fn) => canCompleteNormally(fn.body),
  ));

test('whether a call can run', () =>
  answers(
    {
      'return; a();': false,
      'goto in; return; in: a();': true,
      'if (sizeof(char) > 1) a();': false,
      'false && (a(), true);': false,
      'switch (n) { a(); case 0:; }': false,
      'for (;; a()) break;': false,
      'try { n = 1; } catch (...) { a(); }': true,
    },
    (fn, call) => mayPrecede(fn.body, call('a')),
  ));

test('whether one call can come before another', () =>
  answers(
    {
      'a(); b();': true,
      'b(); a();': false,
      'if (c()) a(); else b();': false,
      'while (c()) { b(); a(); }': true,
      'a(); return; b();': false,
      'try { a(); return; } catch (...) { b(); }': true,
    },
    (_, call) => mayPrecede(call('a'), call('b')),
  ));

test('whether one call always comes before another', () =>
  answers(
    {
      'a(); if (c()) b();': true,
      'if (c()) a(); b();': false,
      'while (c()) { b(); a(); }': false,
      'if (c()) a(); else return; b();': true,
    },
    (_, call) => isAlwaysPrecededBy(call('b'), (node) => node === call('a')),
  ));
