import { aims, CHECK, SMALL, type Lesson } from './lesson.ts';

const SCATTERED = { universe: SMALL, orders: { set: '{1}, {1,2}, {1,1}', rows: ['LL'] } };

export const intervals: Lesson = {
  title: 'Put them in a row',
  summary: 'Sort the multisets, and two ends say much more.',
  cover: 'exact-beside-diamond',
  slides: [
    aims(
      'intervals-aims',
      'Bounds work well for numbers, because numbers stand in a row.',
      'how to sort multisets into a row',
      'what two bounds stand for there',
      'how to tell when they keep nothing but what you want',
    ),
    {
      id: 'lex-rule',
      kind: 'text',
      heading: 'Sort them like words',
      text: () => `A **total order** puts all the values in one row. We write x **⪯** y if x comes no later than y.

The simplest is **lex**, the order of a dictionary. Read two occurrence vectors from the left. At the first place where they differ, the smaller count comes first:

⟨0,2⟩ ⪯ ⟨1,0⟩ ⪯ ⟨1,1⟩ ⪯ ⟨2,0⟩`,
      notes:
        'On the lattice, two values can be side by side, with neither above the other. In a total order that never happens. Lex is how most languages compare arrays.',
    },
    {
      id: 'll',
      heading: 'Length first, then lex',
      text: () =>
        'The order **LL** sorts by length, so each cardinality is one stretch of the row. Lex breaks ties, on the counts: {2} is ⟨0,1⟩, so it comes before {1}, which is ⟨1,0⟩.',
      notes: 'Read the row from the left. These are the rows of the lattice, laid end to end.',
      only: 'picture',
      picture: { universe: SMALL, orders: { set: '', rows: ['LL'] } },
    },
    {
      id: 'll-interval',
      heading: 'Two bounds make an interval',
      text: (facts) =>
        `An **interval** is a lower bound, an upper bound, and all that the order puts between them. The solver stores only the two ends. These two stand for ${facts.members()} multisets. Try dragging one.`,
      only: 'picture',
      picture: { universe: SMALL, orders: { set: '{1}..{1,2,2} in LL', rows: ['LL'] } },
    },
    {
      id: 'closure-question',
      heading: 'The closure of a set',
      text: () =>
        'An **interval** has no gaps: it is two bounds and all between them. The **closure** of S is the smallest interval that holds all of S. *Predict: where does it start and end? Does it keep an extra value?*',
      notes:
        'Have someone name the first member and the last. Those are the two bounds. One press reveals them.',
      only: 'picture',
      picture: { ...SCATTERED, ask: true },
    },
    {
      id: 'closure-answer',
      heading: 'From the first member to the last',
      text: (facts) =>
        `The closure keeps ${facts.closure('LL')} values for ${facts.members()} members. The hatched tile lies between members, so no pair of bounds can leave it out. The closure is the best that a solver can remember of S.`,
      only: 'picture',
      picture: SCATTERED,
    },
    {
      id: 'exact-beside-diamond',
      heading: 'The same set, with nothing extra',
      text: (facts) =>
        `Back to cardinality 2. Subset bounds keep ${facts.closure('SB')} values. LL goes through the lattice row by row, so its closure keeps ${facts.closure('LL')}. A closure with no extra value is **exact**.`,
      notes:
        'This is the main idea. Both sides store two multisets. They differ only in what “between” means.',
      only: 'picture',
      picture: { universe: SMALL, orders: { set: '|x| = 2', layout: 'lattice', lattice: ['SB', 'LL'] } },
    },
    {
      ...CHECK,
      id: 'intervals-check',
      text: () => 'What is the closure of a set S, in a total order?',
      answers: () => [
        {
          text: 'Everything from the first member of S to the last',
          feedback: 'It is the smallest interval that holds S, so it takes in any value between two members.',
          isRight: true,
        },
        {
          text: 'The members of S, sorted',
          feedback: 'That is so only when it is exact. What about a value that lies between two members?',
        },
        {
          text: 'The values that are not in S',
          feedback: 'A closure holds all of S. Those of its values that are not in S are the extra values.',
        },
      ],
    },
  ],
};
