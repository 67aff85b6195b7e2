/** An assessment with one of everything, and text that would do harm if it were taken for anything but text. */
import type { Run } from '../../src/model/run.js';
import { deviations, failedUnit, ODD, Project } from '../compliance/project.js';

const HOSTILE = '</script><img src=x onerror=alert(1)> & "|]]> \x1b[2J\x07 100%';
export const FILE = 'src/a, 表#.cpp';

export function sample(overrides: Partial<Run> = {}) {
  const project = new Project({
    [FILE]: `void f() {\n  /* a comment\n  of two lines */ bad(1); // ${HOSTILE}\n=cmd() + bad(2);\n  odd(3);\n}\n`,
    'lib/b.cpp': `void g() { bad(4); }\nvoid h() { odd(5); } // escr-ignore ${ODD}: =1+1 <b>\n`,
    'escr-deviations.yaml': deviations(
      { files: ['lib'], problem: HOSTILE },
      { files: ['gone.cpp'], expires: '2020-01-01' },
    ),
  });
  const run = project.run();
  const note = {
    file: 'lib/b.cpp',
    line: 1,
    column: 6,
    endLine: 1,
    endColumn: 7,
    message: { en: 'called from here', ja: 'ここから呼ばれます' },
  };
  const message = { en: `${HOSTILE}\n::error::forged`, ja: `誤り ${HOSTILE}` };
  const findings = run.findings.map((each) => (each.line === 3 ? { ...each, message, notes: [note] } : each));
  return project.assess({ findings, units: [...run.units, failedUnit], ...overrides });
}

/** `count` findings, 200 a file, each with a message and a line of its own. */
export function large(count: number) {
  const files: Record<string, string> = {};
  for (let first = 0; first < count; first += 200) {
    const lines = Array.from(
      { length: Math.min(200, count - first) },
      (_, i) => `    total += bad(sample_${first + i}) * gain;`,
    );
    files[`src/module${(first / 200) % 25}/unit${first}.cpp`] = `void run${first}() {\n${lines.join('\n')}\n}\n`;
  }
  return new Project(files);
}
