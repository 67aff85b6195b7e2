/** The client as the server sees it: its open documents, its language, and what it has been told. */
import type {
  ClientCapabilities,
  Connection,
  Diagnostic,
  TextDocuments,
  TextEdit,
  WorkspaceEdit,
} from 'vscode-languageserver';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import { isWithin } from '../build/project.js';
import type { Progress } from '../engine/dispatch.js';
import type { Text } from '../model/text.js';
import type { Say } from '../report/document/blocks.js';
import type { Presentation } from './diagnostics.js';
import { fileOf, Folders } from './folders.js';
import type { Buffers } from './snapshot.js';

export interface Publication {
  readonly diagnostics: Diagnostic[];
  /** Of the document that they were made for, if it is open. */
  readonly version?: number;
}

/** Notices name files, so a long session could gather any number. */
const MOST_NOTICES_REMEMBERED = 1000;

export class Editor implements Presentation {
  readonly folders = new Folders();
  /** The real path of each open document by its address. The one edited last comes last. */
  private readonly files = new Map<string, string>();
  private published: ReadonlyMap<string, Publication> = new Map();
  private readonly logged = new Set<string>();

  constructor(
    readonly connection: Connection,
    readonly documents: TextDocuments<TextDocument>,
    readonly capabilities: ClientCapabilities,
    readonly say: Say,
  ) {}

  /** Notes that a document was opened or edited, and gives its file. */
  touch(uri: string): string | undefined {
    const file = this.files.get(uri) ?? fileOf(uri);
    this.files.delete(uri);
    if (file) this.files.set(uri, file);
    return file;
  }

  forget(uri: string): void {
    this.files.delete(uri);
  }

  /** The address and file of each open document, the one edited last first. */
  get open(): [string, string][] {
    return [...this.files].reverse();
  }

  buffersIn(root: string): Buffers {
    const within = [...this.files].filter(([, file]) => isWithin(root, file));
    return Object.fromEntries(within.map(([uri, file]) => [file, this.documents.get(uri)?.getText() ?? '']));
  }

  readonly uriOf = (file: string): string =>
    this.open.find(([, each]) => each === file)?.[0] ?? this.folders.uriOf(file);

  /** Edits by address. With versions, a client refuses them if the user has typed since. */
  workspaceEdit(edits: ReadonlyMap<string, TextEdit[]>): WorkspaceEdit {
    if (!this.capabilities.workspace?.workspaceEdit?.documentChanges) return { changes: Object.fromEntries(edits) };
    return {
      documentChanges: [...edits].map(([uri, list]) => ({
        textDocument: { uri, version: this.documents.get(uri)?.version ?? null },
        edits: list,
      })),
    };
  }

  /** Takes all that is to be shown, by address, and sends what is new. */
  publish(all: ReadonlyMap<string, Publication>): void {
    const send = (uri: string, { diagnostics, version }: Publication): void =>
      void this.connection.sendDiagnostics({ uri, version, diagnostics });
    for (const uri of this.published.keys()) if (!all.has(uri)) send(uri, { diagnostics: [] });
    for (const [uri, publication] of all) {
      const old = this.published.get(uri);
      const isSame =
        old?.diagnostics === publication.diagnostics || JSON.stringify(old) === JSON.stringify(publication);
      if (!isSame) send(uri, publication);
    }
    this.published = all;
  }

  /** Shows that work is going on, in a client that can. The work never waits for it. */
  progress(message: Text): { report(progress: Progress): void; end(): void } {
    const shown = this.connection.window.createWorkDoneProgress().catch(() => undefined);
    void shown.then((bar) => bar?.begin('escr', 0, this.say(message)));
    let percentage = 0;
    return {
      report({ done, total }) {
        const reached = Math.floor((100 * done) / total);
        if (reached > percentage) void shown.then((bar) => bar?.report(reached, `${done}/${total}`));
        percentage = Math.max(percentage, reached);
      },
      end: () => void shown.then((bar) => bar?.done()),
    };
  }

  /** Writes a notice to the client's log, once. */
  log(notice: Text): void {
    if (this.logged.has(notice.en)) return;
    if (this.logged.size >= MOST_NOTICES_REMEMBERED) this.logged.clear();
    this.logged.add(notice.en);
    this.connection.console.info(this.say(notice));
  }
}
