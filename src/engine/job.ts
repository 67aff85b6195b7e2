/** What goes to a worker and what comes back. All of it is plain data. */
import type { Project } from '../build/project.js';
import type { ParseOptions } from '../clang/frontend.js';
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

/** It changes how fast a unit is parsed, and nothing of the result. */
export type Prefix = NonNullable<ParseOptions['prefix']>;

export interface UnitResult {
  readonly outcome: UnitOutcome;
  readonly clangVersion?: string;
  /** The name of its entry in the cache. */
  readonly cachedAs?: string;
  /** The digest of each of the project's files that it read, by name. */
  readonly files: Readonly<Record<string, string>>;
  readonly definesMain: boolean;
  readonly internalErrors: readonly InternalError[];
  readonly notices: readonly Text[];
  /**
   * Findings, gaps, facts and parts of summaries, by channel, each as its JSON. Units share most of them through
   * their headers, and as text they are told apart without being parsed.
   */
  readonly items: Readonly<Record<string, readonly string[]>>;
}

export const channels = {
  findings: 'findings',
  gaps: 'gaps',
  facts: (rule: string): string => `facts:${rule}`,
  summary: (name: string): string => `summary:${name}`,
};

/** Checks units, here or in workers. */
export interface Executor {
  /**
   * It never rejects for a fault of the unit. Among the sources checked with one `setup` object, an item may be in
   * the result of only one; a header that is checked alone always gets all of its own.
   */
  check(setup: Setup, command: CompileCommand, prefix?: Prefix): Promise<UnitResult>;
  /** How many checks it can work on at once. */
  readonly capacity: number;
}
