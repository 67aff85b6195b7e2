// Headers that are checked once, and standard headers that are parsed once, must change no finding.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { describe, it } from 'node:test';
import { choosePrefixes } from '../../src/build/prefixes/choose.js';
import { prepareCheck } from '../../src/check.js';
import { Frontend } from '../../src/clang/frontend.js';
import { crashed, failedUnit } from '../../src/engine/failures.js';
import type { Executor, UnitResult } from '../../src/engine/job.js';
import { runChecks } from '../../src/engine/run.js';
import { Sources } from '../../src/engine/sources.js';
import { UnitChecker } from '../../src/engine/unit-checker.js';
import type { Prefix } from '../../src/model/prefix.js';
import { inFolder, writeFiles, type Files } from '../support/folder.js';
import { install } from '../support/parse.js';

const executor = new UnitChecker();
const SAME = '#pragma once\ninline bool same(Value a, Value b) { return a == b; }\n';

async function check(root: string, cacheFolder?: string, rule = 'R2.1.1') {
  const { setup, plan } = await prepareCheck({ cwd: root, rules: [rule] });
  const results: UnitResult[] = [];
  const run = await runChecks({ ...setup, cacheFolder }, plan, { executor, onUnit: (result) => results.push(result) });
  assert.deepEqual(
    run.units.flatMap(({ errors }) => errors),
    [],
  );
  return {
    found: run.findings.map(({ file }) => file),
    checked: results.map(({ headers }) => Object.values(headers).filter(Boolean).length),
  };
}

