import type { Multiset } from '../../kernel/multiset.ts';
import { compare } from '../../kernel/order.ts';
import type { Draw, Exercise } from '../exercise.ts';
import { drawSetting, LARGER, PAPER_ORDERS, strip, type Setting } from './setting.ts';

/** Asks which of two or more different multisets comes first. */
export function whichFirst(setting: Setting, candidates: readonly Multiset[]): Exercise {
  const { name } = setting;
  const sorted = setting.sorted(candidates);
  const [first, second] = sorted;
  return {
    universe: setting.universe,
    question: `Which of these comes first in ${name}?`,
    given: [],
    prompt: 'Pick one',
    options: setting.options(candidates),
    several: false,
    solution: [candidates.indexOf(first)],
    objection: (option) => {
      const place = Math.max(1, sorted.indexOf(candidates[option]));
      return `${setting.precedes(sorted[place - 1], sorted[place])}.`;
    },
    reason: `${setting.precedes(first, second)}.${sorted.length > 2 ? ' The others come later still.' : ''}`,
    worked: [strip(`In ${name}`, sorted, (multiset) => (multiset === first ? 'support' : 'plain'))],
    elsewhere: { view: 'Orders', members: candidates, rows: [setting.order.name] },
  };
}

/** Why a sequence of multisets is not in order: its first two neighbours that are the wrong way round. Null if it is. */
export function objectionToSequence(setting: Setting, sequence: readonly Multiset[]): string | null {
  const at = sequence.findIndex(
    (multiset, i) => i > 0 && compare(setting.order, sequence[i - 1], multiset) > 0,
  );
  return at < 0 ? null : `${setting.precedes(sequence[at], sequence[at - 1])}.`;
}

export const drawFirst: Draw = (dice, orders) => {
  const setting = drawSetting(dice, LARGER, orders);
  const candidates = dice.deal(dice.run(setting.inner, 9), 4);
  const [first, second] = setting.sorted(candidates);
  // The first two must tie on the order's first key, and most other orders must give another answer.
  const agreeing = PAPER_ORDERS.filter((other) => setting.sorted(candidates, other)[0] === first);
  return setting.ties(first, second) && agreeing.length <= 3 ? whichFirst(setting, candidates) : null;
};
