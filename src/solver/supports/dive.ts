import { scanSequence, type Direction } from '../../kernel/order.ts';
import type { Cell } from '../narrowing/cells.ts';
import type { Work } from '../work.ts';
import { Branching, type Branch, type Lean } from './branching.ts';
import type { Formula } from './formula.ts';
import { firstListed, hasAtMost } from './listing.ts';
import type { Finding } from './support.ts';

/** How many tuples are listed rather than split further, after so many dead ends. */
export type ListingPolicy = (deadEnds: number) => number;

/** Where the rules keep failing to see ahead, plain evaluation is a hundred times cheaper than they are. */
export const LIST_WHEN_STUCK: ListingPolicy = (deadEnds) => Math.min(4096, 4 * deadEnds);

const MOST_REMEMBERED = 500_000;

/** The part of a split that is still to be tried. */
interface Alternative {
  readonly mark: number;
  readonly cell: Cell;
  readonly least: number;
  readonly most: number;
  /** How many elements were fixed, or -1 if the split was not of the next element's count. */
  readonly fixed: number;
}

/**
 * Depth-first search for any support: narrow, split, and narrow again. Within one box for each variable
 * it fills the elements in turn and remembers which summaries led nowhere. That makes it a dynamic
 * programme over lengths and varieties, whose states are far fewer than the tuples.
 */
export class Dive {
  private readonly branching: Branching;
  private readonly sequence: readonly number[];

  constructor(
    private readonly formula: Formula,
    direction: Direction,
    elements: number,
    private readonly listing: ListingPolicy,
  ) {
    this.branching = new Branching(formula);
    this.sequence = scanSequence(direction, elements);
  }

  /** Searches from the cells as they stand. The caller undoes what it leaves in them. */
  find(lean: Lean, work: Work): Finding {
    const { formula, branching, sequence } = this;
    const { cells, variables } = formula.circuit;
    // A string is a state that will have proved dead by the time the search has backed up to it.
    const stack: (Alternative | string)[] = [];
    const dead = new Set<string>();
    let [deadEnds, fixed, retried] = [0, -1, -1];

    const split = ({ cell, end, cut }: Branch): void => {
      const [least, most] = [cells.least[cell], cells.most[cell]];
      // The end itself usually does, and saves halving all the way down to it.
      cut ??= cell === retried ? Math.floor((least + most) / 2) : end === 'lower' ? least : most - 1;
      const mark = cells.mark();
      stack.push(
        end === 'lower'
          ? { mark, cell, least: cut + 1, most, fixed }
          : { mark, cell, least, most: cut, fixed },
      );
      cells.narrow(cell, end === 'lower' ? least : cut + 1, end === 'lower' ? cut : most);
    };

    const nextBranch = (): Branch | 'list' | 'dead' => {
      const fence = fixed < 0 && branching.atFence(lean);
      if (fence) return fence;
      if (hasAtMost(formula, this.listing(deadEnds))) return 'list';
      const number = fixed < 0 && branching.atNumber(lean);
      if (number) return number;
      for (let next = Math.max(0, fixed); next < sequence.length; next++) {
        const branch = branching.atElement(sequence[next], lean);
        if (!branch) continue;
        if (next > fixed && fixed >= 0 && deadEnds > 0 && formula.hasRules) {
          const state = this.stateAfter(next, work);
          if (dead.has(state)) return 'dead';
          stack.push(state);
        }
        fixed = next;
        return branch;
      }
      return 'list';
    };

    for (;;) {
      work.spent += 20 + variables.length * (fixed < 0 ? sequence.length : 1);
      const alive = cells.settle(work);
      if (work.left < 0) return 'unknown';
      const branch = alive ? nextBranch() : 'dead';
      if (typeof branch === 'object') {
        split(branch);
        continue;
      }
      const support = branch === 'list' && firstListed(formula, work);
      if (support) return support;
      if (work.left < 0) return 'unknown';

      deadEnds++;
      let top = stack.pop();
      for (; typeof top === 'string'; top = stack.pop()) if (dead.size < MOST_REMEMBERED) dead.add(top);
      if (!top) return 'none';
      // What was dead in one box may live in the next.
      if (top.fixed < 0 && dead.size > 0) dead.clear();
      [fixed, retried] = [top.fixed, top.cell];
      cells.undo(top.mark);
      cells.narrow(top.cell, top.least, top.most);
    }
  }

  private stateAfter(elements: number, work: Work): string {
    const { summaries } = this.formula.circuit;
    const fixed = this.sequence.slice(0, elements);
    const state = [elements];
    for (const summary of summaries.values()) state.push(summary(fixed));
    work.spent += summaries.size * (elements + 10);
    return state.join();
  }
}
