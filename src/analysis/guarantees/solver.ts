/** Which guarantees hold in the linked program. */
import { append } from '../../model/append.js';
import type { Location } from '../../model/finding.js';
import type { Id } from '../ast/ids.js';
import type { Refutation } from './refutations.js';
import type { Guarantee, Obligation } from '../summaries/summary.js';

export class Guarantees {
  private readonly given: ReadonlySet<Guarantee>;
  /** With an argument that breaks each, where one does. */
  private readonly broken = new Map<Guarantee, Location | undefined>();

  constructor(
    obligations: readonly Obligation[],
    private readonly neverReturns: (id: Id) => boolean,
  ) {
    const { broken } = this;
    this.given = new Set(obligations.map(({ of }) => of));
    const resting = new Map<Guarantee, Obligation[]>();
    for (const obligation of obligations) {
      const { of, holdsIf, argument } = obligation;
      if (!holdsIf?.every((each) => this.isBacked(each)) && !broken.has(of)) broken.set(of, argument);
      for (const needed of holdsIf ?? []) append(resting, needed, obligation);
    }
    // A map's iteration visits what is added meanwhile. What only passes itself round a cycle stays unbroken.
    for (const needed of broken.keys())
      for (const { of, argument } of resting.get(needed) ?? []) if (!broken.has(of)) broken.set(of, argument);
  }

  private isBacked(guarantee: Guarantee): boolean {
    if (guarantee.startsWith('stops:')) return this.neverReturns(guarantee.slice('stops:'.length));
    return guarantee.startsWith('parameter:') || this.given.has(guarantee);
  }

  refute(refutation: Refutation): boolean {
    return refutation.some((claim) => claim.every((each) => this.isBacked(each) && !this.broken.has(each)));
  }

  /** The arguments that keep the refutation from holding. */
  breaches(refutation: Refutation): Location[] {
    return refutation.flat().flatMap((guarantee) => this.broken.get(guarantee) ?? []);
  }
}
