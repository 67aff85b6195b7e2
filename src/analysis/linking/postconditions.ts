/** Answers queries from the postconditions of the callees, and of those that they pass the subject on to. */
import { isSubset, overlaps } from '../domains/range.js';
import { unpackRange } from '../guarantees/postconditions.js';
import { type PackedPostcondition, type PackedRange, pathInCallee, type Query } from '../summaries/postcondition.js';
import { overCallGraph } from './call-graph.js';
import type { LinkedProgram } from './program.js';

/** How many units a check is followed through. */
const MAX_DEPTH = 6;

export class Postconditions {
  private readonly answers = new Map<string, boolean>();

  constructor(private readonly program: LinkedProgram) {}

  show(query: Query | undefined, depth = 0): boolean {
    if (!query || depth > MAX_DEPTH) return false;
    const { subject, wanted, facts, file } = query;
    return facts.some(({ term, range }) => {
      if (typeof term === 'string')
        return term === subject && (wanted === undefined || isSubset(unpackRange(range), unpackRange(wanted)));
      const path = pathInCallee(subject, term);
      const callee = path && this.program.exactDefinition(term[0], file, 'postcondition');
      if (!callee || !callee.postcondition) return false;
      const key = [callee.id, callee.file, path, wanted, range, depth].join(' ');
      const inner = { subject: path, wanted, file: callee.file };
      const answer = this.answers.get(key) ?? this.ensures(callee.postcondition, range, inner, depth + 1);
      this.answers.set(key, answer);
      return answer;
    });
  }

  private ensures(
    { always, outcomes, tested }: PackedPostcondition,
    returned: PackedRange,
    query: Omit<Query, 'facts'>,
    depth: number,
  ): boolean {
    const isShown = ({ facts }: Pick<Query, 'facts'>): boolean => this.show({ ...query, facts }, depth);
    if (query.wanted === undefined) return isShown({ facts: tested.map((term) => ({ term, range: returned })) });
    if (isShown({ facts: always })) return true;
    const possible = outcomes.filter(({ result }) => overlaps(unpackRange(result), unpackRange(returned)));
    return possible.length > 0 && possible.every(isShown);
  }
}

export const postconditions = overCallGraph(
  'postconditions',
  'postcondition',
  ({ program }) => new Postconditions(program),
);
