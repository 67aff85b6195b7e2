/**
 * Runs the bundled programs from the bytecode that the build saved, so that no run has to compile them. Under another
 * Node, platform or V8 flags the text is compiled as usual.
 */
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { Script } from 'node:vm';
import { packageRoot } from './installation.js';

export type ScriptName = 'cli' | 'worker';

export function scriptFiles(name: ScriptName): { source: string; bytecode: string } {
  const base = path.join(packageRoot, 'dist', name);
  // V8 checks its own version and flags, but would take bytecode from a build of Node that differs otherwise.
  const { version, platform, arch } = process;
  return { source: `${base}.script.js`, bytecode: `${base}.${version}-${platform}-${arch}.bytecode` };
}

/** The text is ASCII, and its value a function of `require` and the script's own URL. */
export function compileScript(name: ScriptName, cachedData?: Buffer): Script {
  const { source } = scriptFiles(name);
  return new Script(fs.readFileSync(source, 'latin1'), { filename: source, cachedData });
}

export function runScript(name: ScriptName): void {
  const { source, bytecode } = scriptFiles(name);
  const script = compileScript(name, fs.existsSync(bytecode) ? fs.readFileSync(bytecode) : undefined);
  const run = script.runInThisContext() as (require: NodeJS.Require, url: string) => void;
  run(createRequire(source), pathToFileURL(source).href);
}
