import { isEqual, type Multiset } from '../../kernel/multiset.ts';
import { wholeDomain, type Domain } from '../../representations/domain.ts';
import { fixedValue, withBound, type BoundValue, type Measure } from '../measures.ts';
import { Propagators } from '../propagators.ts';
import { ArcQueue, arcsOf, type Arc } from '../queue.ts';
import { branchOn, type Branch, type Requirement, type Side } from './branch.ts';
import { Revisions, type Rule } from './revisions.ts';
import { CACHE_BYTES, type Outcome, type Problem, type Store, type Tuning } from './store.ts';
import { successor } from './successor.ts';

/** The store for any universe: the stepper's domains, propagators and queue, with revisions remembered. */
export class GeneralStore implements Store {
  private current: Domain[];
  private readonly saved: { readonly domains: Domain[]; readonly variable: number }[] = [];
  private taken!: Branch;
  private readonly revisions: Revisions;
  private readonly rules: Rule[];
  private bound: Requirement | null = null;
  private arcs: readonly Arc[] = [];
  private queue!: ArcQueue;
  /** For each variable, all the arcs of the constraints that mention it. */
  private neighbours: number[][] = [];

  constructor(
    private readonly problem: Problem,
    private readonly tuning: Tuning,
  ) {
    const { universe, representation, variables, constraints } = problem;
    const propagators = new Propagators(universe, representation, tuning);
    this.current = Array<Domain>(variables).fill(wholeDomain(universe, representation));
    this.revisions = new Revisions(problem, tuning.cacheBytes ?? CACHE_BYTES);
    this.rules = constraints.map((constraint) => this.revisions.rule(constraint, propagators));
    this.connect(constraints);
    for (const arc of this.arcs.keys()) this.queue.add(arc);
  }

  get exact(): boolean {
    return this.revisions.exact;
  }

  propagate(): Outcome {
    const arc = this.queue.first();
    if (arc === undefined) return 'consistent';
    this.queue.remove(arc);
    const { constraint, variable } = this.arcs[arc];
    const rule = this.rules[constraint];
    // A fixed variable can only fail, and then so will the arc of any open variable in the same constraint.
    if (this.isFixed(variable!) && !rule.propagator.scope.every(this.isFixed)) return 'unfinished';
    const domain = this.revisions.revise(rule, this.current, variable!);
    if (!domain) return 'failed';
    if (domain !== this.current[variable!]) this.narrow(variable!, domain, constraint);
    return 'unfinished';
  }

  descend(): boolean {
    const variable = this.current.findIndex((domain) => !isEqual(...this.endsOf(domain)));
    if (variable < 0) return false;
    this.saved.push({ domains: [...this.current], variable });
    this.take(variable, 'first');
    return true;
  }

  backtrack(bound: Requirement | null): void {
    const { universe, representation, constraints } = this.problem;
    for (const arc of this.queue.toArray()) this.queue.remove(arc);
    if (bound && bound !== this.bound) {
      // Propagators of its own, so that what was built for an old bound goes with it.
      const propagators = new Propagators(universe, representation, this.tuning);
      this.rules[constraints.length] = this.revisions.rule(bound, propagators);
      if (!this.bound) this.connect([...constraints, bound]);
      this.bound = bound;
    }
    for (let place = bound?.scope.length ?? 0; place > 0; place--) this.queue.add(this.arcs.length - place);
    const { domains, variable } = this.saved.pop()!;
    this.current = domains;
    this.take(variable, 'second');
  }

  branch(): Branch {
    return this.taken;
  }

  domains(): Domain[] {
    return [...this.current];
  }

  values(): Multiset[] {
    return this.current.map((domain) => this.endsOf(domain)[0]);
  }

  private readonly isFixed = (variable: number): boolean =>
    fixedValue(this.problem.representation, this.current[variable]) !== null;

  /** The bounds that branching brings together. Others may lag behind, if a revision ran out of work. */
  private endsOf({ box, intervals }: Domain): [Multiset, Multiset] {
    return this.problem.representation.occurrences
      ? [box.least, box.most]
      : [intervals[0].lower, intervals[0].upper];
  }

  /** Moves the bound itself, since a revision might give up and leave the search where it was. */
  private take(variable: number, side: Side): void {
    const { universe, representation } = this.problem;
    const order = representation.inUse;
    const domain = this.current[variable];
    const branch = (this.taken = branchOn(representation, variable, domain, side));
    const measure: Measure =
      'element' in branch
        ? { kind: 'occurrences', element: branch.element }
        : { kind: 'position', order, interval: 0 };
    const least: BoundValue = 'element' in branch ? branch.count : branch.value;
    if (side === 'first') return this.narrow(variable, withBound(domain, measure, 'upper', least));
    const next = typeof least === 'number' ? least + 1 : successor(universe, order, least);
    this.narrow(variable, withBound(domain, measure, 'lower', next));
  }

  private narrow(variable: number, domain: Domain, cause?: number): void {
    this.current[variable] = domain;
    for (const arc of this.neighbours[variable]) if (this.arcs[arc].constraint !== cause) this.queue.add(arc);
  }

  private connect(constraints: readonly Requirement[]): void {
    this.arcs = arcsOf({ constraints });
    this.queue = new ArcQueue(this.arcs, []);
    this.neighbours = this.current.map(() => []);
    this.arcs.forEach(({ constraint }, arc) => {
      for (const variable of constraints[constraint].scope) this.neighbours[variable].push(arc);
    });
  }
}
