/** Recognises a finding again after the code around it has changed. */
import type { Finding } from '../model/finding.js';
import type { SourceFile } from '../model/source.js';
import { clauseAt, clausesOf, hashOf, type Clause } from './clauses.js';

interface Scanned {
  readonly file: SourceFile;
  readonly clauses: readonly Clause[];
  /** Some of its characters take two units of a string, so columns are not offsets. */
  readonly hasPairs: boolean;
}

const DIGITS = Array.from('0123456789abcdef', (digit) => digit.charCodeAt(0));
const spelling = new Array<number>(16).fill(0);

/** Two 32-bit hashes as 16 hexadecimal digits. A call into `node:crypto` would cost more than all the rest. */
function hex(high: number, low: number): string {
  for (let at = 0; at < 16; at++) spelling[at] = DIGITS[((at < 8 ? high : low) >>> (28 - 4 * (at % 8))) & 15] as number;
  return String.fromCharCode(...spelling);
}

function offsetOf({ file, hasPairs }: Scanned, line: number, column: number): number {
  let offset = file.lineStart(line);
  if (!hasPairs) return offset + column - 1;
  for (let passed = 1; passed < column; passed++) offset += (file.text.codePointAt(offset) ?? 0) > 0xffff ? 2 : 1;
  return offset;
}

export class Fingerprints {
  private readonly files = new Map<string, Scanned | undefined>();

  constructor(private readonly source: (file: string) => SourceFile | undefined) {}

  /** Stands for the offending code, wherever it is: the construct and the clause around it, without layout. */
  code(finding: Finding): string {
    return hex(...this.hashes(finding));
  }

  /** One for each finding. Copies of the same code in one function are told apart by their order. */
  unique<Item extends Finding>(findings: readonly Item[]): Map<Item, string> {
    const lastCopy = new Map<string, number>();
    const fingerprints = new Map<Item, string>();
    for (const finding of findings) {
      const [clause, construct] = this.hashes(finding);
      const high = clause ^ hashOf(finding.file);
      const low = construct ^ hashOf(`${finding.rule}:${finding.symbol ?? ''}`);
      const first = hex(high, low);
      let copy = lastCopy.get(first) ?? 0;
      let fingerprint = first;
      while (lastCopy.has(fingerprint)) fingerprint = hex(high, low + ++copy);
      lastCopy.set(fingerprint, 0).set(first, copy);
      fingerprints.set(finding, fingerprint);
    }
    return fingerprints;
  }

  private hashes(finding: Finding): [clause: number, construct: number] {
    const scanned = this.scanned(finding.file);
    if (!scanned) return [0, hashOf(finding.message.en)];
    const start = offsetOf(scanned, finding.line, finding.column);
    const end = offsetOf(scanned, finding.endLine, finding.endColumn);
    // A finding on the file as a whole has nothing to do with whatever comes first in it.
    const clause = end > 0 ? clauseAt(scanned.clauses, start) : undefined;
    // Only the head of a loop or a function counts, so that an edit in its body does not make the finding new.
    const written = scanned.file.text.slice(start, Math.min(end, clause?.end ?? end));
    const construct = clausesOf(written)[0]?.hash ?? hashOf(written);
    // What was only to be reviewed is new once it is shown to be a violation.
    return [clause?.hash ?? 0, finding.kind === 'review' ? ~construct : construct];
  }

  private scanned(name: string): Scanned | undefined {
    if (!this.files.has(name)) {
      const file = this.source(name);
      this.files.set(
        name,
        file && { file, clauses: clausesOf(file.text), hasPairs: /[\ud800-\udbff]/.test(file.text) },
      );
    }
    return this.files.get(name);
  }
}
