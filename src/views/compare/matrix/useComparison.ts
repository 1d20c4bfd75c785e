import type { Question } from '../../../analysis/question.ts';
import { isComfortable, isDecidable } from '../../../analysis/reach.ts';
import { verdictIn, type Matrix } from '../../../analysis/relate.ts';
import type { Universe } from '../../../kernel/multiset.ts';
import { distinctOrders } from '../../../kernel/sets.ts';
import { suits } from '../../../language/order.ts';
import {
  useCounterexamples,
  useMatrices,
  type CounterexampleInput,
  type Searches,
} from '../../../store/analysis.ts';
import type { JobHandle } from '../../../store/job.ts';
import { useOwnDefinitions } from '../../../store/ownOrders.ts';
import { useUniverse } from '../../../store/universe.ts';
import { offeredName, pairSuiting, useInputs } from '../inputs.ts';

/** The matrix that the scene asks for, and its chosen cell. */
export interface Comparison {
  readonly universe: Universe;
  readonly question: Question;
  /** The same question under the other reading: all sets, or only ranges. */
  readonly otherQuestion: Question;
  readonly canDecide: boolean;
  /** The orders that are asked for, and those of them that suit the universe. */
  readonly wanted: readonly string[];
  readonly names: readonly string[];
  readonly a: string;
  readonly b: string;
  readonly job: JobHandle<unknown>;
  readonly matrix: Matrix | null;
  readonly otherMatrix: Matrix | null;
}

export function useComparison(): Comparison {
  const universe = useUniverse();
  const { notion, fixed, over, ...inputs } = useInputs();
  const [a, b] = pairSuiting(universe, [inputs.a, inputs.b]);
  const named = distinctOrders(universe).map(({ name }) => name);
  const chosen = [inputs.a, inputs.b].map((name) => offeredName(universe, name)).sort();
  const wanted = [...new Set([...named, ...useOwnDefinitions(), ...chosen])];
  const names = wanted.filter((name) => suits(name, universe));
  const question: Question = { notion, fixed, over };
  const otherQuestion: Question = { notion, fixed, over: over === 'all' ? 'ranges' : 'all' };
  // The other reading is needed only for a remark, so it is decided only where that is quick.
  const job = useMatrices(universe, isComfortable(universe) ? [question, otherQuestion] : [question], names);
  const [matrix = null, otherMatrix = null] = job.result ?? [];
  const canDecide = isDecidable(universe, question);
  return { universe, question, otherQuestion, canDecide, wanted, names, a, b, job, matrix, otherMatrix };
}

/** What a cell's verdict suggests of every universe. Unless one order is ahead, either may be the one that never loses. */
function claimsOf(matrix: Matrix, a: string, b: string): CounterexampleInput['claims'] {
  const verdict = verdictIn(matrix, a, b);
  return [...(verdict === 'less' ? [] : [[a, b] as const]), ...(verdict === 'more' ? [] : [[b, a] as const])];
}

interface CellSearch {
  /** Null unless a search is wanted. */
  readonly input: CounterexampleInput | null;
  readonly job: JobHandle<Searches, Searches>;
}

/** The search of other universes for counterexamples to the chosen cell. */
export function useCellSearch({ matrix, question, a, b }: Comparison): CellSearch {
  const { always, reach } = useInputs();
  const input = always && matrix && a !== b ? { claims: claimsOf(matrix, a, b), question, reach } : null;
  return { input, job: useCounterexamples(input) };
}
