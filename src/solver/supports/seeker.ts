import type { Range } from '../../kernel/box.ts';
import type { Universe } from '../../kernel/multiset.ts';
import { measure as keyOf, scanSequence, type Key } from '../../kernel/order.ts';
import type { End } from '../../kernel/walk.ts';
import type { Domain } from '../../representations/domain.ts';
import type { Representation } from '../../representations/representation.ts';
import type { Cell } from '../narrowing/cells.ts';
import type { Work } from '../work.ts';
import type { Lean } from './branching.ts';
import { Dive, LIST_WHEN_STUCK, type ListingPolicy } from './dive.ts';
import { Formula, type Subject } from './formula.ts';
import type { Finding, Goal, Support, Supports } from './support.ts';

/** One number to push towards an end. A position is several of them, each breaking the ties of the last. */
interface Level {
  readonly cell: Cell;
  readonly end: End;
  readonly of: (support: Support) => number;
}

const TRUE: Range = [1, 1];

/** Finds supports for any expression, by branch and prune. */
export class Seeker implements Supports {
  private readonly formula: Formula;
  private readonly dive: Dive;

  constructor(
    universe: Universe,
    representation: Representation,
    subject: Subject,
    arity: number,
    listing: ListingPolicy = LIST_WHEN_STUCK,
  ) {
    this.formula = new Formula(universe, representation, subject, arity);
    this.dive = new Dive(this.formula, representation.inUse.direction, universe.counts.length, listing);
  }

  /** If the subject is a number, a support is a tuple that puts it in `range`. */
  outermost(domains: readonly Domain[], goal: Goal, work: Work, known?: Support, range = TRUE): Finding {
    if (!this.formula.load(domains, range[0], range[1], work)) return 'none';
    return this.optimise(this.levelsOf(goal), goal, work, known);
  }

  /** The tuple that makes the subject least. */
  minimum(domains: readonly Domain[], work: Work): Finding {
    const { value, evaluate } = this.formula;
    if (!this.formula.load(domains, -Infinity, Infinity, work)) return 'none';
    return this.optimise([{ cell: value, end: 'lower', of: evaluate }], { place: 0, end: 'lower' }, work);
  }

  evaluate(tuple: Support): number {
    return this.formula.evaluate(tuple);
  }

  private levelsOf({ place, measure, end }: Goal): Level[] {
    const block = this.formula.circuit.variables[place];
    const onKey = (key: Key): Level => ({
      cell: block[key],
      end,
      of: (support) => keyOf(key, support[place]),
    });
    const onCount = (element: number, towards: End): Level => ({
      cell: block.counts[element],
      end: towards,
      of: (support) => support[place][element],
    });
    if (measure.kind === 'occurrences') return [onCount(measure.element, end)];
    if (measure.kind !== 'position') return [onKey(measure.kind)];
    const { keys, direction, descending } = measure.order;
    const towards = (end === 'lower') === !descending ? 'lower' : 'upper';
    return [
      ...keys.map(onKey),
      ...scanSequence(direction, block.counts.length).map((element) => onCount(element, towards)),
    ];
  }

  private optimise(levels: readonly Level[], lean: Lean, work: Work, known?: Support): Finding {
    const { cells } = this.formula.circuit;
    let best: Finding | undefined = known;
    for (const { cell, end, of } of levels) {
      const inwards = end === 'lower' ? 1 : -1;
      for (let probe = 0; typeof best !== 'string'; probe++) {
        const edge = end === 'lower' ? cells.least[cell] : cells.most[cell];
        const gap = best ? Math.abs(of(best) - edge) : cells.most[cell] - cells.least[cell] + 1;
        if (gap === 0) break;
        // Most often the edge is attained, or else the first support is the best. After that, halve.
        const reach = edge + inwards * (probe === 0 ? 0 : probe <= 2 ? gap - 1 : Math.floor((gap - 1) / 2));
        const found = this.findBetween(cell, edge, reach, lean, work);
        if (found !== 'none') best = found;
        else {
          cells.narrow(cell, end === 'lower' ? reach + 1 : -Infinity, end === 'lower' ? Infinity : reach - 1);
          if (!cells.settle(work)) return 'none';
        }
      }
      if (typeof best === 'string') return best;
      cells.narrow(cell, of(best!), of(best!));
      cells.settle(work);
    }
    return best ?? this.dive.find(lean, work);
  }

  private findBetween(cell: Cell, a: number, b: number, lean: Lean, work: Work): Finding {
    const { cells } = this.formula.circuit;
    const mark = cells.mark();
    cells.narrow(cell, Math.min(a, b), Math.max(a, b));
    const found = this.dive.find(lean, work);
    cells.undo(mark);
    return found;
  }
}
