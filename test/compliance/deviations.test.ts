import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { parseDeviations } from '../../src/compliance/deviation-file.js';
import { encodeText } from '../../src/files/source-text.js';
import { BAD, CONVENTION, deviations, failedUnit, ODD, Project } from './project.js';

const FILE = 'escr-deviations.yaml';
const SOURCES = {
  'src/tree.cpp': 'void ns::Tree::walk() { bad(1); }\nvoid ns::Tree::walker() { bad(2); }\nvoid other() { bad(3); }\n',
  'src/sub/[gen].cpp': 'void f() { bad(4); }\n',
  'srcs.cpp': 'void g() { bad(5); }\n',
};

const deviated = (project: Project) =>
  project
    .assess()
    .findings.filter(({ status }) => status === 'deviated')
    .map(({ message }) => Number(/\d/.exec(message.en)))
    .sort();
const warnings = (project: Project, run = {}) =>
  project.assess(run).warnings.map(({ file, line, kind }) => `${file}:${line} ${kind}`);

describe('the scope of a record', () => {
  const cases: [object, number[]][] = [
    [{ files: ['src/tree.cpp'] }, [1, 2, 3]],
    [{ files: '.\\src\\tree.cpp' }, [1, 2, 3]],
    [{ files: ['src/'] }, [1, 2, 3, 4]],
    [{ files: ['src/*.cpp'] }, [1, 2, 3]],
    [{ files: ['**/sub'] }, [4]],
    [{ files: ['src/sub/[gen].cpp'] }, [4]],
    [{ files: ['.'] }, [1, 2, 3, 4, 5]],
    [{ files: ['!src/tree.cpp'] }, []],
    [{ files: ['src'], symbol: 'walk' }, [1]],
    [{ symbol: 'ns::Tree' }, [1, 2]],
    [{ files: ['srcs.cpp'], symbol: 'walk' }, []],
    [{ files: ['src'], rule: ODD }, []],
    [{}, []],
  ];
  for (const [scope, expected] of cases) {
    test(JSON.stringify(scope), () => {
      assert.deepEqual(deviated(new Project({ ...SOURCES, [FILE]: deviations(scope) })), expected);
    });
  }
});

describe('only a reviewed, approved, unexpired record is in force', () => {
  const rejected = { by: 'safety-team', date: '2026-01-10', result: 'rejected' };
  const cases: [string, object, string, string, string?][] = [
    ['on its last day', { expires: '2026-06-15' }, '', 'approved'],
    ['the day after', { expires: '2026-06-14' }, '', 'expired', 'expired'],
    ['not reviewed', { review: null }, '', 'awaiting-review', 'pending'],
    ['not approved', { approval: null }, '', 'awaiting-approval', 'pending'],
    ['rejected', { review: rejected }, '', 'rejected', 'rejected'],
    ['signed by those named', {}, '{ reviewers: [safety-team], approvers: [project-lead] }', 'approved'],
    ['reviewed by another', {}, '{ reviewers: [quality] }', 'awaiting-review', 'pending'],
    ['approved by another', {}, '{ approvers: [quality] }', 'awaiting-approval', 'pending'],
    ['without a required expiry', {}, '{ requireExpiry: true }', 'needs-expiry', 'pending'],
  ];
  for (const [name, record, procedure, state, warning] of cases) {
    test(name, () => {
      const assessment = new Project({
        'a.cpp': 'void f() { bad(); }',
        'escr.yaml': `${CONVENTION}deviations: ${procedure}\n`,
        [FILE]: deviations({ files: ['a.cpp'], ...record }),
      }).assess();
      assert.equal(assessment.deviations[0]?.state, state);
      assert.equal(assessment.exitCode, state === 'approved' ? 0 : 1);
      assert.equal(assessment.warnings[0]?.kind, warning);
    });
  }
});

test('a record signs off a review finding', () => {
  const project = new Project({ 'a.cpp': 'void f() { odd(); }' });
  const status = () => project.assess().rules.find(({ id }) => id === ODD)?.status;
  assert.equal(status(), 'needs-review');
  project.write({ [FILE]: deviations({ rule: ODD, files: ['a.cpp'] }) });
  assert.equal(status(), 'deviated');
});

