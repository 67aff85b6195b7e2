/** What an existing convention amounts to in the guide's terms, whatever form it came in. */
import type { Text } from '../../model/text.js';

export interface AuditSource {
  readonly file: string;
  readonly kind: 'escr' | 'clang-tidy' | 'misra';
  /** Each covered rule, with the entries of the file that cover it. */
  readonly covers: ReadonlyMap<string, readonly string[]>;
  /** Entries that the guide has no rule for. */
  readonly unmatched: readonly string[];
  /** What was assumed, left out or found amiss. */
  readonly notices: readonly Text[];
}
