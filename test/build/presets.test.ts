import assert from 'node:assert/strict';
import { test } from 'node:test';
import { targetPresetNames } from '../../src/build/targets.js';
import { tryFlags } from '../../src/engine/trial.js';
import { install } from '../support/parse.js';
import { Workspace } from './workspace.js';

const workspace = new Workspace({ 'a.cpp': '' });

for (const targetPreset of targetPresetNames) {
  test(`Clang takes the preset ${targetPreset}, and finds standard headers for it`, async () => {
    const { commands } = await workspace.plan({ targetPreset });
    const { target, error } = tryFlags(install, commands[0]!);
    const intBits = /^(?:avr|atmega|msp430|rl78|c28x|generic-16)/.test(targetPreset) ? 16 : 32;
    const pointerBits = targetPreset.endsWith('64') ? 64 : intBits;
    assert.deepEqual([target.intBits, target.pointerBits, error], [intBits, pointerBits, undefined]);
  });
}
