import { recentCache } from '../kernel/cache.ts';
import type { Universe } from '../kernel/multiset.ts';
import type { Constraint } from '../language/syntax.ts';
import type { Representation } from '../representations/representation.ts';
import { isAlwaysExact } from './guarantee.ts';
import { asInequality } from './linear.ts';
import { bytesOfDecomposition, hasExactDifferences } from './narrowing/decomposition.ts';
import { Pool } from './pool.ts';
import { shapeOf } from './shapes.ts';
import { measuresOf, type Measure } from './measures.ts';
import { Reviser } from './reviser.ts';
import type { EnumerationPolicy } from './supports/depthFirst.ts';
import type { Subject } from './supports/subproblem.ts';
import { SupportSearch } from './supports/supportSearch.ts';
import { SeparableSupports } from './supports/separable.ts';
import { WORK_LIMITS, type Deadline } from './work.ts';

export interface ReviserOptions {
  /** One limit for the revisions of every constraint, in place of the usual limit and its exemptions. */
  readonly revisionLimit?: number;
  readonly enumeration?: EnumerationPolicy;
  readonly deadline?: Deadline;
}

const SHAPES_KEPT = 5000;

/** Makes the revisers of one universe and representation. Constraints of one shape share a support search. */
export class Revisers {
  private readonly searches = recentCache<() => SupportSearch>(SHAPES_KEPT);
  /** It holds the decompositions. */
  readonly pool = new Pool();
  private readonly measures: readonly Measure[];

  constructor(
    private readonly universe: Universe,
    private readonly representation: Representation,
    private readonly options: ReviserOptions = {},
  ) {
    const measures = measuresOf(representation, universe.counts.length);
    // Subset bounds on the empty universe have no measure, yet its one value still needs a support.
    this.measures = measures.length > 0 ? measures : [{ kind: 'length' }];
  }

  /** The constraint must have at least one variable. */
  of(constraint: Pick<Constraint, 'condition' | 'scope'>): Reviser {
    const { condition, scope } = constraint;
    const { universe, measures } = this;
    const { deadline } = this.options;
    const limit =
      this.options.revisionLimit ??
      (isAlwaysExact(universe, this.representation, constraint) ? Infinity : WORK_LIMITS.revision);
    const inequality = scope.length > 1 && asInequality(condition, scope);
    if (!inequality || !hasExactDifferences(condition, universe))
      return new Reviser(scope, this.supportSearch({ condition }, scope), measures, limit, deadline);
    const parts = inequality.parts.map((term, place) => this.supportSearch({ term }, [scope[place]]));
    const supports = new SeparableSupports(parts, inequality.atMost, limit / scope.length);
    return new Reviser(scope, () => supports, measures, limit, deadline);
  }

  /** A search is built on first use, and again if the pool has dropped it. */
  supportSearch(subject: Subject, scope: readonly number[]): () => SupportSearch {
    const shape = shapeOf('term' in subject ? subject.term : subject.condition, scope);
    const build = (): SupportSearch =>
      new SupportSearch(
        this.universe,
        this.representation,
        { ['term' in subject ? 'term' : 'condition']: shape.expression } as Subject,
        scope.length,
        this.options.enumeration,
      );
    return this.searches(shape.key, () =>
      this.pool.lazy(bytesOfDecomposition(shape.expression, this.universe), build),
    );
  }
}
