/** Gathers the units' results and runs the program rules. What it gives does not depend on their order. */
import type { BuildPlan } from '../build/plan.js';
import type { Finding, Gap } from '../model/finding.js';
import type { InternalError, Run, UnitOutcome } from '../model/run.js';
import type { Program, Summary } from '../model/summary.js';
import type { Text } from '../model/text.js';
import { activeRules, describeBug, type ActiveRule } from './active-rules.js';
import { byPlace, findingAt, gapAt, withoutRepeats } from './findings.js';
import { channels, rankOf, type Items, type Rank, type Setup, type UnitResult } from './job.js';

export type Scope = Pick<BuildPlan, 'isPartial' | 'isWidest' | 'unlisted' | 'notices'>;

export class Merger {
  private readonly outcomes = new Map<string, UnitOutcome>();
  /** Of each shared header, the items from the first unit in rank that checked it. */
  private readonly headers = new Map<string, { rank: Rank; items: Items }>();
  private readonly checkedFiles = new Set<string>();
  private readonly items = new Map<string, Set<string>>();
  private readonly notices = new Map<string, Text>();
  private readonly internalErrors: InternalError[] = [];
  private clangVersion = '';
  private definesMain = false;
  private hasFailure = false;

  /** `isAlone` marks a header that no source includes. */
  add(result: UnitResult, isAlone: boolean): void {
    const { outcome, headers, files, items, notices, internalErrors, clangVersion, definesMain } = result;
    const { status, language } = outcome;
    this.hasFailure ||= status === 'failed';
    this.definesMain ||= definesMain;
    this.clangVersion = clangVersion ?? this.clangVersion;
    if (status === 'failed' && language === 'c') this.notify(unreadableC(outcome));
    else this.outcomes.set(outcome.file, outcome);
    if (status === 'checked' && language === 'c++') for (const file of Object.keys(files)) this.checkedFiles.add(file);
    for (const notice of notices) this.notify(notice);
    this.internalErrors.push(...internalErrors);
    const rank = rankOf(outcome.file, isAlone);
    for (const [key, own] of Object.entries(headers))
      if (own && rank <= (this.headers.get(key)?.rank ?? rank)) this.headers.set(key, { rank, items: own });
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

  finish({ root, selection, settings }: Pick<Setup, 'selection' | 'settings'> & { root: string }, scope: Scope): Run {
    for (const { items } of this.headers.values()) this.addItems(items);
    const { isPartial, isWidest, unlisted } = scope;
    const isComplete = !this.hasFailure && !isPartial;
    const isClosedProgram = isComplete && (this.definesMain || settings.entryPoints.length > 0);
    const active = activeRules(selection);
    const findings = this.take<Finding>(channels.findings);
    const gaps = this.take<Gap>(channels.gaps);
    const limitedByOpenProgram = new Set<string>();
    const linked = new Map<Summary<unknown, unknown>, unknown>();

    for (const each of active.filter((rule) => this.applies(rule))) {
      const { key, rule, options } = each;
      const program: Program = {
        settings,
        isComplete,
        get isClosed() {
          if (!isClosedProgram) limitedByOpenProgram.add(key);
          return isClosedProgram;
        },
        linked: <Linked>(summary: Summary<unknown, Linked>) => {
          if (!linked.has(summary))
            linked.set(summary, summary.link(this.take(channels.summary(summary.name)), shared));
          return linked.get(summary) as Linked;
        },
      };
      const shared: Program = { settings, isComplete, isClosed: isClosedProgram, linked: program.linked };
      try {
        rule.conclude?.({
          program,
          options,
          facts: this.take(channels.facts(key)),
          messages: rule.messages,
          report: (site, message, details) => findings.push(findingAt(site, key, message, details)),
          giveUp: (site, reason) => gaps.push(gapAt(site, key, reason)),
        });
      } catch (error) {
        this.internalErrors.push({ rule: key, message: describeBug(error) });
      }
    }

    return {
      root,
      clangVersion: this.clangVersion,
      rules: active.map(({ key }) => key),
      files: [...this.checkedFiles].sort(),
      units: sortedBy([...this.outcomes.values()], ({ file }) => file),
      findings: withoutRepeats(findings),
      gaps: gaps.sort(byPlace).filter((gap, i) => i === 0 || byPlace(gap, gaps[i - 1] as Gap) !== 0),
      internalErrors: sortedBy(this.internalErrors, ({ file, rule }) => `${file} ${rule}`),
      isClosedProgram,
      isPartial,
      isWidest,
      unlisted,
      limitedByOpenProgram: [...limitedByOpenProgram],
      notices: [...scope.notices, ...sortedBy([...this.notices.values()], ({ en }) => en)],
    };
  }

  private applies({ rule: { since = 2003 } }: ActiveRule): boolean {
    return [...this.outcomes.values()].some(
      ({ language, standard = since }) => language === 'c++' && standard >= since,
    );
  }
}

function sortedBy<Item>(items: readonly Item[], key: (item: Item) => string): Item[] {
  return items.toSorted((a, b) => (key(a) < key(b) ? -1 : Number(key(a) > key(b))));
}

/** C is not checked, so a C file that does not parse fails nothing. */
function unreadableC({ file, errors: [error] }: UnitOutcome): Text {
  return {
    en: `${file}: this C file could not be read (${error?.message.en}), so no external name is called unused`,
    ja: `${file}: この C ファイルを読み込めなかったため (${error?.message.ja})、外部名の未使用は報告しません`,
  };
}
