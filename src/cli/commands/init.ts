import path from 'node:path';
import { targetPreset } from '../../build/targets.js';
import type { AssessOptions } from '../../check.js';
import { CONVENTION_FILE } from '../../convention/convention.js';
import { conventionFileIn, findConventionFile } from '../../convention/find.js';
import { conventionOf, emptyDraft, writeDraft, type BuildSettings, type Draft } from '../../convention/init/draft.js';
import { interview } from '../../convention/init/interview.js';
import { loadConvention } from '../../convention/load.js';
import { DEFAULT_PRESET, parsePresets, presetNames } from '../../convention/presets.js';
import { warningsOf } from '../../convention/warnings.js';
import { writeAtomically } from '../../files/atomic.js';
import { UserError } from '../../model/errors.js';
import type { Run } from '../../model/run.js';
import type { Language } from '../../model/text.js';
import { addCheckOptions, checkOptionsOf, collect } from '../check-options.js';
import type { DefineCommand, Session } from '../command.js';

interface Flags {
  readonly preset?: string;
  readonly infer?: boolean;
  readonly exclude?: readonly string[];
  readonly targetPreset?: string;
  readonly yes?: boolean;
  readonly force?: boolean;
  readonly print?: boolean;
}

const define: DefineCommand = (command, session) => {
  const { say, language } = session;
  const presets = presetNames.join(', ');
  command
    .description(
      say({
        en: 'make a convention: escr.yaml in the current folder',
        ja: '規約 (escr.yaml) を現在のフォルダに作成する',
      }),
    )
    .option('--preset <name>', say({ en: `the rules to start from: ${presets}`, ja: `基にするルール: ${presets}` }))
    .option('-y, --yes', say({ en: 'ask nothing', ja: '質問せずに作成する' }))
    .option('--force', say({ en: 'replace an existing escr.yaml', ja: '既存の escr.yaml を置き換える' }))
    .option('--print', say({ en: 'write to standard output instead', ja: 'ファイルではなく標準出力に書く' }))
    .option(
      '--exclude <glob>',
      say({ en: 'code that is not to be checked (repeatable)', ja: '検査の対象外とするコード (複数指定可)' }),
      collect,
    )
    .option(
      '--infer',
      say({
        en: 'propose what is nearest to the existing code, read with the options below',
        ja: '既存のコードに最も近い規約を提案する (以下のオプションでコードを読む)',
      }),
    );
  addCheckOptions(command, session).action(async (paths: string[], flags: Flags) => {
    const folder = process.cwd();
    const existing = conventionFileIn(folder);
    const isInTheWay = existing !== undefined && !flags.force && !flags.print;
    if (!flags.infer && paths.length > 0) throw new UserError(messages.needsInfer);
    if (isInTheWay && (flags.yes || !isTerminal()))
      throw new UserError(messages.exists, { file: path.basename(existing) });
    if (!flags.yes && !isTerminal()) throw new UserError(messages.needsTerminal);

    const build = withGiven(existing ? buildSettingsIn(folder) : {}, flags, session.compilerFlags);
    let draft = emptyDraft(parsePresets(flags.preset ?? DEFAULT_PRESET), build);
    const prompter = flags.yes ? undefined : (await import('../terminal-prompter.js')).terminalPrompter(say);
    if (isInTheWay && !(await prompter?.confirm(messages.replace, false))) return session.tell(messages.kept);
    if (flags.infer) draft = await infer(draft, folder, checkOptionsOf(command, session), session);
    if (prompter) draft = await interview(prompter, { ...draft, name: path.basename(folder) });

    const text = writeDraft(draft, language);
    if (flags.print) return void process.stdout.write(text);
    // The questions may have taken long enough for someone to make the file.
    if (!existing && !flags.force && conventionFileIn(folder))
      throw new UserError(messages.exists, { file: CONVENTION_FILE });
    writeAtomically(existing ?? CONVENTION_FILE, text);
    sumUp(draft, folder, path.basename(existing ?? CONVENTION_FILE), session);
  });
};
export default define;

