import type { Universe } from '../kernel/multiset.ts';
import { ORDER_NAMES } from '../kernel/order.ts';
import { printCount } from '../kernel/print.ts';
import { MultisetTable } from '../kernel/table.ts';
import { LIMITS } from '../language/limits.ts';
import { parseOrder } from '../language/order.ts';
import { printSet } from '../language/set.ts';
import type { OnProgress } from '../kernel/progress.ts';
import { extentGrid, type ExtentGrid } from './extents.ts';
import { evidenceAmongAllSets } from './neighbours.ts';
import type { Evidence, EvidenceTable, Question } from './question.ts';
import { evidenceAmongRanges, printRanges } from './ranges.ts';
import { isDecidable } from './reach.ts';

/** How expressive, or how compact, order A is beside order B. */
export type Verdict = 'same' | 'more' | 'less' | 'incomparable';

export interface Witness extends Evidence {
  /** The set as `closure` and the field "Set S" read it. */
  readonly text: string;
}

export interface Relation {
  readonly verdict: Verdict;
  /** A set that favours A: exact in A alone, or with a smaller closure there. Null if there is none. */
  readonly forA: Witness | null;
  readonly forB: Witness | null;
}

/** One question, decided for every pair of some orders. It is plain data, which a worker can send. */
export interface Matrix {
  readonly universe: Universe;
  readonly question: Question;
  readonly names: readonly string[];
  readonly evidence: EvidenceTable;
}

/** Decides several questions about one universe, sharing their tables. Null for a question past the limit. */
export function decide(
  universe: Universe,
  questions: readonly Question[],
  names: readonly string[] = ORDER_NAMES,
  onProgress?: OnProgress,
): (Matrix | null)[] {
  const orders = names.map((name) => parseOrder(name, universe));
  let table: MultisetTable | undefined;
  let ranks: Int32Array[] | undefined;
  let grid: ExtentGrid | undefined;
  return questions.map((question, i) => {
    if (!isDecidable(universe, question)) return null;
    const stage = (start: number, share: number): OnProgress | undefined =>
      onProgress && ((done, total) => onProgress(i + start + (share * done) / total, questions.length));
    const evidence =
      question.over === 'all'
        ? evidenceAmongAllSets(
            (table ??= new MultisetTable(universe)),
            (ranks ??= orders.map((order) => table!.ranks(order))),
            question,
            stage(0, 1),
          )
        : evidenceAmongRanges(
            (grid ??= extentGrid(universe, orders, stage(0, 0.5))),
            question,
            stage(0.5, 0.5),
          );
    return { universe, question, names, evidence };
  });
}

export function verdictIn({ names, evidence }: Matrix, a: string, b: string): Verdict {
  const [i, j] = [names.indexOf(a), names.indexOf(b)];
  if (evidence[i][j]) return evidence[j][i] ? 'incomparable' : 'more';
  return evidence[j][i] ? 'less' : 'same';
}

export function relationIn(matrix: Matrix, a: string, b: string): Relation {
  const { universe, names, evidence } = matrix;
  const witness = (favoured: string, other: string): Witness | null => {
    const found = evidence[names.indexOf(favoured)][names.indexOf(other)];
    if (!found) return null;
    const { set } = found;
    const text =
      'pair' in set ? printSet({ kind: 'list', members: set.pair }, universe) : printRanges(set, universe);
    return { ...found, text };
  };
  return { verdict: verdictIn(matrix, a, b), forA: witness(a, b), forB: witness(b, a) };
}

/** Decides Definition 7 or 8 for two orders. A question past the limit throws a RangeError. */
export function relate(universe: Universe, a: string, b: string, question: Question): Relation {
  const [matrix] = decide(universe, [question], [a, b]);
  if (matrix) return relationIn(matrix, a, b);
  const cases = question.over === 'all' ? 'multisets' : 'ranges';
  throw new RangeError(
    `This universe has more than the limit of ${printCount(LIMITS.enumeration)} ${cases} to try. Use a smaller one.`,
  );
}
