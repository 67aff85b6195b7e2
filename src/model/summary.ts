/** Whole-program knowledge: each unit is boiled down to plain data, and the parts are linked once all are in. */
import type { Location, Site } from './finding.js';
import type { Node } from './node.js';
import type { Span } from './source.js';
import type { Unit } from './unit.js';

/** What the convention says of the program as a whole. Names may be plain or qualified. */
export interface ProgramSettings {
  readonly entryPoints: readonly string[];
  readonly concurrentEntryPoints: readonly string[];
}

export interface SummaryContext {
  readonly unit: Unit;
  readonly settings: ProgramSettings;
  /** The `sections` of all the summaries that the active rules need. */
  readonly sections: ReadonlySet<string>;
  /** Where a finding on this would go; missing when it is not the project's code. */
  site(at: Node | Span): Site | undefined;
  /** Where a note on this would go, in any file. */
  locate(at: Node | Span): Location;
}

export interface Program {
  readonly settings: ProgramSettings;
  /** No unit failed and none was left out. */
  readonly isComplete: boolean;
  /** It is complete, and holds `main` or has `entryPoints`. */
  readonly isClosed: boolean;
  /** The project's assembly sources or linker scripts hold this name. */
  isNamedInAssembly(name: string): boolean;
  /** A summary that the rule, or the summary being linked, lists in `needs`. It is linked once a run. */
  linked<Linked>(summary: Summary<unknown, Linked>): Linked;
}

export interface Summary<Part, Linked> {
  /** Its key in results and in the cache. */
  readonly name: string;
  readonly needs?: readonly Summary<unknown, unknown>[];
  /** What it reads of those summaries that they record only on demand. */
  readonly sections?: readonly string[];
  /**
   * Runs on each part of every unit that parsed, C units too. The items must survive JSON. Equal items from several units (a
   * header's inline function, say) are kept once, so memory grows with the code and not with its inclusions.
   */
  summarise?(context: SummaryContext): Iterable<Part>;
  /** `parts` come in an order that depends on nothing but their content. */
  link(parts: readonly Part[], program: Program): Linked;
}
