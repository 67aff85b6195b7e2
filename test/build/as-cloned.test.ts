import assert from 'node:assert/strict';
import { test } from 'node:test';
import type { BuildPlan } from '../../src/build/plan.js';
import { findVendorCode } from '../../src/build/vendor-code.js';
import { escr } from '../support/cli.js';
import { check, DIRTY } from './check.js';
import { cproject, empty, ewp, uvprojx } from './project-files.js';
import { Workspace } from './workspace.js';

const told = (plan: BuildPlan) => plan.notices.map(({ en }) => en).join('\n');
const projectOf = (macro: string, ...sources: string[]) =>
  ewp.project(ewp.configuration('Debug', { CCDefines: [macro] }, { CoreVariant: ['38'] }), ...sources.map(ewp.file));
const macroOf = (plan: BuildPlan) => plan.commands[0]!.arguments.find((flag) => flag.startsWith('-DIN_'));

test('the one project file is found, past those that are not the team’s', async () => {
  const workspace = new Workspace({
    'ew/pump.ewp': projectOf('IN_PUMP', '../src/a.c', '../src/gone.c', '../../above.c'),
    'ew/Backup of pump.ewp': '',
    'Drivers/CMSIS/example.uvprojx': '',
    'old/pump.ewp': '',
    '.cproject': cproject('gnu', '', '', '<builder managedBuildOn="false"/>'),
    ...empty('src/a.c', 'src/spare.c', 'Drivers/CMSIS/core_cm7.h'),
  });
  const plan = await workspace.plan({}, { exclude: ['old'] });
  assert.deepEqual([plan.commands.map(({ file }) => file), macroOf(plan)], [[workspace.path('src/a.c')], '-DIN_PUMP']);
  assert.deepEqual(
    plan.unchecked.map(({ file }) => file),
    ['src/spare.c', '../above.c', 'src/gone.c', 'Drivers/CMSIS/core_cm7.h'],
  );
  assert.match(plan.unchecked[1]!.reason.en, /outside the project's folder/);
  assert.ok(plan.buildFiles.includes(workspace.path('ew/pump.ewp')));
});

test('of several project files the user, the convention or the paths choose', async () => {
  const workspace = new Workspace({
    'app/ew/a.ewp': projectOf('IN_APP', '../a.c'),
    'boot/b.ewp': projectOf('IN_BOOT', 'b.c'),
    ...empty('app/a.c', 'boot/b.c'),
  });
  await assert.rejects(
    workspace.plan(),
    /several project files; name one with -p.*\n {2}app\/ew\/a\.ewp\n {2}boot\/b\.ewp$/,
  );
  assert.equal(macroOf(await workspace.plan({ conventionBuild: 'boot\\b.ewp' })), '-DIN_BOOT');
  assert.equal(macroOf(await workspace.plan({ conventionBuild: 'boot', database: 'app' })), '-DIN_APP');
  assert.equal(macroOf(await workspace.plan({}, { paths: ['app/a.c'] })), '-DIN_APP');
  assert.equal((await workspace.plan({ database: 'none' })).commands.length, 2);
  assert.match(told(await workspace.plan({ flags: ['-DA'] })), /no project file is read: there are several/);
});

test('a Makefile is suggested, and only -p starts it', async () => {
  const workspace = new Workspace({ Makefile: '$(error started)', 'a.c': '' });
  assert.match(told(await workspace.plan()), /'escr check -p Makefile' takes its flags/);
  await assert.rejects(workspace.plan({ conventionBuild: 'Makefile' }), /'build' cannot name a Makefile/);
  await assert.rejects(workspace.plan({ database: '.' }), /no such compilation database/);
});

test('a change to the project file is not hidden by the cache', () => {
  const workspace = new Workspace({
    'a.ewp': projectOf('REV_A', 'a.cpp'),
    'a.cpp': `#ifdef REV_B\n${DIRTY}\n#endif\n`,
  });
  assert.equal(check(workspace).status, 0);
  assert.equal(check(workspace.write({ 'a.ewp': projectOf('REV_B', 'a.cpp') })).status, 1);
});

test('each source of a unity build has the flags of its own target', async () => {
  const workspace = new Workspace({
    'build/CMakeCache.txt': '',
    'build/a/unity_0_cxx.cxx': '#include "../../a.cpp"\n',
    'build/b/unity_0_cxx.cxx': '/* generated */\n#include "../../b.cpp"\n#include "../../c.cpp"\n',
    ...empty('a.cpp', 'b.cpp', 'c.cpp'),
  }).database('g++ -DIN_A -c build/a/unity_0_cxx.cxx', 'g++ -DIN_B -c build/b/unity_0_cxx.cxx');
  const plan = await workspace.plan();
  const macros = plan.commands.map((command) => macroOf({ ...plan, commands: [command] }));
  assert.deepEqual([macros, plan.isPartial], [['-DIN_A', '-DIN_B', '-DIN_B'], false]);
});

test('a linked worktree is another checkout, and a submodule is not', async () => {
  const workspace = new Workspace({
    'fix/.git': 'gitdir: ../.git/worktrees/fix\n',
    'lib/.git': 'gitdir: ../.git/modules/lib\n',
    ...empty('fix/a.h', 'lib/a.h'),
  });
  assert.deepEqual(
    (await workspace.plan()).headers.map(({ file }) => file),
    [workspace.path('lib/a.h')],
  );
});

test('the project’s headers are checked behind system headers, guessed folders and the wrong case', () => {
  const dirty = (name: string) => DIRTY.replace('same', name);
  const workspace = new Workspace({
    'src/a.cpp': '#include <kernel.h>\n#include "../LIB/Types.h"\n#include "pins.h"\n#include "extra.h"\n',
    'build/pch.hxx': '#pragma GCC system_header\n#include "../inc/early.h"\n',
    'build/CMakeCache.txt': '',
    'os/kernel.h': `#include "settings.h"\n${dirty('kernel')}`,
    'inc/early.h': dirty('early'),
    'inc/settings.h': dirty('settings'),
    'inc/pins.h': '',
    'lib/types.h': dirty('types'),
    'other/extra.h': dirty('extra'),
    'other/pins.h': '#error the other board\n',
  });
  const { findings, failures, unchecked } = check(
    workspace,
    '--',
    '-Iinc',
    '-isystem',
    'os',
    '-include',
    'build/pch.hxx',
  );
  assert.deepEqual(
    findings.map(({ file }) => file),
    ['inc/early.h', 'inc/settings.h', 'lib/types.h', 'other/extra.h'],
  );
  assert.deepEqual([failures, unchecked.map(({ file }) => file)], [[], ['other/pins.h']]);
});

test('a missing header is one message, with advice that fits', () => {
  const sdk = '#include "sdk.h"\n';
  const { root } = new Workspace({ 'a.cpp': sdk, 'b.cpp': `\n${sdk}`, 'c.cpp': '#include "/no/such/motor.h"\n' });
  const { stdout, status } = escr(['check', '--rules', 'R2.1.1'], { cwd: root });
  assert.deepEqual([status, stdout.match(/'sdk\.h' file not found/g)?.length], [2, 1]);
  assert.match(stdout, /2 units could not be checked for one cause \(a\.cpp, b\.cpp\)/);
  assert.match(stdout, /motor\.h' file not found[^]*no flag can redirect an absolute path/);
});

test('vendors’ code is told by folders, by what a folder holds, and by files', () => {
  const vendors = [
    ...['Drivers/CMSIS/Include/core_cm4.h', 'Drivers/STM32F4xx_HAL_Driver/Src/stm32f4xx_hal.c', 'iodefine.h'],
    ...['os/tasks.c', 'os/queue.c', 'os/list.c', 'os/include/FreeRTOS.h', 'CORE/core_cm3.c', 'CORE/core_cm3.h'],
    ...['Src/syscalls.c', 'Src/sysmem.c'],
    ...['Adc', 'Gpio', 'Sci', 'Spi'].map((unit) => `inc/DSP2833x_${unit}.h`),
  ];
  const own = [
    'Src/stm32f4xx_it.c',
    'Inc/stm32f4xx_hal_conf.h',
    'board_hal/led.c',
    'app/tasks.c',
    'inc/motor.h',
    'app/syscalls.c',
  ];
  assert.deepEqual(findVendorCode([...vendors, ...own]), [
    '/iodefine.h',
    'CORE/**',
    'Drivers/CMSIS/**',
    'Drivers/STM32F4xx_HAL_Driver/**',
    'Src/syscalls.c',
    'Src/sysmem.c',
    'inc/DSP2833x_*',
    'os/**',
  ]);
});

test('a run without a convention points vendors’ code out, and init excludes it', () => {
  const workspace = new Workspace({ 'a.cpp': '', 'CMSIS/broken.cpp': '}' });
  assert.match(check(workspace).notices.join(), /vendors' code is checked too \(CMSIS\/\*\*\); 'escr init'/);
  assert.equal(escr(['init', '--yes'], { cwd: workspace.root }).status, 0);
  const { status, notices } = check(workspace);
  assert.deepEqual([status, notices], [0, []]);
});

test('CMSIS is supplied where a project leaves it to the IDE, and a copy in the project wins', () => {
  const code = `typedef enum { TIMER_IRQn } IRQn_Type;
    #include "core_cm3.h"
    void start() { SCB->SCR |= SCB_SCR_SLEEPDEEP_Msk; NVIC_EnableIRQ(TIMER_IRQn); __disable_irq(); __DSB(); }\n`;
  const source = uvprojx.file('a.cpp');
  const workspace = new Workspace({
    'a.ewp': projectOf('A', 'a.cpp'),
    'a.uvprojx': uvprojx.project([uvprojx.target('5', source), uvprojx.target('6', source, '<uAC6>1</uAC6>')]),
    'a.cpp': code,
  });
  for (const args of [['a.ewp'], ['a.uvprojx'], ['a.uvprojx', '--configuration', '6']])
    assert.deepEqual(check(workspace, '-p', ...args).failures, []);
  workspace.write({ 'lib/core_cm3.h': '#include "its-own.h"\n' });
  assert.match(check(workspace, '-p', 'a.ewp').failures.join(), /its-own\.h/);
});

test('headers are parsed alone only where the project file builds most of the folder', async () => {
  const workspace = new Workspace({ 'a.ewp': projectOf('A', 'a.c'), ...empty('a.c', 'b.c', 'spare.h') });
  assert.equal((await workspace.plan()).headers.length, 1);
  const { headers, unchecked } = await workspace.write(empty('c.c')).plan();
  assert.deepEqual([headers, unchecked.map(({ file }) => file)], [[], ['b.c', 'c.c', 'spare.h']]);
});

test('a header that makes itself a system header is listed as not checked', () => {
  const workspace = new Workspace({ 'a.cpp': '#include "own.h"\n', 'own.h': `#pragma GCC system_header\n${DIRTY}` });
  const { findings, unchecked } = check(workspace);
  assert.deepEqual([findings, unchecked.map(({ file, cause }) => [file, cause])], [[], [['own.h', 'system-header']]]);
});
