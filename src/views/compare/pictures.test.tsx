import { act, fireEvent, screen } from '@testing-library/react';
import { expect, test } from 'vitest';
import { clickView } from '../../store/clicker.ts';
import { mount } from '../../testing/mount.tsx';
import { CELL_EVIDENCE, MAP } from './map/pictures.tsx';
import { EVIDENCE, MATRIX } from './matrix/pictures.tsx';
import { PROPOSITION, VERDICTS } from './propositions/pictures.tsx';

const SLIDE = { width: 800, height: 400 };
const show = ({ Component }, scenario, size = SLIDE) =>
  mount(<Component size={size} />, { tab: 'compare', ...scenario });
const texts = (role) => screen.getAllByRole(role).map(({ textContent }) => textContent);

test.each([340, 800, 1400])(
  'two long names that start alike get heads that differ, at a width of %i',
  (width) => {
    const own = ['Heaviest first', 'Heaviest last'].map((name, i) => ({
      name,
      definition: `order(x[${i + 1}], lex)`,
    }));
    const { container } = show(MATRIX, { orders: { own } }, { width, height: Infinity });
    for (const role of ['rowheader', 'columnheader']) expect(new Set(texts(role).slice(-10)).size).toBe(10);
    const words = [...container.querySelectorAll('text')].map(({ textContent }) => textContent);
    for (const [i, { name }] of own.entries()) {
      const head = texts('columnheader').slice(-2)[i];
      expect(words).toContain(head === name ? name : `${head} ${name}`);
    }
  },
);

test.each([
  ['{1, 2, 3}', ['length-lex', 'LL']],
  ['{1..5}', ['length-lex', 'LL', 'LC']],
])('on the sets of %s, the matrix has each order once', (universe, names) => {
  show(MATRIX, { universe });
  expect(texts('rowheader')).toEqual(names);
});

test('the evidence names a set for each side, or says that there is none', () => {
  show(EVIDENCE, { compare: { notion: 'expressiveness', fixed: 'both', over: 'all', a: 'VLL', b: 'VL' } });
  expect(screen.getByRole('region', { name: 'Favours VLL' }).textContent).toContain('exact ✓');
  expect(screen.getByRole('region', { name: 'Nothing favours VL' }).textContent).toContain(
    'No set of one cardinality and one variety',
  );
});

test('a verdict, once chosen, is drawn with the set that it rests on', () => {
  const { scene } = mount(
    <>
      <VERDICTS.Component size={SLIDE} />
      <PROPOSITION.Component size={SLIDE} />
    </>,
    { tab: 'compare', compare: { section: 'propositions' } },
  );
  expect(screen.getAllByRole('button', { name: /over ranges: shown/ })).toHaveLength(9);
  fireEvent.click(screen.getByRole('button', { name: '4(ii) over all sets: refuted' }));
  expect(scene.scenario.compare).toMatchObject({ part: '4(ii)', over: 'all' });
  expect(texts('region')[0]).toContain('“VLL is more compact than VL” is refuted');
  expect(screen.getByRole('img').getAttribute('aria-label')).toBe(
    'Closure in VL: 2, exact. Closure in VLL: 3, 1 extra, such as {1}.',
  );
});

test.each([MATRIX, VERDICTS])(
  'while the room is asked, the $title has no verdict until the clicker reveals it',
  (picture) => {
    const { scene, container } = show(picture, { ask: true });
    expect(container.querySelectorAll('[data-verdict=more], [data-outcome]')).toHaveLength(0);
    act(() => void clickView(scene, 1));
    expect(container.querySelectorAll('[data-verdict=more], [data-outcome]').length).toBeGreaterThan(9);
  },
);

test.each([MATRIX, MAP, CELL_EVIDENCE])('the $title keeps within its size', (picture) => {
  for (const size of [SLIDE, { width: 340, height: 400 }]) {
    const { container, unmount } = show(picture, {}, size);
    const [, , width, height] = container.querySelector('svg').getAttribute('viewBox').split(' ').map(Number);
    expect(width).toBeLessThanOrEqual(size.width + 0.01);
    expect(height).toBeLessThanOrEqual(size.height + 0.01);
    unmount();
  }
});
