import type { Size } from '../../../ui/useWidth.ts';
import type { Attempt, Board, Question } from '../question.ts';

export interface BoardProps<Kind extends Board['kind'] = Board['kind']> extends Attempt {
  readonly question: Question;
  readonly board: Board & { readonly kind: Kind };
  readonly size: Size;
}

/** What an option says of itself once the answer is out. */
export const TAGS = { right: '✓ yours', wrong: '✗ yours', missed: 'answer' };

export type Outcome = keyof typeof TAGS;

export function outcomeOf({ guess, answer }: Attempt, option: number): Outcome | undefined {
  if (!answer) return undefined;
  const isRight = answer.solution.includes(option);
  if (guess.includes(option)) return isRight ? 'right' : 'wrong';
  return isRight ? 'missed' : undefined;
}
