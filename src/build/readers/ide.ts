/** What the readers of IDE projects share. A project is only ever read: none of its build steps runs. */
import fs from 'node:fs';
import path from 'node:path';
import { realPath } from '../../files/folders.js';
import { UserError } from '../../model/errors.js';
import { sourceLanguage } from '../file-kinds.js';
import { vendorFile } from '../libraries.js';
import { findLoosely } from '../loose-includes.js';
import { messages } from './messages.js';
import { asWritten, isWindowsPath, placeAt } from '../places.js';
import { isWithin, nameIn, type Project } from '../project.js';
import { entriesOf, type Build, type Compilation } from './build.js';
import { readXml, type Element } from './xml.js';

export interface Ide {
  /** As messages name it. */
  readonly name: string;
  /** The names of its project files. */
  readonly files: RegExp;
  readonly rootElement: string;
  /** It installs the core headers of CMSIS, so that its projects may lack them. */
  readonly hasCmsis?: boolean;
  configurationsOf(file: ProjectFile): readonly Configuration[];
}

export interface Configuration {
  readonly name: string;
  /** The IDE had it selected. Where none is, the first counts. */
  readonly isCurrent?: boolean;
  /** The commands that the IDE would run, without the words that name their source and output. */
  compilations(): readonly Compilation[];
}

/** Variables for the folders of the compiler and the IDE, whose headers escr has its own means to supply. */
const INSTALLATION =
  /^(?:TCINSTALL|TC_\w+|CG_TOOL_\w+|CCS_\w+_ROOT|TOOLKIT_DIR|EW_DIR|MicomToolPath|\w*toolchain\w*)$/i;

export class ProjectFile {
  readonly folder: string;
  readonly xml: Element;
  /** The files beside it that were looked for. */
  readonly inputs = new Set<string>();
  readonly unknownVariables = new Set<string>();
  readonly #located = new Map<string, string>();

  constructor(
    readonly file: string,
    readonly project: Project,
  ) {
    this.folder = path.dirname(realPath(file));
    this.xml = readXml(file, project.encoding);
  }

  /** A file that the IDE keeps beside the project's, and which may be absent. */
  companion(file: string): Element | undefined {
    this.inputs.add(file);
    return fs.existsSync(file) ? readXml(file, this.project.encoding) : undefined;
  }

  /** One that holds only what a user had open, so that damage to it must not stop a check. */
  userState(file: string): Element | undefined {
    try {
      return this.companion(file);
    } catch (error) {
      if (error instanceof UserError) return undefined;
      throw error;
    }
  }

  /** `text` with each variable replaced, or nothing if one has no value. `pattern` captures a variable's name. */
  expand(text: string, pattern: RegExp, valueOf: (name: string) => string | undefined): string | undefined {
    const unknown: string[] = [];
    const expanded = text.replace(pattern, (_, name: string) => {
      const value = valueOf(name) ?? process.env[name];
      if (value === undefined) unknown.push(name);
      return value ?? '';
    });
    for (const name of unknown) if (!INSTALLATION.test(name)) this.unknownVariables.add(name);
    return unknown.length > 0 ? undefined : expanded;
  }

  /** The path on this machine. Projects often hold an absolute path into their author's copy, which means this one. */
  locate(written: string, directory = this.folder): string {
    const key = `${directory}\0${written}`;
    const found = this.#located.get(key) ?? this.search(written.trim().replace(/^"(.*)"$/, '$1'), directory);
    this.#located.set(key, found);
    return found;
  }

  private search(written: string, directory: string): string {
    const resolved = placeAt(directory).resolve(written);
    const isAbsolute = isWindowsPath(written) || written.startsWith('/');
    if (!isAbsolute || fs.existsSync(resolved) || isWithin(this.project.root, resolved)) return resolved;
    const parts = asWritten(directory, written).split('/');
    const homes = [this.folder, this.project.root];
    for (let start = 1; start < parts.length; start++) {
      const found = homes.map((home) => findLoosely(home, parts.slice(start).join('/'))).find(Boolean);
      if (found) return found;
    }
    return homes.find((home) => path.basename(home) === parts.at(-1)) ?? resolved;
  }

  unsupportedCompiler(name: string): UserError {
    return new UserError(messages.unsupportedCompiler(name), { file: this.file });
  }
}

export function readIdeProject(ide: Ide, file: string, project: Project, wanted: string | undefined): Build {
  const opened = new ProjectFile(file, project);
  const configurations = opened.xml.name === ide.rootElement ? ide.configurationsOf(opened) : [];
  const [first] = configurations;
  if (!first) throw new UserError(messages.unknownLayout(ide.name), { file });
  const names = configurations.map(({ name }) => name);
  const chosen =
    wanted === undefined
      ? (configurations.find(({ isCurrent }) => isCurrent) ?? first)
      : configurations.find(({ name }) => name === wanted);
  if (!chosen) throw new UserError(messages.noSuchConfiguration(wanted ?? '', names), { file });

  const all = entriesOf(chosen.compilations().filter((compilation) => sourceLanguage(compilation.file)));
  const entries = [...new Map(all.map((entry) => [entry.file, entry])).values()];
  if (entries.length === 0) throw new UserError(messages.buildsNothing(chosen.name), { file });
  const name = nameIn(project.root, file);
  const others = names.filter((other) => other !== chosen.name);
  const unknown = [...opened.unknownVariables];
  return {
    file,
    kind: 'ide',
    entries,
    configuration: chosen.name,
    inputs: [...opened.inputs],
    standIns: ide.hasCmsis ? [vendorFile('arm/cmsis')] : [],
    notices: [
      ...(wanted === undefined ? [messages.projectRead(name, chosen.name, others)] : []),
      ...(unknown.length > 0 ? [messages.unknownVariables(name, unknown)] : []),
    ],
  };
}

/** The words that a setting stands for, if it is on. */
export function when(isOn: unknown, ...words: string[]): string[] {
  return isOn ? words : [];
}

/** Each value joined to an option. Those that are empty or unknown are left out. */
export function each(option: string, values: readonly (string | undefined)[]): string[] {
  return values.flatMap((value) => (value ? [option + value] : []));
}
