/** Runs generated programs under the sanitizers, and sets what happens beside the defects that escr gives them. */
import { execFileSync } from 'node:child_process';
import path from 'node:path';
import { withScratchFolder, writeFiles } from '../../src/files/scratch.js';
import type { Finding } from '../../src/model/finding.js';
import type { SourceLanguage } from '../../src/model/languages.js';
import { checkFiles } from '../../test/support/check.js';
import { generate, INPUTS } from './generate.js';

export interface Outcome {
  readonly source: string;
  /** A sanitizer stopped it, for some input. */
  readonly isFaulty: boolean;
  readonly defects: readonly Finding[];
}

const RULES = ['R1.1.1', 'R1.3.1', 'R2.5.1', 'R2.5.4', 'R3.1.2', 'R3.2.1', 'R3.2.2'];
const HEADERS = '#include <stdio.h>\n#include <stdlib.h>\n#include <string.h>\nint input(void);\n';
const CLASSES = `#include <algorithm>
#include <memory>
#include <vector>
class Cell {
public:
  explicit Cell(int start) : value(start) {}
  void add(int more) { value += more; }
  int get() const { return value; }
private:
  int value;
};
struct Source { virtual int next(int from) { return from; } };
struct Doubler : Cell, Source {
  explicit Doubler(int start) : Cell(start) {}
  int next(int from) override { return 2 * from + get(); }
};
struct Tagged { int tag = 1; };
struct Pair : Tagged, Cell { explicit Pair(int start) : Cell(start) {} };
struct Restorer { int &target, saved; ~Restorer() { target = saved; } };
`;

/** Runs each program with each input in a process of its own, and prints 1 for a program that fails. */
function driver(count: number): string {
  const names = Array.from({ length: count }, (_, i) => `program${i}`);
  return `#include <stdio.h>
#include <sys/wait.h>
#include <unistd.h>
${names.map((name) => `void ${name}(void);`).join('\n')}
static void (*const programs[])(void) = {${names.join(', ')}};
static int bits, asked;
int input(void) { return bits >> asked++ & 1; }
int main(void) {
  for (int n = 0; n < ${count}; n++) {
    int status = 0;
    if (fork() == 0) {
      for (bits = 0; bits < 1 << ${INPUTS}; bits++) { asked = 0; programs[n](); }
      _exit(0);
    }
    wait(&status);
    if (write(1, status ? "1" : "0", 1) != 1) return 1;
  }
  _exit(0);
}
`;
}

export function compilerFor(language: SourceLanguage): string {
  return language === 'c' ? 'gcc' : 'g++';
}

function runSanitized(files: Record<string, string>, language: SourceLanguage): Promise<string> {
  return withScratchFolder(async (cwd) => {
    writeFiles(cwd, files);
    // Without the assertions, an index into a vector's spare capacity goes unseen.
    const sanitize = [
      '-fsanitize=address,undefined,bounds-strict',
      '-fno-sanitize-recover=all',
      '-D_GLIBCXX_ASSERTIONS',
    ];
    execFileSync(compilerFor(language), ['-w', ...sanitize, '-o', 'programs', ...Object.keys(files)], { cwd });
    const env = { ASAN_OPTIONS: 'symbolize=0:detect_leaks=0', UBSAN_OPTIONS: 'symbolize=0' };
    return execFileSync(path.join(cwd, 'programs'), { env, encoding: 'utf8', stdio: ['ignore', 'pipe', 'ignore'] });
  });
}

/** A file made of pieces, and the piece that each of its lines is in. */
function joined(head: string, pieces: readonly string[]): { text: string; owners: number[] } {
  const owners = [head, ...pieces].flatMap((piece, i) => piece.split('\n').map(() => i - 1));
  return { text: `${[head, ...pieces].join('\n')}\n`, owners };
}

export async function compare(seed: number, count: number, language: SourceLanguage): Promise<Outcome[]> {
  const programs = Array.from({ length: count }, (_, number) => generate(number, seed, language));
  const extension = language === 'c' ? 'c' : 'cpp';
  const sources = {
    [`main.${extension}`]: joined(
      HEADERS + (language === 'c' ? '' : CLASSES),
      programs.map(({ declarations, main }) => `${declarations}\n${main}`),
    ),
    [`other.${extension}`]: joined(
      '',
      programs.map(({ other }) => other),
    ),
  };
  const files = Object.fromEntries(Object.entries(sources).map(([name, { text }]) => [name, text]));
  const failures = await runSanitized({ ...files, [`driver.${extension}`]: driver(count) }, language);
  const { findings, internalErrors, units } = await checkFiles({
    files,
    rules: RULES,
    settings: { languages: [language] },
  });
  const faults = [...internalErrors, ...units.flatMap(({ errors }) => errors)];
  if (faults.length > 0 || failures.length !== count) throw new Error(`seed ${seed}: ${JSON.stringify(faults)}`);
  // A defect in code that all programs share belongs to the one in which its path starts.
  const ownerOf = (finding: Finding): number | undefined =>
    [finding, ...finding.notes]
      .map(({ file, line }) => sources[file]?.owners[line - 1] ?? -1)
      .find((owner) => owner >= 0);
  return programs.map(({ main, other }, number) => ({
    source: `${other}\n${main}`,
    isFaulty: failures[number] === '1',
    defects: findings.filter((finding) => finding.defect && ownerOf(finding) === number),
  }));
}
