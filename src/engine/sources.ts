/** The source files of a run, as one worker reads them. */
import { resolveLooseInclude } from '../build/loose-includes.js';
import { fileIdentifier } from '../build/project.js';
import type { ParseHost } from '../clang/frontend.js';
import { withoutDialect } from '../files/dialects.js';
import { readSourceText } from '../files/source-text.js';
import type { CompileCommand, Dialect, SourceText } from '../model/command.js';
import type { Setup } from './job.js';

function edited(text: string, dialect: Dialect | undefined): SourceText {
  return { text, encoding: 'utf-8', forClang: dialect ? withoutDialect(text, dialect) : text };
}

/** Reads each file once a run. */
export class Sources {
  private readonly identify: ParseHost['identify'];
  private readonly byDialect = new Map<
    string | undefined,
    { texts: Map<string, SourceText>; overlays: Map<string, string> }
  >();

  constructor(private readonly setup: Setup) {
    this.identify = fileIdentifier(setup.project);
  }

  hostFor(command: CompileCommand): ParseHost {
    const { dialect } = command;
    const { buffers = {}, project } = this.setup;
    const known = this.byDialect.get(dialect) ?? {
      texts: new Map<string, SourceText>(),
      overlays: new Map<string, string>(),
    };
    this.byDialect.set(dialect, known);
    const read = (file: string): SourceText => {
      let source = known.texts.get(file);
      if (source) return source;
      const buffer = buffers[file];
      source =
        buffer === undefined ? readSourceText(file, { encoding: project.encoding, dialect }) : edited(buffer, dialect);
      known.texts.set(file, source);
      if (source.forClang !== undefined) known.overlays.set(file, source.forClang);
      return source;
    };
    Object.keys(buffers).forEach(read);
    return {
      read,
      identify: this.identify,
      knownOverlays: known.overlays,
      findLooseInclude: (written, includer) => resolveLooseInclude(written, includer, command),
    };
  }
}
