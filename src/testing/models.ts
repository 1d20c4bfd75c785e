// Random models, and their solutions by brute force.
import fc from 'fast-check';
import { conditionsOver } from './arbitraries.ts';
import { orderInUse } from './consistency.ts';
import { modelText } from './domains.ts';
import { allMultisets, length, variety } from './oracle.ts';

/** Every choice of variable and value. */
export const BRANCHINGS = ['declared', 'smallest'].flatMap((variables) =>
  ['lower', 'upper', 'split'].map((values) => ({ variables, values })),
);

const meet = (a, b) => a.map((count, i) => Math.min(count, b[i]));
const total = (numbers) => numbers.reduce((sum, number) => sum + number, 0);

/** The shapes that the search treats specially, which random conditions seldom take. */
const special = (names) => {
  const [a, b, c = a] = names;
  const third = (values) => values[2] ?? values[0];
  return fc
    .nat(3)
    .chain((n) =>
      fc.constantFrom(
        { text: `${a} ∩ ${b} = ${c}`, of: (v) => String(meet(v[0], v[1])) === String(third(v)) },
        { text: `${a} = ${b} ⊎ ${c}`, of: (v) => v[0].every((count, i) => count === v[1][i] + third(v)[i]) },
        { text: `|${a}| = ${n}`, of: (v) => length(v[0]) === n },
        { text: `||${b}|| != ${n}`, of: (v) => variety(v[1]) !== n },
        { text: `2 * ||${a}|| - |${b}| < ${n}`, of: (v) => 2 * variety(v[0]) - length(v[1]) < n },
        { text: `|${names.join(' ⊎ ')}| = ${n + 2}`, of: (v) => total(v.map(length)) === n + 2 },
      ),
    );
};

const terms = (names) =>
  fc.constantFrom(
    { text: names.map((name) => `||${name}||`).join(' + '), of: (v) => total(v.map(variety)) },
    { text: '||Y|| - 2 * |X| - 1', of: (v) => variety(v[1]) - 2 * length(v[0]) - 1 },
    { text: '|X ∩ Y| * ||X||', of: (v) => length(meet(v[0], v[1])) * variety(v[0]) },
    { text: '|Y| - ||Y||', of: (v) => length(v[1]) - variety(v[1]) },
    { text: '3', of: () => 3 },
  );

const SIZES = [
  [[1, 2, 2], 2],
  [[3, 2], 2],
  [[2, 2], 3],
  [[1, 1, 2], 3],
  [[1, 1], 5],
  [[], 2],
];

/** `text` has no objective, and `optimising` is the same model with one. */
export const randomModels = fc.constantFrom(...SIZES).chain(([counts, variables]) => {
  const names = ['X', 'Y', 'Z', 'V', 'W'].slice(0, variables);
  const conditions = fc.array(fc.oneof(conditionsOver(counts, names), special(names)), { maxLength: 4 });
  return fc
    .tuple(conditions, fc.constantFrom('minimize', 'maximize'), terms(names))
    .map(([all, sense, term]) => {
      const text = modelText(
        counts,
        names,
        all.map((condition) => condition.text),
      );
      return {
        counts,
        variables,
        conditions: all,
        sense,
        term,
        text,
        optimising: `${text}\n${sense} ${term.text}`,
      };
    });
});

export function solutionsOf({ counts, variables, conditions }, representation) {
  let tuples = [[]];
  for (let i = 0; i < variables; i++)
    tuples = tuples.flatMap((t) => allMultisets(counts).map((m) => [...t, m]));
  return tuples.filter((tuple) => conditions.every(({ of }) => of(tuple, orderInUse(representation))));
}

/** Undefined if there is no solution. */
export function optimumOf({ sense, term }, solutions) {
  return solutions.length === 0 ? undefined : Math[sense.slice(0, 3)](...solutions.map(term.of));
}

export const asSortedText = (solutions) => solutions.map((values) => JSON.stringify(values)).sort();
