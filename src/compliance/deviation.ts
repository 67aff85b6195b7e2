/** A deviation record: the guide's exception form. Dates are written `YYYY-MM-DD`, so they compare as text. */
import type { DeviationProcedure } from '../convention/convention.js';
import type { Text } from '../model/text.js';

export const DEVIATIONS_FILE = 'escr-deviations.yaml';

/** An id has no blank, comma or colon, so that a comment can list several. */
export const DEVIATION_ID = /^[\p{L}\p{N}_][\p{L}\p{N}_./#-]*$/u;

export interface Approval {
  readonly by: string;
  readonly date: string;
  readonly comment?: string;
}

export interface Review extends Approval {
  readonly result: 'accepted' | 'rejected';
}

/** What is asked for. With neither `files` nor `symbol`, it applies only where a comment names its id. */
export interface DeviationRequest {
  readonly rule: string;
  /** Files, folders or globs, relative to the project. */
  readonly files?: readonly string[];
  readonly symbol?: string;
  /** What complying would cause. */
  readonly problem: string;
  /** What deviating risks. */
  readonly impact: string;
  /** The last day on which it holds. */
  readonly expires?: string;
}

export interface Deviation extends DeviationRequest {
  readonly id: string;
  /** Where the record starts in its file. */
  readonly line: number;
  readonly review?: Review;
  readonly approval?: Approval;
}

/** Only an `approved` record is in force. */
export type DeviationState =
  'approved' | 'awaiting-review' | 'awaiting-approval' | 'needs-expiry' | 'rejected' | 'expired';

/** A signature counts only if the convention lets that person give it. */
export function stateOf(record: Deviation, today: string, procedure: DeviationProcedure): DeviationState {
  const { review, approval, expires } = record;
  if (review?.result === 'rejected') return 'rejected';
  if (expires !== undefined && expires < today) return 'expired';
  if (expires === undefined && procedure.requireExpiry) return 'needs-expiry';
  if (!review || !isAmong(procedure.reviewers, review.by)) return 'awaiting-review';
  return approval && isAmong(procedure.approvers, approval.by) ? 'approved' : 'awaiting-approval';
}

/** An empty list lets anyone sign. */
export function isAmong(signers: readonly string[], name: string): boolean {
  return signers.length === 0 || signers.includes(name);
}

/** Why a record is not in force, to follow its id. */
export function obstacleOf(record: Deviation, state: DeviationState, procedure: DeviationProcedure): Text | undefined {
  const awaits = (step: Text, signers: readonly string[]): Text => ({
    en: `is not in force: it awaits ${step.en}${signers.length > 0 ? ` by ${signers.join(' or ')}` : ''}`,
    ja: `は${signers.length > 0 ? ` ${signers.join(' または ')} による` : ''}${step.ja}待ちのため、まだ有効ではありません`,
  });
  return {
    approved: undefined,
    'awaiting-review': awaits({ en: 'review', ja: 'レビュー' }, procedure.reviewers),
    'awaiting-approval': awaits({ en: 'approval', ja: '承認' }, procedure.approvers),
    'needs-expiry': {
      en: "is not in force: the convention requires 'expires'",
      ja: 'は有効ではありません。規約により expires が必要です',
    },
    rejected: { en: 'was rejected in review', ja: 'はレビューで却下されています' },
    expired: {
      en: `expired on ${record.expires}; renew or remove it`,
      ja: `は ${record.expires} に期限が切れました。更新するか削除してください`,
    },
  }[state];
}

/** Today on the user's calendar. */
export function currentDate(): string {
  const now = new Date();
  return new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
}

/** A real day written year first, as `YYYY-MM-DD`. Other orders are ambiguous and give nothing. */
export function parseDate(written: string): string | undefined {
  const [, year, month, day] = /^(\d{4})[-/.年](\d\d?)[-/.月](\d\d?)日?$/.exec(written.normalize('NFKC').trim()) ?? [];
  if (!year || !month || !day) return undefined;
  const date = `${year}-${month.padStart(2, '0')}-${day.padStart(2, '0')}`;
  const time = Date.parse(date);
  return !Number.isNaN(time) && new Date(time).toISOString().startsWith(date) ? date : undefined;
}
