import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { test } from 'node:test';
import { compare, compilerFor } from '../../scripts/differential/compare.js';

for (const [language, seed] of [
  ['c', 103],
  ['c++', 102],
] as const) {
  const library = spawnSync(compilerFor(language), ['-print-file-name=libasan.so'], { encoding: 'utf8' }).stdout;
  const skip = process.platform !== 'linux' || (!library?.startsWith('/') && !process.env.CI);

  test(`generated ${language} is given a defect only if a sanitizer stops it, and mostly then`, { skip }, async () => {
    const outcomes = await compare(seed, 50, language);
    const faulty = outcomes.filter(({ isFaulty }) => isFaulty);
    const found = outcomes.filter(({ defects }) => defects.length > 0);
    assert.deepEqual(
      found.filter(({ isFaulty }) => !isFaulty),
      [],
    );
    assert.ok(faulty.length >= 5 && found.length >= 0.8 * faulty.length, `${found.length} of ${faulty.length}`);
  });
}
