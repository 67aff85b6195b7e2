/** The two ways to let a finding stand: a deviation record, and an `escr-ignore` comment. */
import fs from 'node:fs';
import { CreateFile, type CodeAction } from 'vscode-languageserver';
import { addDeviation, editDeviationsFile } from '../compliance/deviation-edits.js';
import { parseDeviations } from '../compliance/deviation-file.js';
import { DEVIATIONS_FILE, type DeviationRequest } from '../compliance/deviation.js';
import { UserError } from '../model/errors.js';
import type { Finding } from '../model/finding.js';
import type { SourceFile } from '../model/source.js';
import { TextFile } from '../model/text-file.js';
import { indexFrom } from '../model/tokens.js';
import { changesBetween } from './changes.js';
import type { Editor } from './editor.js';
import type { FileResult } from './file-checker.js';
import { textEditOf } from './positions.js';
import { Snapshot } from './snapshot.js';

/** Its arguments are a document's address and, if the server is to write the record itself, a rule and a symbol. */
export const DEVIATION_COMMAND = 'escr.openDeviation';

type Subject = Pick<Finding, 'rule' | 'file' | 'symbol'>;

/** Nothing if the record is already there, or the file is in no state to take one. */
export function deviationAction(editor: Editor, uri: string, root: string, finding: Finding): CodeAction | undefined {
  const { rule, symbol } = finding;
  const { file, source } = deviationsIn(editor, root);
  const added = withRecord(source.text, requestFor(finding, editor));
  if (added === undefined) return undefined;
  const title = editor.say({ en: `Add a deviation from ${rule}`, ja: `${rule} の逸脱を申請する` });
  const command = { title, command: DEVIATION_COMMAND, arguments: [uri] };

  const target = editor.uriOf(file);
  const edits = changesBetween(source.text, added).map((change) => textEditOf(source, change));
  const edit = editor.workspaceEdit(new Map([[target, edits]]));
  if (fs.existsSync(file) || editor.documents.get(target)) return { title, edit, command };
  const canCreate = editor.capabilities.workspace?.workspaceEdit?.resourceOperations?.includes('create');
  if (!canCreate || !edit.documentChanges) return { title, command: { ...command, arguments: [uri, rule, symbol] } };
  const creation = CreateFile.create(target, { ignoreIfExists: true });
  return { title, edit: { documentChanges: [creation, ...edit.documentChanges] }, command };
}

/** Shows the last record, for the user to fill in. With `subject`, it first writes one. */
export async function openDeviation(editor: Editor, root: string, subject?: Subject): Promise<void> {
  if (subject) editDeviationsFile(root, (text) => addDeviation(text, requestFor(subject, editor)));
  if (!editor.capabilities.window?.showDocument?.support) return;
  const { file, source } = deviationsIn(editor, root);
  const end = { line: source.position(source.text.trimEnd().length).line - 1, character: 0 };
  await editor.connection.window.showDocument({
    uri: editor.uriOf(file),
    takeFocus: true,
    selection: { start: end, end },
  });
}

function deviationsIn(editor: Editor, root: string): { file: string; source: SourceFile } {
  const snapshot = new Snapshot(root, editor.buffersIn(root));
  const source = snapshot.source(DEVIATIONS_FILE) ?? TextFile.of(DEVIATIONS_FILE, '');
  return { file: snapshot.pathOf(DEVIATIONS_FILE), source };
}

function requestFor({ rule, file, symbol }: Subject, { say }: Editor): DeviationRequest {
  const problem = say({ en: 'TODO what complying would cause', ja: 'TODO ルールに従った場合の問題点' });
  const impact = say({ en: 'TODO what deviating risks', ja: 'TODO 逸脱による影響' });
  return { rule, files: [file], symbol, problem, impact };
}

function withRecord(text: string, request: DeviationRequest): string | undefined {
  const scopeOf = ({ rule, files, symbol }: DeviationRequest): string => JSON.stringify([rule, files, symbol]);
  try {
    const isThere = parseDeviations(text).some((record) => scopeOf(record) === scopeOf(request));
    return isThere ? undefined : addDeviation(text, request).text;
  } catch (error) {
    if (error instanceof UserError) return undefined;
    throw error;
  }
}

/** Nothing where the convention forbids the comment. */
export function ignoreAction(
  editor: Editor,
  uri: string,
  result: FileResult,
  finding: Finding,
): CodeAction | undefined {
  const { rule } = finding;
  const source = result.snapshot.source(finding.file);
  if (!source || !result.assessment.convention.deviations.allowInline) return undefined;
  const line = freeLine(source, finding.line);
  const start = source.lineStart(line);
  const indent = /^[ \t]*/.exec(source.text.slice(start, source.lineStart(line + 1)))?.[0] ?? '';
  const reason = editor.say({ en: 'TODO give the reason', ja: 'TODO 理由を記入' });
  const edit = textEditOf(source, { start, end: start, text: `${indent}// escr-ignore ${rule}: ${reason}\n` });
  return {
    title: editor.say({ en: `Ignore ${rule} here with a comment`, ja: `この箇所の ${rule} をコメントで抑止する` }),
    edit: editor.workspaceEdit(new Map([[uri, [edit]]])),
  };
}

/** The nearest line, from `line` upwards, that does not continue a directive, a comment, a raw string or a splice. */
function freeLine(source: SourceFile, line: number): number {
  const isContinued = (at: number): boolean =>
    /\\(?:\r\n?|\n)$/.test(source.text.slice(Math.max(0, at - 3), at)) ||
    [source.directives, source.comments, source.tokens].some(
      (spans) => (spans[indexFrom(spans, at) - 1]?.end ?? 0) > at,
    );
  let free = line;
  while (free > 1 && isContinued(source.lineStart(free))) free--;
  return free;
}
