import fc from 'fast-check';
import { expect, test } from 'vitest';
import { multisetWithin, smallCounts } from '../testing/arbitraries.ts';
import { allMultisets, compareIn, EIGHT, length, sortedIn, universeOf, variety } from '../testing/oracle.ts';
import { isEmptyBox, subtractBox, tightenBox } from './box.ts';
import { countBox } from './counting.ts';
import { intervalAroundBoxes, intervalBoxes } from './interval.ts';
import { findOrder } from './order.ts';
import { forEachInBox } from './walk.ts';

const range = (most) => fc.tuple(fc.nat(most), fc.nat(most)).map((ends) => ends.toSorted((a, b) => a - b));
const boxWithin = (counts) =>
  fc
    .tuple(fc.tuple(...counts.map(range)), range(length(counts)), range(counts.length))
    .map(([ranges, lengths, varieties]) => ({
      least: ranges.map((r) => r[0]),
      most: ranges.map((r) => r[1]),
      length: lengths,
      variety: varieties,
    }));
const between = ([least, most], value) => least <= value && value <= most;
const inside = (box) => (m) =>
  m.every((count, i) => between([box.least[i], box.most[i]], count)) &&
  between(box.length, length(m)) &&
  between(box.variety, variety(m));
const anyOrder = fc.constantFrom(...EIGHT, 'Def1');

test('a box is counted, listed, bounded and subtracted as its values are', () => {
  const cases = smallCounts.chain((counts) =>
    fc.tuple(fc.constant(counts), boxWithin(counts), boxWithin(counts)),
  );
  const check = ([counts, box, hole], name) => {
    const all = allMultisets(counts);
    const values = all.filter(inside(box));
    const listed = [];
    forEachInBox(box, (m) => listed.push([...m]));
    expect(listed).toEqual(values);
    expect(countBox(box)).toBe(BigInt(values.length));
    expect(isEmptyBox(box)).toBe(values.length === 0);
    if (values.length === 0) return;

    const sorted = sortedIn(name, values);
    expect(intervalAroundBoxes(findOrder(name), [box])).toEqual({ lower: sorted[0], upper: sorted.at(-1) });
    const span = (f) => [Math.min(...values.map(f)), Math.max(...values.map(f))];
    const occurrences = (end) => counts.map((_, i) => span((m) => m[i])[end]);
    expect(tightenBox(box)).toEqual({
      least: occurrences(0),
      most: occurrences(1),
      length: span(length),
      variety: span(variety),
    });
    const rest = subtractBox(box, hole).flatMap((part) => all.filter(inside(part)));
    expect(sortedIn(name, rest)).toEqual(sorted.filter((m) => !inside(hole)(m)));
  };
  fc.assert(fc.property(cases, anyOrder, check), { numRuns: 1500 });
});

test('an interval splits into boxes that list it in order', () => {
  const cases = smallCounts.chain((counts) =>
    fc.tuple(fc.constant(counts), multisetWithin(counts), multisetWithin(counts)),
  );
  const check = ([counts, lower, upper], name) => {
    const all = sortedIn(name, allMultisets(counts));
    const boxes = intervalBoxes(universeOf(counts), findOrder(name), { lower, upper });
    expect(boxes.flatMap((box) => all.filter(inside(box)))).toEqual(
      all.filter((m) => compareIn(name, lower, m) <= 0 && compareIn(name, m, upper) <= 0),
    );
  };
  fc.assert(fc.property(cases, anyOrder, check), { numRuns: 300 });
});
