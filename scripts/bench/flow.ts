// Times the value analysis on generated functions of growing size: node --import tsx scripts/bench/flow.ts
import { graphOf } from '../../src/analysis/graph/control.js';
import { valuesOf } from '../../src/analysis/interpreter/values.js';
import { withUnit } from '../../test/support/parse.js';

const times = (count: number, line: (i: number) => string) =>
  Array.from({ length: count }, (_, i) => line(i)).join('\n');

const shapes: Record<string, (lines: number) => string> = {
  'guarded variables': (lines) =>
    times(lines, (i) => `int v${i}; if (n > ${i % 9}) v${i} = get(); if (n > ${i % 9}) put(v${i});`),
  'switch in a loop': (lines) =>
    `${times(lines, (i) => `int v${i} = 0;`)} while (get()) switch (get()) { ${times(lines, (i) => `case ${i}: v${i} = ${i}; break;`)} }`,
  'loops in a row': (lines) => `int i; ${times(lines, (k) => `for (i = 0; i < ${k + 2}; ++i) { if (p[i]) put(i); }`)}`,
  'jumps to one label': (lines) =>
    `${times(lines, (i) => `int v${i} = 0;`)} ${times(lines, (i) => `v${i} = get(); if (!v${i}) goto out;`)} out:;`,
};

for (const [name, body] of Object.entries(shapes)) {
  for (const lines of [500, 5000]) {
    await withUnit(`int get(); void put(int); void f(int n, int *p) { ${body(lines)} }`, [], (unit) => {
      const fn = unit.written('function').find((each) => each.body);
      if (!fn) throw new Error('the generated function was not parsed');
      const start = process.cpuUsage();
      graphOf(fn);
      const isComplete = valuesOf(fn)?.isComplete;
      const milliseconds = Math.round(process.cpuUsage(start).user / 1000);
      console.log(
        `${name.padEnd(20)} ${String(lines).padStart(5)} ${String(milliseconds).padStart(6)} ms${isComplete ? '' : ', gave up'}`,
      );
    });
  }
}
