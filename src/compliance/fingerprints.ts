/** Recognises a finding again after the code around it has changed. */
import type { Finding } from '../model/finding.js';
import type { SourceFile } from '../model/source.js';
import { clauseAt, clausesOf, type Clause } from './clauses.js';

/** How much of a long construct identifies it, so that an edit deep inside does not make it new. */
const IDENTIFYING_LENGTH = 64;
const LAYOUT = /[\s\\]+/g;

/** 64 bits in two multiplicative lanes: several times cheaper than a call into `node:crypto`, and as stable. */
function digest(text: string): string {
  let low = 0xdeadbeef;
  let high = 0x41c6ce57;
  for (let at = 0; at < text.length; at++) {
    const character = text.charCodeAt(at);
    low = Math.imul(low ^ character, 0x9e3779b1);
    high = Math.imul(high ^ character, 0x5f356495) ^ (low >>> 15);
  }
  return hex(Math.imul(low ^ (high >>> 13), 0x85ebca6b)) + hex(Math.imul(high ^ (low >>> 16), 0xc2b2ae35));
}

const BYTES = Array.from({ length: 256 }, (_, byte) => byte.toString(16).padStart(2, '0'));

function hex(word: number): string {
  return `${BYTES[word >>> 24]}${BYTES[(word >>> 16) & 255]}${BYTES[(word >>> 8) & 255]}${BYTES[word & 255]}`;
}

function offsetOf(file: SourceFile, line: number, column: number): number {
  const { text } = file;
  let offset = file.lineStart(line);
  if (file.position(offset + column - 1).column === column) return offset + column - 1;
  for (let passed = 1; passed < column; passed++) offset += (text.codePointAt(offset) ?? 0) > 0xffff ? 2 : 1;
  return offset;
}

export class Fingerprints {
  private readonly clauses = new Map<SourceFile, Clause[]>();

  constructor(private readonly source: (file: string) => SourceFile | undefined) {}

  /** Stands for the offending code, wherever it is: the construct and the clause around it, without layout. */
  code(finding: Finding): string {
    const file = this.source(finding.file);
    if (!file) return digest(`${finding.kind} ${finding.message.en}`);
    const start = offsetOf(file, finding.line, finding.column);
    const end = offsetOf(file, finding.endLine, finding.endColumn);
    // A finding on the file as a whole has nothing to do with whatever comes first in it.
    if (end === 0) return digest(finding.kind);
    let clauses = this.clauses.get(file);
    if (!clauses) this.clauses.set(file, (clauses = clausesOf(file.text)));
    const clause = clauseAt(clauses, start);
    const written = file.text.slice(start, Math.min(end, clause?.end ?? end, start + 16 * IDENTIFYING_LENGTH));
    // A construct of several words may have comments inside, which the hash of its clause leaves out.
    const construct = clause && /\/[/*]/.test(written.slice(1)) ? withoutComments(written) : written;
    return digest(`${finding.kind} ${clause?.hash} ${construct.replace(LAYOUT, '').slice(0, IDENTIFYING_LENGTH)}`);
  }

  /** One for each finding. Copies of the same code in one function are told apart by their order. */
  unique<Item extends Finding>(findings: readonly Item[]): Map<Item, string> {
    const copies = new Map<string, number>();
    const fingerprints = new Map<Item, string>();
    for (const finding of findings) {
      const first = digest(`${finding.rule} ${finding.file} ${finding.symbol} ${this.code(finding)}`);
      const copy = copies.get(first) ?? 0;
      copies.set(first, copy + 1);
      fingerprints.set(finding, copy === 0 ? first : digest(`${first} ${copy}`));
    }
    return fingerprints;
  }
}

function withoutComments(code: string): string {
  return code.replace(/("(?:[^"\\\n]|\\.)*")|\/\/.*|\/\*[^]*?(?:\*\/|$)/g, '$1');
}
