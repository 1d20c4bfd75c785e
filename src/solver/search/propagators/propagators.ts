import { wholeBox } from '../../../kernel/box.ts';
import type { Condition, IntegerTerm } from '../../../language/syntax.ts';
import { isOneOrder } from '../../../representations/representation.ts';
import { censusOf } from '../../census.ts';
import { canDecompose } from '../../narrowing/decomposition.ts';
import { rangesOf } from '../../narrowing/ranges.ts';
import { rangesReadBy } from '../../narrowing/reads.ts';
import { shapeOf, type Shape } from '../../shapes.ts';
import { BoundsPropagator } from '../bounds/propagator.ts';
import type { BareConstraint } from '../branch.ts';
import { TUPLES_PER_REVISION, type Context } from '../context.ts';
import type { Domains } from '../domains.ts';
import { RankDomains } from '../ranks/domains.ts';
import { RankPropagator } from '../ranks/propagator.ts';
import { RankRelation } from '../ranks/relation.ts';
import { CachedPropagator, FixpointCache } from './cache.ts';
import type { Propagator } from './network.ts';
import { PrecedencePropagator } from './precedence.ts';
import { Projection } from './projection.ts';
import { RangeCache, RangePropagator } from './ranges.ts';
import { RedundantPropagator } from './redundant.ts';
import { SumPropagator, Summand } from './sum.ts';
import { Variable } from './variable.ts';

// These two keep each run of a propagator short, since the search can pause only between runs.
/** A variable's unary constraints past this many get propagators of their own. */
const MOST_UNARY = 4;
/** A constraint on more variables than this gets a propagator for each. */
const MOST_PLACES = 4;
/** The work of making a propagator, for each of its variables. */
const SETUP_WORK = 10_000;
/** An estimate of the memory that a shape's propagator takes, from the length of its key. */
const BYTES_PER_CHARACTER = 100;

/** Turns constraints into propagators. Those of one shape, on variables that are alike, share their caches. */
export class Propagators {
  readonly variables: readonly Variable[];
  /** The propagators that are not part of a `Variable`. Wide ones come last, so that one run sees many narrowings. */
  readonly ofModel: readonly Propagator[];
  private readonly shared = new Map<string, unknown>();

  constructor(
    private readonly context: Context,
    private readonly domains: readonly Domains[],
    constraints: readonly BareConstraint[],
  ) {
    const unary = domains.map((): BareConstraint[] => []);
    // Unary constraints join their variable only on ranks. On bounds their fixpoint could take too long to pause in.
    const rest = constraints.filter((constraint) => {
      const [variable, another] = constraint.scope;
      const isOwn =
        another === undefined && this.areListed([variable]) && !context.planOf(constraint).isWeakened;
      return !(isOwn && unary[variable].length < MOST_UNARY && unary[variable].push(constraint));
    });
    this.variables = unary.map((own, variable) => {
      const shapes = own.map((constraint) => context.planOf(constraint).shape);
      const key = `variable ${domains.indexOf(domains[variable])} ${shapes.map((shape) => shape.key).join()}`;
      return this.share(key, () => {
        const propagators = shapes.map((shape) => this.bySupports(shape, [variable], [0]));
        return new Variable(domains[variable], propagators, context.usage);
      });
    });
    const isWide = (propagator: Propagator): number =>
      Number(propagator instanceof SumPropagator || propagator.scope.length > MOST_PLACES);
    const all = rest.flatMap((constraint) => this.of(constraint)).sort((a, b) => isWide(a) - isWide(b));
    this.ofModel = [...this.conjunctions(rest), ...all];
  }

  /**
   * In one order, a bound that satisfies each of a variable's own constraints satisfies them all. One search for such a
   * value spares a bound from creeping there, pushed by each constraint in turn.
   */
  private conjunctions(constraints: readonly BareConstraint[]): Propagator[] {
    const { universe, representation, planOf, usage } = this.context;
    if (!isOneOrder(representation)) return [];
    const unary = constraints.filter(({ scope }) => scope.length === 1);
    return this.domains.flatMap((domains, variable) => {
      const own = unary.filter(({ scope }) => scope[0] === variable);
      if (
        domains.areIntegers ||
        this.areListed([variable]) ||
        own.filter((each) => planOf(each).method === 'supports').length < 2
      )
        return [];
      const condition: Condition = { kind: 'and', operands: own.map((each) => each.condition) };
      if (!canDecompose(condition, universe)) return [];
      return this.of({ condition, scope: [variable] }).map((inner) => new RedundantPropagator(inner, usage));
    });
  }

