import type { Multiset } from '../../kernel/multiset.ts';
import { scopeOf, type Condition, type IntegerTerm } from '../../language/syntax.ts';
import type { Domain } from '../../representations/domain.ts';
import { difference, linearForm } from '../linear.ts';
import { Work } from '../work.ts';
import type { Seeker } from './seeker.ts';
import type { Finding, Goal, Support, Supports } from './support.ts';

/** That a sum with one part for each variable is at most a number. */
export interface Inequality {
  readonly parts: readonly IntegerTerm[];
  readonly atMost: number;
}

/** Null unless the condition is an inequality in which no summand has two variables. */
export function asInequality(
  condition: Condition,
  scope: readonly number[],
  negated = false,
): Inequality | null {
  if (condition.kind === 'not') return asInequality(condition.of, scope, !negated);
  if (condition.kind !== 'comparison' || '=≠'.includes(condition.operator)) return null;
  const { left, operator, right } = condition;
  const form = linearForm(
    '<≤'.includes(operator) !== negated ? difference(left, right) : difference(right, left),
  );
  const parts = scope.map((): IntegerTerm[] => []);
  for (const { weight, term } of form.terms) {
    const [variable = scope[0], another] = scopeOf(term);
    if (another !== undefined) return null;
    const size: IntegerTerm = {
      kind: 'product',
      operands: [{ kind: 'number', value: Math.abs(weight) }, term],
    };
    parts[scope.indexOf(variable)].push(weight < 0 ? { kind: 'negation', of: size } : size);
  }
  const strict = '<>'.includes(operator) !== negated;
  return {
    parts: parts.map((operands) => ({ kind: 'sum', operands })),
    atMost: -form.constant - (strict ? 1 : 0),
  };
}

/** The value that makes a part least, and the work it took to find. */
export interface Least {
  readonly domain: Domain;
  readonly found: Finding;
  readonly value: number;
  readonly spent: number;
}

/**
 * Supports for an inequality of any length. The best that the other variables can do is to make their
 * own parts least, each without regard to the rest, so every search is over one variable.
 */
export class SeparableSupports implements Supports {
  private readonly latest: (Least | undefined)[] = [];

  constructor(
    private readonly seekerFor: (place: number) => Seeker,
    private readonly atMost: number,
    /** Fixed for each part, so that a remembered result is the one that a new search would give. */
    private readonly workPerPart: number,
  ) {}

  outermost(domains: readonly Domain[], goal: Goal, work: Work, known?: Support): Finding {
    const support: Multiset[] = [];
    let room = this.atMost;
    for (let place = 0; place < domains.length; place++) {
      if (place === goal.place) continue;
      const { found, value, spent } = this.least(place, domains[place]);
      // One search serves all the constraint's arcs, so each bears a share, remembered or not.
      work.spent += 4 + spent / domains.length;
      if (typeof found === 'string') return found;
      support[place] = found[0];
      room -= value;
    }
    const own = this.seekerFor(goal.place).outermost(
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

  partAt(place: number, value: Multiset): number {
    return this.seekerFor(place).evaluate([value]);
  }

  least(place: number, domain: Domain): Least {
    const latest = this.latest[place];
    if (latest?.domain === domain) return latest;
    const [seeker, work] = [this.seekerFor(place), new Work(this.workPerPart)];
    const found = seeker.minimum([domain], work);
    const value = typeof found === 'string' ? NaN : seeker.evaluate(found);
    return (this.latest[place] = { domain, found, value, spent: work.spent });
  }
}
