import type { Experiment, Results } from '../../../analysis/experiment.ts';
import { isListable } from '../../../analysis/reach.ts';
import { summarise, type ClosureStatistics } from '../../../analysis/summary.ts';
import { isSetUniverse } from '../../../kernel/multiset.ts';
import { DEFINITION_1 } from '../../../kernel/order.ts';
import { EXPERIMENT_UNIVERSE } from '../../../scenario/compare.ts';
import type { Inputs } from '../../../scenario/schema.ts';
import { useExperiment } from '../../../store/analysis.ts';
import type { JobHandle } from '../../../store/job.ts';
import { useOwnOrders } from '../../../store/ownOrders.ts';
import { useScenario } from '../../../store/scene.ts';
import { universeOf } from '../../../store/universe.ts';
import { offeredName, pairSuiting, useInputs } from '../inputs.ts';
import { narrowedTo } from './panels.ts';

export interface Findings {
  readonly results: Results;
  readonly summaries: readonly ClosureStatistics[];
}

export function universeText({ universe, compare }: Inputs): string {
  return compare.ownUniverse ? universe : EXPERIMENT_UNIVERSE;
}

const known = new WeakMap<Results, Findings>();

/** The results with each order once, since several coincide on sets. They are summarised once for each run. */
function findingsOf({ universe }: Experiment, all: Results): Findings {
  if (!known.has(all)) {
    const results = narrowedTo(
      all,
      all.representations.filter((name) => offeredName(universe, name) === name),
    );
    known.set(all, { results, summaries: summarise(results) });
  }
  return known.get(all)!;
}

interface Run {
  readonly experiment: Experiment;
  readonly job: JobHandle<Results>;
  readonly findings: Findings | undefined;
}

export function useFindings(): Run {
  const { holdLength, holdVariety, density, seed, domains, linked } = useInputs();
  const universe = universeOf(useScenario(({ scenario }) => universeText(scenario)));
  const own = useOwnOrders(universe);
  const [first, second] = pairSuiting(universe, linked);
  const experiment: Experiment = {
    universe,
    length: holdLength,
    variety: holdVariety,
    density,
    seed,
    domains,
    // On sets the pair may be one order twice, so length-lex takes the second place.
    linked:
      first !== second ? [first, second] : [first === DEFINITION_1.name ? 'LL' : first, DEFINITION_1.name],
    own: isSetUniverse(universe) ? [DEFINITION_1.name, ...own] : own,
  };
  const job = useExperiment(isListable(universe) ? experiment : null);
  return { experiment, job, findings: job.result && findingsOf(experiment, job.result) };
}
