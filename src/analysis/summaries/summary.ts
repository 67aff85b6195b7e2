/** What is kept of a unit: plain data, small enough to hold for a whole program. */
import type { Location } from '../../model/finding.js';
import type { Id } from '../ast/ids.js';
import type { Code } from './code.js';
import type { PackedLocation, Provenance } from './packed-locations.js';

export interface FunctionSummary {
  readonly kind: 'function';
  readonly id: Id;
  readonly name: string;
  readonly file: string;
  readonly at: PackedLocation;
  /** The symbol of a finding in it. */
  readonly symbol?: string;
  readonly instance?: Provenance;
  /** `internal` ones can be called only from code in sight, unless their address is taken. */
  readonly linkage?: 'main' | 'internal' | 'weak';
  readonly pointerBits: number;
  readonly intBits: number;
  readonly callees: readonly Id[];
  /** Missing if it is nested too deeply to be followed. */
  readonly code?: Code;
}

/** A variable of static duration. */
export interface VariableSummary {
  readonly kind: 'variable';
  readonly id: Id;
  readonly name: string;
  readonly file: string;
  readonly at: PackedLocation;
  readonly size: number;
  /** Who can write it: none, code in sight, or other code too unless the run is `complete`, or is `closed`. */
  readonly writers: 'none' | 'visible' | 'complete' | 'closed' | 'any';
  /** Builds its first value in its first local. Missing if that is not known. */
  readonly code?: Code;
  /** Its initialiser runs code before `main` does. */
  readonly runsCode?: true;
}

/** The variables that some code may write, and the functions that it may call other than by name. */
export interface Exposure {
  readonly kind: 'exposure';
  readonly ids: readonly Id[];
  /** The names in text that was not read: `#if` skips it, or it has an error. */
  readonly names: readonly string[];
}

/** A function `stops` and never returns; or a result, a parameter or a member is never zero. Then comes an id.
 * `called` is a parameter too, of a function that must also be seen to be called. */
export type Guarantee = `${'stops' | 'result' | 'parameter' | 'called' | 'member'}:${string}`;

/** Guarantees, of which all must hold. */
export type Claim = readonly Guarantee[];

/** One way in which the subject of a guarantee gets its value. Without a claim, that may be zero. */
export interface Giving {
  readonly kind?: undefined;
  readonly to: Guarantee;
  readonly isNonZeroIf?: Claim | undefined;
  readonly argument?: Location | undefined;
}

export type SummaryPart = FunctionSummary | VariableSummary | Exposure | Giving;
