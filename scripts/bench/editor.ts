// Times `escr lsp` from an edit to its findings in the example project: npm run build && npx tsx scripts/bench/editor.ts
import os from 'node:os';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { Client, has } from '../../test/lsp/client.js';

const EDITS = 20;
const FILES = ['src/main.cpp', 'src/sensor.cpp', 'src/telemetry.cpp', 'include/sensor.h'];

async function timed(work: () => Promise<unknown>): Promise<number> {
  const start = performance.now();
  await work();
  return Math.round(performance.now() - start);
}

const client = new Client(fileURLToPath(new URL('../../examples/thermostat', import.meta.url)));
console.log(`${os.availableParallelism()} cores of ${os.cpus()[0]?.model}, load ${os.loadavg()[0]?.toFixed(1)}`);
await client.afterWholeRun(async () => {
  const start = await timed(async () => {
    await client.initialize();
    for (const name of FILES) client.open(name);
    await Promise.any(FILES.map((name) => client.diagnostics(name)));
  });
  console.log(`start to first findings, with an empty cache: ${start} ms`);
});

for (const name of FILES) {
  const times = [];
  for (let edit = 0; edit < EDITS; edit++) {
    // Each text is new, so that no cache can answer for it.
    const line = `inline bool probe(float x) { return x == ${edit}.5F; }\n`;
    times.push(
      await timed(() => {
        client.replace(name, '', line);
        return client.diagnostics(name, has('R2.1.1'));
      }),
    );
    client.replace(name, line, '');
    await client.diagnostics(name);
    await sleep(200);
  }
  times.sort((a, b) => a - b);
  console.log(`${name.padEnd(20)} median ${times[EDITS / 2]} ms, slowest ${times.at(-1)} ms`);
}
await client.stop();
