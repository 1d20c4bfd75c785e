import { domainHas, type Domain } from '../../representations/domain.ts';
import type { Representation } from '../../representations/representation.ts';
import { fixedValue, isInside, type Measure } from '../measures.ts';
import type { Least, SeparableSupports } from '../supports/separable.ts';

/** The least value of each part of a sum, searched for only when the value that last gave it has gone. */
export class Minima {
  private readonly latest: (Least | undefined)[] = [];

  constructor(
    private readonly sum: SeparableSupports,
    private readonly representation: Representation,
    private readonly measures: readonly Measure[],
  ) {}

  /** The least that all parts but one can add up to. NaN if the work ran out. */
  totalBesides(scoped: readonly Domain[], excluded: number): number {
    return scoped.reduce(
      (total, domain, place) => (place === excluded ? total : total + this.least(place, domain)),
      0,
    );
  }

  private least(place: number, domain: Domain): number {
    const { sum, representation, measures } = this;
    const latest = this.latest[place];
    if (latest?.domain === domain) return latest.value;
    const fixed = fixedValue(representation, domain);
    if (fixed) return sum.partAt(place, fixed);
    const stands =
      latest &&
      typeof latest.found !== 'string' &&
      domainHas(representation, domain, latest.found[0]) &&
      isInside(measures, domain, latest.domain);
    return stands ? latest.value : (this.latest[place] = sum.least(place, domain)).value;
  }
}
