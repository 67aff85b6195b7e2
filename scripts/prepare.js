// Builds the package for `npm install`, `npm pack` and installs from a git URL.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';

const { npm_config_global, npm_config_global_prefix, npm_execpath, _PACOTE_NO_PREPARE_ } = process.env;

function run(args, cwd) {
  const isLocal = ([name]) => !/^npm_config_(global|prefix|location)$/i.test(name);
  const env = Object.fromEntries(Object.entries(process.env).filter(isLocal));
  execFileSync(process.execPath, args, { cwd, env, stdio: ['ignore', 2, 2] });
}

const install = (cwd, option) => run([npm_execpath, 'ci', option, '--ignore-scripts', '--no-audit', '--no-fund'], cwd);

// npm prepares a git URL by running `npm install` in a temporary clone, and passes the caller's --global on to it.
// The build tools then do not arrive, and the folder being installed becomes a link to the clone, soon to be deleted.
if (npm_config_global === 'true' && _PACOTE_NO_PREPARE_) {
  install('.', '--include=dev');
  const target = path.join(npm_config_global_prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules', 'escr');
  if (fs.existsSync(target) && fs.realpathSync(target) === fs.realpathSync('.')) {
    fs.unlinkSync(target);
    fs.mkdirSync(target);
    for (const file of ['package.json', 'package-lock.json']) fs.copyFileSync(file, path.join(target, file));
    install(target, '--omit=dev');
  }
}
run(['scripts/build.js', '--types']);
