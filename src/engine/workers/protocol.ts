import type { Text } from '../../model/text.js';
import type { Job, Setup } from '../job.js';

export interface Request {
  /** Sent with the first unit of each run. */
  readonly setup?: Setup;
  readonly job: Job;
}

export type Reply =
  | { readonly kind: 'result'; readonly result: Uint8Array; readonly wantsToRetire: boolean }
  /** No unit can be checked, as when libclang does not load. */
  | { readonly kind: 'unusable'; readonly cause: Text };
