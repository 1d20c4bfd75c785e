import { TABLE_2 } from '../../scenario/problems/paper.ts';
import { pickFewestFails, pickTightest } from '../predictions/questions/contests.ts';
import { CHECK, SMALL, type Lesson } from './lesson.ts';
import { PAPER_RESULTS, predict } from './ownPictures.ts';

/** The smallest Steiner system of the paper's Table 2. */
const [t, k, u, b, v] = TABLE_2.rows[2].parameters;

export const PAPER =
  'Law, Lee, Woo and Walsh, *A Comparison of Lex Bounds for Multiset Variables in Constraint Programming*, AAAI 2011';

export const findings: Lesson = {
  title: 'What the paper found',
  summary: 'Its claims, and what computing them again adds.',
  cover: 'paper-found',
  slides: [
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
        'An order is more **compact** if its closure is never larger, and sometimes smaller. The paper says so of LVL against LL, with S a **range** of lengths and varieties. This S, in {1,1,2}, is not one. *Which keeps fewer?*',
      ...predict(
        pickTightest,
        'So the claim is not true of every set. For ranges we find no case against it.',
      ),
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
      heading: 'What the paper measured',
      text: () =>
        'The paper races the orders against **SB+CR+VR**: subset bounds, with limits on cardinality and variety. In its own figures, length first wins on Steiner systems (blocks that share little), and variety first on the golfers (groups that change each week).',
      notes:
        'In every row of the paper’s Table 2, LVL fails least. For the golfers of Table 3, the orders that put variety first do. In our solver, which moves every bound as far as it can go, SB+CR+VR does far better than is printed here.',
      lessonPicture: PAPER_RESULTS,
      picture: {},
    },
    {
      id: 'recomputed',
      heading: 'Run the paper’s race again',
      text: () =>
        'Here is the same Steiner system, in our solver, which moves every bound as far as it can go. *Which will fail least now?*',
      notes:
        'Our count for LVL is within a few fails of the printed one. The paper’s SB+CR+VR used pruning rules of its own, which we do not have, and its count is near our plain SB. So its result holds against subset bounds as solvers really propagate them.',
      ...predict(
        pickFewestFails({
          SB: 'It cannot keep a block’s length or variety.',
          LL: 'It keeps a block’s length, but mixes the varieties.',
          LVL: 'It does beat LL and plain SB, and it won in the paper.',
        }),
        'So part of the paper’s gain comes from thorough propagation, and not from the order.',
      ),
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
