import { recentCache } from '../../../kernel/cache.ts';
import type { Multiset } from '../../../kernel/multiset.ts';
import { parseCnf, type Cnf } from '../../../language/cnf.ts';
import { attempt, InputError } from '../../../language/errors.ts';
import { useInput } from '../inputs.ts';
import { candidatesOf, lowerBoundPlace, type Candidate } from './candidates.ts';

interface Reduction {
  readonly cnf: Cnf;
  readonly candidates: readonly Candidate[];
  readonly lowerBound: Multiset;
}

const reductions = recentCache<Reduction>(4);

/** Null if the formula cannot be read, as one in a link may not. */
export function reductionOf(formula: string): Reduction | null {
  const reduction = attempt(() =>
    reductions(formula, () => {
      const cnf = parseCnf(formula);
      const candidates = candidatesOf(cnf);
      return { cnf, candidates, lowerBound: candidates[lowerBoundPlace(candidates)].set };
    }),
  );
  return reduction instanceof InputError ? null : reduction;
}

export function useReduction(): Reduction | null {
  return reductionOf(useInput('formula'));
}
