import { strip } from '../../../exercises/kinds/setting.ts';
import { cardinality, variety, type Multiset } from '../../../kernel/multiset.ts';
import { counted, listOf } from '../../../kernel/phrases.ts';
import { placeOf } from '../../../language/errors.ts';
import { parseModel } from '../../../language/model.ts';
import { modelTextIn } from '../../../scenario/search.ts';
import { solve } from '../../../solver/solve.ts';
import { indicesWhere, keyOf, type Ask } from '../question.ts';
import { settingOf, valuesIn } from './setting.ts';

// Questions that let a student try a problem by hand.

/** Asks which of some blocks can join a first one, in the picture's Steiner system. */
export const tapFittingBlock =
  (first: string, ...offered: string[]): Ask =>
  (inputs) => {
    const setting = settingOf(inputs);
    const { text, universe } = setting;
    const [given, ...blocks] = valuesIn(setting, [first, ...offered]);
    const { t, v } = inputs.search.steiner;
    const shared = (block: Multiset): Multiset => block.map((copies, e) => Math.min(copies, given[e]));
    const solution = indicesWhere(blocks, (block) => variety(block) >= v && cardinality(shared(block)) < t);
    const sharing = (block: Multiset): string =>
      `${text(block)} shares ${text(shared(block))} with ${text(given)}`;
    return {
      board: { kind: 'cards' },
      universe,
      prompt: 'Tap a block that can be the second.',
      given: [strip('The first block', [given], () => 'member')],
      options: setting.options(blocks),
      key: () =>
        keyOf({
          several: false,
          solution,
          reason: `${solution.map((i) => sharing(blocks[i])).join(', and ')}: few enough.`,
          objection: (i) =>
            variety(blocks[i]) < v
              ? `${text(blocks[i])} has variety ${variety(blocks[i])}, which is too little.`
              : `${sharing(blocks[i])}, which is too much.`,
        }),
    };
  };

/** Draws all but one line of a solution to the picture's Fano plane, and asks for the points of the last. */
export const markLastLine: Ask = ({ search }) => {
  const model = parseModel(modelTextIn(search));
  const { elements } = model.universe;
  const { solution } = solve(model, 'SB', { mode: 'first' });
  const lines = Object.values(solution!).map((line) => indicesWhere(line, (copies) => copies > 0));
  const lineThrough = (a: number, b: number): number[] =>
    lines.find((line) => line.includes(a) && line.includes(b))!;
  const third = (a: number, b: number): number =>
    lineThrough(a, b).find((point) => point !== a && point !== b)!;

  // Any three points that are not on a line can be the corners. The middles of the sides then make the circle.
  const [a, b] = lines[0];
  const c = elements.findIndex((_, point) => !lines[0].includes(point));
  const middles = [third(b, c), third(a, c), third(a, b)];
  const centre = third(a, middles[0]);
  const linesAt = (point: number): number =>
    lines.filter((line) => line.includes(point)).length - Number(middles.includes(point));
  return {
    board: { kind: 'plane', points: [a, b, c, ...middles, centre] },
    universe: model.universe,
    prompt: 'Tap the points of the last line, then check.',
    given: [],
    options: elements.map((name) => ({ name })),
    several: true,
    key: () =>
      keyOf({
        several: true,
        solution: middles.toSorted((p, q) => p - q),
        reason: `No two of ${listOf(middles.map((point) => elements[point]).sort())} share a line yet. A line is just a set, so it need not be straight.`,
        objection: (point) =>
          middles.includes(point)
            ? `${elements[point]} is missing: it is on only ${counted(linesAt(point), 'line')}, so it has two points still to meet.`
            : `${elements[point]} is on ${counted(linesAt(point), 'line')} already, and so has met every other point.`,
      }),
  };
};

/** Asks which lines of a model with no solution can each be dropped to give it one. */
export const markClash: Ask = ({ search }) => {
  const text = modelTextIn(search);
  const model = parseModel(text);
  const lineOf = ({ span }: (typeof model.constraints)[number]): number => placeOf(text, span.from).line;
  const lines = [...new Set(model.constraints.map(lineOf))];
  const options = lines.map((line) => {
    const [name, note] = text
      .split('\n')
      [line - 1].split('#')
      .map((part) => part.trim());
    return { name, note };
  });
  return {
    board: { kind: 'rows' },
    universe: model.universe,
    prompt: 'Tap each line that is part of the clash, then check.',
    given: [],
    options,
    several: true,
    key() {
      const counts = lines.map((line) => {
        const constraints = model.constraints.filter((constraint) => lineOf(constraint) !== line);
        return solve({ ...model, constraints }, 'LL', { mode: 'all' }).solutions;
      });
      return {
        ...keyOf({
          several: true,
          solution: indicesWhere(counts, (count) => count > 0),
          reason: `${listOf(options.filter((_, i) => counts[i] > 0).map(({ note }) => `“${note}”`))} clash.`,
          objection: (i) =>
            counts[i] > 0
              ? `You missed “${options[i].note}”: without it there are ${counted(counts[i], 'solution')}.`
              : `“${options[i].note}” is not to blame: without it there is still no solution.`,
        }),
        results: counts.map((count) => ({ text: `${counted(count, 'solution')} without it` })),
      };
    },
  };
};
