import { dragClosure } from '../predictions/questions/bounds.ts';
import { pickTightest } from '../predictions/questions/contests.ts';
import { CHECK, SMALL, twoVectors, type Lesson } from './lesson.ts';
import { PLACE_BY_PLACE, predict } from './ownPictures.ts';

export const orders: Lesson = {
  title: 'Which order?',
  summary: 'Length or variety first, lex or colex: eight ways to sort.',
  cover: 'vl',
  slides: [
    {
      id: 'variety-question',
      heading: 'Now fix the variety',
      text: (facts) =>
        `LL suits a fixed cardinality. But now S is the ${facts.members()} multisets with two different elements. *Where is its closure in LL?*`,
      notes:
        'Then ask how they would sort instead. Someone will say “by variety”, which is the paper’s idea.',
      ...predict(dragClosure, 'LL mixes the varieties.'),
      picture: { universe: SMALL, orders: { set: '‖x‖ = 2', rows: ['LL'] } },
    },
    {
      id: 'vl',
      heading: 'Sort by variety first',
      text: (facts) =>
        `S is the ${facts.members()} multisets of variety 2. LL mixes the varieties, and keeps ${facts.closure('LL')} values. **VL** sorts by variety, then by lex, and keeps just those ${facts.closure('VL')}. Both rows have the same tiles.`,
      notes:
        'An order’s name lists what it compares, in turn. A thread joins each tile to itself: follow the hatched one down, and out of the closure.',
      only: 'picture',
      picture: { universe: SMALL, orders: { set: '‖x‖ = 2', rows: ['LL', 'VL'] } },
    },
    {
      id: 'lvl-together',
      heading: 'Or sort by both',
      text: (facts) =>
        `**LVL** sorts by length, then variety, then lex. **VLL** takes variety, then length, then lex. With both measures fixed, LL keeps ${facts.closure('LL')} values here, and these two keep ${facts.closure('LVL')}.`,
      notes:
        'Within one length, LL leaves the varieties mixed, and LVL gathers each in one place. Remember this for the race.',
      only: 'picture',
      picture: { universe: SMALL, orders: { set: '|x| = 2 and ‖x‖ = 1', rows: ['LL', 'LVL', 'VLL'] } },
    },
    {
      id: 'exact',
      heading: 'What comes first matters most',
      text: (facts) =>
        `For the ${facts.members()} multisets of variety 2 here, LL keeps ${facts.closure('LL')} values, LVL ${facts.closure('LVL')} and VLL ${facts.closure('VLL')}. LVL gathers a variety only within one length, so {1,2,3} gets in.`,
      only: 'picture',
      picture: { orders: { set: '‖x‖ = 2', rows: ['LL', 'LVL', 'VLL'] } },
    },
    {
      id: 'length-question',
      heading: 'Is one order always best?',
      text: () =>
        'VLL is exact for all the multisets of one variety. Now S is all those of one cardinality in {1,1,1,2}. *Which order keeps the fewest values?*',
      notes: 'No order wins on every set. This is the rule of thumb to take home.',
      ...predict(pickTightest, 'Sort first by what your constraints fix.'),
      picture: { universe: '{1, 1, 1, 2}', orders: { set: '|x| = 2', rows: ['VLL', 'LVL', 'VL'] } },
    },
    {
      id: 'colex-rule',
      heading: 'Colex reads from the right',
      text: () =>
        'Lex compares counts from the left, and **colex** from the right, so they can disagree. Each order has a twin that breaks ties by colex: LC, VC, LVC and VLC. That makes eight.',
      lessonPicture: PLACE_BY_PLACE,
      picture: twoVectors('LC'),
    },
    {
      id: 'density',
      heading: 'The gap grows with the universe',
      text: (facts) =>
        `Of ${facts.multisets()} multisets, S has the ${facts.members()} of length 20 and variety 3. Each strip is a whole order, and shows the **density** of S: how thickly it lies at each place. LL keeps ${facts.closure('LL')} values, and LVL ${facts.closure('LVL')}.`,
      notes: 'This is the universe of the paper’s experiment. A good order packs S into one solid block.',
      only: 'picture',
      picture: {
        universe: '{1..5:10}',
        orders: { set: '|x| = 20 and ‖x‖ = 3', rows: ['VL', 'LL', 'LVL'], layout: 'density' },
      },
    },
    {
      ...CHECK,
      id: 'orders-check',
      text: () =>
        'A fruit box may be of any size, but must hold just two kinds of fruit. Which order suits it best?',
      answers: (facts) => [
        {
          text: 'LL',
          feedback: `LL sorts by length, which is free here. Of ${facts.multisets()} boxes it keeps ${facts.closure('LL')}, where ${facts.members()} would do.`,
        },
        {
          text: 'LVL',
          feedback: `LVL gathers a variety only within one length. Of ${facts.multisets()} boxes it keeps ${facts.closure('LVL')}, where ${facts.members()} would do.`,
        },
        {
          text: 'VLL',
          feedback: `The rule fixes the variety, which VLL sorts by first. It keeps just the ${facts.closure('VLL')} right boxes.`,
          isRight: true,
        },
      ],
      picture: { universe: '{fig:3, kiwi:3, lime:3}', orders: { set: '‖x‖ = 2' } },
    },
  ],
};
