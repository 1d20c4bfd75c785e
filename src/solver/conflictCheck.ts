import { integerAt, namesOf, numberTerm, type Condition, type Model } from '../language/syntax.ts';
import { parseRepresentation, type Representation } from '../representations/representation.ts';
import { Search } from './search/search.ts';

/** If some constraints have no solution, the answer is a part of them that has none either. */
export type Satisfiability = 'satisfiable' | 'unknown' | number[];

interface Limits {
  /** For each search. */
  readonly nodeLimit: number;
  /** As `Date.now` gives it. */
  readonly deadline: number;
}

/** The connected components of the constraint graph, smallest first. Each can be solved alone. */
function components(model: Model, constraints: readonly number[]): number[][] {
  const parent = namesOf(model).map((_, variable) => variable);
  const root = (variable: number): number =>
    parent[variable] === variable ? variable : (parent[variable] = root(parent[variable]));
  for (const { scope } of constraints.map((i) => model.constraints[i]))
    for (const variable of scope) parent[root(variable)] = root(scope[0]);

  const byRoot = new Map<number, number[]>();
  for (const i of constraints) {
    const { scope } = model.constraints[i];
    const key = scope.length > 0 ? root(scope[0]) : -1;
    if (byRoot.has(key)) byRoot.get(key)!.push(i);
    else byRoot.set(key, [i]);
  }
  return [...byRoot.values()].sort((a, b) => a.length - b.length);
}

/** The condition that a variable takes its least value. */
function isLeast(model: Model, index: number): Condition {
  const integer = integerAt(model, index);
  if (integer) {
    const { lower, upper } = integer;
    const left = { kind: 'integer', index, lower, upper } as const;
    return { kind: 'comparison', operator: '=', left, right: numberTerm(lower) };
  }
  const right = { kind: 'constant', value: model.universe.counts.map(() => 0) } as const;
  return { kind: 'inclusion', operator: '=', left: { kind: 'variable', index }, right };
}

/** The model of just some constraints. Other variables are fixed, or each of their values would repeat the proof. */
function submodel(model: Model, constraints: readonly number[]): Model {
  const kept = constraints.map((i) => model.constraints[i]);
  const used = new Set(kept.flatMap(({ scope }) => scope));
  const fixings = namesOf(model).flatMap((_, index) =>
    used.has(index) ? [] : { condition: isLeast(model, index), scope: [index], span: { from: 0, to: 0 } },
  );
  return { ...model, constraints: [...kept, ...fixings], objective: undefined };
}

/**
 * Whether some of a model's constraints have a solution. That depends on a representation only through the meaning
 * of ⪯. So bounds on counts, which see most clashes at once, are tried before the representation's own.
 * Propagation is quick, since only the answer matters here, and not the size of the tree.
 */
export function satisfiability(
  model: Model,
  constraints: readonly number[],
  representation: Representation,
  { nodeLimit, deadline }: Limits,
): Satisfiability {
  const counts = { ...parseRepresentation('SB+CR+VR'), inUse: representation.inUse };
  const attempts = representation.name === counts.name ? [counts] : [counts, representation];
  let answer: Satisfiability = 'satisfiable';
  for (const component of components(model, constraints)) {
    const part = submodel(model, component);
    let isSatisfied = false;
    for (const attempt of attempts) {
      const timeLimitMs = deadline - Date.now();
      if (isSatisfied || timeLimitMs <= 0) break;
      const { status } = new Search(part, attempt, {
        mode: 'first',
        propagation: 'quick',
        nodeLimit,
        timeLimitMs,
      }).run();
      if (status === 'unsatisfiable') return component;
      isSatisfied = status === 'satisfied';
    }
    if (!isSatisfied) answer = 'unknown';
  }
  return answer;
}
