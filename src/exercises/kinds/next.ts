import type { Multiset } from '../../kernel/multiset.ts';
import type { Draw, Exercise } from '../exercise.ts';
import { drawSetting, LARGER, PAPER_ORDERS, strip, type Setting } from './setting.ts';

const OPTIONS = 6;

/** Asks for a multiset's successor, which must be among the options. */
export function whatNext(setting: Setting, after: Multiset, offered: readonly Multiset[]): Exercise {
  const { name, text, values } = setting;
  const [given, ...candidates] = [after, ...offered].map(setting.find);
  const rank = values.indexOf(given);
  const next = values[rank + 1];
  if (!candidates.includes(next)) throw new RangeError(`No option comes straight after ${text(given)}.`);
  return {
    universe: setting.universe,
    question: `What comes straight after ${text(given)} in ${name}?`,
    given: [strip('After', [given], () => 'member')],
    prompt: 'Pick one',
    options: setting.options(candidates),
    several: false,
    solution: [candidates.indexOf(next)],
    objection: (option) => {
      const picked = candidates[option];
      const place = values.indexOf(picked);
      if (place === rank) return `That is ${text(given)} itself.`;
      return place < rank
        ? `That is earlier, not later: ${setting.precedes(picked, given)}.`
        : `That is later, but something lies between them: ${setting.precedes(values[place - 1], picked)}.`;
    },
    reason: `${setting.precedes(given, next)}, and nothing within U lies between them.`,
    worked: [
      strip(`In ${name}`, values.slice(Math.max(0, rank - 2), rank + 4), (multiset) =>
        multiset === given ? 'member' : multiset === next ? 'support' : 'plain',
      ),
    ],
    elsewhere: { view: 'Orders', members: [given], rows: [setting.order.name] },
  };
}

export const drawNext: Draw = (dice, orders) => {
  const setting = drawSetting(dice, LARGER, orders);
  const { values } = setting;
  const rank = dice.between(4, values.length - 6);
  const [given, next] = values.slice(rank);
  // The wrong options are what the other orders would answer, and then the near misses.
  const successors = new Set(
    PAPER_ORDERS.map((other) => {
      const sorted = setting.sorted(values, other);
      return sorted[sorted.indexOf(given) + 1];
    }),
  );
  if (successors.size < 3) return null;
  const near = [2, -1, 3, -2, 4].map((step) => values[rank + step]);
  return whatNext(setting, given, dice.deal([...new Set([next, ...successors, ...near])].slice(0, OPTIONS)));
};
