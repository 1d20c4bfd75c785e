import { objectionTo, type Checking, type Strip } from '../../exercises/exercise.ts';
import type { Setting } from '../../exercises/kinds/setting.ts';
import type { Multiset, Universe } from '../../kernel/multiset.ts';
import type { Inputs } from '../../scenario/schema.ts';
import type { TileState } from '../../ui/tile/Tile.tsx';

/** Indices of a question's options: those picked, a sequence of them all, or a lower and an upper bound. */
export type Guess = readonly number[];

export interface Option {
  readonly name: string;
  /** With this the option is drawn as a tile. */
  readonly multiset?: Multiset;
  /** A few words under the name. */
  readonly note?: string;
}

/** What an option's row shows once the answer is out: a bar, or the values that it keeps. */
interface Result {
  readonly text: string;
  readonly amount?: number;
  readonly tiles?: Strip['tiles'];
}

export interface AnswerKey {
  /** Where only one option may be picked, any of these is right. */
  readonly solution: Guess;
  readonly reason: string;
  /** Why a guess is wrong. Null if it is right. */
  readonly objection: (guess: Guess) => string | null;
  readonly results?: readonly Result[];
}

/** How the options are drawn. */
export type Board =
  | { readonly kind: 'cards' | 'sequence'; readonly hasVectors?: boolean }
  | { readonly kind: 'rows' }
  | { readonly kind: 'lattice'; readonly setting: Setting; readonly members: readonly Multiset[] }
  | {
      readonly kind: 'bounds';
      readonly setting: Setting;
      readonly label: string;
      /** Where the bounds stand before the student moves them. */
      readonly start: Guess;
      readonly stateOf: (rank: number, isRevealed: boolean) => TileState;
    }
  | {
      readonly kind: 'plane';
      /** The points in the places of the drawing: the corners, the middles of the sides opposite, and the centre. */
      readonly points: readonly number[];
    };

export interface Question {
  readonly board: Board;
  readonly universe: Universe;
  /** What to do, such as "Tap a tile." */
  readonly prompt: string;
  readonly given: readonly Strip[];
  readonly options: readonly Option[];
  readonly several?: boolean;
  /** It may run a search, so it is called only when the answer is wanted. */
  readonly key: () => AnswerKey;
}

/** Makes a slide's question from the slide's picture. */
export type Ask = (inputs: Inputs) => Question;

/** What a board is given to draw a question. */
export interface Attempt {
  readonly guess: Guess;
  /** Null until the answer is revealed. */
  readonly answer: AnswerKey | null;
  readonly onGuess: (guess: Guess) => void;
}

/** The key of an exercise, or of a question that is checked as one is. */
export function keyOf(parts: Checking & Pick<AnswerKey, 'reason'>): AnswerKey {
  return { solution: parts.solution, reason: parts.reason, objection: (guess) => objectionTo(parts, guess) };
}

export const indicesWhere = <Item>(items: readonly Item[], holds: (item: Item) => boolean): number[] =>
  [...items.keys()].filter((i) => holds(items[i]));

/** The guess after a tap on an option. */
export function tapped({ board, several }: Question, guess: Guess, option: number): Guess {
  if (!several && board.kind !== 'sequence') return [option];
  return guess.includes(option) ? guess.filter((other) => other !== option) : [...guess, option];
}

/** Whether the student says when their answer is finished. Otherwise it is checked at their last tap. */
export const needsCheck = ({ board, several = false }: Question): boolean =>
  several || board.kind === 'bounds';

export function isComplete(question: Question, guess: Guess): boolean {
  return (
    !needsCheck(question) &&
    guess.length === (question.board.kind === 'sequence' ? question.options.length : 1)
  );
}
