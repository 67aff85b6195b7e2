/** A small editor that drives the built `escr lsp` over standard input and output. */
import { spawn } from 'node:child_process';
import { EventEmitter, once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import {
  createProtocolConnection,
  StreamMessageReader,
  StreamMessageWriter,
  type ClientCapabilities,
  type CodeAction,
  type Diagnostic,
  type Hover,
  type InitializeParams,
  type PublishDiagnosticsParams,
  type Range,
  type TextEdit,
  type WorkspaceEdit,
} from 'vscode-languageserver-protocol/node';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { bin, environment } from '../support/cli.js';
import { inFolder, writeFiles, type Files } from '../support/folder.js';

const PATIENCE_MILLISECONDS = 90_000;

const capabilities: ClientCapabilities = {
  workspace: { workspaceFolders: true, workspaceEdit: { documentChanges: true, resourceOperations: ['create'] } },
  window: { workDoneProgress: true, showDocument: { support: true } },
  textDocument: { codeAction: { resolveSupport: { properties: ['edit'] } } },
};

export interface Launch extends Partial<InitializeParams> {
  readonly args?: readonly string[];
  readonly env?: Record<string, string>;
}

export class Client {
  readonly server;
  readonly connection;
  readonly exited;
  /** Every publication, in order. */
  readonly history: PublishDiagnosticsParams[] = [];
  readonly shownDocuments: string[] = [];
  private readonly documents = new Map<string, TextDocument>();
  private readonly events = new EventEmitter();
  private wholeRuns = 0;

  constructor(
    readonly root: string,
    { args = [], env }: Launch = {},
  ) {
    this.server = spawn(process.execPath, [bin, 'lsp', '--stdio', ...args], {
      env: { ...environment, ...env },
      stdio: ['pipe', 'pipe', 'inherit'],
    });
    this.exited = once(this.server, 'exit').then(([code]) => code as number | null);
    const { stdout, stdin } = this.server;
    const connection = createProtocolConnection(new StreamMessageReader(stdout), new StreamMessageWriter(stdin));
    connection.onNotification('textDocument/publishDiagnostics', (params: PublishDiagnosticsParams) => {
      this.history.push(params);
      this.events.emit('news');
    });
    connection.onRequest('window/workDoneProgress/create', () => null);
    connection.onRequest('window/showDocument', ({ uri }: { uri: string }) => ({
      success: this.shownDocuments.push(uri) > 0,
    }));
    connection.onNotification('$/progress', ({ value }: { value: { kind: string } }) => {
      if (value.kind === 'end') this.wholeRuns++;
      this.events.emit('news');
    });
    connection.listen();
    this.connection = connection;
  }

  async initialize(launch: Launch = {}) {
    const params = { processId: process.pid, rootUri: this.uri('.'), capabilities, ...launch };
    await this.connection.sendRequest('initialize', params);
    await this.connection.sendNotification('initialized', {});
  }

  async stop() {
    if (this.server.exitCode === null && this.server.signalCode === null) {
      await this.connection.sendRequest('shutdown');
      await this.connection.sendNotification('exit');
    }
    const code = await this.exited;
    this.connection.dispose();
    return code;
  }

  uri(name: string) {
    return pathToFileURL(path.resolve(this.root, name)).href;
  }

  text(name: string) {
    return this.documents.get(this.uri(name))!.getText();
  }

  textAt(name: string, range: Range) {
    return this.documents.get(this.uri(name))!.getText(range);
  }

  rangeOf(name: string, text: string): Range {
    const document = this.documents.get(this.uri(name))!;
    const start = document.getText().indexOf(text);
    if (start < 0) throw new Error(`${name} has no '${text}'`);
    return { start: document.positionAt(start), end: document.positionAt(start + text.length) };
  }

  write(files: Files) {
    writeFiles(this.root, files);
  }

  open(name: string, text = fs.readFileSync(path.resolve(this.root, name), 'utf8')) {
    const textDocument = { uri: this.uri(name), languageId: 'cpp', version: 1, text };
    this.documents.set(textDocument.uri, TextDocument.create(textDocument.uri, 'cpp', 1, text));
    void this.connection.sendNotification('textDocument/didOpen', { textDocument });
  }

  /** Opens a file and waits for the whole run that the first file of a project starts. */
  async openFirst(name: string, text?: string) {
    await this.afterWholeRun(() => this.open(name, text));
    return this.diagnostics(name);
  }

  close(name: string) {
    this.documents.delete(this.uri(name));
    void this.connection.sendNotification('textDocument/didClose', { textDocument: { uri: this.uri(name) } });
  }

  replace(name: string, old: string, text: string) {
    this.change(this.uri(name), { range: this.rangeOf(name, old), newText: text });
  }

  save(name: string) {
    return this.afterWholeRun(() => {
      this.write({ [name]: this.text(name) });
      void this.connection.sendNotification('textDocument/didSave', { textDocument: { uri: this.uri(name) } });
    });
  }

  async afterWholeRun(act: () => void) {
    const before = this.wholeRuns;
    act();
    await this.until('a whole run', () => this.wholeRuns > before);
  }

  /** The last that were published for the text as it is now, once they pass `test`. */
  async diagnostics(name: string, test: (diagnostics: Diagnostic[]) => unknown = () => true) {
    const uri = this.uri(name);
    const last = () => this.history.findLast((each) => each.uri === uri);
    await this.until(`diagnostics of ${name}`, () => {
      const { version, diagnostics } = last() ?? {};
      return diagnostics && version === this.documents.get(uri)?.version && test(diagnostics);
    });
    return last()!.diagnostics;
  }

  /** Each as its code and the text that it marks. */
  async marks(name: string, test?: (diagnostics: Diagnostic[]) => unknown) {
    return (await this.diagnostics(name, test)).map(({ code, range }) => `${code} ${this.textAt(name, range)}`);
  }

  hover(name: string, text: string) {
    const params = { textDocument: { uri: this.uri(name) }, position: this.rangeOf(name, text).start };
    return this.connection.sendRequest<Hover | null>('textDocument/hover', params);
  }

  actions(name: string, text: string, only?: string[]) {
    const [textDocument, range] = [{ uri: this.uri(name) }, this.rangeOf(name, text)];
    const params = { textDocument, range, context: { diagnostics: [], only } };
    return this.connection.sendRequest<CodeAction[]>('textDocument/codeAction', params);
  }

  /** As an editor does: a file that is edited is opened, and nothing is saved. */
  async apply({ edit, command }: CodeAction) {
    for (const [uri, edits] of this.editsOf(edit ?? {})) {
      if (!this.documents.has(uri)) this.open(fileURLToPath(uri));
      for (const each of edits.toReversed()) this.change(uri, each);
    }
    if (command) await this.connection.sendRequest('workspace/executeCommand', command);
  }

  private *editsOf({ changes = {}, documentChanges = [] }: WorkspaceEdit): Iterable<[string, TextEdit[]]> {
    yield* Object.entries(changes);
    for (const change of documentChanges) {
      if ('edits' in change) {
        const { uri, version } = change.textDocument;
        if (version !== (this.documents.get(uri)?.version ?? null)) throw new Error('the edit is for another version');
        yield [uri, change.edits as TextEdit[]];
      } else if (change.kind === 'create') fs.writeFileSync(fileURLToPath(change.uri), '', { flag: 'a' });
    }
  }

  private change(uri: string, { range, newText: text }: TextEdit) {
    const document = this.documents.get(uri)!;
    const contentChanges = [{ range, text }];
    TextDocument.update(document, contentChanges, document.version + 1);
    const textDocument = { uri, version: document.version };
    void this.connection.sendNotification('textDocument/didChange', { textDocument, contentChanges });
  }

  private async until(what: string, holds: () => unknown) {
    const signal = AbortSignal.timeout(PATIENCE_MILLISECONDS);
    while (!holds()) {
      await once(this.events, 'news', { signal }).catch(() => {
        throw new Error(`waited in vain for ${what}; last came ${JSON.stringify(this.history.slice(-3))}`);
      });
    }
  }
}

/** Calls `use` with a client in a temporary folder that holds `files`. */
export function withClient(files: Files, use: (client: Client) => Promise<void>, launch: Launch = {}) {
  return inFolder(files, async (root) => {
    const client = new Client(root, launch);
    try {
      await client.initialize(launch);
      await use(client);
    } finally {
      await client.stop();
    }
  });
}

/** An `escr.yaml` that adopts just these rules. */
export function adopting(...rules: string[]) {
  return `version: 1\nextends: none\nrules:\n${rules.map((rule) => `  ${rule}: on\n`).join('')}`;
}

export const has = (code: string) => (diagnostics: Diagnostic[]) => diagnostics.some((each) => each.code === code);
export const isEmpty = (diagnostics: Diagnostic[]) => diagnostics.length === 0;

/** It breaks R2.1.1. */
export const COMPARISON = 'bool same(float a, float b) { return a == b; }\n';
