/** The code actions on an open file. */
import { CodeActionKind, type CodeAction, type CodeActionParams, type TextEdit } from 'vscode-languageserver';
import { openFindings } from '../compliance/assessment.js';
import type { Finding } from '../model/finding.js';
import { groupBy } from '../model/group-by.js';
import { changesBetween } from './changes.js';
import { Diagnostics } from './diagnostics.js';
import type { Editor } from './editor.js';
import type { FileResult } from './file-checker.js';
import { fixedText, safelyFixable } from './fix-all.js';
import { rangeOf, textEditOf, touches } from './positions.js';
import { deviationAction, ignoreAction } from './waiver-actions.js';
import { Abandoned } from './warm-worker.js';
import type { OpenFile } from './workspace.js';

const FIX_ALL = `${CodeActionKind.SourceFixAll}.escr`;
export const ACTION_KINDS = [CodeActionKind.QuickFix, FIX_ALL];

/** A menu for a selection of a whole file would be of no use, and slow to make. */
const MOST_FINDINGS = 50;

export async function actionsFor(
  editor: Editor,
  open: OpenFile,
  { range, context: { only } }: CodeActionParams,
): Promise<CodeAction[]> {
  const { uri, result } = open;
  if (!result) return [];
  const isWanted = (kind: string): boolean =>
    !only?.length || only.some((each) => !each || `${kind}.`.startsWith(`${each}.`));
  const source = result.snapshot.source(result.name);
  const inRange = openFindings(result.assessment).filter((finding) => touches(rangeOf(source, finding), range));
  const actions = isWanted(CodeActionKind.QuickFix)
    ? quickFixes(editor, uri, result, inRange.slice(0, MOST_FINDINGS))
    : [];
  if (!isWanted(FIX_ALL) || safelyFixable(result).length === 0) return actions;

  const title = editor.say({ en: "Apply all of escr's safe fixes", ja: 'escr の安全な修正をすべて適用する' });
  const fixAll = { title, kind: FIX_ALL, data: uri };
  // It takes parsing, and some clients ask for actions whenever the cursor moves.
  const canWait =
    !only?.length && editor.capabilities.textDocument?.codeAction?.resolveSupport?.properties.includes('edit');
  return [...actions, canWait ? fixAll : await withFixAllEdit(editor, open, fixAll)];
}

/** The action stays without an edit if the user types meanwhile. */
export async function withFixAllEdit(
  editor: Editor,
  { uri, checker, result }: OpenFile,
  action: CodeAction,
): Promise<CodeAction> {
  const source = result?.snapshot.source(result.name);
  if (!result || !source) return action;
  try {
    const edits = changesBetween(source.text, await fixedText(checker, result)).map((each) => textEditOf(source, each));
    const isCurrent = editor.documents.get(uri)?.getText() === result.snapshot.buffers[checker.file];
    return isCurrent ? { ...action, edit: editor.workspaceEdit(new Map([[uri, edits]])) } : action;
  } catch (error) {
    if (error instanceof Abandoned) return action;
    throw error;
  }
}

/** Fixes come before waivers, and a waiver that would serve several findings is offered once. */
function quickFixes(editor: Editor, uri: string, result: FileResult, findings: readonly Finding[]): CodeAction[] {
  const diagnostics = new Diagnostics(result.snapshot, editor);
  const offer = (
    keyOf: (finding: Finding) => unknown,
    make: (finding: Finding) => CodeAction | undefined,
  ): CodeAction[] =>
    [...groupBy(findings, keyOf).values()].flatMap((group) => {
      const action = make(group[0] as Finding);
      const served = group.map((finding) => diagnostics.ofFinding(finding));
      return action ? { ...action, kind: CodeActionKind.QuickFix, diagnostics: served } : [];
    });
  return [
    ...offer(
      (finding) => finding,
      (finding) => fixAction(editor, uri, result, finding),
    ),
    ...offer(
      ({ rule, symbol }) => `${rule} ${symbol}`,
      (finding) => deviationAction(editor, uri, result.snapshot.root, finding),
    ),
    ...offer(
      ({ rule, line }) => `${rule} ${line}`,
      (finding) => ignoreAction(editor, uri, result, finding),
    ),
  ];
}

function fixAction(
  editor: Editor,
  uri: string,
  { name, snapshot }: FileResult,
  { rule, message, fix }: Finding,
): CodeAction | undefined {
  if (!fix) return undefined;
  const edits = new Map<string, TextEdit[]>();
  for (const [file, list] of groupBy(fix.edits, (edit) => edit.file)) {
    const source = snapshot.source(file);
    if (!source) return undefined;
    edits.set(
      file === name ? uri : editor.uriOf(snapshot.pathOf(file)),
      list.map((edit) => textEditOf(source, edit)),
    );
  }
  const isSafe = fix.safety === 'safe';
  const title = isSafe
    ? { en: `Fix ${rule}: ${message.en}`, ja: `${rule} を修正: ${message.ja}` }
    : {
        en: `Fix ${rule} (unsafe, may change behaviour): ${message.en}`,
        ja: `${rule} を修正 (動作が変わる可能性あり): ${message.ja}`,
      };
  return { title: editor.say(title), isPreferred: isSafe, edit: editor.workspaceEdit(edits) };
}
