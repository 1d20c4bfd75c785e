import { universeSize } from '../../../kernel/multiset.ts';
import { printCount } from '../../../kernel/print.ts';
import { parseModel } from '../../../language/model.ts';
import { parseUniverse } from '../../../language/multisets.ts';
import { closure } from '../../../representations/closure.ts';
import type { PartialPicture, Picture } from '../../../scenario/schema.ts';
import { propagate } from '../../../solver/propagate.ts';

/** What a slide's text may quote, each worked out from the slide's own picture. */
export interface Facts {
  /** How many multisets the universe has. */
  readonly multisets: () => string;
  readonly members: () => string;
  /** The size of the closure of S. */
  readonly closure: (representation: string) => string;
  readonly extras: (representation: string) => string;
  /** The size of a variable's domain at the model's fixpoint. */
  readonly left: (representation: string, variable: string) => string;
}

export interface Lesson {
  readonly title: string;
  readonly summary: string;
  /** Links hold a slide's place in this list, so new slides go at its end. */
  readonly slides: readonly { readonly text: (facts: Facts) => string; readonly picture: PartialPicture }[];
}

export function factsOf({ universe: text, orders, propagate: network }: Picture): Facts {
  const universe = parseUniverse(text);
  const closureIn = (name: string): { size: bigint; members: bigint } => closure(universe, name, orders.set)!;
  return {
    multisets: () => printCount(universeSize(universe)),
    members: () => printCount(closureIn('LL').members),
    closure: (name) => printCount(closureIn(name).size),
    extras: (name) => printCount(closureIn(name).size - closureIn(name).members),
    left: (name, variable) => printCount(propagate(parseModel(network.model), name).domains[variable].size),
  };
}
