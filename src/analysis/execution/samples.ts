/** Numbers that are worked out from counters or random numbers other than linearly: `i / 2`, `i * width + j`. */
import { highest, includes, lowest, type Range } from '../domains/range.js';
import type { State } from './state.js';
import type { Formula, Integer, Unknown } from './values.js';

const MAX_SOURCES = 3;
const MAX_STEPS = 8;

/** Notes what a new unknown is worked out from. */
export function derived(result: Integer, operands: readonly Integer[], formula: Formula): Integer {
  if (!result.unknown) return result;
  result.unknown.operands = operands;
  const isSampled = ({ unknown }: Integer): boolean => !unknown || unknown.takes === 'every' || !!unknown.formula;
  if (operands.every(isSampled)) result.unknown.formula = formula;
  return result;
}

/** The unknowns that take every value, each with those worth a try: its ends, and where a remainder starts again. */
function sourcesOf(state: State, start: Unknown): Map<Unknown, bigint[]> | undefined {
  const reached = new Set([start]);
  const constants: bigint[] = [];
  const sources = new Map<Unknown, bigint[]>();
  for (const unknown of reached) {
    if (reached.size > MAX_STEPS) return undefined;
    if (unknown.takes === 'every' && state.guesses.addsLittleTo(unknown.made?.under)) sources.set(unknown, []);
    else if (!unknown.formula) return undefined;
    else
      for (const operand of unknown.operands ?? []) {
        if (operand.unknown) reached.add(operand.unknown);
        else constants.push(operand.offset - 1n, operand.offset);
      }
  }
  for (const [unknown, tries] of sources) {
    if (sources.size > (unknown.isCoupled ? 1 : MAX_SOURCES)) return undefined;
    const range = state.constraintOf(unknown)?.range ?? unknown.range;
    tries.push(highest(range), lowest(range), ...constants.filter((each) => includes(range, each)));
  }
  return sources;
}

function valueFor(state: State, value: Integer, chosen: ReadonlyMap<Unknown, bigint>): bigint | undefined {
  const { unknown, scale, offset } = value;
  if (!unknown) return offset;
  let own = chosen.get(unknown);
  if (own === undefined) {
    const operands = (unknown.operands ?? []).map((operand) => valueFor(state, operand, chosen));
    own = operands.every((each) => each !== undefined) ? unknown.formula?.(operands) : undefined;
  }
  return own !== undefined && includes(state.rangeOf(value), own * scale + offset) ? own * scale + offset : undefined;
}

/** A number outside `allowed` that the value does take, and the unknowns that it comes from. */
export function sampleOutside(
  state: State,
  value: Integer,
  allowed: Range,
): { readonly number: bigint; readonly sources: readonly Unknown[] } | undefined {
  const sources = value.unknown?.formula && sourcesOf(state, value.unknown);
  if (!sources) return undefined;
  let choices = [new Map<Unknown, bigint>()];
  for (const [unknown, tries] of sources)
    choices = choices.flatMap((chosen) => tries.map((each) => new Map(chosen).set(unknown, each)));
  state.world.work += choices.length;
  const number = choices
    .map((chosen) => valueFor(state, value, chosen))
    .find((each) => each !== undefined && !includes(allowed, each));
  return number === undefined ? undefined : { number, sources: [...sources.keys()] };
}