describe('a shared header', () => {
  it('is checked by the first unit only', () =>
    inFolder(
      {
        'same.h': SAME.replaceAll('Value', 'float'),
        'other.h': '#pragma once\n#define OTHER 1\nint other();\n',
        'a.cpp': '#include "same.h"\n#include "other.h"\n',
        'b.cpp': '#define TAG "b"\n#include "other.h"\n#include "same.h"\nint other() { return 0; }\n',
      },
      async (root) => assert.deepEqual(await check(root), { found: ['same.h'], checked: [2, 0] }),
    ));

  it('is checked once though a circle of includes enters it again', () => {
    const files = {
      'a.h': '#ifndef A_H\n#define A_H\n#include "b.h"\n#endif\n',
      'b.h': '#pragma once\n#include "a.h"\n',
    };
    return inFolder({ ...files, 'a.cpp': '#include "a.h"\n', 'b.cpp': '#include "a.h"\n' }, async (root) =>
      assert.deepEqual((await check(root)).checked, [2, 0]),
    );
  });

  it('is checked once inside extern "C", and again outside', () => {
    const wrapped = 'extern "C" {\n#include "same.h"\n}\n';
    const files = { 'a.cpp': wrapped, 'b.cpp': `int b;\n${wrapped}`, 'c.cpp': '#include "same.h"\n' };
    return inFolder({ 'same.h': SAME.replaceAll('Value', 'float'), ...files }, async (root) =>
      assert.deepEqual(await check(root), { found: ['same.h'], checked: [1, 0, 1] }),
    );
  });

  it("is checked again where a system header's macro is not yet defined", () => {
    const files = {
      'wide.h': '#define WIDEST INT_MAX\n#if WIDEST == 32767\n#endif\n',
      'a.c': '#include <limits.h>\n#include "wide.h"\n',
      'b.c': '#include "wide.h"\n',
    };
    return inFolder(files, async (root) =>
      assert.deepEqual((await check(root, undefined, 'M4.7.3')).found, ['wide.h']),
    );
  });

  it('is checked together with a file that it includes inside a class', () => {
    const files = {
      'members.h': 'typedef int Spare;\n',
      'lamp.h': '#pragma once\nclass Lamp {\n#include "members.h"\n};\n',
      'a.cpp': '#include "lamp.h"\nint main() { Lamp lamp; (void)lamp; }\n',
    };
    return inFolder(files, async (root) =>
      assert.deepEqual((await check(root, undefined, 'M1.1.1')).found, ['members.h']),
    );
  });

  const contexts: Record<string, (type: string) => Files> = {
    'a macro of the source': (type) => ({ source: `#define Value ${type}\n#include "same.h"\n` }),
    'a typedef of the source': (type) => ({ source: `typedef ${type} Value;\n#include "same.h"\n` }),
    'a header before it': (type) => ({
      source: `#include "${type}.h"\n#include "same.h"\n`,
      [`${type}.h`]: `typedef ${type} Value;\n`,
    }),
    'a header around it': (type) => ({
      source: `#include "${type}.h"\n`,
      [`${type}.h`]: `#define Value ${type}\n#include "same.h"\n`,
    }),
    'a branch of a header before it': (type) => ({
      source: `#define USE_${type}\n#include "value.h"\n#include "same.h"\n`,
      'value.h': '#ifdef USE_int\ntypedef int Value;\n#else\ntypedef float Value;\n#endif\n',
    }),
    'a using-directive': (type) => ({
      source: `#include "value.h"\nusing namespace ${type}s;\n#include "same.h"\n`,
      'value.h': 'namespace ints { typedef int Value; }\nnamespace floats { typedef float Value; }\n',
    }),
    'a macro that pasting names': (type) => ({
      source: `#define CHOSEN_TYPE ${type}\n#include "value.h"\n#include "same.h"\n`,
      'value.h': '#define JOIN(a, b) a##b\n#define Value JOIN(CHOSEN, _TYPE)\n',
    }),
  };
  for (const [name, filesFor] of Object.entries(contexts)) {
    it(`is checked again where it differs by ${name}`, () => {
      const [{ source: a, ...first }, { source: b, ...second }] = [filesFor('int'), filesFor('float')];
      return inFolder({ 'same.h': SAME, 'a.cpp': a!, 'b.cpp': b!, ...first, ...second }, async (root) =>
        assert.deepEqual((await check(root)).found, ['same.h']),
      );
    });
  }

  const twoReaders = {
    'same.h': SAME.replaceAll('Value', 'float'),
    'a.cpp': '#include "same.h"\n',
    'b.cpp': '#include "same.h"\n',
  };

  /** a.cpp's result is held back until b.cpp has ended, and is then given to `end`. */
  async function checkSideBySide(root: string, end: (result: UnitResult) => UnitResult) {
    const { setup, plan } = await prepareCheck({ cwd: root, rules: ['R2.1.1'], cache: false });
    const checked: string[] = [];
    let busy: Promise<unknown> = Promise.resolve();
    const sideBySide: Executor = {
      capacity: 2,
      async check(...args) {
        const result = await (busy = busy.then(() => executor.check(...args)));
        await busy;
        if (Object.values(result.headers).some(Boolean)) checked.push(result.outcome.file);
        return result.outcome.file === 'a.cpp' ? end(result) : result;
      },
    };
    const run = await runChecks(setup, plan, { executor: sideBySide });
    return { checked, found: run.findings.map(({ file }) => file) };
  }

  it('is left to an earlier unit that has not ended yet', () =>
    inFolder(twoReaders, async (root) =>
      assert.deepEqual(await checkSideBySide(root, (result) => result), { checked: ['a.cpp'], found: ['same.h'] }),
    ));

  it('is taken over when the unit that it was left to crashes', () =>
    inFolder(twoReaders, async (root) => {
      const project = { root, paths: [], exclude: [], generated: [] };
      const command = { file: path.join(root, 'a.cpp'), language: 'c++', arguments: [] } as const;
      assert.deepEqual(await checkSideBySide(root, () => failedUnit(project, command, crashed('SIGSEGV'))), {
        checked: ['a.cpp', 'b.cpp'],
        found: ['same.h'],
      });
    }));

  it('is left to the sources, and then to earlier ones, by headers that are checked alone', () => {
    const files = { '1.h': '#include "same.h"\n#include "3.h"\n', '2.h': '#include "3.h"\n', '3.h': '#pragma once\n' };
    return inFolder({ ...twoReaders, ...files }, async (root) =>
      assert.deepEqual(await check(root), { found: ['same.h'], checked: [1, 0, 1, 0, 0] }),
    );
  });

  it('is taken over by a cached unit when its owner drops it', () =>
    inFolder(twoReaders, async (root) => {
      const cache = path.join(root, '.cache');
      await check(root, cache);
      writeFiles(root, { 'a.cpp': '' });
      assert.deepEqual((await check(root, cache)).found, ['same.h']);
    }));
});

