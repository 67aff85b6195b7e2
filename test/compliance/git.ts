import { execFileSync, spawnSync } from 'node:child_process';
import os from 'node:os';

export const needsGit = {
  skip: !process.env.CI && spawnSync('git', ['--version']).status !== 0 && 'git is not installed',
};

export function git(cwd: string, ...args: string[]) {
  const identity = ['-c', 'user.name=test', '-c', 'user.email=test@example.invalid'];
  const env = { ...process.env, GIT_CONFIG_GLOBAL: os.devNull, GIT_CONFIG_NOSYSTEM: '1' };
  return execFileSync('git', [...identity, ...args], { cwd, env, encoding: 'utf8', stdio: 'pipe' });
}

export function commitAll(cwd: string) {
  git(cwd, 'add', '--all');
  git(cwd, 'commit', '--message', 'change');
}

export function initialise(cwd: string) {
  git(cwd, 'init', '--initial-branch=main');
  commitAll(cwd);
}
