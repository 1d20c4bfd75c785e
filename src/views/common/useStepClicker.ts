import { useClicker, useStepsLeft } from '../../store/clicker.ts';

export type Move = 'reset' | 'back' | 'fineBack' | 'fine' | 'step' | 'end';

/** A clicker has no End key, so after this many presses on one slide it skips the rest, unless the slide has a stop. */
const MOST_CLICKS = 30;

export interface Stepping {
  readonly move: (how: Move) => void;
  readonly atEnd: boolean;
  /** Steps taken since the slide in view began. */
  readonly taken: number;
}

/** The move that a press makes in each direction. Null where the slide has no step left. */
export interface ClickerMoves {
  readonly forwards: Move | null;
  readonly backwards: Move | null;
}

/** Lets the clicker go through a trace or a tree, from the step at which the slide began to the one at which it stops. */
export function useStepClicker({ move, atEnd, taken }: Stepping): ClickerMoves {
  const stepsLeft = useStepsLeft();
  const most = stepsLeft === null ? MOST_CLICKS : Infinity;
  const forwards = atEnd || (stepsLeft ?? 1) <= 0 ? null : taken < most ? 'step' : 'end';
  const backwards = taken > 0 && taken <= most ? 'back' : null;
  useClicker((direction) => {
    const how = direction > 0 ? forwards : backwards;
    if (how) move(how);
    return how !== null;
  });
  return { forwards, backwards };
}
