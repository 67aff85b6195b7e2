import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { changesBetween, Mover } from '../../src/lsp/changes.js';
import { offsetAt, textEditOf } from '../../src/lsp/positions.js';
import { Snapshot } from '../../src/lsp/snapshot.js';
import { TextFile } from '../../src/model/text-file.js';

const settings = { seed: 7, numRuns: 500 };
const textOf = (lineEnd: string) =>
  fc.array(fc.constantFrom('a', 'b', ' ', 'あ', '😀', '😁', lineEnd)).map((pieces) => `${pieces.join('')}${lineEnd}`);

test('the changes between two texts, as a client applies them, turn one into the other', () => {
  for (const text of [textOf('\n'), textOf('\r\n')]) {
    const property = fc.property(text, text, (before, after) => {
      const edits = changesBetween(before, after).map((change) => textEditOf(TextFile.of('a', before), change));
      assert.equal(TextDocument.applyEdits(TextDocument.create('a', 'cpp', 1, before), edits), after);
      for (const { newText } of edits) assert.doesNotMatch(newText, /\p{Surrogate}/u);
    });
    fc.assert(property, settings);
  }
});

test('a place that is moved marks the same text, or is dropped', () => {
  const snapshot = (text: string) => new Snapshot('/', { [new Snapshot('/', {}).pathOf('a')]: text });
  let kept = 0;
  const text = textOf('\r\n');
  const property = fc.property(text, text, text, text, (a, b, c, d) => {
    const [from, to] = [snapshot(`${a}x😀x${b}`), snapshot(`${c}x😀x${d}`)];
    const { line, column } = from.source('a')!.position(a.length);
    const moved = new Mover(from, to).move({ file: 'a', line, column, endLine: line, endColumn: column + 3 });
    if (!moved) return;
    kept++;
    const now = to.source('a')!;
    assert.equal(
      now.text.slice(offsetAt(now, moved.line, moved.column), offsetAt(now, moved.endLine, moved.endColumn)),
      'x😀x',
    );
  });
  fc.assert(property, settings);
  assert.ok(kept > 0);
});
