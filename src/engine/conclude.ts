/** Runs the program rules on what all units recorded. */
import type { Finding, Gap, Site } from '../model/finding.js';
import type { InternalError } from '../model/run.js';
import type { Program, Summary } from '../model/summary.js';
import type { Unit } from '../model/unit.js';
import { describeBug, variantsIn, type ActiveRule } from './active-rules.js';
import type { Coverage } from './coverage.js';
import { findingAt, gapAt } from './findings.js';
import { channels } from './job.js';

/** The units of one language. */
export interface Edition {
  readonly standard: Unit['standard'];
  readonly coverage: Coverage;
}

export class Conclusions {
  readonly findings: Finding[] = [];
  readonly gaps: Gap[] = [];
  readonly internalErrors: InternalError[] = [];
  /** The rules that asked whether the program is closed, when it is not. */
  readonly limitedByOpenProgram = new Set<string>();
  private readonly summaries = new Map<Summary<unknown, unknown>, unknown>();
  private readonly program: Program;
  /** Those of the last rule, which its other edition and settings read too. */
  private facts: { readonly key: string; readonly items: readonly unknown[] } | undefined;

  constructor(
    program: Omit<Program, 'linked'>,
    private readonly take: <Item>(channel: string) => Item[],
  ) {
    this.program = { ...program, linked: (summary) => this.linked(summary) };
  }

  private linked<Linked>(summary: Summary<unknown, Linked>): Linked {
    if (!this.summaries.has(summary))
      this.summaries.set(summary, summary.link(this.take(channels.summary(summary.name)), this.program));
    return this.summaries.get(summary) as Linked;
  }

  add(active: ActiveRule, { standard, coverage }: Edition): void {
    const { key, rule, language } = active;
    if (!rule.conclude) return;
    if (this.facts?.key !== key) this.facts = { key, items: this.take(channels.facts(key)) };
    const { limitedByOpenProgram, facts, program: whole } = this;
    const program: Program = {
      ...whole,
      get isClosed() {
        if (!whole.isClosed) limitedByOpenProgram.add(key);
        return whole.isClosed;
      },
    };
    try {
      for (const options of variantsIn(active, coverage.files)) {
        const governs = ({ file }: Site): boolean => coverage.reads(file) && active.optionsIn(file) === options;
        rule.conclude({
          program,
          language,
          standard,
          options,
          facts: facts.items,
          messages: rule.messages,
          report: (site, message, details) =>
            governs(site) && this.findings.push(findingAt(site, active, message, details)),
          giveUp: (site, reason) => governs(site) && this.gaps.push(gapAt(site, key, reason)),
        });
      }
    } catch (error) {
      this.internalErrors.push({ rule: key, message: describeBug(error) });
    }
  }
}
