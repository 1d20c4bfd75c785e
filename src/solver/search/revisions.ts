import { compileCondition, type Evaluator } from '../../language/evaluate.ts';
import type { Condition } from '../../language/syntax.ts';
import { domainHas, type Domain } from '../../representations/domain.ts';
import { isOneOrder } from '../../representations/representation.ts';
import { ENDS, measuresOf, type Measure } from '../measures.ts';
import type { Propagator } from '../propagator.ts';
import { shapeOf, type Propagators } from '../propagators.ts';
import type { Support } from '../supports/support.ts';
import type { Requirement } from './branch.ts';
import { Minima } from './minima.ts';
import type { Problem } from './store.ts';

/** A constraint's propagator, with a number that it shares with others of its shape. */
export interface Rule {
  readonly shape: number;
  readonly propagator: Propagator;
  /** Takes the values in the order of the scope. */
  readonly holds: Evaluator<boolean>;
  /** Given if the constraint is a sum that comes apart. */
  readonly minima: Minima | null;
}

const ENTRY_BYTES = 120;

/** Revises arcs with the general propagators, but never twice on the same domains while memory lasts. */
export class Revisions {
  exact = true;
  private readonly measures: readonly Measure[];
  private bytes = 0;
  /** A number is never given twice, so those still held stay good when the maps are cleared. */
  private nextNumber = 0;
  private readonly numbers = new Map<string, number>();
  private readonly domainNumbers = new WeakMap<Domain, number>();
  private readonly results = new Map<string, Domain | 'same' | null>();
  private lastSupports = new WeakMap<Rule, (Support[] | undefined)[]>();

  constructor(
    private readonly problem: Problem,
    private readonly capacity: number,
  ) {
    this.measures = measuresOf(problem.representation, problem.universe.counts.length);
  }

  rule(constraint: Requirement, propagators: Propagators): Rule {
    const { universe, representation } = this.problem;
    const shape = shapeOf({ condition: constraint.condition }, constraint.scope);
    const { condition } = JSON.parse(shape) as { condition: Condition };
    const propagator = propagators.of(constraint);
    const { sum } = propagator;
    return {
      shape: this.numberOfText(shape),
      propagator,
      minima: sum && new Minima(sum, representation, this.measures),
      holds: compileCondition(condition, universe, representation.inUse),
    };
  }

  /** The variable's new domain: null if it empties, and the very same object if no bound moves. */
  revise(rule: Rule, domains: readonly Domain[], variable: number): Domain | null {
    if (this.bytes > this.capacity) this.forget();
    const { scope } = rule.propagator;
    const place = scope.indexOf(variable);
    const key = `${rule.shape} ${place} ${this.keyOf(rule, domains, place)}`;
    let result = this.results.get(key);
    if (result === undefined) {
      result = this.reviseAfresh(rule, domains, place);
      this.results.set(key, result);
      this.bytes += ENTRY_BYTES + key.length;
    }
    return result === 'same' ? domains[variable] : result;
  }

  /** In a sum, the other variables matter only through their least total, which repeats far more than their domains. */
  private keyOf({ propagator, minima }: Rule, domains: readonly Domain[], place: number): string {
    const scoped = propagator.scope.map((variable) => domains[variable]);
    const others = minima?.totalBesides(scoped, place) ?? NaN;
    return Number.isNaN(others)
      ? scoped.map((domain) => this.numberOf(domain)).join()
      : `${this.numberOf(scoped[place])} with ${others}`;
  }

  /** The arc's last supports, mended to fit the domains and tried with the variable at each end of its intervals. */
  private knownSupports(rule: Rule, domains: readonly Domain[], place: number): Support[] {
    const { representation } = this.problem;
    const scoped = rule.propagator.scope.map((variable) => domains[variable]);
    const mended = (this.lastSupports.get(rule)?.[place] ?? []).map((last) =>
      last.map((value, i) => {
        const { box, intervals } = scoped[i];
        return domainHas(representation, scoped[i], value) ? value : (intervals.at(0)?.lower ?? box.least);
      }),
    );
    // Under one order a bound is in its domain, so a mended tuple needs no second look.
    const isSingle = isOneOrder(representation);
    const isSupport = (tuple: Support): boolean =>
      rule.holds(tuple) &&
      (isSingle || tuple.every((value, i) => domainHas(representation, scoped[i], value)));
    const known = isSingle ? [] : mended.filter(isSupport);
    for (const interval of scoped[place].intervals) {
      for (const end of ENDS) {
        const support = mended.map((tuple) => tuple.with(place, interval[end])).find(isSupport);
        if (support) known.push(support);
      }
    }
    return known;
  }

  private reviseAfresh(rule: Rule, domains: readonly Domain[], place: number): Domain | 'same' | null {
    const { scope } = rule.propagator;
    const { domain, bounds, exact } = rule.propagator.revise(
      domains,
      place,
      this.knownSupports(rule, domains, place),
    );
    if (!domain) return null;
    this.exact &&= exact;
    const vectorBytes = 48 + 8 * domain.box.most.length;
    const supports = [...new Set(bounds.flatMap(({ support }) => (support ? [support] : [])))];
    const byPlace = this.lastSupports.get(rule) ?? [];
    this.bytes += (supports.length - (byPlace[place]?.length ?? 0)) * (scope.length + 1) * vectorBytes;
    byPlace[place] = supports;
    this.lastSupports.set(rule, byPlace);
    if (domain === domains[scope[place]]) return 'same';
    this.bytes += 3 * ENTRY_BYTES + 6 * vectorBytes;
    return domain;
  }

  private numberOf(domain: Domain): number {
    let number = this.domainNumbers.get(domain);
    if (number === undefined) {
      this.domainNumbers.set(domain, (number = this.numberOfText(JSON.stringify(domain))));
    }
    return number;
  }

  private numberOfText(text: string): number {
    let number = this.numbers.get(text);
    if (number === undefined) {
      this.numbers.set(text, (number = this.nextNumber++));
      this.bytes += ENTRY_BYTES + 2 * text.length;
    }
    return number;
  }

  private forget(): void {
    this.numbers.clear();
    this.results.clear();
    this.lastSupports = new WeakMap();
    this.bytes = 0;
  }
}
