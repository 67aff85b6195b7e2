/** Runs rules and summaries on one parsed unit. */
import { UserError } from '../model/errors.js';
import type { InternalError } from '../model/run.js';
import type { Summary } from '../model/summary.js';
import type { Unit } from '../model/unit.js';
import type { UnitContext } from '../rules/rule.js';
import { describeBug, summariesOf, type ActiveRule } from './active-rules.js';
import { findingAt, gapAt } from './findings.js';
import { channels, type Setup, type UnitResult } from './job.js';
import { locate, Sites } from './sites.js';
import { visitText, visitTree } from './visit.js';

/** How far a unit can be trusted: in `errors` Clang made what it could of the code, in `missing` it lacked a header. */
export type Soundness = 'sound' | 'errors' | 'missing';

/** Milliseconds by rule and summary, summed over this process's units, for profiling. */
export const timeSpent = new Map<string, number>();

export class UnitRules {
  private readonly items = new Map<string, Set<string>>();
  private readonly internalErrors: InternalError[] = [];
  private readonly sites: Sites;

  constructor(
    private readonly unit: Unit,
    private readonly setup: Setup,
  ) {
    this.sites = new Sites(unit);
  }

  run(active: readonly ActiveRule[], soundness: Soundness): Pick<UnitResult, 'items' | 'internalErrors'> {
    const { unit } = this;
    for (const each of unit.language === 'c++' ? active : []) {
      const { since = 0, despiteErrors } = each.rule;
      if (unit.standard >= since && (soundness === 'sound' || despiteErrors)) {
        this.guarded(each.key, [each.key], () => this.check(each, soundness));
      }
    }
    const users = new Map<Summary<unknown, unknown>, string[]>();
    for (const { key, rule } of soundness === 'sound' ? active : []) {
      for (const summary of summariesOf(rule)) users.set(summary, [...(users.get(summary) ?? []), key]);
    }
    for (const [summary, keys] of users) this.guarded(summary.name, keys, () => this.summarise(summary));
    const items = Object.fromEntries([...this.items].map(([channel, texts]) => [channel, [...texts]]));
    return { items, internalErrors: this.internalErrors };
  }

  /** A bug in one rule must not cost the others' findings. */
  private guarded(name: string, affected: readonly string[], work: () => void): void {
    const start = performance.now();
    try {
      work();
    } catch (error) {
      if (error instanceof UserError) throw error;
      for (const rule of affected)
        this.internalErrors.push({ rule, file: this.unit.main.name, message: describeBug(error) });
    }
    timeSpent.set(name, (timeSpent.get(name) ?? 0) + performance.now() - start);
  }

  private add(channel: string, item: unknown): void {
    const texts = this.items.get(channel) ?? new Set();
    this.items.set(channel, texts.add(JSON.stringify(item)));
  }

  private check(active: ActiveRule, soundness: Soundness): void {
    const { rule } = active;
    const visitors = rule.check?.(this.contextOf(active));
    if (!visitors) return;
    visitText(this.unit, visitors);
    if (soundness === 'sound' || (soundness === 'errors' && rule.despiteErrors === 'tree')) {
      visitTree(this.unit, visitors, rule.subject);
    }
    visitors.end?.();
  }

  private contextOf({ key, rule, options }: ActiveRule): UnitContext {
    const { unit, setup } = this;
    const site: UnitContext['site'] = (at) => this.sites.site(at, rule.subject);
    return {
      unit,
      options,
      site,
      locate,
      messages: rule.messages,
      settings: setup.settings,
      root: setup.project.root,
      note: (at, message) => ({ ...locate(at), message }),
      record: (fact) => this.add(channels.facts(key), fact),
      report: (at, message, details) => {
        const where = site(at);
        if (where) this.add(channels.findings, findingAt(where, key, message, details));
      },
      giveUp: (at, reason) => {
        const where = this.sites.site(at, 'structure') ?? this.sites.site('span' in at ? at.span : at, 'structure');
        if (where) this.add(channels.gaps, gapAt(where, key, reason));
      },
    };
  }

  private summarise(summary: Summary<unknown, unknown>): void {
    const { unit, setup } = this;
    const parts = summary.summarise({
      unit,
      settings: setup.settings,
      locate,
      site: (at) => this.sites.site(at, 'types'),
    });
    for (const part of parts) this.add(channels.summary(summary.name), part);
  }
}
