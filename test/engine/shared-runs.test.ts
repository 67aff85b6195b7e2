// The includes with which units begin are precompiled, and that must change no finding.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import iconv from 'iconv-lite';
import { prepareCheck } from '../../src/check.js';
import { Frontend } from '../../src/clang/frontend.js';
import { runChecks } from '../../src/engine/run.js';
import { UnitChecker } from '../../src/engine/unit-checker.js';
import { inFolder, type Files } from '../support/folder.js';

const executor = new UnitChecker();
const FILLER = Array.from({ length: 2000 }, (_, i) => `#define REGISTER_${i} (0x40000000UL + ${4 * i}U)\n`).join('');
const guarded = (name: string, body: string) => `#ifndef ${name}\n#define ${name}\n${body}#endif\n`;
const FIRMWARE = {
  'escr.yaml':
    'languages: [c, c++]\nextends: none\nrules: { R1: on, R2.1: on, R3.2: on, M1: on, M4.4: on, M4.7: on }\nexclude: [vendor]\nflags: [-Ivendor, -DCLOCK=8]\n',
  'vendor/hal.h': iconv.encode(
    guarded(
      'HAL_H',
      `// 表\n#include <stddef.h>\n${FILLER}#define SCALE 2.5\nstatic inline void fill(int *out) { *out = 1; }\n`,
    ),
    'cp932',
  ),
  'board.h': guarded(
    'BOARD_H',
    `#include "hal.h"
#undef CLOCK
#define CLOCK 0
#define TWICE(x) x + x
typedef struct { int level; } Lamp;
enum Mode { IDLE, BUSY };
extern int level;
static inline int same(float a) { return a == SCALE; }
`,
  ),
};

function units(extension: string, start: (n: number) => string): Files {
  const code = (n: number) => `int step${n}(Lamp *lamp, float a)
{
    int level;
    fill(&level);
    return a == SCALE ? lamp->level / CLOCK : TWICE(level) + same(a) + BUSY;
}
`;
  const numbers = [1, 2, 3, 4, 5, 6, 7];
  return Object.fromEntries([
    ...numbers.map((n) => [`unit${n}.${extension}`, start(n) + code(n)]),
    ...numbers.map((n) => [
      `unit${n}.h`,
      guarded(`UNIT${n}_H`, `#include "board.h"\nint step${n}(Lamp *lamp, float a);\n`),
    ]),
  ]);
}

/** Says how many units had their run precompiled, after comparing the findings with those of whole units. */
function precompiledAmong(files: Files, context: { mock: typeof it.mock }): Promise<number> {
  return inFolder(files, async (cwd) => {
    const { setup, plan } = await prepareCheck({ cwd, cache: false });
    process.env.ESCR_WHOLE_UNITS = '1';
    const whole = await runChecks(setup, plan, { executor }).finally(() => delete process.env.ESCR_WHOLE_UNITS);
    const parse = context.mock.method(Frontend.prototype, 'parse');
    const shared = await runChecks(setup, plan, { executor });
    assert.deepEqual([shared.findings, shared.units, shared.internalErrors], [whole.findings, whole.units, []]);
    assert.ok(whole.findings.some(({ rule, file }) => rule === 'R2.1.1' && file === 'board.h'));
    const last = new Map(parse.mock.calls.map(({ arguments: [command], result }) => [command.file, result]));
    return [...last].filter(([file, parsed]) => !file.endsWith('.h') && parsed?.unit.prefix).length;
  });
}

describe('a shared run of includes', () => {
  for (const extension of ['c', 'cpp']) {
    it(`is parsed once for .${extension} files that reach it through headers of their own`, async (context) => {
      const files = { ...FIRMWARE, ...units(extension, (n) => `#include "unit${n}.h"\n`) };
      assert.equal(await precompiledAmong(files, context), 6);
    });
  }

  it('is not used by a unit that sets a macro first, or whose guard the run tests', async (context) => {
    const start = (n: number) => `${n === 3 ? '#define QUIET\n' : ''}#include "unit${n}.h"\n`;
    const board = FIRMWARE['board.h'].replace('enum', '#ifdef UNIT5_H\nextern float gain;\n#endif\nenum');
    assert.equal(await precompiledAmong({ ...FIRMWARE, 'board.h': board, ...units('c', start) }, context), 4);
  });

  it('is not used by a unit that reads one of its files again', async (context) => {
    const files = {
      ...FIRMWARE,
      'pins.inc': 'PIN(led)\n',
      'board.h': FIRMWARE['board.h'].replace(
        'enum',
        '#define PIN(name) extern int name;\n#include "pins.inc"\n#undef PIN\nenum',
      ),
      ...units(
        'c',
        (n) => `#include "board.h"\n${n === 4 ? '#define PIN(name) int name = 010;\n#include "pins.inc"\n' : ''}`,
      ),
    };
    assert.equal(await precompiledAmong(files, context), 5);
  });
});

describe('configurations', () => {
  const variants = (board: string) => ({
    ...FIRMWARE,
    ...units('c', (n) => `#include "unit${n}.h"\n#ifdef REV_B\nint revised${n} = 010;\n#endif\n`),
    'escr.yaml': `${FIRMWARE['escr.yaml']}configurations: { a: { flags: [-DREV_A] }, b: { flags: [-DREV_B] } }\n`,
    'board.h': FIRMWARE['board.h'].replace('extern int level;', board),
  });

  it('share the precompiled headers that name none of their macros', async (context) => {
    assert.equal(await precompiledAmong(variants(''), context), 7);
  });

  it('each have their own where those do', async (context) => {
    assert.equal(await precompiledAmong(variants('#ifdef REV_B\nextern int level;\n#endif'), context), 6);
  });
});
