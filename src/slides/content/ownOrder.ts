import { EXAMPLE_MODELS } from '../../scenario/models.ts';
import { aims, bullets, CHECK, SMALL, type Lesson } from './lesson.ts';

const { model: MAKING_CHANGE, ownOrders: own } = EXAMPLE_MODELS.makingChange;
const TOTAL = own[0].definition;

const PRICE = 'sum(x) = 4';

export const ownOrder: Lesson = {
  title: 'Invent your own',
  summary: 'When none of the eight suits your problem, make a ninth.',
  cover: 'by-total',
  slides: [
    aims(
      'own-aims',
      'The paper’s orders know only cardinality and variety.',
      'how to make an order for another kind of constraint',
      'what it does to the search',
      'how to use two orders at once',
    ),
    {
      id: 'coins-question',
      heading: 'A constraint that LVL does not know',
      text: (facts) =>
        `Now the elements are coins, and S is the ${facts.members()} ways to pay 4. They differ in both length and variety. *Predict: what would you sort by, to bring them together?*`,
      notes: 'By now the room should answer at once: by what the coins add up to.',
      only: 'picture',
      picture: { universe: SMALL, orders: { set: PRICE, rows: ['LVL'] } },
    },
    {
      id: 'by-total',
      heading: 'Sort by what the coins add up to',
      text: (facts) =>
        `LVL keeps ${facts.closure('LVL')} values. An order of our own, Total, sorts by the sum of the coins and keeps ${facts.closure(TOTAL)}. Anything that you can compute from a multiset can be sorted by.`,
      notes:
        'This order is not in the paper. In Orders, New order builds one, and Find an order looks for one that is exact for your S.',
      only: 'picture',
      picture: { universe: SMALL, orders: { set: PRICE, rows: ['LVL', TOTAL], own } },
    },
    {
      id: 'making-change',
      kind: 'text',
      heading: 'A puzzle: making change',
      text: (
        facts,
      ) => `Three customers are owed 8, 13 and 16, and one till must pay them all. The till is the universe U, and X, Y and Z are the coins that each gets.

The union-plus **⊎** pours multisets together, adding their counts: {1,2} ⊎ {2,5} = ${facts.value('{1,2} ⊎ {2,5}')}. So the till has enough if X ⊎ Y ⊎ Z ⊆ U.

*Predict: how often will the order by total fail?*`,
      picture: { universe: '{1, 2, 2, 5}', search: { model: MAKING_CHANGE } },
    },
    {
      id: 'change-race',
      heading: 'No guessing needed',
      text: (facts) =>
        `To find every way to pay, LVL takes ${facts.fails('LVL')} fails, and Total takes ${facts.fails(TOTAL)}. With the right order, propagation alone solves this one.`,
      only: 'race',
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
          'Subset bounds look at each count alone, and keep too much.',
          'A total order gives an interval. Sort first by what your constraints fix.',
          'Then propagation removes more, and search fails less.',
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
