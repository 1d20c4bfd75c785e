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

/**
 * Lets the clicker go through a trace or a tree, from the step at which the slide began to the one at which it stops.
 * `forwards` is the move that its next press makes, or null if that turns the slide.
 */
export function useStepClicker({ move, atEnd, taken }: Stepping): { readonly forwards: Move | null } {
  const stepsLeft = useStepsLeft();
  const most = stepsLeft === null ? MOST_CLICKS : Infinity;
  const forwards = atEnd || (stepsLeft ?? 1) <= 0 ? null : taken < most ? 'step' : 'end';
  const backwards = taken > 0 && taken <= most ? 'back' : null;
  useClicker((direction) => {
    const how = direction > 0 ? forwards : backwards;
    if (how) move(how);
    return how !== null;
  }, forwards && 'step');
  return { forwards };
}
