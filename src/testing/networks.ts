// Random networks of many small constraints. One narrowing sets off others, so a lost wake-up changes the tree.
import fc from 'fast-check';
import { modelText } from './domains.ts';
import { compareIn, length, variety } from './oracle.ts';

const NAMES = ['X', 'Y', 'Z', 'V', 'W'];
const meet = (a, b) => a.map((count, i) => Math.min(count, b[i]));

/** Each kind of propagator: unary, cached on two and on three variables, a sum and a sum of products. */
const FORMS = [
  ['|A| != 2', (a) => length(a) !== 2],
  ['||A|| + occ(2, A) != 2', (a) => variety(a) + a[1] !== 2],
  ['A != B', (a, b) => String(a) !== String(b)],
  ['A ⊆ B', (a, b) => String(meet(a, b)) === String(a)],
  ['A ≺ B', (a, b, _, order) => compareIn(order, a, b) < 0],
  ['|A| = ||B|| + 1', (a, b) => length(a) === variety(b) + 1],
  ['A ∩ B = C', (a, b, c) => String(meet(a, b)) === String(c)],
  ['||A|| + occ(1, B) < |C|', (a, b, c) => variety(a) + b[0] < length(c)],
  ['occ(2, A) + |B| + |C| <= 4', (a, b, c) => a[1] + length(b) + length(c) <= 4],
  ['||A|| * occ(1, B) + |C| >= 4', (a, b, c) => variety(a) * b[0] + length(c) >= 4],
];

const conditions = fc
  .tuple(fc.constantFrom(...FORMS), fc.shuffledSubarray([...NAMES.keys()], { minLength: 3, maxLength: 3 }))
  .map(([[form, holds], places]) => ({
    text: form.replace(/[ABC]/g, (letter) => NAMES[places['ABC'.indexOf(letter)]]),
    scope: places.filter((_, i) => form.includes('ABC'[i])),
    of: (values, order) => holds(...places.map((place) => values[place]), order),
  }));

/** Constraints that always hold. They push the others past the first 32 bits of the search's queue. */
const paddings = fc.constantFrom([], Array(30).fill('X ∩ Y ⊆ X'));

export const randomNetworks = fc
  .noBias(fc.tuple(paddings, fc.array(conditions, { minLength: 5, maxLength: 8 })))
  .map(([padding, all]) => {
    const counts = [2, 2];
    const text = modelText(counts, NAMES, [...padding, ...all.map((condition) => condition.text)]);
    const term = { scope: [0, 2, 4], of: (values) => variety(values[0]) + values[2][1] + length(values[4]) };
    const optimising = `${text}\nmaximize ||X|| + occ(2, Z) + |W|`;
    return { counts, variables: NAMES.length, conditions: all, sense: 'maximize', term, optimising };
  });
