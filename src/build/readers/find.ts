/** Finds the file that tells how a project is built. */
import fs from 'node:fs';
import path from 'node:path';
import { entriesIn, namesIn } from '../../files/folders.js';
import { UserError } from '../../model/errors.js';
import type { Text } from '../../model/text.js';
import { placeAt } from '../places.js';
import { globMatcher, isForeignFolder, isWithin, nameIn, type Project } from '../project.js';
import { isVendorFolder } from '../vendor-code.js';
import type { Build } from './build.js';
import { DATABASE_FILE } from './database.js';
import { isBuiltByEclipse } from './eclipse/project.js';
import { messages } from './messages.js';
import { ideOf, isMakefile, readBuild } from './read.js';
import { readXml } from './xml.js';

/** What `-p` and `build` take for "read no build". */
const NO_BUILD = 'none';

/** It keeps `escr check a.cpp` quick where the current folder is a whole home folder. */
const MAX_FOLDERS = 2000;
const MAX_TRIED = 20;
/** A subproject is reached through its main project, and IDEs leave copies when they convert a project. */
const SECONDARY = /\.mtsp$|^Backup (?:\(\d+\) )?of /i;
/** What people open in the IDE, and the project files that it stands for. */
const LEADS_TO_PROJECTS: readonly (readonly [opened: RegExp, meant: RegExp])[] = [
  [/\.(?:ccs)?project$/, /\.cproject$/],
  [/\.eww$/i, /\.ewp$/i],
  [/\.uvmpw$/i, /\.uvprojx?$/i],
];

export interface BuildChoice {
  readonly project: Project;
  /** `-p`: the build's file or its folder, relative to `cwd`. */
  readonly database?: string;
  /** The convention's `build`, which is relative to the project and not trusted. */
  readonly conventionBuild?: string;
  /** One of the IDE project's. */
  readonly configuration?: string;
  /** What else the user may have meant by that name. */
  readonly conventionConfigurations?: readonly string[];
  /** The current folder by default. */
  readonly cwd?: string;
}

/** The file that the user or the convention names, else a compilation database in a usual place. */
function namedBuild({ project, database, conventionBuild, cwd = '.' }: BuildChoice): string | undefined {
  if (database !== undefined) return database === NO_BUILD ? undefined : buildAt(path.resolve(cwd, database), project);
  if (conventionBuild === undefined) return usualDatabase(project.root);
  if (conventionBuild === NO_BUILD) return undefined;
  const file = buildAt(placeAt(project.root).resolve(conventionBuild), project);
  if (isMakefile(file)) throw new UserError(messages.makefileInConvention(conventionBuild));
  return file;
}

/** The build's file, without reading it. */
export function findBuild(choice: BuildChoice): string | undefined {
  const isNamed = (choice.database ?? choice.conventionBuild) !== undefined;
  return namedBuild(choice) ?? (isNamed ? undefined : discoverProjectFile(choice.project));
}

/** `hasOwnFlags`: the user describes the build too, so a project file that escr came upon must not stop the run. */
export function chooseBuild(
  choice: BuildChoice,
  hasOwnFlags: boolean,
  notify: (notice: Text) => void,
): Build | undefined {
  const { project, configuration } = choice;
  const named = namedBuild(choice);
  if (named) return readBuild(named, project, configuration);
  try {
    const found = findBuild(choice);
    if (found) return readBuild(found, project, configuration);
  } catch (error) {
    if (!(error instanceof UserError && hasOwnFlags && configuration === undefined)) throw error;
    notify(messages.projectPassedOver(error.text));
  }
  if (configuration !== undefined)
    throw new UserError(messages.noSuchConfiguration(configuration, choice.conventionConfigurations ?? []));
  const advice = !hasOwnFlags && (choice.database ?? choice.conventionBuild) === undefined && makefileAdvice(project);
  if (advice) notify(advice);
  return undefined;
}

/** The file itself, or a folder with a compilation database or one project file. */
function buildAt(given: string, project: Project): string {
  const stats = fs.statSync(given, { throwIfNoEntry: false });
  if (stats && !stats.isDirectory()) {
    const meant = LEADS_TO_PROJECTS.find(([name]) => name.test(given))?.[1];
    if (!meant) return given;
    const files = projectFilesIn([path.dirname(given)], project).filter((file) => meant.test(file));
    return onlyOne(files, project) ?? given;
  }
  const database = path.join(given, DATABASE_FILE);
  if (stats && fs.existsSync(database)) return database;
  const found = stats && onlyOne(projectFilesIn([given], project), project);
  if (found) return found;
  throw new UserError(messages.noSuchBuild, { file: stats ? database : given });
}

/** In the root or its `build/`. */
function usualDatabase(root: string): string | undefined {
  return [root, path.join(root, 'build')].map((it) => path.join(it, DATABASE_FILE)).find((it) => fs.existsSync(it));
}

/** The one IDE project. Paths that are given tell which of several is meant. */
function discoverProjectFile(project: Project): string | undefined {
  const { root, paths } = project;
  const all = projectFilesIn([root, ...paths], project);
  if (paths.length === 0) return onlyOne(all, project);
  const near = all.filter((file) => paths.some((it) => isWithin(it, file) || isWithin(path.dirname(file), it)));
  return onlyOne(
    near.length > 0 ? near : all.slice(0, MAX_TRIED).filter((file) => buildsNearPaths(file, project)),
    project,
  );
}

function buildsNearPaths(file: string, project: Project): boolean {
  const folders = project.paths.map((it) => (path.extname(it) ? path.dirname(it) : it));
  try {
    return readBuild(file, project).entries.some((entry) => folders.some((folder) => isWithin(folder, entry.file)));
  } catch (error) {
    if (error instanceof UserError) return false;
    throw error;
  }
}

/** For a project of which no build is read. */
function makefileAdvice({ root, paths }: Project): Text | undefined {
  const [makefile] = [...paths, root].flatMap((folder) =>
    namesIn(folder)
      .filter((name) => isMakefile(name) && !name.includes('.'))
      .map((name) => path.join(folder, name)),
  );
  return makefile === undefined ? undefined : messages.makefileNotRun(nameIn(root, makefile));
}

function onlyOne(files: readonly string[], { root }: Project): string | undefined {
  if (files.length > 1) throw new UserError(messages.severalProjects(files.map((file) => nameIn(root, file))));
  return files[0];
}

/** Those of vendors' examples and of excluded folders are not the team's. */
function projectFilesIn(starts: readonly string[], { root, exclude }: Project): string[] {
  const isExcluded = globMatcher(exclude);
  const folders = new Set(starts);
  const files: string[] = [];
  for (const folder of folders) {
    for (const entry of entriesIn(folder)) {
      const file = path.join(folder, entry.name);
      if (entry.isFile() && ideOf(file) && !SECONDARY.test(entry.name) && !isExcluded(nameIn(root, file)))
        files.push(file);
      if (!entry.isDirectory() || folders.size >= MAX_FOLDERS || isForeignFolder(file)) continue;
      const name = nameIn(root, file);
      if (!isExcluded(name) && !isVendorFolder(name)) folders.add(file);
    }
  }
  const isSuperseded = (file: string): boolean => /\.uvproj$/i.test(file) && files.includes(`${file}x`);
  return files.filter((file) => !isSuperseded(file) && !onlyGuidesEditor(file)).sort();
}

function onlyGuidesEditor(file: string): boolean {
  return path.basename(file) === '.cproject' && !isBuiltByEclipse(readXml(file));
}
