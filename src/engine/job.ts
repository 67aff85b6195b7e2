/** What goes to a worker and what comes back, which is plain data. */
import type { Project } from '../build/project.js';
import type { PrefixRequest } from '../clang/prefix/precompiled.js';
import type { RuleSelection } from '../convention/select.js';
import type { ClangInstall, CompileCommand } from '../model/command.js';
import type { InternalError, UnitOutcome } from '../model/run.js';
import type { ProgramSettings } from '../model/summary.js';
import type { Text } from '../model/text.js';

/** What is the same for every unit of a run. */
export interface Setup {
  readonly install: ClangInstall;
  readonly project: Project;
  readonly selection: readonly RuleSelection[];
  readonly settings: ProgramSettings;
  /** Texts to check in place of files on disk, by real path: an editor's buffers, or fixes not yet written. */
  readonly buffers?: Readonly<Record<string, string>>;
  /** Missing when results are not to be kept. */
  readonly cacheFolder?: string;
}

export interface Job {
  readonly command: CompileCommand;
  /** It changes how fast the unit is parsed, and nothing of the result. */
  readonly prefix?: PrefixRequest;
}

/** Tells the run the keys of the shared headers that a unit reads, and gives those that it can leave to earlier units. */
export type Claim = (keys: readonly string[]) => Promise<readonly string[]>;

/** Sorts the units of a run: the sources in path order, then the headers that are checked alone. */
export type Rank = string;

export function rankOf(name: string, isAlone: boolean, configuration = ''): Rank {
  return `${Number(isAlone)}${name}\0${configuration}`;
}

/** From 1, and inclusive. `hasCode` is false where no build could want what they hold checked. */
export type SkippedLines = readonly [first: number, last: number, hasCode: boolean];

export interface UnitResult {
  readonly outcome: UnitOutcome;
  readonly clangVersion?: string;
  /** The name of its entry in the cache. */
  readonly cachedAs?: string;
  /** The digest of each of the project's files that it read, by name. */
  readonly files: Readonly<Record<string, string>>;
  /** Of those files, the lines that its conditionals left out. */
  readonly skipped: Readonly<Record<string, readonly SkippedLines[]>>;
  /** The files in the project's folders that it read as system headers. They are not checked, alone or otherwise. */
  readonly systemHeaders: readonly string[];
  /** Those of them that hold code, and that only their own pragma makes so. */
  readonly hiddenHeaders: readonly string[];
  /** Those of the command's `variables` that the code can name. Missing where that is not known. */
  readonly mentioned?: readonly string[];
  readonly definesMain: boolean;
  readonly internalErrors: readonly InternalError[];
  readonly notices: readonly Text[];
  /** Its own, but for those of shared headers. */
  readonly items: Items;
  /** The items of each shared header by its key, or `null` where it was left to an earlier unit. */
  readonly headers: Readonly<Record<string, Items | null>>;
}

/** Findings, gaps, facts and parts of summaries, by channel. Each is its JSON, so equal ones are told unparsed. */
export type Items = Readonly<Record<string, readonly string[]>>;

export function includedBy({ files, systemHeaders }: UnitResult): string[] {
  return [...Object.keys(files), ...systemHeaders];
}

export const channels = {
  findings: 'findings',
  gaps: 'gaps',
  facts: (rule: string): string => `facts:${rule}`,
  summary: (name: string): string => `summary:${name}`,
};

/** Checks units, here or in workers. */
export interface Executor {
  /** It never rejects for a fault of the unit. Files are read once for each `setup` object. */
  check(setup: Setup, job: Job, claim: Claim): Promise<UnitResult>;
  /** How many checks it can work on at once. */
  readonly capacity: number;
}
