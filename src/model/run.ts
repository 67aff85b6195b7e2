/** What a run of the checker found, before deviations and the baseline are applied. */
import type { Finding, Gap } from './finding.js';
import type { SourceLanguage } from './languages.js';
import type { Text } from './text.js';
import type { Standard } from './unit.js';

export interface UnitError {
  readonly message: Text;
  /** What to try. */
  readonly hint?: Text;
  readonly file?: string;
  readonly line?: number;
  readonly column?: number;
}

/** A function or declaration that has an error, or rests on one. The rest of its unit was checked without it. */
export interface UnanalysedCode {
  readonly file: string;
  readonly line: number;
  readonly endLine: number;
  /** Otherwise it is a vendor's, a system header's or excluded, and nothing that rules apply to is lost. */
  readonly isProject: boolean;
  readonly error: UnitError;
}

export interface UnitOutcome {
  readonly file: string;
  /** Missing where there is none. The errors in the project's code are in `errors` too. */
  readonly unanalysed?: readonly UnanalysedCode[];
  readonly status: 'checked' | 'failed';
  readonly errors: readonly UnitError[];
  readonly language: SourceLanguage;
  /** Missing when it failed before Clang could tell. */
  readonly standard?: Standard;
  readonly target?: string;
  /** Which entry of the compilation database was used, when the file has several. */
  readonly entry?: string;
  /** Those in which it came out so, in a run that has several. */
  readonly configurations?: readonly string[];
}

/** All of the project's code in it was checked. */
export function isFullyChecked({ status, errors }: UnitOutcome): boolean {
  return status === 'checked' && errors.length === 0;
}

/** Lines of a checked file that conditionals left out in every unit. */
export interface UncompiledCode {
  readonly file: string;
  readonly line: number;
  readonly endLine: number;
}

/** A source or header of the project that no rule ran on. */
export interface UncheckedFile {
  readonly file: string;
  readonly cause: 'language' | 'not-built' | 'not-standalone' | 'system-header';
  /** The cause in words, with what to do about it. Files of one kind have the same. */
  readonly reason: Text;
}

/** A bug in escr. The rule's findings in that file are incomplete. */
export interface InternalError {
  readonly rule: string;
  /** Missing when it happened in the whole-program step. */
  readonly file?: string;
  readonly message: string;
}

export interface Run {
  /** The project's folder, absolute. */
  readonly root: string;
  readonly clangVersion: string;
  /** The languages whose edition the run was checked against. */
  readonly languages: readonly SourceLanguage[];
  /** Their names, if several were checked. */
  readonly configurations?: readonly string[];
  /** The ids of the rules that ran, in the guide's order. */
  readonly rules: readonly string[];
  /** The project's files that a checked unit covered, in path order. */
  readonly files: readonly string[];
  readonly units: readonly UnitOutcome[];
  /** In path order. Files that are excluded, or belong to a unit that failed, are not among them. */
  readonly unchecked: readonly UncheckedFile[];
  readonly uncompiled: readonly UncompiledCode[];
  /** In path order, each once. */
  readonly findings: readonly Finding[];
  readonly gaps: readonly Gap[];
  readonly internalErrors: readonly InternalError[];
  /** The run saw the whole program, so "nobody uses this" can be said of external names. */
  readonly isClosedProgram: boolean;
  /** The rules that had more to say of external names, had the program been closed. */
  readonly limitedByOpenProgram: readonly string[];
  /** Sources in scope that were not checked, because the compilation database does not list them. */
  readonly unlisted: readonly string[];
  /** The run left out part of the project: paths were given, or only some units were asked for. */
  readonly isPartial: boolean;
  /** No run of the project checks more: what this one leaves out is excluded, or is nothing that escr could check. */
  readonly isWidest: boolean;
  /** Things the user should know that fail nothing: a stand-in target, an ambiguous encoding. */
  readonly notices: readonly Text[];
}
