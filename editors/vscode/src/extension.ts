/** Starts `escr lsp`, which does all the work. */
import os from 'node:os';
import { commands, env, window, workspace, type ExtensionContext, type LogOutputChannel } from 'vscode';
import { LanguageClient } from 'vscode-languageclient/node';
import { findLaunch } from './launch.js';

let client: LanguageClient | undefined;
/** Restarts take turns, or two servers could be left running. */
let turn: Promise<void> = Promise.resolve();

export function activate({ subscriptions }: ExtensionContext): Promise<void> {
  const log = window.createOutputChannel('escr', { log: true });
  const restart = (): Promise<void> =>
    (turn = turn
      .then(stop)
      .then(() => start(log))
      .catch((error: unknown) => log.error(String(error))));
  subscriptions.push(
    log,
    commands.registerCommand('escr.restart', restart),
    workspace.onDidGrantWorkspaceTrust(restart),
    workspace.onDidChangeConfiguration((change) => change.affectsConfiguration('escr') && restart()),
  );
  return restart();
}

export function deactivate(): Promise<void> {
  return turn.then(stop);
}

async function start(outputChannel: LogOutputChannel): Promise<void> {
  const settings = workspace.getConfiguration('escr');
  const launch = findLaunch({
    setting: settings.get('path', ''),
    folders: workspace.workspaceFolders?.map(({ uri }) => uri.fsPath) ?? [],
    isTrusted: workspace.isTrusted,
    searchPath: process.env.PATH ?? '',
  });
  if (!launch) {
    void window.showErrorMessage(
      env.language.startsWith('ja')
        ? 'escr または Node.js が見つからないため、検査は行われません。インストールするか、escr.path に絶対パスを設定してください。'
        : 'escr or Node.js was not found, so nothing is checked. Install it, or set escr.path to its absolute path.',
    );
    return;
  }
  const server = {
    command: launch.command,
    args: [...launch.args, 'lsp', ...settings.get<string[]>('arguments', [])],
    options: { cwd: os.homedir(), env: { ...process.env, PATH: launch.searchPath } },
  };
  const documentSelector = [
    { scheme: 'file', language: 'cpp' },
    { scheme: 'file', language: 'c' },
    { scheme: 'file', pattern: '**/{escr.yaml,escr.yml,escr-deviations.yaml}' },
  ];
  client = new LanguageClient('escr', 'escr', server, { documentSelector, outputChannel });
  await client.start();
}

async function stop(): Promise<void> {
  const running = client;
  client = undefined;
  if (running?.isRunning()) await running.dispose();
}
