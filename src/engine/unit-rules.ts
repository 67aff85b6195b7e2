/** Runs rules and summaries on the parts of one parsed unit. */
import { Misfit } from '../clang/prefix/contents.js';
import { UserError } from '../model/errors.js';
import type { Site } from '../model/finding.js';
import type { InternalError } from '../model/run.js';
import type { Span } from '../model/source.js';
import type { Summary } from '../model/summary.js';
import type { Unit } from '../model/unit.js';
import { forEveryBuild } from '../rules/fixes/safety.js';
import type { OptionValues } from '../rules/options.js';
import type { Reportable, UnitContext } from '../rules/rule.js';
import { describeBug, summariesOf, variantsIn, type ActiveRule } from './active-rules.js';
import { findingAt, gapAt } from './findings.js';
import { channels, type Items, type Setup } from './job.js';
import { locate, Sites } from './sites.js';
import { visit } from './visit.js';

/** How far a unit can be trusted: in `errors` Clang made what it could of the code, in `missing` it lacked a header. */
export type Soundness = 'sound' | 'errors' | 'missing';

/** Of one rule in one part. A generated table can have millions, which no report could hold. */
const MOST_FINDINGS = 200_000;
const TOO_MANY_FINDINGS = {
  en: `more than ${MOST_FINDINGS} findings; those from here on are not listed`,
  ja: `指摘が ${MOST_FINDINGS} 件を超えたため、ここから先は列挙していません`,
};

/** One of the settings that `overrides` gives a rule. */
interface Variant {
  readonly options: OptionValues;
  readonly isRecording: boolean;
}

export class UnitRules {
  private readonly bugs = new Map<string, InternalError>();
  /** Each summary, with the rules that need it. */
  private readonly summaries = new Map<Summary<unknown, unknown>, string[]>();
  private items = new Map<string, Set<string>>();

  constructor(
    private readonly setup: Setup,
    private readonly active: readonly ActiveRule[],
    private readonly soundness: Soundness,
    /** The names of the project's files in the whole unit. */
    private readonly files: readonly string[],
    private readonly omitted: readonly Span[] = [],
  ) {
    for (const { key, rule } of soundness === 'sound' ? active : []) {
      for (const summary of summariesOf(rule))
        this.summaries.set(summary, [...(this.summaries.get(summary) ?? []), key]);
    }
  }

  get internalErrors(): InternalError[] {
    return [...this.bugs.values()];
  }

  checkPart(part: Unit): Items {
    const sites = new Sites(part, this.omitted);
    this.checkAll(part, sites);
    for (const [summary, keys] of this.summaries) this.guarded(part, keys, () => this.summarise(summary, part, sites));
    const items = Object.fromEntries([...this.items].map(([channel, texts]) => [channel, [...texts]]));
    this.items = new Map();
    return items;
  }

  private checkAll(unit: Unit, sites: Sites): void {
    const ownFiles = unit.files.map(({ name }) => name);
    for (const active of this.active.filter(({ language }) => language === unit.language)) {
      const { since = 0, despiteErrors, conclude } = active.rule;
      if (unit.standard < since || (this.soundness !== 'sound' && !despiteErrors)) continue;
      // What a file uses and defines counts for the others, even where the rule is off.
      const recording = variantsIn(active, ownFiles);
      if (recording.size === 0 && conclude) recording.add(active.settings[0] as OptionValues);
      // A macro or a template can lead a finding into another file.
      for (const options of new Set([...recording, ...variantsIn(active, this.files)])) {
        const variant = { options, isRecording: recording.has(options) };
        this.guarded(unit, [active.key], () => this.check(active, variant, unit, sites));
      }
    }
  }

  /** A bug in one rule must not cost the others' findings. */
  private guarded(unit: Unit, affected: readonly string[], work: () => void): void {
    try {
      work();
    } catch (error) {
      if (error instanceof UserError || error instanceof Misfit) throw error;
      for (const rule of affected) this.bugs.set(rule, { rule, file: unit.main.name, message: describeBug(error) });
    }
  }

  private add(channel: string, item: unknown): void {
    const texts = this.items.get(channel) ?? new Set();
    this.items.set(channel, texts.add(JSON.stringify(item)));
  }

  private check(active: ActiveRule, variant: Variant, unit: Unit, sites: Sites): void {
    const { rule } = active;
    const visitors = rule.check?.(this.contextOf(active, variant, unit, sites));
    if (!visitors) return;
    const { soundness } = this;
    const entersTree = soundness === 'sound' || (soundness === 'errors' && rule.despiteErrors === 'tree');
    visit(unit, visitors, rule.subject, entersTree);
  }

  private contextOf(active: ActiveRule, { options, isRecording }: Variant, unit: Unit, sites: Sites): UnitContext {
    const { key, rule } = active;
    const { settings } = this.setup;
    const site: UnitContext['site'] = (at) => sites.site(at, rule.subject);
    const giveUp: UnitContext['giveUp'] = (at, reason) => {
      const where = sites.site(at, 'structure') ?? sites.site('span' in at ? at.span : at, 'structure');
      if (where && active.optionsIn(where.file) === options) this.add(channels.gaps, gapAt(where, key, reason));
    };
    let reported = 0;
    return {
      unit,
      options,
      settings,
      site,
      locate,
      messages: rule.messages,
      note: (at, message) => ({ ...locate(at), message }),
      record: (fact) => (isRecording ? this.add(channels.facts(key), fact) : undefined),
      report: (at, message, details) => {
        const where = reported > MOST_FINDINGS ? undefined : site(at);
        if (!where || active.optionsIn(where.file) !== options) return;
        if (++reported > MOST_FINDINGS) return giveUp(at, TOO_MANY_FINDINGS);
        const fix = details?.fix && forEveryBuild(unit, details.fix);
        this.add(channels.findings, findingAt(where, active, message, { ...details, fix }));
      },
      giveUp,
    };
  }

  private summarise(summary: Summary<unknown, unknown>, unit: Unit, sites: Sites): void {
    const sections = new Set([...this.summaries.keys()].flatMap((each) => each.sections ?? []));
    const site = (at: Reportable): Site | undefined => sites.site(at, 'types');
    const context = { unit, settings: this.setup.settings, sections, locate, site };
    for (const part of summary.summarise?.(context) ?? []) this.add(channels.summary(summary.name), part);
  }
}