describe('comments', () => {
  const ignore = `// escr-ignore ${BAD}: measured`;
  const cases: [string, string, number[]][] = [
    ['at the end of a line', `bad(1); ${ignore}\nbad(2);`, [1]],
    ['on the line above', `${ignore}\n// more words\n\nbad(1);\nbad(2);`, [1]],
    ['above a wrapped statement', `${ignore}\nx = f(0,\n  bad(1));\nbad(2);`, [1]],
    ['after a wrapped statement', `bad(2);\nx = bad(1) +\n  0; ${ignore}`, [1]],
    ['above a block', `${ignore}\nif (bad(1)) {\n  bad(2);\n}`, [1]],
    ['in a list', `int a[] = {\n bad(1),\n bad(2), ${ignore}\n bad(3) };`, [2]],
    ['in a block comment', `/*\n * Why.\n * escr-ignore ${BAD}: measured\n */\nbad(1);`, [1]],
    ['after another comment', `bad(1); // volts ${ignore}`, [1]],
    ['for two rules', `bad(1); odd(2); /* escr-ignore ${BAD}, ${ODD}: measured */`, [1, 2]],
    ['for another rule', `odd(1); ${ignore}`, []],
    ['with a full-width colon and CRLF', `// escr-ignore ${BAD}：測定済み\r\nbad(1);\r\nbad(2);`, [1]],
    ['in a string', `bad(1); puts("${ignore}");`, []],
    ['in prose', `bad(1); // do not write escr-ignore ${BAD}: here`, []],
    ['naming a record', 'bad(1); // escr-deviation DEV-1\nbad(2);', [1]],
    ['naming a record for other files', 'bad(1); // escr-deviation DEV-2', []],
    ['naming a record that is not approved', 'bad(1); // escr-deviation DEV-3', []],
  ];
  for (const [name, source, expected] of cases) {
    test(name, () => {
      const records = deviations({}, { files: ['b.cpp'] }, { approval: null });
      assert.deepEqual(deviated(new Project({ 'a.cpp': source, [FILE]: records })), expected);
    });
  }

  test('an ignored finding is unapproved, and the convention can forbid it', () => {
    const project = new Project({ 'a.cpp': `bad(); ${ignore}` });
    assert.deepEqual(project.assess().findings[0]?.waiver, { approved: false, reason: 'measured' });
    assert.equal(project.assess().counts.unapproved, 1);
    project.write({ 'escr.yaml': `${CONVENTION}deviations: { allowInline: false }\n` });
    assert.deepEqual(project.statuses(), ['a.cpp:1 open']);
    assert.deepEqual(warnings(project), ['a.cpp:1 forbidden']);
  });

  test('malformed ones waive nothing and are reported', () => {
    const comments = [
      `ignore ${BAD}`,
      `ignore ${BAD}:`,
      'ignore: why',
      'ignore R9.9.9: why',
      'ignore R3: why',
      'deviation',
      'deviation DEV-9',
      `disable ${BAD}: why`,
    ];
    const project = new Project({ 'a.cpp': comments.map((comment) => `bad(0); // escr-${comment}\n`).join('') });
    assert.deepEqual(deviated(project), []);
    assert.deepEqual(
      warnings(project),
      comments.map((_, index) => `a.cpp:${index + 1} malformed`),
    );
  });

  test('the name of the file is no comment of ours', () => {
    assert.deepEqual(warnings(new Project({ 'a.cpp': '// escr-deviations.yaml lists them\n' })), []);
  });
});

describe('unused deviations', () => {
  const files = { 'a.cpp': `ok(); // escr-ignore ${BAD}: stale\n`, [FILE]: deviations({ files: ['a.cpp'] }) };
  const gap = { rule: BAD, file: 'a.cpp', line: 1, column: 1, endLine: 1, endColumn: 1, reason: { en: '', ja: '' } };

  test('are reported by a full run', () => {
    assert.deepEqual(warnings(new Project(files)), [`${FILE}:3 unused`, 'a.cpp:1 unused']);
  });

  test('are reported by a run that leaves out only what is excluded', () => {
    assert.equal(warnings(new Project(files), { isPartial: true, isWidest: true }).length, 2);
  });

  const inconclusive = {
    'a partial run': { isPartial: true },
    'a run without their rule': { rules: [ODD] },
    'a run with a failed unit': { units: [failedUnit] },
    'a run that gave up': { gaps: [gap] },
    'a run with an internal error': { internalErrors: [{ rule: BAD, message: 'oops' }] },
  };
  for (const [name, run] of Object.entries(inconclusive)) {
    test(`are not reported by ${name}`, () => assert.deepEqual(warnings(new Project(files), run), []));
  }

  test('a comment under #if may serve another build, but one inside an include guard does not', () => {
    const source = `#ifndef A\n#define A\n// escr-ignore ${BAD}: stale\nok();\n#if B\n// escr-deviation DEV-1\nok();\n#endif\n#endif\n`;
    assert.deepEqual(warnings(new Project({ 'a.cpp': source, [FILE]: deviations({}) })), ['a.cpp:3 unused']);
  });
});

describe('the file', () => {
  const record = `deviations:\n  - id: DEV-1\n    rule: ${BAD}\n    problem: p\n    impact: i\n`;
  const refused: [string, RegExp][] = [
    [`version: 2\n${record}`, /:1: version 2 is newer/],
    [`${record}    expiers: 2027-01-01\n`, /:6: .*expires/],
    [`${record}    expires: 2027-02-30\n`, /:6: .*must be a date/],
    [`${record}    expires: 01/02/2027\n`, /:6: .*must be a date/],
    [`${record}    review: { by: a, date: 2026-01-01 }\n`, /:6: .*needs 'result'/],
    [`${record}    approval: yes\n`, /:6: .*must be a map/],
    [record.replace('    impact: i\n', ''), /:2: .*needs 'impact'/],
    [record + record.slice(12), /:6: the id 'DEV-1' is already used on line 2/],
    [`${record}    files: [a\n`, /:6: not valid YAML/],
  ];
  for (const [text, message] of refused) {
    test(`is refused with ${message.source}`, () => assert.throws(() => parseDeviations(text), message));
  }

  test('takes dates as they are written in Japan', () => {
    for (const date of ['2027/3/1', '2027年3月1日', '２０２７－０３－０１']) {
      assert.equal(parseDeviations(`${record}    expires: ${date}\n`)[0]?.expires, '2027-03-01');
    }
  });

  test('may be in Shift_JIS or UTF-16', () => {
    const problem = '表を再帰なしで走査するには専用のスタックが必要になる';
    for (const format of [
      { encoding: 'cp932', hasMark: false },
      { encoding: 'utf-16le', hasMark: true },
    ]) {
      const project = new Project({ [FILE]: encodeText(deviations({ problem }), format) });
      assert.equal(project.assess().deviations[0]?.problem, problem);
    }
  });

  test('a record for an unknown rule is reported', () => {
    assert.deepEqual(warnings(new Project({ [FILE]: deviations({ rule: 'R3.4.9' }) })), [`${FILE}:3 malformed`]);
  });
});
