/** The commands of the tools that escr is measured against, on the same units and flags. */
import { clangTidyChecks, DIAGNOSTIC_PREFIX } from '../../src/convention/audit/clang-tidy-checks.js';
import type { Entry, PreparedProject } from '../corpus/projects.js';
import type { Task } from './measure.js';

export const BARE_PARSE = 'clang -fsyntax-only';
const ANALYSER_PREFIX = 'clang-analyzer-';

function flagsOf({ arguments: [compiler = '', ...rest], file }: Entry): string[] {
  const flags = rest.filter((word) => word !== '-c' && word !== file);
  return compiler.startsWith('avr-') ? ['--target=avr', ...flags] : flags;
}

export function peerTasks({ folder, entries }: PreparedProject, jobs: number, allowed = 0): Record<string, Task> {
  const each = (command: (entry: Entry) => string[]): Task => ({
    cwd: folder,
    jobs,
    allowed,
    commands: entries.map(command),
  });
  const checks = [...new Set([...clangTidyChecks().values()].flat())];
  const warnings = checks
    .filter((name) => name.startsWith(DIAGNOSTIC_PREFIX))
    .map((name) => `-W${name.slice(DIAGNOSTIC_PREFIX.length)}`);
  const tidy = (names: string[]): Task =>
    each((entry) => [
      'clang-tidy-22',
      '--quiet',
      `--checks=-*,${names.join()}`,
      '--header-filter=.*',
      entry.file,
      '--',
      ...flagsOf(entry),
      ...warnings,
    ]);
  return {
    [BARE_PARSE]: each((entry) => [
      entry.file.endsWith('.c') ? 'clang-22' : 'clang++-22',
      '-fsyntax-only',
      '-w',
      ...flagsOf(entry),
      entry.file,
    ]),
    'clang-tidy': tidy(checks.filter((name) => !name.startsWith(ANALYSER_PREFIX))),
    'clang-tidy with its analyser': tidy(checks),
    Cppcheck: each((entry) => [
      'cppcheck',
      '--quiet',
      '--enable=warning,style,performance,portability',
      '--max-configs=1',
      ...flagsOf(entry).filter((flag) => /^-[ID]/.test(flag)),
      entry.file,
    ]),
  };
}
