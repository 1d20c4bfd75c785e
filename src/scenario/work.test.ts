import { expect, test } from 'vitest';
import { completeScenario, DEFAULT_SCENARIO } from './schema.ts';
import { parseWork, printWork, summaryOf, writtenIn } from './work.ts';

const work = (partial, drafts = {}) => ({ scenario: completeScenario(partial), drafts });

test('work is stored whole, with the text that cannot be read', () => {
  const mine = work({ tab: 'propagate', universe: '{a, b}' }, { model: 'var X\n|X| = = 2' });
  expect(parseWork(printWork(mine))).toEqual(mine);
});

test('the work that version 2 set aside for a lesson opens', () => {
  const stored =
    '{"scenario":{"tab":"orders","universe":"{x, y}","lecture":null,"frame":"page"},"drafts":{"set":"{x"}}';
  expect(parseWork(stored)).toEqual(work({ universe: '{x, y}' }, { set: '{x' }));
});

test.each([null, '', '{"scenario":3,"drafts":{}}', '{"lexbounds":99,"scenario":{},"drafts":{}}'])(
  'damaged or newer work is not opened: %s',
  (text) => expect(parseWork(text)).toBeNull(),
);

test('looking about is not new work, but typing is', () => {
  const usual = writtenIn({ scenario: DEFAULT_SCENARIO, drafts: {} });
  expect(writtenIn(work({ tab: 'compare', orders: { zoom: 2, layout: 'table' } }))).toBe(usual);
  expect(writtenIn(work({ orders: { set: '|x| = 1' } }))).not.toBe(usual);
  expect(writtenIn(work({}, { set: '|x' }))).not.toBe(usual);
});

test('a summary starts with what was written in the open view', () => {
  const model = 'universe {1}\nvar X';
  expect(summaryOf(work({ tab: 'propagate', universe: '{a}', propagate: { model } }))).toBe(
    'universe {1}; var X · {a}',
  );
});
