/** The model's recursion at its nesting limit needs this much of the 8 MB stack that systems give a process. */
const STACK_KILOBYTES = 7000;
/**
 * The rules are much code that is warm and little that is hot. By default Node 20 optimises it all, on threads that
 * take half of a run's CPU from the other workers; so it is told to optimise late, and to inline little. Later versions
 * have a cheaper middle tier.
 */
const LATE_OPTIMISING = process.versions.node.startsWith('20.')
  ? ['--interrupt-budget=1000000', '--max-inlined-bytecode-size=60', '--max-inlined-bytecode-size-cumulative=120']
  : [];

/** A unit's tree dies young, unless a small nursery makes it survive collections while it is in use. */
const YOUNG_GENERATION = '--min-semi-space-size=16';

export const DEFAULT_UNIT_MEGABYTES = 4096;

export function workerFlags(megabytes: number = DEFAULT_UNIT_MEGABYTES): string[] {
  return [
    `--stack-size=${STACK_KILOBYTES}`,
    `--max-old-space-size=${megabytes}`,
    '--expose-gc',
    YOUNG_GENERATION,
    ...LATE_OPTIMISING,
  ];
}
