import { fireEvent, render, screen } from '@testing-library/react';
import { expect, test, vi } from 'vitest';
import { parseUniverse } from '../../../language/multisets.ts';
import { takeToPropagate } from '../../../store/propagation.ts';
import { mount } from '../../../testing/mount.tsx';
import { RepresentationSelect } from '../RepresentationSelect.tsx';
import { ModelText } from './ModelText.tsx';
import { universeSpan } from './universeSpan.ts';

test.each([
  ['universe {1,2} # few\nvar X', 'universe {1,2}'],
  ['# universe {3}\nvar X; Universe {1,\n  2}; |X| = 1', 'Universe {1,\n  2}'],
  ['universe {\n  1, # one\n  2\n}\nvar X', 'universe {\n  1, # one\n  2\n}'],
  ['universe 1,\r\n2\r\nvar X', 'universe 1,\r\n2'],
])('the universe of %j is found whole', (text, statement) => {
  const { from, to } = universeSpan(text);
  expect(text.slice(from, to)).toBe(statement);
});

test('a model to read keeps its text, and marks every line of a statement', () => {
  const text = 'var X # <b>\n|X| =\n  2\nX ≠ U';
  const { container } = render(<ModelText text={text} marked={[{ from: 12, to: 21 }]} />);
  const textsOf = (elements) => [...elements].map((line) => line.textContent);
  expect(textsOf(screen.getByRole('group').children)).toEqual(text.split('\n'));
  expect(textsOf(container.querySelectorAll('[data-line=marked]'))).toEqual(['|X| =', '  2']);
});

test('on sets the menu has length-lex and no order twice, and linking is one choice away', () => {
  const onChange = vi.fn();
  mount(
    <RepresentationSelect label="R" value="LVL" universe={parseUniverse('{1..4}')} onChange={onChange} />,
  );
  expect(screen.getAllByRole('option').map((option) => option.textContent)).toEqual([
    'length-lex',
    'LVL',
    'LC',
    'SB',
    'SB+CR+VR',
    'HYBRID',
    'linked with…',
  ]);
  fireEvent.change(screen.getByRole('combobox'), { target: { value: '+' } });
  fireEvent.change(screen.getByRole('combobox', { name: 'R, linked with' }), { target: { value: 'LC' } });
  expect(onChange.mock.calls).toEqual([['LVL+LC']]);
});

test('text with a typo goes along to Propagate', () => {
  const { scene } = mount(null, { tab: 'search' });
  scene.keepDraft('model', 'var X ∩');
  takeToPropagate(scene, {
    model: 'universe {1}\nvar X',
    node: { decisions: ['X = ∅'], order: null, quick: false },
  });
  const { scenario, drafts } = scene.store.getState();
  expect([scenario.tab, scenario.propagate.model, drafts.model]).toEqual([
    'propagate',
    'universe {1}\nvar X',
    'var X ∩',
  ]);
});