describe('precompiled standard headers', () => {
  it('are those that enough units start with', () => {
    const start = '#define LEVEL 1\n#include "base.h"\n#include <map>\n';
    const files = {
      'base.h':
        '#ifndef BASE_H\n#define BASE_H\n#include <vector>\n#ifdef TRACE\n#include <iostream>\n#endif\n#endif\n',
      ...Object.fromEntries([1, 2, 3, 4, 5].map((n) => [`${n}.cpp`, `// A unit.\n${start}int n;\n#include <set>\n`])),
      'late.cpp': `int n;\n${start}`,
    };
    return inFolder(files, async (root) => {
      const chosen = choosePrefixes((await prepareCheck({ cwd: root })).plan.commands);
      const prefix = { kind: 'standard', headers: ['map', 'vector'], includers: [path.join(root, 'base.h')] };
      assert.deepEqual([...chosen.values()], Array(5).fill(prefix));
    });
  });

  it('are chosen in spite of a header that is endless comments or includes', () => {
    const chain = Array.from({ length: 3000 }, (_, i) => [`deep/${i}.h`, `#include "${i + 1}.h"\n`]);
    const unit = '#define LEVEL 1\n#include <map>\n#include "open.h"\n#include "deep/0.h"\n';
    const units = [1, 2, 3, 4].map((n) => [`${n}.cpp`, unit]);
    return inFolder({ 'open.h': '/* '.repeat(300_000), ...Object.fromEntries([...chain, ...units]) }, (root) => {
      const commands = units.map(
        ([name]) => ({ file: path.join(root, name!), language: 'c++', arguments: [] }) as const,
      );
      assert.deepEqual(
        [...choosePrefixes(commands).values()].map((prefix) => prefix.kind === 'standard' && prefix.headers),
        Array(4).fill(['map']),
      );
    });
  });

  /** The names of the precompiled files with which each unit is parsed, once the first has built the prefix. */
  async function precompiledIn(root: string, prefix: Prefix, flags: string[] = []) {
    const { setup, plan } = await prepareCheck({ cwd: root, flags });
    const frontend = new Frontend(install);
    const parsers = plan.commands.slice(1).map((command) => {
      const options = { prefix: { ...prefix, folder: fs.mkdtempSync(path.join(root, 'prefix-')) } };
      return (each = command) => frontend.parse(each, new Sources(setup).hostFor(each), options);
    });
    try {
      return parsers.map((parse) => {
        parse(plan.commands[0]).precompile!();
        return [...(parse().unit.prefix?.files ?? [])].map((file) => path.basename(file.path));
      });
    } finally {
      frontend.close();
    }
  }

  it('take in what a common header includes under a true condition', () => {
    const unit = '#include "base.h"\n#include <stdio.h>\n';
    const base = '#if 1\n#include <ctype.h>\n#else\n#include <math.h>\n#endif\n';
    return inFolder({ 'base.h': base, 'a.cpp': `${unit}#include <time.h>\n`, 'b.cpp': unit }, async (root) => {
      const [names] = await precompiledIn(root, {
        kind: 'standard',
        headers: ['stdio.h'],
        includers: [path.join(root, 'base.h')],
      });
      const wanted = ['ctype.h', 'math.h', 'stdio.h', 'time.h'].filter((name) => names!.includes(name));
      assert.deepEqual(wanted, ['ctype.h', 'stdio.h']);
    });
  });

  it("do not take in a header of the project that has a standard one's name", () =>
    inFolder({ 'a.cpp': '#include <new>\n', 'b.cpp': '#include <new>\n', 'include/new': '' }, async (root) =>
      assert.deepEqual(
        await precompiledIn(root, { kind: 'standard', headers: ['new'], includers: [] }, ['-Iinclude']),
        [[]],
      ),
    ));

  it('do not lend a header an overload that it would not have seen', () => {
    const unit = '#define LEVEL 1\n#include "level.h"\n#include <math.h>\n#include <string>\n';
    const files = {
      'level.h': '#pragma once\nint fabs(int);\ninline bool isLevel(float a) { return fabs(a) == 0; }\n',
      ...Object.fromEntries([1, 2, 3, 4, 5].map((n) => [`${n}.cpp`, unit])),
    };
    return inFolder(files, async (root) => {
      assert.equal(choosePrefixes((await prepareCheck({ cwd: root })).plan.commands).size, 5);
      assert.deepEqual((await check(root)).found, []);
    });
  });

  it('are used only where moving them to the start changes nothing', () => {
    const units = {
      '#define BOARD 1\n#include <stdio.h>\n#ifdef EOF\nint n = BUFSIZ;\n#endif\n': true,
      'int n;\n#include <stdio.h>\nFILE *log;\n': true,
      'FILE *log;\n#include <stdio.h>\n': false,
      'int say() { return [] { return puts("a"); }(); }\n#include <stdio.h>\n': false,
      'template <class T> int say(T text) { return puts(text); }\n#include <stdio.h>\n': false,
      'extern "C" int puts(const char *);\n#include <stdio.h>\n': false,
      'namespace io {\n#include <stdio.h>\n}\n': false,
      '#pragma pack(1)\n#include <stdio.h>\n': false,
      '#include <malloc.h>\n#include <stdio.h>\n': false,
      '#ifdef EOF\n#endif\n#include <stdio.h>\n': false,
      '#define _FILE_OFFSET_BITS 64\n#include <stdio.h>\n': false,
      '#if 0\n#include <stdio.h>\n#endif\n': false,
    };
    const sources = ['#include <stdio.h>\n', ...Object.keys(units)];
    return inFolder(Object.fromEntries(sources.map((code, i) => [`${10 + i}.cpp`, code])), async (root) => {
      const used = await precompiledIn(root, { kind: 'standard', headers: ['stdio.h'], includers: [] });
      assert.deepEqual(
        used.map((names) => names.length > 0),
        Object.values(units),
      );
    });
  });
});
