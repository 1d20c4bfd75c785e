import type { Range } from '../../kernel/box.ts';
import type { Universe } from '../../kernel/multiset.ts';
import { criteriaOf, criterionValue, scanSequence } from '../../kernel/order.ts';
import type { End } from '../../kernel/walk.ts';
import type { Domain } from '../../representations/domain.ts';
import type { Representation } from '../../representations/representation.ts';
import type { IntVar } from '../narrowing/intSolver.ts';
import type { Work } from '../work.ts';
import type { Preference } from './branching.ts';
import { DepthFirstSearch, ENUMERATE_WHEN_FAILING, type EnumerationPolicy } from './depthFirst.ts';
import { Subproblem, type Subject } from './subproblem.ts';
import type { SupportResult, Goal, Support, Supports } from './support.ts';

/** One number to minimise or maximise. A position in an order is several, optimised lexicographically. */
interface LexObjective {
  readonly x: IntVar;
  readonly end: End;
  readonly of: (support: Support) => number;
}

const TRUE: Range = [1, 1];

/** Finds supports for any expression, by propagation and search on its decomposition. */
export class SupportSearch implements Supports {
  private readonly subproblem: Subproblem;
  private readonly dfs: DepthFirstSearch;

  constructor(
    universe: Universe,
    representation: Representation,
    subject: Subject,
    arity: number,
    enumeration: EnumerationPolicy = ENUMERATE_WHEN_FAILING,
  ) {
    this.subproblem = new Subproblem(universe, representation, subject, arity);
    this.dfs = new DepthFirstSearch(
      this.subproblem,
      scanSequence(representation.inUse, universe.counts.length),
      enumeration,
    );
  }

  /** If the subject is a number, a support is a tuple that puts it in `range`. */
  outermost(
    domains: readonly Domain[],
    goal: Goal,
    work: Work,
    known?: Support,
    range = TRUE,
  ): SupportResult {
    if (!this.subproblem.load(domains, range[0], range[1], work)) return 'none';
    return this.optimise(this.objectivesOf(goal), goal, work, known);
  }

  /** The tuple that makes the subject least. */
  minimum(domains: readonly Domain[], work: Work): SupportResult {
    const { value, evaluate } = this.subproblem;
    if (!this.subproblem.load(domains, -Infinity, Infinity, work)) return 'none';
    return this.optimise([{ x: value, end: 'lower', of: evaluate }], { place: 0, end: 'lower' }, work);
  }

  evaluate(tuple: Support): number {
    return this.subproblem.evaluate(tuple);
  }

  private objectivesOf({ place, measure, end }: Goal): LexObjective[] {
    const { decomposition } = this.subproblem;
    const criteria =
      measure.kind === 'position'
        ? criteriaOf(measure.order, decomposition.variables[place].counts.length)
        : [{ on: measure.kind === 'occurrences' ? measure.element : measure.kind, descending: false }];
    const vars = decomposition.criterionVars(criteria, { kind: 'variable', index: place });
    return criteria.map(({ on, descending }, i) => ({
      x: vars[i],
      end: (end === 'lower') !== descending ? 'lower' : 'upper',
      of: (support) => criterionValue(on, support[place]),
    }));
  }

  /** Optimises each objective in turn by probing ranges of its values, and fixes it before the next. */
  private optimise(
    objectives: readonly LexObjective[],
    preference: Preference,
    work: Work,
    known?: Support,
  ): SupportResult {
    const { cp } = this.subproblem.decomposition;
    let best: SupportResult | undefined = known;
    for (const { x, end, of } of objectives) {
      const inwards = end === 'lower' ? 1 : -1;
      for (let probe = 0; typeof best !== 'string'; probe++) {
        const edge = end === 'lower' ? cp.min[x] : cp.max[x];
        const gap = best ? Math.abs(of(best) - edge) : cp.max[x] - cp.min[x] + 1;
        if (gap === 0) break;
        // Probe the edge alone, then twice for anything better than the best, then by binary search.
        const reach = edge + inwards * (probe === 0 ? 0 : probe <= 2 ? gap - 1 : Math.floor((gap - 1) / 2));
        const found = this.findBetween(x, edge, reach, preference, work);
        if (found !== 'none') best = found;
        else {
          cp.narrow(x, end === 'lower' ? reach + 1 : -Infinity, end === 'lower' ? Infinity : reach - 1);
          if (!cp.propagate(work)) return 'none';
        }
      }
      if (typeof best === 'string') return best;
      cp.narrow(x, of(best!), of(best!));
      cp.propagate(work);
    }
    return best ?? this.dfs.find(preference, work);
  }

  private findBetween(x: IntVar, a: number, b: number, preference: Preference, work: Work): SupportResult {
    const { cp } = this.subproblem.decomposition;
    const saved = cp.saveState();
    cp.narrow(x, Math.min(a, b), Math.max(a, b));
    const found = this.dfs.find(preference, work);
    cp.restoreState(saved);
    return found;
  }
}
