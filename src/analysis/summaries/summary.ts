/** What is kept of a unit: plain data, small enough to hold for a whole program. */
import type { Location, Site } from '../../model/finding.js';
import { instantiatedFromHere, writtenInMacro } from '../../model/origin-notes.js';
import type { Id } from '../ast/ids.js';
import type { Code } from './code.js';
import type { FunctionEffects, Step } from './effects.js';
import { locationOf, noteAt, type PackedLocation, type Provenance } from './packed-locations.js';
import type { PackedPostcondition, Query } from './postcondition.js';

/** The parts of a function's summary that are recorded only if an active rule needs them. */
export const sections = ['effects', 'code', 'postcondition'] as const;
export type Section = (typeof sections)[number];

/** All that other functions, in any unit, can know of one. */
export interface FunctionSummary {
  readonly kind: 'function';
  readonly id: Id;
  /** Qualified. */
  readonly name: string;
  /** The file of `at`, and of the locations in its sections. */
  readonly file: string;
  readonly at: PackedLocation;
  /** The macro that defines it. */
  readonly macro?: Provenance;
  /** `initializer` is the initialisation of a global, summarised as a function. */
  readonly role?: 'constructor' | 'destructor' | 'initializer';
  /** `internal` ones can be called only from code in sight, unless their address is taken. */
  readonly linkage?: 'main' | 'internal';
  readonly isWeak?: true;
  /** It is not the project's own, or the compiler made it. Nothing is reported in it. */
  readonly isForeign?: true;
  /** For a virtual function, all that it overrides, and its class with all its bases. */
  readonly overrides?: readonly Id[];
  readonly lineage?: readonly Id[];
  /** What it does. */
  readonly effects?: FunctionEffects;
  /** What it gives and needs. Only the project's own functions have it, and templates only as instantiated. */
  readonly code?: FunctionCode;
  /** What holds once it has returned, for callers that do not see its body. */
  readonly postcondition?: PackedPostcondition;
  /** The instantiation that it is part of, and a use of that. */
  readonly instance?: Provenance;
}

export interface FunctionCode extends Code {
  /** The symbol of a finding in it. */
  readonly symbol?: string;
  readonly pointerBits: number;
  readonly intBits: number;
  /** The functions that it calls or takes the address of. */
  readonly callees: readonly Id[];
  /** It is nested too deeply to be followed, and has no instructions. */
  readonly isTooDeep?: true;
}

export function stepsOf({ effects }: FunctionSummary): readonly Step[] {
  return effects?.steps ?? [];
}

/** Where a finding in the function goes, with the notes that macros and templates call for. */
export function siteAt(
  { file, instance }: FunctionSummary,
  at: PackedLocation,
  symbol: string | undefined,
  macro?: Provenance | false,
): Site {
  const notes = [
    macro && noteAt(macro[1], file, writtenInMacro(macro[0])),
    instance && noteAt(instance[1], file, instantiatedFromHere(instance[0])),
  ];
  return { ...locationOf(at, file), symbol, notes: notes.filter((note) => !!note), instance: instance?.[0] };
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

/** One way in which the subject of a guarantee gets its value. The guarantee holds if all its obligations do. */
export interface Obligation {
  readonly kind: 'obligation';
  readonly of: Guarantee;
  /** Missing if the value may be zero in any case. */
  readonly holdsIf?: Claim | undefined;
  readonly argument?: Location | undefined;
  /** It holds too if a callee has checked the value. */
  readonly query?: Query | undefined;
}

export type SummaryPart = FunctionSummary | VariableSummary | Exposure | Obligation;
