import { dragClosure } from '../predictions/questions/bounds.ts';
import { findVector, putInOrder, tapNext } from '../predictions/questions/tiles.ts';
import { CHECK, LETTERS, SMALL, twoVectors, type Lesson } from './lesson.ts';
import { PLACE_BY_PLACE, predict } from './ownPictures.ts';

export const intervals: Lesson = {
  title: 'Put them in a row',
  summary: 'Lex and length-lex order, intervals, and the closure of a set.',
  cover: 'exact-beside-diamond',
  slides: [
    {
      id: 'vectors',
      heading: 'A multiset is an array of counts',
      text: () =>
        'Call the elements a and b, so that every number is a count. The **occurrence vector** lists the heights of a tile’s columns: first the copies of a, or **occ**(a), then those of b. *Which tile is ⟨1,2⟩?*',
      notes: 'This is how a program stores a multiset: an array with a count for each element.',
      ...predict(findVector),
      picture: { universe: LETTERS, orders: { set: '', rows: ['LL'], focus: [1, 2] } },
    },
    {
      id: 'lex-rule',
      heading: 'Sort them like words',
      text: () =>
        'A **total order** puts all the values in one row. The simplest is **lex**. It reads two **vectors** of counts, **occ**(a), occ(b) and so on, from the left. Where they first differ, the smaller count comes first.',
      notes:
        'Each press compares one place. Lex is how a dictionary sorts words, and how most languages compare arrays.',
      lessonPicture: PLACE_BY_PLACE,
      picture: twoVectors('LL'),
    },
    {
      id: 'll',
      heading: 'Length first, then lex',
      text: () =>
        'The order **LL** puts shorter multisets first. Lex breaks ties, by the vector under each tile. *Which comes next?*',
      notes: 'Many will say {a,a} or {a,b}. Have them read the vectors from the left.',
      ...predict(tapNext('{a,a}', '{a,b,b}', '{b,b}', '{a,b}')),
      picture: { universe: LETTERS, orders: { set: '', rows: ['LL'], focus: [1, 0], vectors: true } },
    },
    {
      id: 'll-sort',
      heading: 'Your turn to sort',
      text: () =>
        'Now there is a third element, c. Go by length first, and then by lex. *In what order does LL put these?*',
      ...predict(
        putInOrder('{a,c}', '{b,c,c}', '{a,b}', '{b,b}'),
        'The longest is last, and the others go by their vectors.',
      ),
      picture: { universe: '{a, b, b, c, c}', orders: { set: '', rows: ['LL'], vectors: true } },
    },
    {
      id: 'closure-question',
      heading: 'Two bounds make an interval',
      text: () =>
        'The elements are 1 and 2 again. An **interval** is two bounds and all between them. The **closure** of S is the smallest interval that holds S, even if it takes in an **extra value**. *Where are its bounds, for the outlined S?*',
      notes:
        'Have someone name the first member and the last. The closure is the best that a solver can remember of S.',
      ...predict(dragClosure, 'No pair of bounds can leave out a value that lies between members.'),
      picture: { universe: SMALL, orders: { set: '{1}, {1,2}, {1,1}', rows: ['LL'] } },
    },
    {
      id: 'exact-beside-diamond',
      heading: 'A closure with nothing extra',
      text: (facts) =>
        `Now S is the ${facts.members()} multisets of cardinality 2. Subset bounds keep ${facts.closure('SB')} values. LL goes through the lattice row by row, so its closure keeps ${facts.closure('LL')}. A closure with no extra value is **exact**.`,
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
