/** The results of units and of whole runs, kept under everything that they depend on. */
import fs from 'node:fs';
import path from 'node:path';
import type { BuildPlan } from '../../build/plan.js';
import { isWithin } from '../../build/project.js';
import { packageRoot, version } from '../../files/installation.js';
import type { CompileCommand } from '../../model/command.js';
import { memoize } from '../../model/memoize.js';
import type { Run } from '../../model/run.js';
import { decodeResult, encodeResult } from '../encoding.js';
import type { Setup, UnitResult } from '../job.js';
import { digestOfFile, Disk, type Stamp } from './disk.js';
import { digestOf, Store } from './store.js';

const DEFAULT_MEGABYTES = 1024;
const INCLUDE_VARIABLES = ['CPATH', 'CPLUS_INCLUDE_PATH', 'C_INCLUDE_PATH', 'INCLUDE', 'SDKROOT'];

interface Manifest extends Stamp {
  /** The name of the entry that holds the result, which is its digest. */
  readonly result: string;
}

const unitKey = ({ file, configuration = '' }: CompileCommand): string => `${configuration}:${file}`;

/** The key of each unit that a run checked, and the name of its result. */
type UnitList = readonly (readonly [string, string])[];

/** Tells builds of escr apart. */
function buildIdentity(): string {
  return `${version} ${digestOfFile(path.join(packageRoot, 'dist', 'identity'))}`;
}

/** Nothing when results are not to be kept. */
export function cacheOf(setup: Setup, disk?: Disk): Cache | undefined {
  return setup.cacheFolder === undefined ? undefined : new Cache(setup.cacheFolder, setup, disk);
}

export class Cache {
  private readonly store: Store;
  private readonly base: string;
  private readonly root: string;
  private readonly manifests = new Map<string, string | undefined>();
  private readonly nameOf = memoize((command: CompileCommand) => digestOf(this.base + JSON.stringify(command)));

  constructor(
    folder: string,
    { install, project, selection, settings, buffers }: Setup,
    private readonly disk = new Disk(buffers),
  ) {
    this.store = new Store(folder);
    this.root = project.root;
    const { size, mtimeMs } = fs.statSync(install.library);
    const environment = INCLUDE_VARIABLES.map((name) => process.env[name]);
    // A path inside the project picks units, and changes nothing about them.
    const paths = project.paths.filter((each) => !isWithin(project.root, each));
    const inputs = [buildIdentity(), install, size, mtimeMs, environment, { ...project, paths }, selection, settings];
    this.base = digestOf(JSON.stringify(inputs));
  }

  /** A header's flags are costly to work out, and count only if it is checked alone. */
  private nameOfRun({ headers, ...rest }: BuildPlan): string {
    // Program rules read these, and no unit does.
    const assembly = rest.assembly.map((name) => this.disk.digest(path.resolve(this.root, name)));
    return digestOf(this.base + JSON.stringify([rest, headers.map(({ file }) => file), assembly]));
  }

  private readJson<Value>(name: string): Value | undefined {
    const content = this.store.read(name);
    return content && (JSON.parse(content.toString()) as Value);
  }

  /** The name of the result in a manifest that still holds. */
  private currentResult(name: string): string | undefined {
    if (!this.manifests.has(name)) {
      const manifest = this.readJson<Manifest>(name);
      this.manifests.set(name, manifest && this.disk.isCurrent(manifest) ? manifest.result : undefined);
    }
    return this.manifests.get(name);
  }

  hasUnit(command: CompileCommand): boolean {
    return this.currentResult(this.nameOf(command)) !== undefined;
  }

  loadUnit(command: CompileCommand): UnitResult | undefined {
    const name = this.currentResult(this.nameOf(command));
    const content = name && this.store.read(name);
    return content ? { ...decodeResult(content), cachedAs: name } : undefined;
  }

  /** Gives the name under which the result is kept. */
  storeUnit(command: CompileCommand, result: UnitResult, stamp: Stamp): string {
    const manifest: Manifest = { ...stamp, result: this.store.add(encodeResult(result)) };
    this.store.write(this.nameOf(command), Buffer.from(JSON.stringify(manifest)));
    return manifest.result;
  }

  loadRun(plan: BuildPlan): Run | undefined {
    const name = this.nameOfRun(plan);
    const units = this.readJson<UnitList>(name);
    const commands = new Map([...plan.headers, ...plan.commands].map((command) => [unitKey(command), command]));
    const isCurrent = ([key, result]: UnitList[number]): boolean => {
      const command = commands.get(key);
      return command !== undefined && this.currentResult(this.nameOf(command)) === result;
    };
    if (!units?.every(isCurrent)) return undefined;
    for (const [, result] of units) this.store.touch(result);
    return this.readJson<Run>(digestOf(name + JSON.stringify(units)));
  }

  /** Keeps a run if each of its units was kept. */
  storeRun(plan: BuildPlan, run: Run, results: ReadonlyMap<CompileCommand, string | undefined>): void {
    if (run.internalErrors.length > 0 || [...results.values()].includes(undefined)) return;
    const name = this.nameOfRun(plan);
    const units = JSON.stringify([...results].map(([command, result]) => [unitKey(command), result]));
    this.store.write(digestOf(name + units), Buffer.from(JSON.stringify(run)));
    this.store.write(name, Buffer.from(units));
  }

  prune(): void {
    const given = Number(process.env.ESCR_CACHE_MB);
    this.store.prune((given > 0 ? given : DEFAULT_MEGABYTES) * 2 ** 20);
  }
}
