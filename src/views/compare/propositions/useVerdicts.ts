import type { SearchState } from '../../../analysis/counterexamples.ts';
import { PARTS, questionsFor } from '../../../analysis/propositions.ts';
import type { Matrix } from '../../../analysis/relate.ts';
import { useMatrices, usePropositionSearch } from '../../../store/analysis.ts';
import type { JobHandle } from '../../../store/job.ts';
import { useUniverse } from '../../../store/universe.ts';
import { useInputs } from '../inputs.ts';

export const QUESTIONS = questionsFor(PARTS);

export type NamedPart = (typeof PARTS)[number];
export type Matrices = readonly (Matrix | null)[];

/** The matrices that decide every part in the scene's universe. */
export function useVerdicts(): JobHandle<Matrices> {
  return useMatrices(useUniverse(), QUESTIONS);
}

/** The part on show. Until one is chosen, that is the paper's main claim: that LVL is more compact than LL. */
export function useChosenPart(): NamedPart {
  const { part, search } = useInputs();
  const name = part ?? (search && search !== 'all' ? search : '4(i)');
  return PARTS.find((each) => each.name === name)!;
}

export function useSearch(): JobHandle<SearchState, SearchState> {
  const { search, reach } = useInputs();
  return usePropositionSearch(
    search && { parts: PARTS.filter(({ name }) => search === 'all' || search === name), reach },
  );
}
