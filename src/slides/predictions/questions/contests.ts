import { whichTightest } from '../../../exercises/kinds/exact.ts';
import { strip } from '../../../exercises/kinds/setting.ts';
import { orderTitle } from '../../../kernel/order.ts';
import { counted, listOf, orderRecipe, plural } from '../../../kernel/phrases.ts';
import { printCount } from '../../../kernel/print.ts';
import { parseModel } from '../../../language/model.ts';
import { isOneOrder, parseRepresentation } from '../../../representations/representation.ts';
import { withNames } from '../../../scenario/ownOrders.ts';
import type { Inputs } from '../../../scenario/schema.ts';
import { modelTextIn, racerOf, racersIn, type Racer } from '../../../scenario/search.ts';
import { solve, type Solving } from '../../../solver/solve.ts';
import { indicesWhere, keyOf, type Ask, type Option } from '../question.ts';
import { membersIn, settingOf } from './setting.ts';

// Questions that are answered by picking the winner.

const SUBSET_NOTES: Readonly<Record<string, string>> = {
  SB: 'subset bounds',
  'SB+CR+VR': 'with both limits',
};

function optionFor(name: string, { orders }: Inputs): Option {
  const representation = parseRepresentation(name);
  if (!isOneOrder(representation)) return { name, note: SUBSET_NOTES[name] };
  const order = representation.inUse;
  return { name: withNames(orders.own, orderTitle(order)), note: orderRecipe(order) };
}

/** Asks which of the picture's rows gives S the smallest closure. */
export const pickTightest: Ask = (inputs) => {
  const setting = settingOf(inputs);
  const { rows, set, own } = inputs.orders;
  const members = membersIn(setting, set);
  const orders = rows.map((name) => parseRepresentation(name, setting.universe).inUse);
  const options = rows.map((name) => optionFor(name, inputs));
  const exercise = whichTightest(setting, members, orders);
  const tightest = setting.closure(members, orders[exercise.solution[0]]);

  /** Names a value that an order keeps and the winner does not. */
  function objection(i: number): string {
    const closure = setting.closure(members, orders[i]);
    const extra = closure.find((value) => !tightest.includes(value))!;
    return `${options[i].name} also keeps ${setting.text(extra)}, since ${setting.precedes(extra, closure.at(-1)!, orders[i])}.`;
  }

  return {
    board: { kind: 'rows' },
    universe: setting.universe,
    prompt: 'Tap the order whose closure is smallest.',
    given: [strip('S', members, () => 'member')],
    options,
    key: () => ({
      ...keyOf({
        ...exercise,
        reason: withNames(own, exercise.reason),
        objection,
      }),
      results: exercise.worked.map(({ tiles }) => ({ text: counted(tiles.length, 'value'), tiles })),
    }),
  };
};

function race({ search }: Inputs, { representation, ...strategy }: Racer): Solving {
  return solve(parseModel(modelTextIn(search)), representation, { ...strategy, mode: search.mode });
}

/** Asks which of the picture's racers, or of those named, fails least. `why` has a sentence for each wrong pick. */
export const pickFewestFails =
  (why: Readonly<Record<string, string>>, names?: readonly string[]): Ask =>
  (inputs) => {
    const racers = names?.map((name) => racerOf(name)) ?? racersIn(inputs.search);
    const options = racers.map(({ representation }) => optionFor(representation, inputs));
    return {
      board: { kind: 'rows' },
      universe: parseModel(modelTextIn(inputs.search)).universe,
      prompt: 'Tap the one that will fail least. Your browser then runs the race.',
      given: [],
      options,
      key() {
        const fails = racers.map((racer) => race(inputs, racer).fails);
        const least = Math.min(...fails);
        const solution = indicesWhere(fails, (count) => count === least);
        const winners = listOf(solution.map((i) => options[i].name));
        return {
          ...keyOf({
            several: false,
            solution,
            reason: `${winners} ${plural(solution.length, 'wins', 'win')}.`,
            objection: (i) =>
              `${options[i].name} has ${counted(fails[i] - least, 'more fail')}. ${why[options[i].name]}`,
          }),
          results: fails.map((amount) => ({ amount, text: counted(amount, 'fail') })),
        };
      },
    };
  };

const PROPAGATIONS = {
  exact: { note: 'finds every support', cost: 'It looks for a support for each bound, at every node.' },
  quick: { note: 'uses cheap rules', cost: 'Its cheap rules leave more to guess.' },
};

/** Asks which of the picture's racers, which differ in their propagation, finishes first on this device. */
export const pickFastest: Ask = (inputs) => {
  const racers = racersIn(inputs.search);
  return {
    board: { kind: 'rows' },
    universe: parseModel(modelTextIn(inputs.search)).universe,
    prompt: 'Tap the one that will finish first. Your browser then times them.',
    given: [],
    options: racers.map(({ propagation }) => ({ name: propagation, note: PROPAGATIONS[propagation].note })),
    key() {
      const runs = racers.map((racer) => {
        const start = performance.now();
        const { fails } = race(inputs, racer);
        return { name: racer.propagation, fails, ms: Math.ceil(performance.now() - start) };
      });
      const least = Math.min(...runs.map(({ ms }) => ms));
      const solution = indicesWhere(runs, ({ ms }) => ms === least);
      return {
        ...keyOf({
          several: false,
          solution,
          reason: `On this device, ${runs[solution[0]].name} was faster.`,
          objection: (i) =>
            `It took ${printCount(runs[i].ms - least)} ms longer. ${PROPAGATIONS[runs[i].name].cost}`,
        }),
        results: runs.map(({ ms, fails }) => ({
          amount: ms,
          text: `${printCount(ms)} ms, ${counted(fails, 'fail')}`,
        })),
      };
    },
  };
};
