import type { PartialInputs } from '../../scenario/schema.ts';
import { aims, CHECK, SMALL, type Lesson } from './lesson.ts';
import { PLATES } from './solvers.ts';

const onLattice = (set: string): PartialInputs => ({
  universe: SMALL,
  orders: { set, layout: 'lattice', lattice: ['SB', null] },
});

export const subsetBounds: Lesson = {
  title: 'The usual way keeps too much',
  summary: 'What a value must hold, what it may hold, and what that forgets.',
  cover: 'diamond-too-big',
  slides: [
    aims(
      'subset-aims',
      'A solver needs two bounds for a multiset variable.',
      'the bounds that most solvers use',
      'how to see what they stand for',
      'why they can keep far more than they should',
    ),
    {
      id: 'lattice',
      heading: 'One multiset inside another',
      text: () =>
        'We write x **⊆** y when y has at least as many copies of every element as x. The **lattice** draws this. Each line going up adds one copy, so x ⊆ y if you can climb from x to y.',
      notes:
        'Climb from the bottom to the top with the pointer. Then show two tiles of one row: neither holds the other.',
      only: 'tiles',
      picture: onLattice(''),
    },
    {
      id: 'diamond',
      heading: 'Subset bounds make a diamond',
      text: (facts) =>
        `**Subset bounds** (SB) are what a value *must* hold and what it *may* hold. They keep all between. On this **lattice**, where each line up adds a copy, that is a diamond: here just the ${facts.closure('SB')} values of S.`,
      notes:
        'Each line going up adds one copy. The bottom of the diamond is the lower bound, and its top is the upper bound. In other words, each element has a least and a greatest count.',
      only: 'picture',
      picture: onLattice('occ(1, x) ≥ 1 and occ(2, x) ≤ 1'),
    },
    {
      id: 'diamond-question',
      heading: 'Now fix the cardinality',
      text: (facts) =>
        `Like a plate, our variable now has a fixed size: S is the ${facts.members()} multisets of cardinality 2. *Predict: what must they all hold, and what may they hold? How large is that diamond?*`,
      notes: 'Give the room ten seconds. Most expect a small diamond. One press reveals it.',
      only: 'picture',
      picture: { ...onLattice('|x| = 2'), ask: true },
    },
    {
      id: 'diamond-too-big',
      heading: 'Subset bounds keep too much',
      text: (facts) =>
        `No element is in every member, and each can appear twice. So the diamond keeps all ${facts.closure('SB')} values, for the sake of ${facts.members()}. Each hatched tile is an **extra value**: kept, though not in S.`,
      notes:
        'Subset bounds look at each count alone. That the counts add up to a total is a fact about all of them together, and it is lost. This is the problem that the paper sets out to mend.',
      only: 'picture',
      picture: onLattice('|x| = 2'),
    },
    {
      id: 'counts-alone',
      kind: 'text',
      heading: 'Why: each count is bounded alone',
      text: (
        facts,
      ) => `Subset bounds store a least and a greatest count for each element, one element at a time.

Cardinality is about all the counts *together*. Any one of them can be low or high, as long as the others make up for it. So no bound can move.

For a cat food plate, ${facts.members()} multisets have the right cardinality. Subset bounds keep ${facts.closure('SB')}.`,
      picture: PLATES,
    },
    {
      ...CHECK,
      id: 'subset-check',
      text: () => 'S has just two members, {1,1} and {2,2}. How many values do its subset bounds keep?',
      answers: (facts) => [
        {
          text: `${facts.members()}: the members`,
          feedback: 'The bounds cannot say “this or that”. What must both members hold? What may they hold?',
        },
        {
          text: `${facts.members('|x| = 2')}: all of that cardinality`,
          feedback: 'Subset bounds know nothing of cardinality. They bound each count alone.',
        },
        {
          text: `${facts.closure('SB')}: all from ∅ to ${facts.value('U')}`,
          feedback: 'Each count runs from none to two, and the bounds forget how the counts go together.',
          isRight: true,
        },
      ],
      picture: { universe: SMALL, orders: { set: '{1,1}, {2,2}' } },
    },
  ],
};
