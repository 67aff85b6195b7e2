/** Decides what Clang is to parse, and how. */
import path from 'node:path';
import type { CompileCommand } from '../model/command.js';
import { UserError } from '../model/errors.js';
import type { Text } from '../model/text.js';
import type { Standard } from '../model/unit.js';
import { CommandMaker } from './commands.js';
import { findDatabase, readDatabase, type Entry } from './database.js';
import { isStandaloneHeader, needsCommand, sourceLanguage } from './file-kinds.js';
import { IncludeGraph } from './include-graph.js';
import { Listing } from './listing.js';
import { notices } from './notices.js';
import { globMatcher, nameIn, type Project } from './project.js';
import { surveyProject, type Survey } from './survey.js';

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
  /** An editor's texts, by real path. Their files need not be on disk yet. */
  readonly buffers?: Readonly<Record<string, string>>;
}

export interface BuildPlan {
  readonly commands: readonly CompileCommand[];
  /** Every header in scope. The engine checks those that no unit included. */
  readonly headers: readonly CompileCommand[];
  /** Some of the project's sources are left out. */
  readonly isPartial: boolean;
  /** No run of the project checks more: what this one leaves out is excluded, or is nothing that escr could check. */
  readonly isWidest: boolean;
  /** C++ sources in scope that are not checked, because the compilation database does not list them. */
  readonly unlisted: readonly string[];
  readonly notices: readonly Text[];
}

/** Throws a `UserError` for a missing path, a broken database, or nothing to check. */
export async function planBuild(request: BuildRequest): Promise<BuildPlan> {
  return new Planner(request).plan();
}

type Units = Omit<BuildPlan, 'isWidest' | 'notices'>;

class Planner {
  readonly #notices = new Map<string, Text>();
  readonly #survey: Survey;
  readonly #listing: Listing | undefined;
  readonly #maker: CommandMaker;
  readonly #graph: IncludeGraph;
  readonly #project: Project;

  constructor(request: BuildRequest) {
    const { project, cwd = process.cwd(), buffers = {} } = request;
    this.#project = project;
    this.#survey = surveyProject(project, Object.keys(buffers));
    const database = findDatabase(project.root, request.database && path.resolve(cwd, request.database));
    this.#listing = database === undefined ? undefined : new Listing(readDatabase(database, project));
    this.#maker = new CommandMaker(request, database, (notice) => this.notify(notice));
    this.#graph = new IncludeGraph(this.#survey.files, project.encoding, buffers);
  }

