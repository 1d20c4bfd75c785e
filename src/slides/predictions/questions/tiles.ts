import { objectionToSequence } from '../../../exercises/kinds/first.ts';
import { whatNext } from '../../../exercises/kinds/next.ts';
import { strip } from '../../../exercises/kinds/setting.ts';
import { cardinality, isEqual, variety, type Multiset } from '../../../kernel/multiset.ts';
import { counted, listOf } from '../../../kernel/phrases.ts';
import { printVector } from '../../../kernel/print.ts';
import { indicesWhere, keyOf, type Ask } from '../question.ts';
import { membersIn, settingOf, valuesIn } from './setting.ts';

// Questions that are answered by tapping tiles.

const MEASURES = {
  cardinality: (x: Multiset) =>
    `has ${counted(cardinality(x), 'dot')}, so its cardinality is ${cardinality(x)}`,
  variety: (x: Multiset) => `uses ${counted(variety(x), 'column')}, so its variety is ${variety(x)}`,
};

/** Asks for every member of S, which fixes one measure. */
export const markMembers =
  (measure: keyof typeof MEASURES): Ask =>
  (inputs) => {
    const setting = settingOf(inputs);
    const { universe, values, text } = setting;
    const members = membersIn(setting, inputs.orders.set);
    return {
      board: { kind: 'cards' },
      universe,
      prompt: 'Tap each one, then check.',
      given: [],
      options: setting.options(values),
      several: true,
      key: () =>
        keyOf({
          several: true,
          solution: indicesWhere(values, (value) => members.includes(value)),
          reason: `Each of ${listOf(members.map(text))} ${MEASURES[measure](members[0])}.`,
          objection: (i) =>
            `${text(values[i])} ${members.includes(values[i]) ? 'is missing. It ' : ''}${MEASURES[measure](values[i])}.`,
        }),
    };
  };

/** Asks which tile has the vector of the picture's focus. */
export const findVector: Ask = (inputs) => {
  const setting = settingOf(inputs);
  const { universe, values, text } = setting;
  const wanted = setting.find(inputs.orders.focus!);
  const counts = (x: Multiset): string => listOf(universe.elements.map((name, i) => `${x[i]} of ${name}`));
  return {
    board: { kind: 'cards' },
    universe,
    prompt: `Tap the tile of ${printVector(wanted)}.`,
    given: [],
    options: setting.options(values),
    key: () =>
      keyOf({
        several: false,
        solution: [values.indexOf(wanted)],
        reason: `${printVector(wanted)} means ${counts(wanted)}, which is ${text(wanted)}.`,
        objection: (i) => `${text(values[i])} has ${counts(values[i])}, so it is ${printVector(values[i])}.`,
      }),
  };
};

/** Shows an order as far as the picture's focus, and asks which of some tiles comes next. */
export const tapNext =
  (...offered: string[]): Ask =>
  (inputs) => {
    const setting = settingOf(inputs);
    const last = setting.find(inputs.orders.focus!);
    const exercise = whatNext(setting, last, valuesIn(setting, offered));
    const soFar = setting.values.slice(0, setting.values.indexOf(last) + 1);
    return {
      board: { kind: 'cards', hasVectors: inputs.orders.vectors },
      universe: setting.universe,
      prompt: `Tap the tile that comes straight after ${setting.text(last)}.`,
      given: [
        strip(`So far in ${setting.name}`, soFar.slice(-offered.length), (x) =>
          x === last ? 'member' : 'kept',
        ),
      ],
      options: exercise.options,
      key: () => keyOf({ ...exercise, reason: `${setting.precedes(last, setting.values[soFar.length])}.` }),
    };
  };

/** Asks for some multisets in order. */
export const putInOrder =
  (...offered: string[]): Ask =>
  (inputs) => {
    const setting = settingOf(inputs);
    const values = valuesIn(setting, offered);
    const sorted = setting.sorted(values);
    return {
      board: { kind: 'sequence', hasVectors: inputs.orders.vectors },
      universe: setting.universe,
      prompt: `Tap the tiles from first to last in ${setting.name}.`,
      given: [],
      options: setting.options(values),
      key: () => ({
        solution: sorted.map((value) => values.indexOf(value)),
        reason: '',
        objection: (guess) =>
          objectionToSequence(
            setting,
            guess.map((i) => values[i]),
          ),
      }),
    };
  };

/** Asks for one of the subset bounds of S, on the lattice. */
export const tapSubsetBound =
  (end: 'lower' | 'upper'): Ask =>
  (inputs) => {
    const setting = settingOf(inputs);
    const { universe, values, text } = setting;
    const members = membersIn(setting, inputs.orders.set);
    const isUpper = end === 'upper';
    const bound = universe.counts.map((_, e) => (isUpper ? Math.max : Math.min)(...members.map((x) => x[e])));

    function objection(option: number): string {
      const picked = values[option];
      const lackIn = (x: Multiset): number =>
        x.findIndex((n, e) => (isUpper ? picked[e] < n : n < picked[e]));
      const lost = members.find((x) => lackIn(x) >= 0);
      if (lost) {
        const [outer, inner] = isUpper ? [picked, lost] : [lost, picked];
        const element = universe.elements[lackIn(lost)];
        return `${text(outer)} does not hold ${text(inner)}: it is short of a ${element}.`;
      }
      const element = universe.elements[picked.findIndex((n, e) => n !== bound[e])];
      return isUpper
        ? `${text(picked)} holds them all, but has a ${element} to spare.`
        : `They all hold ${text(picked)}, but they all hold a ${element} as well.`;
    }

    return {
      board: { kind: 'lattice', setting, members },
      universe,
      prompt: isUpper
        ? 'Tap the lowest tile that holds every outlined one.'
        : 'Tap the highest tile that every outlined one holds.',
      given: [],
      options: setting.options(values),
      key: () =>
        keyOf({
          several: false,
          solution: indicesWhere(values, (value) => isEqual(value, bound)),
          reason: isUpper
            ? `${text(bound)} takes the greatest count of each element.`
            : `${text(bound)} is all that they have in common.`,
          objection,
        }),
    };
  };
