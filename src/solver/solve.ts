import type { Multiset } from '../kernel/multiset.ts';
import type { Model } from '../language/syntax.ts';
import { parseRepresentation } from '../representations/representation.ts';
import type { SearchOptions, SearchStatus } from './search/progress.ts';
import { Search } from './search/search.ts';
import type { Counts, Solution } from './search/tree.ts';
import type { Strategy } from './strategy.ts';

/** A value for each variable, by name. */
export type Assignment = Record<string, Multiset>;

export interface SolveOptions extends Strategy, Pick<SearchOptions, 'mode' | 'timeLimitMs' | 'nodeLimit'> {
  /** Called with each solution as it is found. They are not stored, since there can be any number. */
  readonly onSolution?: (
    solution: Assignment,
    objective: number | undefined,
    integers: Record<string, number>,
  ) => void;
}

export interface Solving extends Counts {
  readonly status: SearchStatus;
  /** Given if the status is `limit` because the model is too large to search. It says so in a sentence. */
  readonly reason?: string;
  readonly objective?: number;
  /** The best solution found, or with no objective the first. */
  readonly solution?: Assignment;
  /** That solution's integer variables, if the model has any. */
  readonly integers?: Record<string, number>;
  /** False if a constraint was weakened, or a revision reached its work limit. The answers are still right. */
  readonly exact: boolean;
}

/** Searches a model, under a representation given by name, for its best solution, its first or all. */
export function solve(model: Model, representation: string, options: SolveOptions = {}): Solving {
  const { onSolution, ...rest } = options;
  const named = ({ values }: Solution): Assignment =>
    Object.fromEntries(model.variables.map((name, variable) => [name, [...values[variable]]]));
  const integersOf = ({ values }: Solution): Record<string, number> =>
    Object.fromEntries(
      (model.integers ?? []).map(({ name }, i) => [name, values[model.variables.length + i][0]]),
    );
  const { status, best, nodes, fails, solutions, exact, reason } = new Search(
    model,
    parseRepresentation(representation, model.universe),
    {
      ...rest,
      onSolution:
        onSolution && ((solution) => onSolution(named(solution), solution.objective, integersOf(solution))),
    },
  ).run();
  return {
    status: status === 'running' ? 'limit' : status,
    ...(reason && { reason }),
    ...(best?.objective !== undefined && { objective: best.objective }),
    ...(best && { solution: named(best) }),
    ...(best && model.integers?.length && { integers: integersOf(best) }),
    fails,
    nodes,
    solutions,
    exact,
  };
}
