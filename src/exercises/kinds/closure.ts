import { isSetUniverse, type Multiset } from '../../kernel/multiset.ts';
import type { Draw, Exercise } from '../exercise.ts';
import { drawSetting, PAPER_ORDERS, SMALL, strip, type Setting } from './setting.ts';

/** Asks which of the options are extra values in the closure of a set. */
export function markClosure(
  setting: Setting,
  set: readonly Multiset[],
  offered: readonly Multiset[],
): Exercise {
  const { name, text, values } = setting;
  const [members, candidates] = [set.map(setting.find), offered.map(setting.find)];
  const closure = setting.closure(members);
  const extras = closure.filter((multiset) => !members.includes(multiset));
  const [lower, upper] = [closure[0], closure.at(-1)!];
  const [from, to] = [values.indexOf(lower), values.indexOf(upper)];
  return {
    universe: setting.universe,
    question: `Which other ${isSetUniverse(setting.universe) ? 'sets' : 'multisets'} does the ${name} closure of S hold?`,
    given: [strip('S', members, () => 'member')],
    prompt: 'Mark all',
    options: setting.options(candidates),
    several: true,
    solution: [...candidates.keys()].filter((option) => extras.includes(candidates[option])),
    objection: (option) => {
      const value = candidates[option];
      const rank = values.indexOf(value);
      if (members.includes(value)) return `${text(value)} is in S already.`;
      if (rank < from)
        return `${text(value)} lies before the lower bound: ${setting.precedes(value, lower)}.`;
      if (rank > to) return `${text(value)} lies past the upper bound: ${setting.precedes(upper, value)}.`;
      return `${text(value)} is missing. It lies between two members: ${setting.precedes(lower, value)}, and ${setting.precedes(value, upper)}.`;
    },
    reason: `${name} puts ${text(lower)} first in S and ${text(upper)} last. The closure is everything from the one to the other, ${closure.length} in all.`,
    worked: [
      strip(`In ${name}`, values.slice(Math.max(0, from - 1), to + 2), (multiset) =>
        members.includes(multiset) ? 'member' : extras.includes(multiset) ? 'extra' : 'plain',
      ),
    ],
    elsewhere: { view: 'Orders', members, rows: [setting.order.name] },
  };
}

export const drawClosure: Draw = (dice, orders) => {
  const setting = drawSetting(dice, SMALL, orders);
  const { values } = setting;
  const members = dice.deal(dice.run(setting.inner, 7), 3);
  const closure = setting.closure(members);
  const [lower, upper] = [closure[0], closure.at(-1)!];
  // A bound must tie with its outer neighbour on the order's first key, or that key alone would give the answer.
  const cutsBand =
    setting.ties(values[values.indexOf(lower) - 1], lower) ||
    setting.ties(upper, values[values.indexOf(upper) + 1]);
  const agreeing = PAPER_ORDERS.map((other) => setting.closure(members, other)).filter(
    (theirs) => theirs.length === closure.length && theirs.every((multiset) => closure.includes(multiset)),
  );
  if (closure.length < members.length + 2 || !cutsBand || agreeing.length > 2) return null;
  return markClosure(
    setting,
    members,
    dice.deal(setting.inner.filter((multiset) => !members.includes(multiset))),
  );
};
