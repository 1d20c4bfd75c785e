import type { Universe } from '../kernel/multiset.ts';
import { READINGS, type Reading } from './question.ts';
import { judge, matrixFor, questionsFor, type Claim, type Finding, type Part } from './propositions.ts';
import { decide } from './relate.ts';
import { universesOfSize } from './universes.ts';

/** The smallest universe that refutes a claim. No set can refute "incomparable", so for that claim it is the smallest that proves it. */
export interface Discovery extends Finding {
  readonly universe: Universe;
}

export interface SearchState {
  /** By `searchKey`. */
  readonly found: Readonly<Record<string, Discovery | undefined>>;
  /** Every universe with up to this many multisets has been tried. */
  readonly reached: number;
  readonly universes: number;
}

export function searchKey(part: Part, { a, b }: Claim, over: Reading): string {
  return `${part.name} ${a} ${b} ${over}`;
}

/** Tries every claim of some parts, under both readings, on ever larger universes. */
export function searchCounterexamples(
  parts: readonly Part[],
  mostMultisets: number,
  report?: (state: SearchState) => void,
): SearchState {
  let open = parts.flatMap((part) =>
    part.claims.flatMap((claim) => READINGS.map((over) => ({ part, claim, over }))),
  );
  const found: Record<string, Discovery> = {};
  let [reached, universes] = [0, 0];
  for (; reached < mostMultisets && open.length > 0; reached++) {
    for (const universe of universesOfSize(reached + 1)) {
      const names = [...new Set(open.flatMap(({ claim }) => [claim.a, claim.b]))];
      const questions = questionsFor(parts).filter(({ fixed, over }) =>
        open.some((task) => task.part.fixed === fixed && task.over === over),
      );
      const matrices = decide(universe, questions, names);
      open = open.filter(({ part, claim, over }) => {
        const finding = judge(matrixFor(matrices, { ...part, over })!, claim);
        const settles = finding.outcome === (claim.verdict === 'incomparable' ? 'shown' : 'refuted');
        if (settles) found[searchKey(part, claim, over)] = { ...finding, universe };
        return !settles;
      });
      universes++;
      report?.({ found, reached, universes });
    }
  }
  return { found, reached, universes };
}