const messages = {
  needsInfer: {
    en: 'paths go with --infer; escr.yaml is made in the current folder',
    ja: 'パスは --infer と併用します。escr.yaml は現在のフォルダに作成されます',
  },
  exists: {
    en: 'already exists; --force replaces it, and --print shows the new one',
    ja: 'すでに存在します。置き換えるには --force、表示だけなら --print を指定してください',
  },
  needsTerminal: {
    en: "there is no terminal to ask in; add --yes, as in 'escr init --preset standard --yes'",
    ja: "質問するための端末がありません。'escr init --preset standard --yes' のように --yes を指定してください",
  },
  replace: { en: 'There is a convention here already. Replace it?', ja: 'すでに規約があります。置き換えますか?' },
  kept: { en: 'Nothing was written.', ja: '何も書き込んでいません。' },
  nothingRead: {
    en: 'no code could be read, so there is nothing to infer from',
    ja: '読み込めたコードがないため、推定できません',
  },
};

function isTerminal(): boolean {
  return process.stdin.isTTY && process.stderr.isTTY;
}

/** A malformed or newer file is refused here, and so is never replaced. */
function buildSettingsIn(cwd: string): BuildSettings {
  const { standard, encoding, target, flags, exclude, generated, entryPoints, concurrentEntryPoints } = loadConvention({
    cwd,
  });
  return { standard, encoding, target, flags, exclude, generated, entryPoints, concurrentEntryPoints };
}

/** What the command line says of the build is kept, so that a plain `escr check` reads the code in the same way. */
function withGiven(kept: BuildSettings, given: Flags, compilerFlags: readonly string[]): BuildSettings {
  const { flags = [], exclude = [] } = kept;
  const hasThem = flags.some((_, start) => compilerFlags.every((flag, at) => flags[start + at] === flag));
  if (given.targetPreset !== undefined) targetPreset(given.targetPreset);
  return {
    ...kept,
    target: given.targetPreset ?? kept.target,
    flags: hasThem ? flags : [...flags, ...compilerFlags],
    exclude: [...new Set([...exclude, ...(given.exclude ?? [])])],
  };
}

async function infer(start: Draft, root: string, options: AssessOptions, { tell }: Session): Promise<Draft> {
  const [{ withCheck }, { runChecks }, { inferConvention }] = await Promise.all([
    import('../../check.js'),
    import('../../engine/run.js'),
    import('../../convention/infer/infer.js'),
  ]);
  const convention = { ...conventionOf(start), root };
  const { draft, run } = await withCheck({ ...options, flags: [], convention }, ({ setup, plan }, executor) =>
    inferConvention(start, setup.project, (selection) =>
      runChecks({ ...setup, selection }, plan, { executor, onProgress: options.onProgress }),
    ),
  );
  for (const { en, ja } of [...run.notices, ...failuresOf(run)]) tell({ en: `warning: ${en}`, ja: `警告: ${ja}` });
  if (run.files.length === 0) throw new UserError(messages.nothingRead);
  return draft;
}

function failuresOf({ units, internalErrors }: Run): Run['notices'] {
  const failures = units.flatMap(({ file, status, errors: [first] }) => {
    if (status === 'checked' || !first) return [];
    const cause = (language: Language): string =>
      first.message[language] + (first.hint ? ` (${first.hint[language]})` : '');
    return { en: `${file} gives no evidence: ${cause('en')}`, ja: `${file} は推定に使えません: ${cause('ja')}` };
  });
  return [
    ...failures,
    ...internalErrors.map(({ rule, message }) => ({
      en: `${rule} failed: ${message}`,
      ja: `${rule} が失敗しました: ${message}`,
    })),
  ];
}

function sumUp(draft: Draft, folder: string, file: string, { tell }: Session): void {
  const convention = conventionOf(draft);
  const warnings = warningsOf(convention);
  for (const { kind, message } of warnings) {
    if (kind === 'contradiction') tell({ en: `warning: ${message.en}`, ja: `警告: ${message.ja}` });
  }
  const outer = folder === path.dirname(folder) ? undefined : findConventionFile(path.dirname(folder));
  if (outer)
    tell({
      en: `note: in this folder it takes the place of ${outer}`,
      ja: `注: このフォルダでは ${outer} の代わりに使われます`,
    });
  const { size } = convention.rules;
  const left = warnings.filter(({ kind }) => kind === 'undefined').length;
  tell({
    en: `Wrote ${file} with ${size} rules${left > 0 ? `; it lists ${left} still to define` : ''}.
  escr check        checks the code
  escr baseline     sets the findings in old code aside
  escr convention   writes the convention as a document`,
    ja: `${file} を作成しました (${size} ルール${left > 0 ? `、うち未定義 ${left}` : ''})。
  escr check        コードを検査する
  escr baseline     既存コードの指摘を保留する
  escr convention   規約を文書として出力する`,
  });
}
