import type { IntVar } from '../narrowing/intSolver.ts';
import type { Work } from '../work.ts';
import { Branching, type Split, type Preference } from './branching.ts';
import type { Subproblem } from './subproblem.ts';
import { firstByEnumeration, hasAtMost } from './enumeration.ts';
import type { SupportResult } from './support.ts';

/** The most tuples to enumerate in place of splitting further, given the number of fails so far. */
export type EnumerationPolicy = (fails: number) => number;

/** Many fails mean that propagation prunes little, and then plain evaluation is a hundred times cheaper. */
export const ENUMERATE_WHEN_FAILING: EnumerationPolicy = (fails) => Math.min(4096, 4 * fails);

const MOST_NOGOODS = 500_000;

/** The part of a split that is still to be tried. */
interface Alternative {
  readonly saved: number;
  readonly x: IntVar;
  readonly least: number;
  readonly most: number;
  /** How many elements were fixed, or -1 if the split was not of the next element's count. */
  readonly fixed: number;
}

/**
 * Depth-first search for any support. Once the intervals are entailed, it fixes the elements in sequence and
 * records each state that failed as a nogood. That makes it a dynamic programme over lengths and
 * varieties, whose states are far fewer than the tuples.
 */
export class DepthFirstSearch {
  private readonly branching: Branching;

  constructor(
    private readonly subproblem: Subproblem,
    private readonly sequence: readonly number[],
    private readonly enumeration: EnumerationPolicy,
  ) {
    this.branching = new Branching(subproblem);
  }

  /** Searches from the solver's current state, which the caller must restore afterwards. */
  find(preference: Preference, work: Work): SupportResult {
    const { subproblem, branching, sequence } = this;
    const { cp, variables } = subproblem.decomposition;
    // A string on the stack is a state. It becomes a nogood when the search backtracks past it.
    const stack: (Alternative | string)[] = [];
    const nogoods = new Set<string>();
    let [fails, fixed, retried] = [0, -1, -1];

    const branchOn = ({ x, end, cut }: Split): void => {
      const [least, most] = [cp.min[x], cp.max[x]];
      // The end value usually has a support, so it is tried alone first. On a retry the range is halved.
      cut ??= x === retried ? Math.floor((least + most) / 2) : end === 'lower' ? least : most - 1;
      const saved = cp.saveState();
      stack.push(
        end === 'lower' ? { saved, x, least: cut + 1, most, fixed } : { saved, x, least, most: cut, fixed },
      );
      cp.narrow(x, end === 'lower' ? least : cut + 1, end === 'lower' ? cut : most);
    };

    const nextSplit = (): Split | 'enumerate' | 'fail' => {
      const atInterval = fixed < 0 && branching.atInterval(preference);
      if (atInterval) return atInterval;
      if (hasAtMost(subproblem, this.enumeration(fails))) return 'enumerate';
      const number = fixed < 0 && branching.atNumber(preference);
      if (number) return number;
      for (let next = Math.max(0, fixed); next < sequence.length; next++) {
        const split = branching.atElement(sequence[next], preference);
        if (!split) continue;
        if (next > fixed && fixed >= 0 && fails > 0 && subproblem.isDecomposed) {
          const state = this.stateAfter(next, work);
          if (nogoods.has(state)) return 'fail';
          stack.push(state);
        }
        fixed = next;
        return split;
      }
      return 'enumerate';
    };

    for (;;) {
      work.spend(20 + variables.length * (fixed < 0 ? sequence.length : 1));
      const consistent = cp.propagate(work);
      if (work.left < 0) return 'unknown';
      const split = consistent ? nextSplit() : 'fail';
      if (typeof split === 'object') {
        branchOn(split);
        continue;
      }
      const support = split === 'enumerate' && firstByEnumeration(subproblem, work);
      if (support) return support;
      if (work.left < 0) return 'unknown';

      fails++;
      let top = stack.pop();
      for (; typeof top === 'string'; top = stack.pop()) if (nogoods.size < MOST_NOGOODS) nogoods.add(top);
      if (!top) return 'none';
      // Nogoods hold only below the splits on intervals and numbers that led to them.
      if (top.fixed < 0 && nogoods.size > 0) nogoods.clear();
      [fixed, retried] = [top.fixed, top.x];
      cp.restoreState(top.saved);
      cp.narrow(top.x, top.least, top.most);
    }
  }

  private stateAfter(elements: number, work: Work): string {
    const { stateParts } = this.subproblem.decomposition;
    const fixed = this.sequence.slice(0, elements);
    const state = [elements];
    for (const part of stateParts.values()) state.push(part(fixed));
    work.spend(stateParts.size * (elements + 10));
    return state.join();
  }
}
