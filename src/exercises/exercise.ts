import type { Multiset, Universe } from '../kernel/multiset.ts';
import type { Order } from '../kernel/order.ts';
import type { PropagateInputs } from '../scenario/propagate.ts';
import type { Dice } from './dice.ts';

export type TileRole = 'plain' | 'member' | 'extra' | 'kept' | 'support' | 'pruned';

/** A labelled row of tiles. */
export interface Strip {
  readonly label: string;
  readonly tiles: readonly { readonly multiset: Multiset; readonly state: TileRole }[];
}

/** Something that can be picked: a multiset, or else an order. */
export type Option = { readonly name: string } & (
  { readonly multiset: Multiset } | { readonly recipe: string }
);

type Elsewhere =
  | { readonly view: 'Orders'; readonly members: readonly Multiset[]; readonly rows: string[] }
  | ({ readonly view: 'Propagate' } & Pick<PropagateInputs, 'model' | 'main' | 'step'>);

export interface Exercise {
  readonly universe: Universe;
  readonly question: string;
  readonly given: readonly Strip[];
  /** The instruction beside the options, such as "Pick one". */
  readonly prompt: string;
  readonly options: readonly Option[];
  /** Whether more than one may be picked. */
  readonly several: boolean;
  /** The indices of the right options, in ascending order. Where only one may be picked, any of them is right. */
  readonly solution: readonly number[];
  /** Why an option is wrongly picked, or wrongly left out. It gives away no more than it must. */
  readonly objection: (option: number) => string;
  /** Why the solution is right. `worked` shows the same on tiles. */
  readonly reason: string;
  readonly worked: readonly Strip[];
  /** How to open this question in the view that explains it. */
  readonly elsewhere: Elsewhere;
}

/** Generates one exercise. Returns null if the random choices made a dull one, so that the caller tries again. */
export type Draw = (dice: Dice, orders: readonly Order[]) => Exercise | null;

/** The parts of an exercise that check an answer. */
export type Checking = Pick<Exercise, 'solution' | 'several' | 'objection'>;

/** The options that an answer gets wrong, with those picked in error first. Empty if it is right. */
export function mistakesIn({ solution, several }: Checking, picked: readonly number[]): number[] {
  const wrong = picked.filter((option) => !solution.includes(option));
  const missed = solution.filter((option) => !picked.includes(option));
  return several || picked.length === 0 ? [...wrong, ...missed] : wrong;
}

/** Why an answer is wrong, by its first mistake. Null if it is right. */
export function objectionTo(exercise: Checking, picked: readonly number[]): string | null {
  const mistakes = mistakesIn(exercise, picked);
  if (mistakes.length === 0) return null;
  if (picked.length === 0 && !exercise.several) return 'Nothing is picked.';
  const others = mistakes.length > 1 ? ` That is one of ${mistakes.length} mistakes.` : '';
  return exercise.objection(mistakes[0]) + others;
}
