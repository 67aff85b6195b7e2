import assert from 'node:assert/strict';
import { test } from 'node:test';
import { calledByLibrary } from '../../src/analysis/library/callbacks.js';
import { lockOperationOf } from '../../src/analysis/library/concurrency.js';
import { libraryEffect } from '../../src/analysis/library/effects.js';
import { failureResultOf, libraryThrows } from '../../src/analysis/library/failure.js';
import { acquiredBy, isAllocatingContainer, releasedBy } from '../../src/analysis/library/resources.js';
import { withUnit } from '../support/parse.js';

const USES = `
#include <algorithm>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <memory>
#include <vector>
struct Part { explicit Part(int); explicit Part(const char *); };
bool isLarge(int value);
extern "C" int count();
namespace own { int strlen(); }
std::vector<std::unique_ptr<Part>> parts;
Part plain[2] = {Part(1), Part(2)};
void use(std::vector<int> &values, int *array) {
  std::strlen("");
  own::strlen();
  count();
  values.size();
  values.at(1);
  values.push_back(1);
  std::fclose(std::fopen("", ""));
  std::find_if(array, array + 1, isLarge);
  std::make_unique<Part>(1);
}`;

test('the library is known by what it is, not by its name alone', () =>
  withUnit(USES, [], (unit) => {
    const call = (name: string) => unit.written('call').find(({ target }) => target?.qualifiedName.endsWith(name))!;
    const fn = (name: string) => call(name).target!;
    assert.deepEqual(
      ['strlen', 'own::strlen', 'count', 'size', 'push_back', 'fopen'].map((name) => libraryEffect(fn(name))),
      ['pure', undefined, undefined, 'accessor', 'changesObject', 'changesWorld'],
    );
    assert.deepEqual(libraryThrows(fn('at')), ['std::out_of_range']);
    assert.deepEqual(libraryThrows(fn('push_back')), []);
    assert.deepEqual([acquiredBy(fn('fopen')), releasedBy(fn('fclose'))], ['file', 'file']);
    assert.equal(failureResultOf(fn('fopen')), 'null');

    const callbacks = ['find_if', 'make_unique'].flatMap((name) => calledByLibrary(call(name)));
    assert.deepEqual(
      callbacks.map(({ name, parameters }) => `${name}(${parameters[0]!.type.spelling})`),
      ['isLarge(int)', 'Part(int)'],
    );
    const [parts, plain] = unit.written('variable').filter(({ role }) => role === 'global');
    assert.deepEqual([isAllocatingContainer(parts!.type), isAllocatingContainer(plain!.type)], [true, false]);
  }));

test("a board's locking functions are told from their look-alikes", () => {
  const expected = {
    __disable_irq: 'acquire interrupts',
    board_irq_restore: 'release interrupts',
    EnterCriticalSection: 'acquire interrupts',
    critical_section_exit: 'release interrupts',
    bus_mutex_lock: 'acquire argument',
    busUnlock: 'release argument',
    start_clock: undefined,
    has_lock: undefined,
    disable_internal_oscillator: undefined,
    log_critical: undefined,
  };
  const code = Object.keys(expected).map((name) => `void ${name}();`);
  return withUnit(code.join('\n'), [], (unit) => {
    const found = unit.written('function').map((fn) => {
      const operation = lockOperationOf(fn);
      return [fn.name, operation && `${operation.change} ${operation.on}`];
    });
    assert.deepEqual(Object.fromEntries(found), expected);
  });
});
