import { printCount } from '../../kernel/print.ts';
import { TABLE_2, type PaperColumn } from '../../scenario/problems/paper.ts';
import { aims, bullets, CHECK, SMALL, type Lesson } from './lesson.ts';

/** The smallest Steiner system of the paper's Table 2. */
const ROW = TABLE_2.rows[2];
const [t, k, u, b, v] = ROW.parameters;
const printed = (column: PaperColumn): string => printCount(ROW.paper[column]!.fails);

export const PAPER =
  'Law, Lee, Woo and Walsh, *A Comparison of Lex Bounds for Multiset Variables in Constraint Programming*, AAAI 2011';

export const findings: Lesson = {
  title: 'What the paper found',
  summary: 'Its claims, and what computing them again adds.',
  cover: 'compact-over-all-sets',
  slides: [
    aims(
      'findings-aims',
      'The eight orders come from a paper of 2011, by Law, Lee, Woo and Walsh.',
      'two ways to say that one order beats another',
      'what the paper claims, and what it measured',
      'what we see when we compute it all again',
    ),
    {
      id: 'expressive',
      heading: 'Exact more often',
      text: (facts) =>
        `An order is more **expressive** than another if it is exact whenever the other is, and sometimes when it is not. This set counts for LVL: it keeps ${facts.closure('LVL')} values, where LL needs ${facts.closure('LL')}.`,
      only: 'picture',
      picture: { orders: { set: '{2,2}, {3,3}', rows: ['LL', 'LVL'] } },
    },
    {
      id: 'compact-question',
      heading: 'Never larger',
      text: () =>
        'An order is more **compact** than another if its closure is never larger, and sometimes smaller. The paper says that LVL is more compact than LL. *Predict: is it so for this S?*',
      only: 'picture',
      picture: { ask: true, universe: '{1, 1, 2}', orders: { set: '∅, {1,2}', rows: ['LL', 'LVL'] } },
    },
    {
      id: 'compact-over-all-sets',
      heading: 'Not for every set',
      text: (facts) =>
        `Here LL keeps ${facts.closure('LL')} values and LVL ${facts.closure('LVL')}. But the paper has in mind sets given by a **range** of cardinalities and one of varieties. For those, we find no case against it.`,
      only: 'picture',
      picture: { universe: '{1, 1, 2}', orders: { set: '∅, {1,2}', rows: ['LL', 'LVL'] } },
    },
    {
      id: 'stronger-rivals',
      heading: 'Subset bounds can be helped',
      text: (facts) =>
        `**SB+CR+VR** adds limits on cardinality and variety to subset bounds. **HYBRID** adds limits on cardinality, and a colex interval. For this S they keep ${facts.closure('SB+CR+VR')} and ${facts.closure('HYBRID')} values, where plain SB keeps ${facts.closure('SB')}.`,
      only: 'picture',
      picture: { universe: SMALL, orders: { set: '{1,1}, {2,2}', rows: ['SB', 'SB+CR+VR', 'HYBRID'] } },
    },
    {
      id: 'paper-found',
      kind: 'text',
      heading: 'What the paper measured',
      text: () => `The paper races the orders against **SB+CR+VR**: subset bounds, with limits on cardinality and variety beside them. For a Steiner system of ${b} blocks, it reports:

${bullets(`SB+CR+VR: ${printed('SB+CR+VR')} fails`, `LL: ${printed('LL')} fails`, `LVL: ${printed('LVL')} fails`)}

*Predict: if we solve it again, here and now, who wins?*`,
      notes:
        'These are the paper’s own figures, from its Table 2. In every row of that table LVL fails least. For the golfers, the orders that put variety first do.',
    },
    {
      id: 'recomputed',
      heading: 'What computing it again adds',
      text: () =>
        'As in the paper, LVL beats LL. Both beat plain subset bounds. But our SB+CR+VR moves each bound as far as it can go, and wins. So part of the gain comes from thorough propagation, not from the order.',
      notes:
        'Our count for LVL is within a few fails of the printed one. The paper’s SB+CR+VR used pruning rules of its own, which we do not have, and its count is near our plain SB. So its result holds against subset bounds as solvers really propagate them.',
      only: 'race',
      picture: {
        tab: 'search',
        search: { steiner: { t, k, u, b, v }, racers: ['SB', 'LL', 'LVL', 'SB+CR+VR'] },
      },
    },
    {
      ...CHECK,
      id: 'findings-check',
      text: () => 'Which of these is a fair summary?',
      answers: () => [
        {
          text: 'LVL never keeps more values than LL',
          feedback: 'That held for every range that we tried, but around ∅ and {1,2} it kept one more.',
        },
        {
          text: 'An order that suits the constraints saves many fails, and so does thorough propagation',
          feedback: 'The paper shows the first. Computing it again shows the second.',
          isRight: true,
        },
        {
          text: 'Subset bounds always lose to an order',
          feedback: 'With limits on cardinality and variety, and thorough propagation, they won our race.',
        },
      ],
    },
  ],
};
