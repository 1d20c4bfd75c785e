import { expect, test } from 'vitest';
import { completeScenario } from '../scenario/schema.ts';
import { TABS } from '../scenario/views.ts';
import { loadView } from './views.ts';

test.each(TABS)('%s has a descriptor, whose pictures a slide can name and describe', async (tab) => {
  const inputs = completeScenario({ tab });
  const pictures = (await loadView(tab)).pictures(inputs);
  const ids = pictures.map(({ id }) => id);
  expect(ids).toEqual([...new Set(ids)].filter((id) => /^[a-z-]{1,40}$/.test(id)));
  expect(pictures.flatMap(({ facts }) => facts(inputs)).join()).not.toMatch(/undefined|NaN/);
});
