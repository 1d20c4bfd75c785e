import { CAT_FOOD } from '../../scenario/problems/templates.ts';
import { markMembers } from '../predictions/questions/tiles.ts';
import { CHECK, SMALL, type Lesson } from './lesson.ts';
import { predict } from './ownPictures.ts';

const { slots, designs } = CAT_FOOD;

export const cartons: Lesson = {
  title: 'Printing cat food cartons',
  summary: 'A real problem, whose answer is a multiset: a bag of things.',
  cover: 'plates',
  slides: [
    {
      id: 'plates',
      heading: 'A printing plate is a multiset',
      text: () =>
        `A shop prints cartons, in thousands, in ${designs.length} flavours from plates with ${slots} slots. Popular flavours take several slots, and it does not matter which. A collection with repeats but no order is a **multiset**, or bag.`,
      notes:
        'This is template design, the problem that the paper opens with. Pressings and cartons are in thousands. Point at the flavour with the most slots: a set could not say that, and a list would tell apart plates that print the same.',
      only: 'solution',
      picture: { tab: 'search', search: { problem: 'templates', racers: ['SB+CR+VR'] } },
    },
    {
      id: 'multiset',
      heading: 'All the multisets there could be',
      text: (facts) =>
        `Call the flavours 1 and 2. The **universe** says how many copies of each we may use. This one allows ${facts.multisets()} multisets, starting with the empty one, **∅**. A tile has a column of dots for each element.`,
      notes: 'Read two or three tiles aloud. Every later picture is made of these tiles.',
      only: 'tiles',
      picture: { universe: SMALL, orders: { set: '', rows: ['LL'] } },
    },
    {
      id: 'cardinality',
      heading: 'Cardinality: how many in all',
      text: () => 'The **cardinality** |x|, or length, counts all the dots of x. *Which tiles have |x| = 3?*',
      notes:
        'A plate’s cardinality is its number of slots. Let the room call out tiles. One press shows the answer.',
      ...predict(markMembers('cardinality')),
      picture: { universe: SMALL, orders: { set: '|x| = 3', rows: ['LL'], focus: [2, 1] } },
    },
    {
      id: 'variety',
      heading: 'Variety: how many kinds',
      text: () =>
        'The **variety** ‖x‖, with double bars, counts *different* elements: the columns in use. *Which tiles have ‖x‖ = 1?*',
      notes:
        'People mix the two measures up. A plate’s variety is its number of flavours. For a plain set the two agree.',
      ...predict(markMembers('variety')),
      picture: { universe: SMALL, orders: { set: '‖x‖ = 1', rows: ['VL'], focus: [0, 2] } },
    },
    {
      ...CHECK,
      id: 'cartons-check',
      text: (facts) => `What are the cardinality and the variety of ${facts.ringed()}?`,
      answers: (facts) => {
        const [length, kinds] = [facts.ringed('cardinality'), facts.ringed('variety')];
        return [
          {
            text: `|x| = ${kinds} and ‖x‖ = ${length}`,
            feedback: 'It is the other way round. Single bars count every copy.',
          },
          {
            text: `|x| = ${length} and ‖x‖ = ${kinds}`,
            feedback: `There are ${length} copies in all, of ${kinds} different elements.`,
            isRight: true,
          },
          {
            text: `|x| = ${length} and ‖x‖ = ${length}`,
            feedback: 'Variety counts an element once, however often it repeats.',
          },
        ];
      },
      picture: { universe: '{1..3:4}', orders: { focus: [1, 0, 4] } },
    },
  ],
};
