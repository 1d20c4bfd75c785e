import { EXAMPLE_MODELS } from '../../scenario/models.ts';
import { pickFewestFails, pickTightest } from '../predictions/questions/contests.ts';
import { bullets, CHECK, SMALL, type Lesson } from './lesson.ts';
import { predict, TILL } from './ownPictures.ts';

const { model: MAKING_CHANGE, ownOrders: own } = EXAMPLE_MODELS.makingChange;
const TOTAL = own[0].definition;

const MIXES_TOTALS = 'Purses with the wrong total stay between its bounds.';

export const ownOrder: Lesson = {
  title: 'Invent your own',
  summary: 'When none of the eight suits your problem, make a ninth.',
  cover: 'making-change',
  slides: [
    {
      id: 'coins-question',
      heading: 'A ninth order',
      text: (facts) =>
        `Now the elements are coins, and S is the ${facts.members()} ways to pay 4. Total is an order of our own, which sorts by what the coins add up to. *Which order keeps the fewest values?*`,
      notes:
        'This order is not in the paper. In Orders, New order builds one, and Find an order looks for one that is exact for your S.',
      ...predict(pickTightest, 'You can sort by anything that you can compute from a multiset.'),
      picture: { universe: SMALL, orders: { set: 'sum(x) = 4', rows: ['LVL', TOTAL, 'VLL'], own } },
    },
    {
      id: 'making-change',
      heading: 'A puzzle: making change',
      text: () =>
        'One till must pay three customers 8, 13 and 16. X, Y and Z are the coins that each gets. Poured together they must fit in the till: X **⊎** Y ⊎ Z ⊆ U.',
      lessonPicture: TILL,
      picture: { search: { model: MAKING_CHANGE } },
    },
    {
      id: 'change-race',
      heading: 'A race at the till',
      text: () =>
        'Three of the four constraints fix what some coins add up to. *Which order finds every way to pay with the fewest fails?*',
      ...predict(
        pickFewestFails({ LVL: MIXES_TOTALS, LL: MIXES_TOTALS }, ['LL', 'LVL', TOTAL]),
        'With the right order, propagation alone solves this one.',
      ),
      picture: {
        tab: 'search',
        orders: { own },
        search: { model: MAKING_CHANGE, mode: 'all', racers: [TOTAL, 'LVL', 'LL'] },
      },
    },
    {
      id: 'linked-pair',
      heading: 'If you cannot choose, keep both',
      text: (facts) =>
        `A **linked pair** keeps an interval in each of two orders, and only the values that are in both. Here LL keeps ${facts.closure('LL')} values, VL ${facts.closure('VL')}, and the pair ${facts.closure('LL+VL')}.`,
      only: 'picture',
      picture: { orders: { set: '|x| = 3 and ‖x‖ = 2', rows: ['LL', 'VL', 'LL+VL'], centre: '10500' } },
    },
    {
      id: 'your-turn',
      heading: 'Your turn',
      text: () =>
        'S is now the purses with just one small coin. Change what your order sorts by, until the closure in the row below is exact. Hint: `occ(1, x)` counts those coins.',
      picture: {
        universe: SMALL,
        orders: {
          set: 'occ(1, x) = 1',
          rows: [TOTAL],
          own: [{ name: 'Mine', definition: TOTAL }],
          building: 0,
        },
      },
    },
    {
      id: 'conclusion',
      kind: 'text',
      heading: 'What to take home',
      text: () =>
        bullets(
          'A multiset variable has too many values to list, so a solver keeps two bounds.',
          'Subset bounds look at each count alone. They suit rules about single elements.',
          'A total order suits rules about the whole. Sort first by what they fix.',
          'With bounds that suit the constraints, search fails less.',
          'The price: a tight bound can be hard to find.',
        ),
      notes:
        'The price is the paper’s Theorem 1: for some constraints, one bound in LL is NP-hard to find. The lessons go through it. Press Q for a code that opens this site, and invite the room to invent an order.',
    },
    {
      ...CHECK,
      id: 'own-check',
      text: () =>
        'You pack parcels, each a multiset of items. Every constraint limits a parcel’s weight. What should your order sort by first?',
      answers: () => [
        { text: 'The number of items', feedback: 'Light and heavy parcels of one length would stay mixed.' },
        {
          text: 'The weight',
          feedback: 'Then the parcels within any limit make one interval, and its closure is exact.',
          isRight: true,
        },
        {
          text: 'The number of kinds of item',
          feedback: 'That suits a constraint on variety, and there is none.',
        },
      ],
    },
  ],
};
