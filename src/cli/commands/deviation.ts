import fs from 'node:fs';
import path from 'node:path';
import { Option, type Command } from 'commander';
import { nameIn } from '../../build/project.js';
import {
  addDeviation,
  approveDeviation,
  editDeviationsFile,
  reviewDeviation,
} from '../../compliance/deviation-edits.js';
import { loadDeviations } from '../../compliance/deviation-file.js';
import { currentDate, DEVIATION_ID, DEVIATIONS_FILE, stateOf, type Review } from '../../compliance/deviation.js';
import { loadConvention, type Convention } from '../../convention/load.js';
import { idsNamedBy } from '../../convention/select.js';
import { realPath } from '../../files/folders.js';
import { normaliseId, unknownRule } from '../../guide/ids.js';
import { UserError } from '../../model/errors.js';
import type { Text } from '../../model/text.js';
import { halfWidth, parseDate, typedGlob } from '../../model/typed.js';
import { deviationList } from '../../report/deviation-list.js';
import type { DefineCommand, Session } from '../command.js';

interface AddOptions {
  readonly symbol?: string;
  readonly problem: string;
  readonly impact: string;
  readonly expires?: string;
  readonly id?: string;
}

interface SignOptions {
  readonly by: string;
  readonly date?: string;
  readonly comment?: string;
}

const define: DefineCommand = (command, session) => {
  const { say } = session;
  command
    .description(
      say({ en: 'record, review and approve exceptions to rules', ja: 'ルールからの逸脱を記録・レビュー・承認する' }),
    )
    .option(
      '--config <file>',
      say({ en: 'the convention (default: escr.yaml)', ja: '規約ファイル (既定: escr.yaml)' }),
    );
  const convention = (): Convention =>
    loadConvention({ cwd: process.cwd(), config: command.opts<{ config?: string }>().config });
  defineAdd(command.command('add'), session, convention);
  defineReview(command.command('review'), session, convention);
  defineApprove(command.command('approve'), session, convention);
  defineList(command.command('list'), session, convention);
};

export default define;

function defineAdd(command: Command, { say, tell }: Session, convention: () => Convention): void {
  command
    .description(say({ en: 'ask for a deviation, and print its id', ja: '逸脱を申請し、その ID を表示する' }))
    .argument('<rule>', say({ en: 'such as R3.4.1', ja: 'R3.4.1 など' }))
    .argument(
      '[files...]',
      say({ en: 'files, folders or globs that it covers', ja: '対象のファイル、フォルダ、グロブ' }),
    )
    .option('--symbol <name>', say({ en: 'only in this function or class', ja: 'この関数またはクラスの中に限る' }))
    .requiredOption(
      '--problem <text>',
      say({ en: 'what complying would cause', ja: '順守した場合の問題' }),
      filled('--problem'),
    )
    .requiredOption('--impact <text>', say({ en: 'what deviating risks', ja: '逸脱による影響' }), filled('--impact'))
    .option('--expires <date>', say({ en: 'its last day, as YYYY-MM-DD', ja: '有効期限 (YYYY-MM-DD)' }), date)
    .option('--id <id>', say({ en: 'its id (default: the next DEV-n)', ja: 'ID (既定: 次の DEV-n)' }), wellFormedId)
    .action((typed: string, paths: string[], options: AddOptions) => {
      const { root, projectRules, deviations } = convention();
      const rule = singleRule(
        typed,
        projectRules.map(({ id }) => id),
      );
      if (deviations.requireExpiry && !options.expires) {
        throw new UserError({ en: 'the convention requires --expires', ja: '規約により --expires が必要です' });
      }
      const files = paths.map((file) => inProject(fs.existsSync(file) ? file : typedGlob(file), root));
      const { id } = editDeviationsFile(root, (text) => addDeviation(text, { ...options, rule, files }));
      process.stdout.write(`${id}\n`);
      if (files.length === 0 && !options.symbol) {
        tell({
          en: `Put '// escr-deviation ${id}' where it applies.`,
          ja: `適用する箇所に「// escr-deviation ${id}」と書いてください。`,
        });
      }
      tell({
        en: `Added to ${DEVIATIONS_FILE}. Next: escr deviation review ${id} --by NAME`,
        ja: `${DEVIATIONS_FILE} に追加しました。次の手順: escr deviation review ${id} --by 名前`,
      });
    });
}

function signing(command: Command, { say }: Session): Command {
  return command
    .argument('<id>', say({ en: 'such as DEV-1', ja: 'DEV-1 など' }))
    .requiredOption('--by <name>', say({ en: 'who signs', ja: '署名者' }), filled('--by'))
    .option('--date <date>', say({ en: 'as YYYY-MM-DD (default: today)', ja: 'YYYY-MM-DD (既定: 今日)' }), date)
    .option('--comment <text>', say({ en: 'a remark to keep with it', ja: '併せて記録する所見' }), filled('--comment'));
}

