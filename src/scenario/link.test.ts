import fc from 'fast-check';
import { expect, test } from 'vitest';
import { attempt, InputError } from '../language/errors.ts';
import { fromBase62, toBase62 } from './base62.ts';
import { LINK_VERSION, seal } from './envelope.ts';
import { EXAMPLES } from './examples.ts';
import { fragmentOf, looksLikeLink, scenarioOf } from './link.ts';
import { completeScenario } from './schema.ts';

const SCENARIO = completeScenario({
  universe: '{thé:2, 茶, "a_b*"}',
  orders: { set: '{茶}', rows: ['VLC', 'LL'], focus: [0, 2, 1] },
});
const FRAGMENT = fragmentOf(SCENARIO);
const problemWith = (link) => attempt(() => scenarioOf(link)).reason;

test.each(EXAMPLES)('the link of “$title” is plain, and opens as it was', ({ scenario }) => {
  const complete = completeScenario(scenario);
  expect(fragmentOf(complete)).toMatch(/^v\d+-\d+-[0-9A-Za-z]+$/);
  expect(scenarioOf(fragmentOf(complete))).toEqual(complete);
});

test('links to the paper’s examples stay under 300 characters', () => {
  for (const { scenario } of EXAMPLES.filter(({ group }) => group === 'From the paper')) {
    expect(
      `https://example.org/courses/constraints/lexbounds/#${fragmentOf(completeScenario(scenario))}`.length,
    ).toBeLessThan(300);
  }
});

test('any bytes and any text survive', () => {
  fc.assert(
    fc.property(fc.uint8Array(), (bytes) => {
      expect(fromBase62(toBase62(bytes))).toEqual(bytes);
    }),
  );
  const check = (set) => {
    const scenario = completeScenario({ orders: { set } });
    expect(scenarioOf(fragmentOf(scenario))).toEqual(scenario);
  };
  fc.assert(fc.property(fc.string({ unit: 'binary' }), check));
});

test('every truncation is called cut short, with or without a full stop', () => {
  for (let length = 1; length < FRAGMENT.length; length++) {
    for (const tail of ['', '.', '…'])
      expect(problemWith(`#${FRAGMENT.slice(0, length)}${tail}`)).toMatch(/cut short/);
  }
});

test('no change of one character opens a scene', () => {
  for (let i = 0; i < FRAGMENT.length; i++) {
    for (const other of ['0', '7', 'z', '_'].filter((character) => character !== FRAGMENT[i])) {
      expect(problemWith(FRAGMENT.slice(0, i) + other + FRAGMENT.slice(i + 1))).toMatch(
        /damaged|cut short|newer/,
      );
    }
  }
});

test.each(['.', ',', ').', '!?', '>', '”', '%E2%80%9D', '。', '**', ' \n'])(
  '%j after a link is forgiven',
  (tail) => {
    expect(scenarioOf(`https://elsewhere.example/x/#${FRAGMENT}${tail}`)).toEqual(SCENARIO);
  },
);

test('a link from a newer version says so', () => {
  expect(problemWith(seal('{}', LINK_VERSION + 1))).toMatch(/newer version/);
});

test.each([
  '[]',
  'null',
  '{',
  '{"unknown":1}',
  '{"universe":"{1"}',
  '{"universe":"{1..999999999}"}',
  '{"orders":{"rows":[]}}',
  '{"orders":{"rows":["LL","LL"]}}',
  '{"orders":{"focus":[9,9,9]}}',
  '{"orders":{"centre":"1e99"}}',
])('%s fails the schema', (json) => expect(problemWith(seal(json))).toMatch(/damaged/));

test('a link that inflates past the limit is refused', () => {
  expect(problemWith(seal(`{"universe":"${' '.repeat(20_000_000)}"}`))).toMatch(/limit of 1 MB/);
});

test('links are told from notation when pasted', () => {
  expect(
    [`http://a.example/#${FRAGMENT}`, `<file:///a.html#v1-9`, `#${FRAGMENT}`].map(looksLikeLink),
  ).toEqual([true, true, true]);
  expect(['{1,2} #v1', '# v1-2', '#variety 2', 'http'].some(looksLikeLink)).toBe(false);
});

test('any stored value opens as a scenario that links back to itself, or is an InputError', () => {
  const leafPaths = (value, path = []) =>
    value && typeof value === 'object' && !Array.isArray(value)
      ? Object.entries(value).flatMap(([key, part]) => [[...path, key], ...leafPaths(part, [...path, key])])
      : [];
  const odd = fc.oneof(
    fc.jsonValue({ maxDepth: 2 }),
    fc.nat(70),
    fc.array(fc.nat(3), { maxLength: 4 }),
    fc.constantFrom('LL', 'SB', '{1}', '', 1e21),
  );
  const stored = fc
    .tuple(fc.constantFrom(...leafPaths(completeScenario({}))), odd)
    .map(([path, value]) =>
      seal(JSON.stringify(path.reduceRight((inner, key) => ({ [key]: inner }), value))),
    );
  const check = (link) => {
    const scenario = attempt(() => scenarioOf(link));
    if (!(scenario instanceof InputError))
      expect(JSON.stringify(scenarioOf(fragmentOf(scenario)))).toBe(JSON.stringify(scenario));
  };
  fc.assert(
    fc.property(
      fc.oneof(
        stored,
        stored,
        fc.string({ unit: 'binary' }),
        fc.string().map((text) => seal(text)),
      ),
      check,
    ),
    { numRuns: 1500 },
  );
});
