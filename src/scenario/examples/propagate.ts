import { EXAMPLE_MODELS, type ExampleModel } from '../models.ts';
import type { Example } from './example.ts';

const ON_THE_LATTICE: Example = {
  group: 'Propagate',
  title: 'A domain shrinks on the lattice',
  note: 'Step, and watch the diamond and the stretch of the path close in on X.',
  scenario: {
    tab: 'propagate',
    propagate: {
      model: `# X lies between two others
universe {1,2,2,3,3}
var X, Y, Z
2 in Y
Y ⊂ X
X ⊂ Z
|Z| <= 3
occ(3, Z) <= 1
`,
      main: 'SB',
      beside: 'LVL',
      lattice: 0,
    },
  },
};

export const PROPAGATE_EXAMPLES: readonly Example[] = [
  ...Object.values<ExampleModel>(EXAMPLE_MODELS).map(
    ({ title, note, model, representations: [main, beside], ownOrders }): Example => ({
      group: 'Propagate',
      title,
      note,
      scenario: {
        tab: 'propagate',
        orders: { own: ownOrders },
        propagate: { model, main, beside },
        // An example's own order is there to be raced too. Only exact propagation makes use of its keys.
        ...(ownOrders && {
          search: {
            racers: [main, beside].map((representation) => ({ representation, propagation: 'exact' })),
            mode: 'all',
          },
        }),
      },
    }),
  ),
  ON_THE_LATTICE,
];
