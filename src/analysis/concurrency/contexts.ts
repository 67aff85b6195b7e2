/** The threads, tasks and handlers of a program, and which of them can run at the same time. */
import type { Note } from '../../model/finding.js';
import type { ContextKind } from '../library/concurrency.js';
import { type CallGraph, type Vertex, overCallGraph } from '../linking/call-graph.js';
import { type StartStep, isAction } from '../summaries/effects.js';
import type { Bindings, AccessPath } from '../summaries/access-paths.js';
import { reaching } from '../linking/propagation.js';
import { type PackedLocation, noteAt } from '../summaries/packed-locations.js';

/** A function with which a context begins. */
export interface Entry {
  readonly kind: ContextKind;
  readonly vertex: Vertex;
  /** Where it is started or installed. Missing for `main` and for what is a handler by its own declaration. */
  readonly start?: { readonly starter: Vertex; readonly step: StartStep };
}

export function isHandler(kind: ContextKind): boolean {
  return kind === 'interrupt' || kind === 'signal';
}

function findEntries(graph: CallGraph): readonly Entry[] {
  const entries: Entry[] = [];
  for (const starter of graph.functions) {
    const { effects: { context, steps } = {}, file, id, isWeak } = starter.summary;
    const isReplaced = isWeak && graph.definition(id) !== starter;
    if (context && !isReplaced) entries.push({ kind: context, vertex: starter });
    for (const step of steps ?? []) {
      if (!isAction(step) || step.kind !== 'start') continue;
      for (const vertex of graph.functionsIn(step.entry, file)) {
        entries.push({ kind: step.context, vertex, start: { starter, step } });
      }
    }
  }
  return entries;
}

export const entries = overCallGraph('entries', 'effects', findEntries);

/**
 * Code that starts a thread or installs a handler runs in some context, even if `main` is out of sight. Its outermost
 * callers come first, since they know its objects.
 */
export function startersOf(all: readonly Entry[]): readonly Entry[] {
  const starters = all.flatMap(({ start }) => start?.starter ?? []);
  const begun = new Set(all.map(({ vertex }) => vertex));
  const isOutermost = (vertex: Vertex): boolean => vertex.callers.length === 0 && !vertex.isRelay && !begun.has(vertex);
  return [...[...reaching(starters)].filter(isOutermost), ...starters].map((vertex) => ({ kind: 'main', vertex }));
}

/** One run of an entry. */
export interface Context {
  readonly kind: ContextKind;
  readonly vertex: Vertex;
  readonly bindings: Bindings;
  /** The context that starts it, and its other children that are running then. */
  readonly parent?: Context;
  readonly siblings: Set<Context>;
  readonly handle?: AccessPath;
  /** It runs beside another run of itself. */
  isMultiple: boolean;
  /** It still runs when its parent's function returns. */
  outlivesParent: boolean;
}

/** A point in a context, with the children that it has started and not yet joined. */
export interface Moment {
  readonly context: Context;
  readonly running: ReadonlySet<Context>;
}

/** From the outermost ancestor down to the context itself. */
function lineage(context: Context): readonly Context[] {
  const line = [context];
  for (let { parent } = context; parent; { parent } = parent) line.unshift(parent);
  return line;
}

export function mayCoincide(a: Moment, b: Moment): boolean {
  const [left, right] = [lineage(a.context), lineage(b.context)];
  let shared = 0;
  while (left[shared] && left[shared] === right[shared]) if (left[shared++]?.isMultiple) return true;
  const [leftBranch, rightBranch] = [left[shared], right[shared]];
  if (!leftBranch) return rightBranch !== undefined && a.running.has(rightBranch);
  if (!rightBranch) return b.running.has(leftBranch);
  if (shared > 0) return leftBranch.siblings.has(rightBranch) || rightBranch.siblings.has(leftBranch);
  if (leftBranch.kind !== 'main' || rightBranch.kind !== 'main') return true;
  // Entry points run one after the other, and two definitions of one are two programs.
  const isOneProgram = leftBranch.vertex.summary.id !== rightBranch.vertex.summary.id;
  return isOneProgram && [left[1], right[1]].some((child) => child?.outlivesParent);
}

const KIND_NAMES: Readonly<Record<ContextKind, readonly [en: string, ja: string]>> = {
  main: ['', ''],
  listed: ['', ''],
  thread: ['thread ', 'スレッド '],
  async: ['asynchronous task ', '非同期タスク '],
  task: ['task ', 'タスク '],
  signal: ['signal handler ', 'シグナルハンドラ '],
  interrupt: ['interrupt handler ', '割込みハンドラ '],
};

/** Says that a context reads or writes something at a location in `within`. */
export function useNote({ kind, vertex }: Entry | Context, isWrite: boolean, within: Vertex, at: PackedLocation): Note {
  const [en, ja] = KIND_NAMES[kind];
  const { name } = vertex.summary;
  return noteAt(at, within.summary.file, {
    en: `${isWrite ? 'written' : 'read'} here by ${en}'${name}'`,
    ja: `ここで${ja}'${name}' が${isWrite ? '書き込んで' : '読み出して'}います`,
  });
}
