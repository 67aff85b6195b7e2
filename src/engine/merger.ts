/** Gathers the units' results into the run of one program. What it gives does not depend on their order. */
import { symbolsNamedIn } from '../build/assembly.js';
import { notices } from '../build/notices.js';
import type { BuildPlan } from '../build/plan.js';
import type { Finding, Gap } from '../model/finding.js';
import { groupBy } from '../model/group-by.js';
import { languageNames, sourceLanguages } from '../model/languages.js';
import { isFullyChecked, type InternalError, type Run, type UncheckedFile, type UnitOutcome } from '../model/run.js';
import { sortedBy } from '../model/sorted-by.js';
import type { Text } from '../model/text.js';
import { needsCpp } from '../rules/fixes/safety.js';
import { activeRules } from './active-rules.js';
import { Conclusions } from './conclude.js';
import { Coverage } from './coverage.js';
import { byPlace, withoutRepeats } from './findings.js';
import { channels, rankOf, type Items, type Rank, type Setup, type UnitResult } from './job.js';

export type Scope = Omit<BuildPlan, 'commands' | 'headers'>;

export type RunSettings = Pick<Setup, 'selection' | 'settings'> & { readonly root: string };

/** Of each shared header, the items from the first unit in rank that checked it, in whichever configuration. */
export type SharedHeaders = Map<string, { readonly rank: Rank; readonly items: Items }>;

export class Merger {
  private readonly outcomes = new Map<string, UnitOutcome>();
  private readonly headerKeys = new Set<string>();
  /** What the units of each language read, whether or not they failed. */
  private readonly read = { c: new Coverage(), 'c++': new Coverage() };
  private readonly checkedFiles = new Set<string>();
  private readonly items = new Map<string, Set<string>>();
  private readonly notices = new Map<string, Text>();
  private readonly internalErrors: InternalError[] = [];
  /** Headers that no source includes, and that do not compile alone. */
  private readonly dependent = new Map<string, UnitOutcome>();
  private readonly hiddenHeaders = new Set<string>();
  private clangVersion = '';
  private definesMain = false;
  private hasFailure = false;

  constructor(
    private readonly scope: Scope,
    private readonly headers: SharedHeaders,
  ) {}

  get coverage(): Coverage {
    return Coverage.of(Object.values(this.read));
  }

  /** `isAlone` marks a header that no source includes. */
  add(result: UnitResult, isAlone: boolean): void {
    const { outcome, headers, files, items, notices, internalErrors, clangVersion, definesMain } = result;
    const { status, language } = outcome;
    const isChecked = this.scope.languages.includes(language);
    // An error with a place is the compiler's, unlike a crash or a timeout.
    if (isAlone && status === 'failed' && outcome.errors[0]?.line)
      return void this.dependent.set(outcome.file, outcome);
    this.hasFailure ||= !isFullyChecked(outcome);
    this.definesMain ||= definesMain;
    this.clangVersion = clangVersion ?? this.clangVersion;
    this.read[language].add(result);
    if (!isFullyChecked(outcome) && !isChecked) this.notify(unreadable(outcome));
    else this.outcomes.set(outcome.file, outcome);
    if (status === 'checked' && isChecked) for (const file of Object.keys(files)) this.checkedFiles.add(file);
    for (const file of result.hiddenHeaders) this.hiddenHeaders.add(file);
    for (const notice of notices) this.notify(notice);
    this.internalErrors.push(...internalErrors);
    const rank = rankOf(outcome.file, isAlone, outcome.configurations?.[0]);
    for (const [key, own] of Object.entries(headers)) {
      this.headerKeys.add(key);
      if (own && rank <= (this.headers.get(key)?.rank ?? rank)) this.headers.set(key, { rank, items: own });
    }
    this.addItems(items);
  }

  private addItems(items: Items): void {
    for (const [channel, texts] of Object.entries(items)) {
      const known = this.items.get(channel) ?? new Set();
      for (const text of texts) known.add(text);
      this.items.set(channel, known);
    }
  }

  private notify(notice: Text): void {
    this.notices.set(notice.en, notice);
  }

  private take<Item>(channel: string): Item[] {
    return [...(this.items.get(channel) ?? [])].sort().map((text) => JSON.parse(text) as Item);
  }