function defineReview(command: Command, session: Session, convention: () => Convention): void {
  const { say, tell } = session;
  const result = new Option('--result <result>', say({ en: 'the outcome', ja: 'レビュー結果' }));
  signing(command, session)
    .description(say({ en: 'record the review of a deviation', ja: '逸脱のレビュー結果を記録する' }))
    .addOption(result.choices(['accepted', 'rejected']).default('accepted'))
    .action((typed: string, { by, date = currentDate(), result, comment }: SignOptions & Pick<Review, 'result'>) => {
      const { root, deviations } = convention();
      const review = { by, date, result, comment };
      const { id, wasApproved } = editDeviationsFile(root, (text) => reviewDeviation(text, typed, review, deviations));
      if (wasApproved)
        tell({
          en: `The approval of ${id} rested on the old review, and is withdrawn.`,
          ja: `${id} の承認は以前のレビューに基づくため、取り消しました。`,
        });
      const accepted = {
        en: `${id} is accepted. Next: escr deviation approve ${id} --by NAME`,
        ja: `${id} をレビュー済みにしました。次の手順: escr deviation approve ${id} --by 名前`,
      };
      tell(result === 'accepted' ? accepted : { en: `${id} is rejected.`, ja: `${id} を却下しました。` });
    });
}

function defineApprove(command: Command, session: Session, convention: () => Convention): void {
  signing(command, session)
    .description(session.say({ en: 'put a reviewed deviation in force', ja: 'レビュー済みの逸脱を承認する' }))
    .action((typed: string, { by, date = currentDate(), comment }: SignOptions) => {
      const { root, deviations } = convention();
      const { id } = editDeviationsFile(root, (text) =>
        approveDeviation(text, typed, { by, date, comment }, deviations),
      );
      session.tell({ en: `${id} is approved.`, ja: `${id} を承認しました。` });
    });
}

function defineList(command: Command, { say, language }: Session, convention: () => Convention): void {
  const format = new Option('--format <name>', say({ en: 'the output format', ja: '出力形式' }));
  command
    .description(say({ en: 'list the deviations and their states', ja: '逸脱とその状態を一覧する' }))
    .addOption(format.choices(['text', 'json']).default('text'))
    .action((options: { format: string }) => {
      const { root, deviations } = convention();
      const records = loadDeviations(root).map((record) => ({
        ...record,
        state: stateOf(record, currentDate(), deviations),
      }));
      process.stdout.write(
        options.format === 'json' ? `${JSON.stringify(records, undefined, 2)}\n` : deviationList(records, language),
      );
    });
}

function singleRule(typed: string, ownIds: readonly string[]): string {
  const [id] = idsNamedBy(typed, ownIds);
  if (id === undefined) throw new UserError(unknownRule(typed, ownIds));
  if (id.toUpperCase() === normaliseId(typed)) return id;
  throw new UserError({
    en: `a deviation is from one rule, such as ${id}, not from all of ${typed}`,
    ja: `逸脱は ${typed} 全体ではなく、${id} のように 1 つのルールに対して申請してください`,
  });
}

/** A misspelt path would make a record that covers nothing. */
function inProject(typed: string, root: string): string {
  if (!/[*?[{]/.test(typed) && !fs.existsSync(typed)) {
    throw new UserError({ en: 'no such file or folder', ja: 'ファイルまたはフォルダがありません' }, { file: typed });
  }
  return nameIn(root, asOnDisk(path.resolve(typed))) || '.';
}

/** Findings name files in the case that they have on disk, so a record must. Of a glob, only the folders before it can. */
function asOnDisk(file: string): string {
  const folder = path.dirname(file);
  return fs.existsSync(file) || folder === file ? realPath(file) : path.join(asOnDisk(folder), path.basename(file));
}

function refuse(cause: Text): never {
  throw new UserError(cause);
}

function filled(flag: string): (value: string) => string {
  return (value) => value.trim() || refuse({ en: `${flag} must not be empty`, ja: `${flag} は空にできません` });
}

function date(value: string): string {
  return (
    parseDate(value) ??
    refuse({
      en: `'${value}' is not a date such as 2027-03-31`,
      ja: `'${value}' は 2027-03-31 のような日付ではありません`,
    })
  );
}

function wellFormedId(value: string): string {
  if (DEVIATION_ID.test(halfWidth(value))) return halfWidth(value);
  return refuse({ en: `'${value}' is not an id such as DEV-1`, ja: `'${value}' は DEV-1 のような ID ではありません` });
}
