import { integerAt, namesOf, scopeOf, type Model } from '../../../language/syntax.ts';

/** Variables that are drawn together: an array, or a run of variables that belong to none. */
export interface Group {
  /** Null for variables that belong to no array. */
  readonly array: string | null;
  readonly variables: readonly number[];
  /** In an array with several indices, the variables for each value of the first. */
  readonly rows: readonly { readonly index: string; readonly variables: readonly number[] }[] | null;
  /** Whether the model defines each of them by other variables, as it does Z in `B[1] ∩ B[2] = Z[1,2]`. */
  readonly isHelper: boolean;
}

/** The array and indices of `G[1,2]`, or of `G1_2`, which is how the generators spell it. */
function cellOf(name: string): { array: string; indices: string[] } | null {
  const [, array, indices] = /^([^[]+)\[(.*)\]$/s.exec(name) ?? /^(\D+)(\d+(?:_\d+)+)$/.exec(name) ?? [];
  return array ? { array, indices: indices.split(name.endsWith(']') ? ',' : '_') } : null;
}

/** The variables that some constraint equates with a compound term of variables in other arrays. */
function definedIn(model: Model): Set<number> {
  const arrays = namesOf(model).map((name) => cellOf(name)?.array ?? name);
  const defined = new Set<number>();
  for (const { condition } of model.constraints) {
    if (condition.kind !== 'inclusion' || condition.operator !== '=') continue;
    for (const [side, other] of [
      [condition.left, condition.right],
      [condition.right, condition.left],
    ]) {
      if (side.kind !== 'variable' || other.kind !== 'operation') continue;
      const scope = scopeOf(other);
      if (scope.length > 0 && scope.every((each) => arrays[each] !== arrays[side.index]))
        defined.add(side.index);
    }
  }
  return defined;
}

/** A model's variables as they are drawn. It is read from the model, so it stays true when that is edited. */
export function groupsOf(model: Model): Group[] {
  const cells = namesOf(model).map(cellOf);
  const runs: number[][] = [];
  for (const [variable, cell] of cells.entries()) {
    const run = cell ? runs.find(([first]) => cells[first]?.array === cell.array) : runs.at(-1);
    if (run && cells[run[0]]?.array === cell?.array) run.push(variable);
    else runs.push([variable]);
  }
  const defined = definedIn(model);
  return runs.map((variables) => {
    const first = cells[variables[0]];
    const indexOf = (variable: number): string => cells[variable]!.indices[0];
    const rows =
      first && first.indices.length > 1
        ? [...new Set(variables.map(indexOf))].map((index) => ({
            index,
            variables: variables.filter((variable) => indexOf(variable) === index),
          }))
        : null;
    // The first group is what the model is about, so there is always something to draw.
    const isHelper =
      first !== null && variables[0] > 0 && variables.every((variable) => defined.has(variable));
    return { array: first?.array ?? null, variables, rows, isHelper };
  });
}

export const isOfIntegers = (model: Model, { variables }: Group): boolean =>
  integerAt(model, variables[0]) !== undefined;

/** Whether the model adds up the elements of a variable, as in `sum(Change)`. */
export function usesTotals({ constraints, objective }: Model): boolean {
  const holdsTotal = (part: unknown): boolean =>
    typeof part === 'object' &&
    part !== null &&
    (('kind' in part && part.kind === 'total') || Object.values(part).some(holdsTotal));
  return holdsTotal(objective?.term) || constraints.some(({ condition }) => holdsTotal(condition));
}
