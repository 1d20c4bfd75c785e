import type { Multiset } from '../../../kernel/multiset.ts';
import type { PropagateInputs } from '../../../scenario/propagate.ts';
import type { Mark } from '../../../ui/timeline/useListbox.ts';
import type { Moment, ValueStatus } from '../moment.ts';

/** A value of a variable, in the main representation (side 0) or the other. An integer n is [n]. */
export type Asked = NonNullable<PropagateInputs['asked']>;

interface Bounds {
  readonly lower: Multiset;
  readonly upper: Multiset;
}

/** Where a student thinks that a variable's bounds will stop, in an order or on a number line. */
export interface Guess extends Bounds {
  readonly variable: number;
  /** With this, the guess is the row's frame, and has grips. Without it, the guess is ringed beside the true bounds. */
  readonly onChange?: (bounds: Bounds) => void;
}

/** What a picture of one variable's domain is given. */
export interface RowProps {
  readonly moment: Moment;
  readonly variable: number;
  /** Its name for a screen reader, as in “X in LVL”. */
  readonly label: string;
  /** The value to ring and to keep in sight. */
  readonly asked: Multiset | null;
  readonly guess?: Guess;
  readonly onPick: (value: Multiset) => void;
}

export const STATUS_MARKS: Record<ValueStatus, Mark> = {
  kept: { state: 'kept', selected: true },
  support: { state: 'support', selected: true, remark: 'support' },
  pruned: { state: 'pruned', selected: false, remark: 'pruned by this step' },
  gone: { state: 'gone', selected: false, remark: 'pruned' },
};

/** The bounds after the nearer of them has moved to a place, as a tap moves it. */
export function withNearerAt<Place extends number | bigint>(
  [lower, upper]: readonly Place[],
  place: Place,
): [Place, Place] {
  const movesLower = place < lower || (place <= upper && place - lower <= upper - place);
  return movesLower ? [place, upper] : [lower, place];
}