  finish({ root, selection, settings }: RunSettings): Run {
    for (const key of this.headerKeys) this.addItems(this.headers.get(key)?.items ?? {});
    // Where nothing else was checked, the errors of those headers are what the user has to hear.
    if (this.outcomes.size === 0) for (const [file, outcome] of this.dependent) this.outcomes.set(file, outcome);
    const { isPartial, isWidest, unlisted } = this.scope;
    const isComplete = !this.hasFailure && !isPartial;
    const isClosed = isComplete && (this.definesMain || settings.entryPoints.length > 0);
    const units = sortedBy([...this.outcomes.values()], ({ file }) => file);
    const present = this.scope.languages.filter((each) => units.some(({ language }) => language === each));
    const active = activeRules(selection).filter(({ language }) => present.length === 0 || present.includes(language));

    let symbols: ReadonlySet<string> | undefined;
    const isNamedInAssembly = (name: string): boolean =>
      (symbols ??= symbolsNamedIn(root, this.scope.assembly)).has(name);
    const concluded = new Conclusions({ settings, isComplete, isClosed, isNamedInAssembly }, (channel) =>
      this.take(channel),
    );
    for (const each of [...groupBy(active, ({ key }) => key).values()].flat()) {
      const { language, rule } = each;
      const standards = units.flatMap((unit) => (unit.language === language && unit.standard) || []);
      const [standard] = standards.filter((year) => year >= (rule.since ?? 0)).sort();
      if (standard) concluded.add(each, { standard, coverage: this.read[language] });
    }
    const findings = [...this.take<Finding>(channels.findings), ...concluded.findings];
    const gaps = [...this.take<Gap>(channels.gaps), ...concluded.gaps];
    const files = [...this.checkedFiles].sort();

    return {
      root,
      clangVersion: this.clangVersion,
      languages: present.length > 0 ? present : this.scope.languages,
      rules: [...new Set(active.map(({ key }) => key))],
      files,
      units,
      unchecked: this.unchecked(),
      uncompiled: this.coverage.uncompiledIn(files),
      findings: withoutRepeats(
        present.length > 1 ? this.suitingBoth(findings) : findings.map((each) => this.sparingC(each)),
      ),
      gaps: gaps.sort(byPlace).filter((gap, i) => i === 0 || byPlace(gap, gaps[i - 1] as Gap) !== 0),
      internalErrors: sortedBy(
        [...this.internalErrors, ...concluded.internalErrors],
        ({ file, rule }) => `${file} ${rule}`,
      ),
      isClosedProgram: isClosed,
      isPartial,
      isWidest,
      unlisted,
      limitedByOpenProgram: [...concluded.limitedByOpenProgram],
      notices: [...this.scope.notices, ...sortedBy([...this.notices.values()], ({ en }) => en)],
    };
  }

  /** What C can do C++ can too, so in a header that both read, the lines that C compiles are judged as C alone. */
  private suitingBoth(findings: readonly Finding[]): Finding[] {
    return findings.filter((finding) => {
      const isC = this.read.c.compiles(finding) || !this.read['c++'].compiles(finding);
      return this.read.c.reads(finding.file) ? finding.language === (isC ? 'c' : 'c++') : true;
    });
  }

  /** C that is not checked must still compile. */
  private sparingC(finding: Finding): Finding {
    const breaksC = finding.language === 'c++' && finding.fix && needsCpp(finding.fix) && this.read.c.compiles(finding);
    return breaksC ? { ...finding, fix: undefined } : finding;
  }

  private unchecked(): UncheckedFile[] {
    const { languages, unchecked } = this.scope;
    const unread = (file: string): boolean => !languages.some((language) => this.read[language].reads(file));
    const passedOver = sourceLanguages.flatMap((language) => {
      const reason = notices.languageOff(language);
      return [...this.read[language].files]
        .filter(unread)
        .map((file) => ({ file, cause: 'language', reason }) as const);
    });
    const dependent = [...this.dependent.keys()]
      .filter((file) => !this.outcomes.has(file))
      .map((file) => ({ file, cause: 'not-standalone', reason: notices.notStandalone }) as const);
    const hidden = [...this.hiddenHeaders].map(
      (file) => ({ file, cause: 'system-header', reason: notices.systemHeader }) as const,
    );
    const isRead = (file: string): boolean => sourceLanguages.some((language) => this.read[language].reads(file));
    const skipped = [...unchecked, ...dependent, ...hidden].filter(({ file }) => !isRead(file));
    return sortedBy([...skipped, ...passedOver], ({ file }) => file);
  }
}

/** A unit of a language that is not checked is read only for the names that it uses, so it fails nothing. */
function unreadable({ file, language, errors: [error] }: UnitOutcome): Text {
  const name = languageNames[language];
  return {
    en: `${file}: this ${name} file could not be read (${error?.message.en}), so no external name is called unused`,
    ja: `${file}: この ${name} ファイルを読み込めなかったため (${error?.message.ja})、外部名の未使用は報告しません`,
  };
}
