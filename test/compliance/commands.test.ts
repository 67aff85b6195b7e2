/** `escr baseline` and `escr deviation`, through the built command and Clang. */
import assert from 'node:assert/strict';
import fs from 'node:fs';
import { test } from 'node:test';
import { checkJson, escr } from '../support/cli.js';
import { CONVENTION, deviations, Project } from './project.js';

const OLD = 'unsigned negate(unsigned n) { return -n; }\n';
const NEW = 'bool same(float a, float b) { return a == b; }\n';
const reasons = ['--problem', 'the value is copied, not computed', '--impact', 'none'];

function start(files: Record<string, string>) {
  const project = new Project(files);
  const run = (...args: string[]) => escr(args, { cwd: project.root });
  const statuses = () => checkJson(project.root).findings.map(({ status }) => status);
  return { project, run, statuses };
}

test('old code is baselined, a new violation fails, and an approved deviation lets it pass', () => {
  const { project, run, statuses } = start({ 'src/a.cpp': OLD });
  assert.equal(run('baseline').stdout, 'escr-baseline.json holds 1 finding: 1 added, 0 removed.\n');
  fs.rmSync(project.path('src/a.cpp'));
  project.write({ 'src/b.cpp': NEW + OLD.replace('{ ', '\n{\n\t') });
  assert.deepEqual(statuses(), ['open', 'baselined']);

  const added = escr(['deviation', 'add', 'r2.1.1', 'b.cpp', '--symbol', 'same', ...reasons], {
    cwd: project.path('src'),
  });
  assert.equal(added.stdout, 'DEV-1\n');
  assert.equal(run('deviation', 'approve', 'DEV-1', '--by', 'project-lead').status, 2);
  assert.equal(run('deviation', 'review', 'DEV-1', '--by', 'safety-team').status, 0);
  assert.equal(run('check').status, 1);
  assert.equal(run('deviation', 'approve', 'DEV-1', '--by', 'project-lead').status, 0);
  assert.deepEqual(statuses(), ['deviated', 'baselined']);
  assert.match(run('deviation', 'list').stdout, /^DEV-1 {2}R2\.1\.1 {2}Approved {2}src\/b\.cpp \(same\)\n/);

  assert.equal(run('check', '--format', 'html:out/report.html', '--format', 'xlsx:out/report.xlsx').status, 0);
  assert.match(project.read('out/report.html'), /DEV-1/);
  assert.ok(project.read('out/report.xlsx').startsWith('PK'));
});

test('a run that fails keeps the entries that it could not see', () => {
  const { project, run } = start({ 'a.cpp': OLD, 'b.cpp': NEW });
  run('baseline');
  const before = project.read('escr-baseline.json');
  project.write({ 'b.cpp': `#include "missing.h"\n${NEW}` });
  const { status, stdout, stderr } = run('baseline');
  assert.equal(status, 2);
  assert.match(stderr, /b\.cpp could not be checked/);
  assert.match(stdout, /Kept 1 finding/);
  assert.equal(project.read('escr-baseline.json'), before);
});

test('excluded sources do not keep a baseline from being pruned, but paths that leave some out do', () => {
  const files = { 'a.cpp': OLD, 'b.cpp': 'int b;\n', 'vendor/v.cpp': NEW };
  const { project, run } = start({ ...files, 'escr.yaml': `${CONVENTION}exclude: [vendor]\n` });
  run('baseline');
  project.write({ 'a.cpp': 'int a;\n' });
  assert.match(run('baseline', '--prune', 'a.cpp').stdout, /0 removed\.\nKept 1 finding/);
  assert.match(run('baseline', '--prune').stdout, /holds 0 findings: 0 added, 1 removed\.\n$/);
});

test('a newer baseline is refused and left alone', () => {
  const newer = '{\n  "version": 2\n}\n';
  const { project, run } = start({ 'a.cpp': OLD, 'escr-baseline.json': newer });
  const { status, stderr } = run('baseline');
  assert.equal(status, 2);
  assert.match(stderr, /^error: escr-baseline\.json:2: version 2 is newer/);
  assert.equal(project.read('escr-baseline.json'), newer);
});

test('a request that makes no sense writes nothing', () => {
  const { project, run } = start({ 'a.cpp': OLD });
  const requests = [
    ['R2'],
    ['R2.1.9'],
    ['R2.1.1', 'b.cpp'],
    ['R2.1.1', '--expires', '1/2/2027'],
    ['R2.1.1', '--id', 'a b'],
  ];
  for (const request of requests)
    assert.equal(run('deviation', 'add', ...request, ...reasons).status, 2, request.join(' '));
  assert.equal(fs.existsSync(project.path('escr-deviations.yaml')), false);
});

test('a new review says that it withdraws the approval, under the id that the record has', () => {
  const { run } = start({ 'escr-deviations.yaml': deviations({}) });
  const review = () => run('deviation', 'review', 'dev-1', '--by', 'safety-team').stderr;
  assert.match(review(), /^The approval of DEV-1 .* is withdrawn\.\nDEV-1 is accepted/);
  assert.match(review(), /^DEV-1 is accepted/);
  assert.equal(run('deviation', 'approve', 'dev-1', '--by', 'project-lead').stderr, 'DEV-1 is approved.\n');
});

test('a run on some files doubts only the rules to which the others could add', () => {
  const { project } = start({
    'a.cpp': 'struct Tank { int _level(); };\n',
    'b.cpp': 'struct Tank { int _level(); };\nint Tank::_level() { return 2; }\n',
    'c.cpp': 'int other() { return 3; }\n',
  });
  const verdicts = (file: string) => {
    const { rules } = checkJson(project.root, ['--rules', 'R3.4.1,M1.7.3', file]);
    return rules.filter(({ id }) => id === 'R3.4.1' || id === 'M1.7.3').map(({ status }) => status);
  };
  assert.deepEqual(verdicts('c.cpp'), ['not-fully-checked', 'compliant']);
  assert.deepEqual(verdicts('a.cpp'), ['not-fully-checked', 'violated']);
});
