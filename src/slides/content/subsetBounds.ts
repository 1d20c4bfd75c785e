import { tapSubsetBound } from '../predictions/questions/tiles.ts';
import { CHECK, onLattice, SMALL, type Lesson } from './lesson.ts';
import { predict } from './ownPictures.ts';

export const subsetBounds: Lesson = {
  title: 'What it must hold, and may hold',
  summary: 'Subset bounds, their lattice, and what they forget.',
  cover: 'diamond-too-big',
  slides: [
    {
      id: 'lattice',
      heading: 'One multiset inside another',
      text: () =>
        'We say that y holds x, or x **⊆** y, when y has at least as many copies of every element. On this **lattice** each line up adds one copy, so you can climb from x to y. *Which is the lowest to hold both outlined tiles?*',
      notes:
        'Climb from the bottom to the top with the pointer. Of two tiles in one row, neither holds the other.',
      ...predict(tapSubsetBound('upper')),
      picture: onLattice('{1,1}, {2}'),
    },
    {
      id: 'diamond',
      heading: 'Subset bounds make a diamond',
      text: (facts) =>
        `S, outlined, is the values that we want. **Subset bounds** (SB) are what they all *must* hold and what they *may* hold. On this **lattice**, where a line up adds a copy, all between is a diamond: here just the ${facts.closure('SB')} values of S.`,
      notes:
        'The bottom of the diamond is the lower bound, and its top is the upper bound. In other words, each element has a least and a greatest count.',
      only: 'picture',
      picture: onLattice('occ(1, x) ≥ 1 and occ(2, x) ≤ 1'),
    },
    {
      id: 'diamond-question',
      heading: 'Now fix the cardinality',
      text: (facts) =>
        `Like a plate, our variable now has a fixed size: S is the ${facts.members()} multisets of cardinality 2. *Where is the top of their diamond?*`,
      notes:
        'Give the room ten seconds. Most expect a small diamond. That the counts add up to a total is a fact about all of them together, and it is lost. This is what the paper sets out to mend.',
      ...predict(
        tapSubsetBound('upper'),
        'No element is in all of them, so the diamond is the whole lattice.',
      ),
      picture: onLattice('|x| = 2'),
    },
    {
      id: 'diamond-too-big',
      heading: 'Each count is bounded alone',
      text: (facts) =>
        `Any one count can be low or high, if the other makes up for it. So subset bounds keep all ${facts.closure('SB')} values, for the sake of ${facts.members()}. Each hatched tile is an **extra value**: kept, though not in S.`,
      only: 'picture',
      picture: onLattice('|x| = 2'),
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
