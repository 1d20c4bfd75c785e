import type { Multiset } from '../../kernel/multiset.ts';
import type { Domain } from '../../representations/domain.ts';
import { Work, type Deadline } from '../work.ts';
import type { SupportSearch } from './supportSearch.ts';
import type { SupportResult, Goal, Support, Supports } from './support.ts';

/** The value that makes a part least, and the work it took to find. */
interface PartMinimum {
  readonly domain: Domain;
  readonly found: SupportResult;
  readonly value: number;
  readonly spent: number;
}

/**
 * Supports for an inequality of any length. Each other variable minimises its own part
 * independently, so every search is over one variable.
 */
export class SeparableSupports implements Supports {
  private readonly latest: (PartMinimum | undefined)[] = [];

  constructor(
    private readonly searches: readonly (() => SupportSearch)[],
    private readonly atMost: number,
    /** The work allowed to minimise one part. It is constant, so a cached minimum equals a fresh one. */
    private readonly workPerPart: number,
  ) {}

  outermost(domains: readonly Domain[], goal: Goal, work: Work, known?: Support): SupportResult {
    const support: Multiset[] = [];
    let room = this.atMost;
    for (let place = 0; place < domains.length; place++) {
      if (place === goal.place) continue;
      const { found, value, spent } = this.least(place, domains[place], work.deadline);
      // All the constraint's arcs share this minimum. Each is charged a share, cached or not, so work is repeatable.
      work.spend(4 + spent / domains.length);
      if (typeof found === 'string') return found;
      support[place] = found[0];
      room -= value;
    }
    const own = this.searches[goal.place]().outermost(
      [domains[goal.place]],
      { ...goal, place: 0 },
      work,
      known && [known[goal.place]],
      [-Infinity, room],
    );
    if (typeof own === 'string') return own;
    support[goal.place] = own[0];
    return support;
  }

  private least(place: number, domain: Domain, deadline?: Deadline): PartMinimum {
    const latest = this.latest[place];
    if (latest?.domain === domain) return latest;
    const [search, work] = [this.searches[place](), new Work(this.workPerPart, deadline)];
    const found = search.minimum([domain], work);
    const value = typeof found === 'string' ? NaN : search.evaluate(found);
    return (this.latest[place] = { domain, found, value, spent: work.spent });
  }
}