  async plan(): Promise<BuildPlan> {
    const units = this.#listing ? await this.fromDatabase(this.#listing) : await this.fromFolders();
    this.requireCxx(units);
    const { files, linksOut, sources, headers, isInScope } = this.#survey;
    const planned = new Set([...sources, ...headers, ...units.commands.map(({ file }) => file)]);
    const given = new Set(this.#project.paths);
    const passedOver = files.filter((file) => given.has(file) && !planned.has(file));
    if (passedOver.length > 0) this.notify(notices.passedOver(this.names(passedOver)));
    if (linksOut.length > 0) this.notify(notices.linksOut(this.names(linksOut)));
    const unread = this.includedByNone(
      files.filter((file) => needsCommand(file) && !planned.has(file)),
      units.commands,
    );
    const missed = unread.filter((file) => isInScope(file) && !given.has(file));
    if (missed.length > 0) this.notify(notices.withoutCommand(this.names(missed)));
    return {
      ...units,
      isPartial: units.isPartial || unread.length > 0,
      isWidest: given.size === 0 && units.unlisted.length === 0,
      notices: [...this.#notices.values()],
    };
  }

  private async fromFolders(): Promise<Units> {
    const { sources, headers, leftOut, isIncomplete } = this.#survey;
    return {
      commands: await Promise.all(sources.map((file) => this.inferred(file))),
      headers: await Promise.all(headers.map((file) => this.header(file))),
      isPartial: leftOut.length > 0 || isIncomplete,
      unlisted: [],
    };
  }

  private async fromDatabase(listing: Listing): Promise<Units> {
    const survey = this.#survey;
    const [database = ''] = this.names([listing.database.file]);
    if (listing.database.move) this.notify(notices.moved(database, listing.database.move.from));
    const built = [...listing.entries].filter(([file]) => !isStandaloneHeader(file) && !isPrecompiledHeader(file));
    const listed = built.filter(([file]) => survey.isInScope(file));
    const repeated = listed.filter(([, entries]) => entries.length > 1).map(([file]) => file);
    if (repeated.length > 0) this.notify(notices.severalEntries(database, this.names(repeated)));
    const own = await Promise.all(listed.map(([, entries]) => this.listed(listing, entries)));

    // What the build leaves out may be for another target, so it is parsed only if the user can have meant no other.
    const absent = survey.sources.filter((file) => !listing.entries.has(file));
    const listsCxx = own.some(({ language }) => language === 'c++');
    const given = new Set(this.#project.paths);
    const adopted = absent.filter((file) => given.has(file) || !listsCxx);
    const skipped = absent.filter((file) => !given.has(file) && listsCxx);
    const unlisted = this.includedByNone(
      skipped.filter((file) => sourceLanguage(file) === 'c++'),
      own,
    );
    if (adopted.length > 0) this.notify(notices.borrowedFlags(database, this.names(adopted)));
    if (unlisted.length > 0) this.notify(notices.unlisted(database, this.names(unlisted)));

    const theirs = new Set(unlisted.flatMap((file) => [...this.#graph.reach(file, []).files]));
    const headers = survey.headers.filter((file) => given.has(file) || !theirs.has(file));
    const lacksSources = unlisted.length > 0 || skipped.some((file) => sourceLanguage(file) === 'c');
    const commands = [...own, ...(await Promise.all(adopted.map((file) => this.inferred(file))))];
    return {
      commands: commands.sort((a, b) => (a.file < b.file ? -1 : 1)),
      headers: await Promise.all(headers.map((file) => this.header(file))),
      isPartial: listed.length < built.length || lacksSources || (!listsCxx && survey.leftOut.length > 0),
      unlisted,
    };
  }

  /** Those of `sources` that no unit includes, as the one source of an amalgamated library does. */
  private includedByNone(sources: readonly string[], units: readonly CompileCommand[]): string[] {
    if (sources.length === 0) return [];
    const included = new Set(units.flatMap((unit) => [...this.#graph.reach(unit.file, unit.arguments).files]));
    return sources.filter((file) => !included.has(file));
  }

  private async listed(listing: Listing, entries: readonly Entry[]): Promise<CompileCommand> {
    const [entry] = entries as [Entry];
    const command = await this.#maker.make(entry.file, listing.language(entry), listing.invocation(entry));
    if (entries.length === 1) return command;
    return { ...command, entry: `#${entry.number}${entry.output === undefined ? '' : ` (${entry.output})`}` };
  }

  /** With the flags of the nearest entry, if there is a database. */
  private borrowed(file: string): Promise<CompileCommand> {
    const language = sourceLanguage(file) ?? 'c++';
    const entry = this.#listing?.nearest(file, language);
    return this.#maker.make(file, language, entry && this.#listing?.invocation(entry));
  }

  /** The same, with whatever more it takes to find the project's headers. */
  private async inferred(file: string): Promise<CompileCommand> {
    const command = await this.borrowed(file);
    const { flags, ambiguous } = this.#graph.reach(file, command.arguments);
    for (const [written, files] of ambiguous) this.notify(notices.ambiguousHeader(written, this.names(files)));
    return { ...command, arguments: [...command.arguments, ...flags] };
  }

  /** Few headers are ever parsed alone, so a header's includes are followed only when its arguments are read. */
  private async header(file: string): Promise<CompileCommand> {
    const command = await this.borrowed(file);
    const graph = this.#graph;
    return {
      ...command,
      get arguments() {
        return [...command.arguments, ...graph.reach(file, command.arguments).flags];
      },
    };
  }

  /** C is never checked, and beside C sources alone a `.h` file is C too. */
  private requireCxx({ commands, headers }: Units): void {
    const isCxxHeader = ({ file }: CompileCommand): boolean => commands.length === 0 || !/\.h$/i.test(file);
    if (commands.some(({ language }) => language === 'c++') || headers.some(isCxxHeader)) return;
    const { root, paths, exclude } = this.#project;
    const hasExcluded = this.names(this.#survey.leftOut).some(globMatcher(exclude));
    const scope = (paths.length > 0 ? paths : [root]).map((given) => nameIn(root, given) || root);
    throw new UserError(notices.nothingToCheck(scope, hasExcluded && commands.length === 0));
  }

  private names(files: readonly string[]): string[] {
    return files.map((file) => nameIn(this.#project.root, file));
  }

  private notify(notice: Text): void {
    this.#notices.set(notice.en, notice);
  }
}

/** The empty source from which CMake makes one. */
function isPrecompiledHeader(file: string): boolean {
  return path.basename(file).startsWith('cmake_pch');
}
