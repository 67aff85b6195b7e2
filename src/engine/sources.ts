/** The source files of a run, as one worker reads them: each once. */
import fs from 'node:fs';
import { includeFolders, isInSystemFolder } from '../build/include-path.js';
import { resolveLooseInclude } from '../build/loose-includes.js';
import { headerFinder, includesIn, roughText } from '../build/prefixes/text.js';
import { fileIdentifier } from '../build/project.js';
import type { ParseHost } from '../clang/frontend.js';
import { withoutDialect } from '../files/dialects.js';
import { realPath } from '../files/folders.js';
import { readSourceText } from '../files/source-text.js';
import type { CompileCommand, SourceText } from '../model/command.js';
import { UserError } from '../model/errors.js';
import { memoizeByValue } from '../model/memoize.js';
import { Disk } from './cache/disk.js';
import type { Setup } from './job.js';

interface Texts {
  readonly all: Map<string, SourceText>;
  /** What Clang is to read in place of the files that some unit read, though its `#include` lines did not foretell it. */
  readonly unforeseen: Map<string, string>;
  hasOverlay: boolean;
}

/** A vendor's header names those of all its devices, which are too long to decode on the chance. */
const MOST_FORESEEN_BYTES = 100_000;

/** The encoding that edited text will be saved in, which matters to rules on bytes. */
function savedEncoding(file: string, encoding: string | undefined): string {
  try {
    return readSourceText(file, { encoding }).encoding;
  } catch {
    return encoding ?? 'utf-8';
  }
}

export class Sources {
  readonly disk: Disk;
  private readonly identify: ParseHost['identify'];
  private readonly realPath = memoizeByValue(realPath);
  private readonly byDialect = new Map<string, Texts>();
  private readonly includesUnder = memoizeByValue((folders: string) => {
    const find = headerFinder(JSON.parse(folders) as string[]);
    return memoizeByValue((file: string) =>
      includesIn(roughText(file))
        .flatMap((written) => find(written, file)?.file ?? [])
        .map(this.realPath)
        .filter((header) => this.isOwnAndSmall(header)),
    );
  });
  private readonly isOwnAndSmall = memoizeByValue(
    (file: string) =>
      this.identify(file, false).origin === 'project' &&
      (fs.statSync(file, { throwIfNoEntry: false })?.size ?? Infinity) <= MOST_FORESEEN_BYTES,
  );

  constructor(private readonly setup: Setup) {
    this.identify = fileIdentifier(setup.project);
    this.disk = new Disk(setup.buffers);
  }

  hostFor(command: CompileCommand): ParseHost {
    const dialect = command.dialect?.join() ?? '';
    const texts = this.byDialect.get(dialect) ?? { all: new Map(), unforeseen: new Map(), hasOverlay: false };
    this.byDialect.set(dialect, texts);
    const load = (file: string): SourceText => texts.all.get(file) ?? this.load(file, command, texts);
    const overlays = new Map(texts.unforeseen);
    const foresee = (file: string): void => {
      const { forClang } = load(file);
      if (forClang !== undefined) overlays.set(file, forClang);
    };
    [command.file, ...Object.keys(this.setup.buffers ?? {})].forEach(foresee);
    for (const file of texts.hasOverlay ? this.likelyHeaders(command) : []) {
      try {
        foresee(file);
      } catch (error) {
        // If the unit does read it, that fails with this cause.
        if (!(error instanceof UserError)) throw error;
      }
    }
    return {
      read: (file) => {
        const source = load(file);
        if (source.forClang !== undefined && !overlays.has(file))
          for (const each of [overlays, texts.unforeseen]) each.set(file, source.forClang);
        return source;
      },
      identify: this.identify,
      isOwnHeader: (file) =>
        this.identify(file, false).origin === 'project' && !isInSystemFolder(file, command, this.setup.project.root),
      knownOverlays: overlays,
      realPath: this.realPath,
      findLooseInclude: (written, includer) => resolveLooseInclude(written, includer, command),
    };
  }

  /** Clang loads every overlay that it is given, and one that it lacks costs a second parse. */
  private likelyHeaders({ file: source, arguments: flags }: CompileCommand): Set<string> {
    const includedBy = this.includesUnder(JSON.stringify(includeFolders(flags)));
    const files = new Set([source]);
    for (const file of files) for (const header of includedBy(file)) files.add(header);
    return files;
  }

  private load(file: string, { dialect }: CompileCommand, texts: Texts): SourceText {
    const { buffers, project } = this.setup;
    const text = buffers?.[file];
    // The digest is taken first: should the file change meanwhile, the result is kept under a content that is gone.
    this.disk.digest(file);
    const source =
      text === undefined
        ? readSourceText(file, { encoding: project.encoding, dialect })
        : {
            text,
            encoding: savedEncoding(file, project.encoding),
            forClang: dialect ? withoutDialect(text, dialect) : text,
          };
    texts.all.set(file, source);
    texts.hasOverlay ||= source.forClang !== undefined;
    return source;
  }
}
