import { expect, test } from 'vitest';
import { parseModel } from '../../language/model.ts';
import { wholeDomain } from '../../representations/domain.ts';
import { parseRepresentation } from '../../representations/representation.ts';
import { domainOf } from '../../testing/domains.ts';
import { Revisers } from '../revisers.ts';

const MEMBERS = [
  [0, 1, 3, 0, 2],
  [3, 3, 0, 2, 1],
  [1, 0, 0, 3, 3],
  [2, 2, 2, 1, 3],
  [0, 0, 1, 2, 0],
];

// Work decides where a limit stops a run, and so which steps a link shows. These are the released figures.
// Weaker pruning changes no answer, but it does change these.
test.each([
  ['X ∩ Y = Z', [46668, 53347, 53298, 61774]],
  ['X ⊎ Y ⊂ Z', [1734, 75510, 1866, 2610]],
  ['not X - Y ⪯ Y - X', [115830, 31559, 49652, 65433]],
  ['3*|X| - 7*||Y|| + occ(2, Z) <= -9', [8462, 10247, 9939, 15159]],
  ['|X - Y| * |Y - X| = 14 and X ≠ Y', [42309, 53085, 73400, 26034]],
  ['|X ∩ Y| * ||X ∪ Y|| = 2 * occ(1, X) + 13', [34319, 41789, 34184, 49001]],
])('revising %s takes the same work as ever', (line, expected) => {
  const { universe, constraints } = parseModel(`universe {1..5:3}\nvar X, Y, Z\n${line}`);
  const work = ['LL', 'VLC', 'SB+CR+VR', 'LVL+VLL'].map((name) => {
    const representation = parseRepresentation(name);
    const reviser = new Revisers(universe, representation).of(constraints[0]);
    const domains = [0, 1, 2].map((i) => domainOf(universe, representation, MEMBERS.slice(i, i + 3)));
    return reviser.scope.reduce((total, _, place) => total + reviser.revise(domains, place).work, 0);
  });
  expect(work.map(Math.round)).toEqual(expected);
});

test('nogoods refute a constraint whose tuples are far too many to try', () => {
  const { universe, constraints } = parseModel(
    'universe {1..12}\nvar X, Y\n|(X ∩ Y) ∪ (X - Y)| = |X| - 1 and |X| = 6',
  );
  const representation = parseRepresentation('LL');
  const whole = wholeDomain(universe, representation);
  const reviser = new Revisers(universe, representation, { revisionLimit: 1e7 }).of(constraints[0]);
  expect(reviser.revise([whole, whole], 0)).toMatchObject({ domain: null, exact: true });
});
