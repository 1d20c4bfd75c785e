import fc from 'fast-check';
import { compareIn, EIGHT, length, textOf, variety } from './oracle.ts';

export const smallCounts = fc.array(fc.integer({ min: 1, max: 3 }), { maxLength: 4 });

export const multisetWithin = (counts) => fc.tuple(...counts.map((most) => fc.nat(most)));

const COMPARISONS = {
  '=': (a, b) => a === b,
  '!=': (a, b) => a !== b,
  '<': (a, b) => a < b,
  '<=': (a, b) => a <= b,
  '>': (a, b) => a > b,
  '>=': (a, b) => a >= b,
};
const within = (a, b) => a.every((count, i) => count <= b[i]);
const INCLUSIONS = {
  '=': (a, b) => within(a, b) && within(b, a),
  '≠': (a, b) => !within(a, b) || !within(b, a),
  '⊆': within,
  '⊇': (a, b) => within(b, a),
  '⊂': (a, b) => within(a, b) && !within(b, a),
  '⊃': (a, b) => within(b, a) && !within(a, b),
};
const ON_COUNTS = { '∩': Math.min, '∪': Math.max, '⊎': (a, b) => a + b, '-': (a, b) => Math.max(0, a - b) };
const ON_NUMBERS = { '+': (a, b) => a + b, '-': (a, b) => a - b, '*': (a, b) => a * b };

const oneKey = (table) => fc.constantFrom(...Object.keys(table));

/**
 * Random conditions over named variables, each as its text and its plain meaning: `of(values, orderInUse)`.
 * With `namedOrders`, a comparison of positions names its order, as only a rule may.
 */
export function conditionsOver(counts, names, { namedOrders = false } = {}) {
  const variable = fc.nat(names.length - 1).map((i) => ({ text: names[i], of: (values) => values[i] }));
  const constant = multisetWithin(counts.map((most) => most + 1)).map((m) => ({
    text: textOf(m),
    of: () => m,
  }));
  const leaf = fc.oneof(
    { weight: 6, arbitrary: variable },
    { weight: 3, arbitrary: constant },
    fc.constant({ text: 'U', of: () => counts }),
  );
  const binary = (left, table, right, apply = (f, a, b) => f(a, b)) =>
    fc.tuple(left, oneKey(table), right).map(([a, operator, b]) => ({
      text: `(${a.text} ${operator} ${b.text})`,
      of: (...context) => apply(table[operator], a.of(...context), b.of(...context)),
    }));
  const operation = (operand) =>
    binary(operand, ON_COUNTS, leaf, (f, a, b) => a.map((count, i) => f(count, b[i])));
  const multiset = fc.oneof(
    { weight: 8, arbitrary: leaf },
    { weight: 2, arbitrary: operation(leaf) },
    operation(operation(leaf)),
  );

  const perElement = (make) => counts.map((_, i) => multiset.map((m) => make(i, m)));
  const measure = fc.oneof(
    fc.nat(4).map((value) => ({ text: String(value), of: () => value })),
    multiset.map((m) => ({ text: `|${m.text}|`, of: (values) => length(m.of(values)) })),
    multiset.map((m) => ({ text: `||${m.text}||`, of: (values) => variety(m.of(values)) })),
    ...perElement((i, m) => ({ text: `occ(${i + 1}, ${m.text})`, of: (values) => m.of(values)[i] })),
  );
  const extreme = fc.tuple(fc.constantFrom('min', 'max'), measure, measure).map(([name, a, b]) => ({
    text: `${name}(${a.text}, ${b.text})`,
    of: (values) => Math[name](a.of(values), b.of(values)),
  }));
  const number = fc.oneof(
    { weight: 5, arbitrary: measure },
    { weight: 2, arbitrary: binary(measure, ON_NUMBERS, measure) },
    extreme,
  );

  const position = fc
    .tuple(multiset, fc.constantFrom('<', '<=', '>', '>='), multiset, fc.constantFrom(...EIGHT))
    .map(([a, operator, b, order]) => ({
      text: `(${a.text} ${operator} ${b.text}${namedOrders ? ` in ${order}` : ''})`,
      of: (values, inUse) =>
        COMPARISONS[operator](compareIn(namedOrders ? order : inUse, a.of(values), b.of(values)), 0),
    }));
  const atom = fc.oneof(
    { weight: 8, arbitrary: binary(number, COMPARISONS, number) },
    { weight: 6, arbitrary: binary(multiset, INCLUSIONS, multiset) },
    { weight: 3, arbitrary: position },
    ...perElement((i, m) => ({ text: `(${i + 1} in ${m.text})`, of: (values) => m.of(values)[i] > 0 })),
  );
  const not = (inner) =>
    inner.map((c) => ({ text: `(not ${c.text})`, of: (...context) => !c.of(...context) }));
  const joined = (inner) => binary(inner, { and: (a, b) => a && b, or: (a, b) => a || b }, atom);
  return fc.oneof(atom, atom, not(atom), joined(atom), joined(not(joined(atom))));
}
