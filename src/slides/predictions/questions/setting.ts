import { Setting } from '../../../exercises/kinds/setting.ts';
import type { Multiset } from '../../../kernel/multiset.ts';
import { parseMultiset, parseUniverse } from '../../../language/multisets.ts';
import { parseRepresentation } from '../../../representations/representation.ts';
import { describedSet } from '../../../representations/set.ts';
import type { Inputs } from '../../../scenario/schema.ts';

/** The universe of a slide's picture, in the order of its first row. */
export function settingOf({ universe: text, orders }: Inputs): Setting {
  const universe = parseUniverse(text);
  return new Setting(universe, parseRepresentation(orders.rows[0], universe).inUse);
}

export function valuesIn({ universe, find }: Setting, texts: readonly string[]): Multiset[] {
  return texts.map((text) => find(parseMultiset(text, universe)));
}

/** The members, in order, of a set that is written as for the field "Set S". */
export function membersIn({ universe, order, values }: Setting, text: string): Multiset[] {
  const set = describedSet(text, universe, order);
  return values.filter((value) => set.has(value));
}
