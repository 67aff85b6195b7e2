/** Decides what Clang is to parse, and how. */
import fs from 'node:fs';
import path from 'node:path';
import type { CompileCommand } from '../model/command.js';
import type { Text } from '../model/text.js';
import type { Standard } from '../model/unit.js';
import { isStandaloneHeader, sourceLanguage } from './file-kinds.js';
import { fileIdentifier, type Project } from './project.js';

export interface BuildRequest {
  readonly project: Project;
  /** `-p`: a compilation database, or its folder. */
  readonly database?: string;
  /** The words after `--`. Their paths are relative to `cwd`. */
  readonly flags: readonly string[];
  /** The convention's `flags`, which are not trusted. Their paths are relative to the project. */
  readonly conventionFlags: readonly string[];
  readonly standard?: Standard;
  /** `--compiler`: the user's own choice, so it may be run wherever it is. */
  readonly compiler?: string;
  /** `--target-preset`, else the convention's `target`. */
  readonly targetPreset?: string;
  /** The current folder by default. */
  readonly cwd?: string;
}

export interface BuildPlan {
  readonly commands: readonly CompileCommand[];
  /** Every header in scope. The engine checks those that no unit included. */
  readonly headers: readonly CompileCommand[];
  /** Some of the project's sources are left out. */
  readonly isPartial: boolean;
  readonly notices: readonly Text[];
}

export async function planBuild(request: BuildRequest): Promise<BuildPlan> {
  const { project } = request;
  const identify = fileIdentifier(project);
  const files = (project.paths.length > 0 ? project.paths : [project.root])
    .flatMap((given) =>
      fs.statSync(given).isDirectory()
        ? fs.readdirSync(given, { recursive: true, encoding: 'utf8' }).map((name) => path.join(given, name))
        : given,
    )
    .filter((file) => identify(file, false).origin === 'project')
    .sort();
  const commandFor = (file: string): CompileCommand => {
    const language = sourceLanguage(file) ?? 'c++';
    const flags = [`-std=gnu++${String(request.standard ?? 2017).slice(2)}`, ...request.flags];
    return { file, language, arguments: flags.filter((flag) => language === 'c++' || !flag.startsWith('-std=')) };
  };
  return {
    commands: files.filter(sourceLanguage).map(commandFor),
    headers: files.filter(isStandaloneHeader).map(commandFor),
    isPartial: false,
    notices: [],
  };
}
