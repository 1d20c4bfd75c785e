import { magnitude } from '../../../language/magnitude.ts';
import type { Condition, IntegerTerm } from '../../../language/syntax.ts';
import { shapeOf } from '../../propagators.ts';
import { asInequality } from '../../supports/separable.ts';
import type { Requirement } from '../branch.ts';
import type { Problem } from '../store.ts';
import type { Filter } from './agenda.ts';
import type { Context } from './context.ts';
import { Fixpoints, RememberedFilter } from './remembered.ts';
import { Part, SumFilter } from './sum.ts';
import { Table } from './table.ts';
import { Unary } from './unary.ts';

// These two keep each run of a filter short, since the search can pause only between runs.
/** A variable's constraints past this many get filters of their own. */
const MOST_UNARY = 4;
/** A constraint on more variables gets a filter for each. */
const MOST_PLACES = 4;
/** Sums and their differences must fit in 32 bits. */
const GREATEST_SUM = 2 ** 28;
/** Allows for the circuit that the general propagator may build for a shape. */
const BYTES_PER_CHARACTER = 100;

/** Turns constraints into filters. All that have one shape share what is remembered. */
export class Filters {
  /** For each variable. */
  readonly unaries: readonly Unary[];
  /** Sums come last: they are slower, and one run then answers many changes. */
  readonly ofModel: readonly Filter[];
  private readonly shared = new Map<string, unknown>();
  /** Equal for variables that share their `Unary`. */
  private readonly kinds: readonly number[];

  constructor(
    private readonly context: Context,
    { variables, constraints }: Problem,
  ) {
    const own = Array.from({ length: variables }, (): string[] => []);
    const rest = constraints.filter(({ condition, scope }) => {
      if (scope.length > 1 || own[scope[0]].length === MOST_UNARY) return true;
      own[scope[0]].push(shapeOf({ condition }, scope));
      return false;
    });
    this.unaries = own.map((shapes) =>
      this.share(
        `unary ${shapes.join()}`,
        () =>
          new Unary(
            context,
            shapes.map((shape) => this.table(shape, 1)),
          ),
      ),
    );
    this.kinds = this.unaries.map((unary) => this.unaries.indexOf(unary));
    this.ofModel = rest
      .flatMap((constraint) => this.of(constraint))
      .sort((a, b) => Number(a instanceof SumFilter) - Number(b instanceof SumFilter));
  }

  of({ condition, scope }: Requirement): Filter[] {
    const { universe, ledger } = this.context;
    const inequality =
      scope.length > 1 && magnitude(condition, universe) <= GREATEST_SUM && asInequality(condition, scope);
    if (inequality) {
      const parts = inequality.parts.map((term, place) => this.part(term, scope[place]));
      return [new SumFilter(scope, parts, inequality.atMost)];
    }
    const shape = shapeOf({ condition }, scope);
    const shared = this.share(
      `fixpoints ${scope.map((variable) => this.kinds[variable]).join()} ${shape}`,
      () => {
        const table = this.table(shape, scope.length);
        const unaries = scope.map((variable) => this.unaries[variable]);
        const groups = scope.length <= MOST_PLACES ? [table.places] : table.places.map((place) => [place]);
        return groups.map((places) => new Fixpoints(table, places, unaries, ledger));
      },
    );
    return shared.map((fixpoints) => new RememberedFilter(scope, fixpoints));
  }

  private table(shape: string, arity: number): Table {
    return this.share(shape, () => {
      const { condition } = JSON.parse(shape) as { condition: Condition };
      return new Table(this.context, condition, arity);
    });
  }

  private part(term: IntegerTerm, variable: number): Part {
    const shape = shapeOf({ term }, [variable]);
    return this.share(`part ${this.kinds[variable]} ${shape}`, () => {
      const { term: renumbered } = JSON.parse(shape) as { term: IntegerTerm };
      return new Part(this.context, renumbered, this.unaries[variable]);
    });
  }

  private share<Thing>(key: string, make: () => Thing): Thing {
    if (!this.shared.has(key)) {
      this.shared.set(key, make());
      this.context.ledger.bytes += BYTES_PER_CHARACTER * key.length;
    }
    return this.shared.get(key) as Thing;
  }
}
