import { expect, test } from 'vitest';
import { EXAMPLES } from '../scenario/examples.ts';
import { completeScenario } from '../scenario/schema.ts';
import { modelTextIn, problemOf } from '../scenario/search.ts';
import { modelTitle, UNTITLED } from './problem.ts';

test.each(EXAMPLES)(
  'the models of the example "$title" have titles, until they are edited',
  ({ scenario }) => {
    const { search, propagate } = completeScenario(scenario);
    for (const text of [modelTextIn(search), propagate.model]) {
      expect(modelTitle(text, problemOf(search))).not.toBe(UNTITLED);
      expect(modelTitle(`${text}\n1 = 1`, problemOf(search))).toBe(UNTITLED);
    }
  },
);
