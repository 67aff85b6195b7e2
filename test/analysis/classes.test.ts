import assert from 'node:assert/strict';
import { test } from 'node:test';
import { canBeCopied, isTriviallyCopyable } from '../../src/analysis/classes/copying.js';
import { firstAssignments } from '../../src/analysis/classes/own-members.js';
import { Reach } from '../../src/analysis/classes/reach.js';
import { isSameCode } from '../../src/analysis/expressions/similarity.js';
import { endOfParameters, isPlainText, trailerAfter } from '../../src/analysis/text/declarators.js';
import type { Unit } from '../../src/model/unit.js';
import { withUnit } from '../support/parse.js';

const fn = (unit: Unit, name: string) => unit.written('function').find((each) => each.name === name)!;

test('copying is decided through members, bases and library containers', () =>
  withUnit(
    `#include <memory>
    #include <vector>
    struct Plain { int n = 0; };
    struct Counted { Counted(const Counted &); };
    struct Moves { Moves(Moves &&); };
    struct Heir : Moves {};
    struct Fixed { const int n; };
    struct Tree { std::vector<Tree> children; };
    extern Plain plain; extern Counted counted[2]; extern Heir heir; extern Fixed fixed; extern Tree tree;
    std::vector<std::unique_ptr<int>> owners;
    std::pair<int, int> pair;`,
    [],
    (unit) => {
      const globals = unit.written('variable').filter(({ role }) => role === 'global');
      const those = (holds: (variable: (typeof globals)[number]) => boolean) =>
        globals.filter(holds).map(({ name }) => name);
      assert.deepEqual(
        those(({ type }) => !canBeCopied(type, 'copyConstructor')),
        ['heir', 'owners'],
      );
      assert.deepEqual(
        those(({ type }) => !canBeCopied(type, 'copyAssignment')),
        ['heir', 'fixed', 'owners'],
      );
      assert.deepEqual(
        those(({ type }) => isTriviallyCopyable(type)),
        ['plain', 'fixed', 'pair'],
      );
    },
  ));

test('reach follows an object into visible functions and gives up at unseen ones', () =>
  withUnit(
    `struct S { int a, b, c; int getB() const { return b; } };
    int again(const S &s) { return s.getB() + again(s); }
    int seen(const S &s) { return s.a + again(s); }
    int elsewhere(const S &);
    int unseen(const S &s) { return elsewhere(s); }`,
    [],
    (unit) => {
      const reach = (name: string) => new Reach().addFunction(fn(unit, name), fn(unit, name).parameters[0]!);
      assert.deepEqual([...reach('seen').fields], ['a', 'b']);
      assert.equal(reach('seen').has('c'), false);
      assert.equal(reach('unseen').has('c'), true);
    },
  ));

test('first assignments take in chains, and stop at an early return', () =>
  withUnit(
    `struct S { S(int n) { a = b = n; c = c + 1; a = 2; if (n) return; d = 1; } int a, b, c, d; };`,
    [],
    (unit) =>
      assert.deepEqual(
        firstAssignments(fn(unit, 'S')).map(({ field }) => field.name),
        ['a', 'b'],
      ),
  ));

test('the trailer of a function runs from its parameters to its body', () =>
  withUnit(
    `#define SAME(x) x
    template <class, class> struct Two {};
    struct S { auto operator()(int (*)(int)) const noexcept(1 < 2) -> Two<int, int>; SAME(void wrapped();) };`,
    [],
    (unit) => {
      const trailer = trailerAfter(endOfParameters(fn(unit, 'operator()'))!);
      assert.equal(trailer.map(({ text }) => text).join(' '), 'const noexcept ( ) -> Two < int , int >');
      assert.equal(isPlainText(fn(unit, 'operator()').nameSpan), true);
      assert.equal(isPlainText(fn(unit, 'wrapped').nameSpan), false);
    },
  ));

test('code is the same whatever its layout, and differs by any operator or value', () =>
  withUnit(
    `int a(int n) { return (n + 0x10); }  int b(int n) { return n+16; }
    int c(int n) { return n - 16; }  int d(int n) { return n + 17; }`,
    [],
    (unit) =>
      assert.deepEqual(
        ['b', 'c', 'd'].map((name) => isSameCode(fn(unit, 'a').body!, fn(unit, name).body!)),
        [true, false, false],
      ),
  ));
