/** Takes a Makefile's commands from a dry run. That can execute code, so it starts only when the user names the file. */
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { realPath } from '../../files/folders.js';
import { decodeText } from '../../files/source-text.js';
import { UserError } from '../../model/errors.js';
import { messages } from './messages.js';
import { asWritten } from '../places.js';
import { Programs } from '../programs.js';
import { nameIn, type Project } from '../project.js';
import { entriesOf, type Build, type Compilation } from './build.js';
import { compilationsOf } from './log.js';
import { commandsIn } from './printed.js';

export const MAKEFILE = /^(?:(?:GNU)?makefile(?:\.(?!log$|txt$|json$)[\w-]+)?|.*\.ma?k)$/i;

const TIMEOUT_SECONDS = 120;
const MAX_BYTES = 500 * 1024 * 1024;

/**
 * Even in a dry run, make really runs the recipes of the files that a Makefile includes, such as lists of dependencies.
 * It takes `n` out of `MAKEFLAGS` while it does, and then this gives them a shell that does nothing.
 */
const NO_REMAKING = `escr_shell := $(SHELL)
%: SHELL = $(if $(findstring n,$(firstword -$(MAKEFLAGS))),$(escr_shell),true)
`;

export function readMakefile(file: string, project: Project): Build {
  const folder = realPath(path.dirname(file));
  const programs = new Programs([project.root, folder]);
  const make = ['gmake', 'make', 'mingw32-make'].map((name) => programs.findTrusted(name)).find(Boolean);
  if (!make) throw new UserError(messages.noMake, { file });

  const byDefault = dryRun(make, file, folder, []);
  // The first target may only print help.
  const { compilations, complaint } =
    byDefault.compilations.length > 0 ? byDefault : dryRun(make, file, folder, ['all']);
  if (compilations.length === 0) throw new UserError(messages.dryRunEmpty(byDefault.complaint), { file });
  const warnings = complaint === undefined ? [] : [messages.dryRunIncomplete(nameIn(project.root, file), complaint)];
  return { file, kind: 'make', entries: entriesOf(compilations), notices: warnings };
}

function dryRun(
  make: string,
  file: string,
  folder: string,
  goals: readonly string[],
): { compilations: Compilation[]; complaint?: string } {
  const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'escr-make-'));
  try {
    const preamble = path.join(scratch, 'preamble.mk');
    fs.writeFileSync(preamble, NO_REMAKING);
    const flags = ['--dry-run', '--always-make', '--keep-going', '--print-directory', `--file=${path.basename(file)}`];
    const { stdout, stderr, status, error } = spawnSync(make, [...flags, ...goals], {
      cwd: folder,
      // Started by another make, escr must not hand on its options.
      env: {
        ...process.env,
        LC_ALL: 'C',
        MAKEFLAGS: '',
        MAKELEVEL: '',
        MAKEFILES: preamble.replaceAll(' ', '\\ '),
        PWD: folder,
      },
      stdio: ['ignore', 'pipe', 'pipe'],
      timeout: TIMEOUT_SECONDS * 1000,
      maxBuffer: MAX_BYTES,
    });
    if (error) throw new UserError(messages.dryRunEmpty(error.message), { file });
    const compilations = commandsIn(decodeText(stdout, file).text).flatMap((command) =>
      compilationsOf(command, asWritten(folder, command.directory ?? '.')),
    );
    const lines = decodeText(stderr, file).text.trim().split(/\r?\n/);
    return {
      compilations,
      complaint: status === 0 ? undefined : (lines.find((line) => line.includes('***')) ?? lines[0]),
    };
  } finally {
    fs.rmSync(scratch, { recursive: true, force: true });
  }
}
