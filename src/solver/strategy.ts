/** The choices of how a search runs. The first of each is the default, and is the paper's. */
export const STRATEGY_CHOICES = {
  propagation: ['exact', 'quick'],
  variables: ['declared', 'smallest'],
  values: ['lower', 'upper', 'split'],
} as const;

export interface Strategy {
  /** `exact` is Definition 9. `quick` is exact only on the constraints where that is known to be cheap. */
  readonly propagation?: (typeof STRATEGY_CHOICES.propagation)[number];
  /** The variable to branch on: the first unfixed one, or the one with the fewest values. */
  readonly variables?: (typeof STRATEGY_CHOICES.variables)[number];
  /** The part of its domain to try first: the lower bound, the upper bound or the lower half. */
  readonly values?: (typeof STRATEGY_CHOICES.values)[number];
}

/** The three choices alone, with the defaults filled in. An unknown choice is a RangeError. */
export function strategyOf(given: Strategy): Required<Strategy> {
  const { propagation = 'exact', variables = 'declared', values = 'lower' } = given;
  const strategy = { propagation, variables, values };
  for (const option of ['propagation', 'variables', 'values'] as const) {
    const choices: readonly string[] = STRATEGY_CHOICES[option];
    if (choices.includes(strategy[option])) continue;
    const known = `${choices.slice(0, -1).join(', ')} or ${choices.at(-1)}`;
    throw new RangeError(`The option ${option} cannot be "${strategy[option]}". Use ${known}.`);
  }
  return strategy;
}
