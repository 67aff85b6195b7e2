import type { Text } from '../../model/text.js';
import type { Job, Setup } from '../job.js';

export interface Request {
  readonly kind: 'check';
  /** Sent with the first unit of each run. */
  readonly setup?: Setup;
  readonly job: Job;
}

/** A worker's `Claim` in the midst of a check, and the answer to it. */
export interface HeaderMessage {
  readonly kind: 'headers';
  readonly keys: readonly string[];
}

export type Reply =
  | { readonly kind: 'result'; readonly result: Uint8Array; readonly wantsToRetire: boolean }
  /** No unit can be checked, as when libclang does not load. */
  | { readonly kind: 'unusable'; readonly cause: Text };