  of(constraint: BareConstraint): Propagator[] {
    const { context } = this;
    const { scope } = constraint;
    const work = SETUP_WORK * scope.length + censusOf(constraint.condition).nodes;
    context.deadline.checkAfter(work);
    const { shape, isWeakened, method, sums } = context.planOf(constraint);
    context.deadline.checkAfter(work);
    context.usage.isWeakened ||= isWeakened;
    if (sums && (method === 'sums' || this.areListed(scope))) {
      return sums.map(({ parts, atMost }) => {
        const summands = parts.map((term, place) => this.summand(term, place, scope[place]));
        return new SumPropagator(scope, summands, atMost);
      });
    }

    const key = `${this.kindsOf(scope)} ${shape.key}`;
    const variables = scope.map((variable) => this.variables[variable]);
    const all = [...scope.keys()];
    const cached = (make: (places: number[]) => Propagator): Propagator[] => {
      const groups = scope.length <= MOST_PLACES ? [all] : all.map((place) => [place]);
      const caches = this.share(`caches ${key}`, () =>
        groups.map((places) => this.cache(make(places), variables, places)),
      );
      return caches.map((cache) => new CachedPropagator(scope, cache));
    };
    const { expression } = shape;
    if (method === 'precedence' && expression.kind === 'position')
      return cached(() => new PrecedencePropagator(expression.operator, variables));
    if (method === 'supports') return cached((places) => this.bySupports(shape, scope, places));
    const ranges = this.share(
      `ranges ${key}`,
      () => new RangeCache(context, shape.expression, this.projections(shape, scope), isWeakened),
    );
    if (scope.length <= 3 && this.areListed(scope)) return cached(() => new RangePropagator(all, ranges));
    return [new RangePropagator(scope, ranges)];
  }

  private areListed(scope: readonly number[]): boolean {
    return scope.every((variable) => this.domains[variable] instanceof RankDomains);
  }

  /** The cache holds the joint fixpoint of a propagator and of the unary constraints at the places that it narrows. */
  private cache(
    propagator: Propagator,
    variables: readonly Variable[],
    places: readonly number[],
  ): FixpointCache {
    const unary = places.flatMap((place) => {
      const cache = variables[place].unary;
      return cache ? [new CachedPropagator([place], cache)] : [];
    });
    return new FixpointCache(
      [propagator, ...unary],
      variables.length,
      this.context.usage,
      TUPLES_PER_REVISION,
    );
  }

  /** A propagator that finds a support for each bound at some places, in a network that has just the scope's variables. */
  private bySupports(
    { expression, key }: Shape<Condition>,
    scope: readonly number[],
    places: readonly number[],
  ): Propagator {
    const { context } = this;
    const domains = scope.map((variable) => this.domains[variable]);
    const onBounds = new BoundsPropagator(context, expression, domains, places);
    if (!domains.every((own) => own instanceof RankDomains)) return onBounds;
    const relation = this.share(
      `relation ${domains.map((own) => this.domains.indexOf(own)).join()} ${key}`,
      () =>
        new RankRelation(
          context,
          expression,
          domains.map(({ values }) => values),
        ),
    );
    return new RankPropagator(context, relation, domains, places, onBounds);
  }

  private projections({ expression }: Shape<Condition>, scope: readonly number[]): Projection[] {
    const { universe, representation, usage } = this.context;
    const keepsKeys = representation.orders.length + representation.keys.length > 0;
    return rangesReadBy(expression, scope.length, universe.counts.length, keepsKeys).map((reads, place) =>
      this.share(
        `projection ${this.kindsOf([scope[place]])} ${reads.map(Number).join('')}`,
        () => new Projection(this.variables[scope[place]], reads, rangesOf(wholeBox(universe)), usage),
      ),
    );
  }

  private summand(term: IntegerTerm, place: number, variable: number): Summand {
    const { expression, key } = shapeOf(term, [place]);
    return this.share(
      `summand ${this.kindsOf([variable])} ${key}`,
      () => new Summand(expression, this.variables[variable], this.context.usage),
    );
  }

  /** A cache key for a scope. Two scopes share it if they have the same `Variable` at each place. */
  private kindsOf(scope: readonly number[]): string {
    return scope.map((variable) => this.variables.indexOf(this.variables[variable])).join();
  }

  private share<Thing>(key: string, make: () => Thing): Thing {
    if (!this.shared.has(key)) {
      this.shared.set(key, make());
      this.context.usage.bytes += BYTES_PER_CHARACTER * key.length;
    }
    return this.shared.get(key) as Thing;
  }
}
