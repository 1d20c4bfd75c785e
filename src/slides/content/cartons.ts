import { printCount } from '../../kernel/print.ts';
import { CAT_FOOD } from '../../scenario/problems/templates.ts';
import { aims, CHECK, SMALL, type Lesson } from './lesson.ts';

const { slots, designs, pressings } = CAT_FOOD;
const [rarest, commonest] = [designs[0], designs.at(-1)!];

export const cartons: Lesson = {
  title: 'Printing cat food cartons',
  summary: 'A real problem, whose answer is a bag of things.',
  cover: 'plates',
  slides: [
    aims(
      'cartons-aims',
      'These lessons ask only that you have written a program or two.',
      'a problem that print shops really have',
      'what kind of value its answer is',
      'two ways to measure such a value',
    ),
    {
      id: 'cat-food',
      kind: 'text',
      heading: 'A print shop’s problem',
      text: () => `A shop must print cat food cartons in ${designs.length} flavours, from ${printCount(rarest.demand)} thousand of ${rarest.name} to ${printCount(commonest.demand)} thousand of ${commonest.name}.

A printing plate, or template, has ${slots} slots, and each pressing prints one carton from every slot. Plates are costly, so there are only ${pressings.length}. Which flavours go in their slots?

*Predict: will any flavour need more than one slot on a plate?*`,
      notes:
        'This is template design, the problem that the paper opens with. Ask for a show of hands. Then ask whether it matters where on the plate a flavour goes.',
    },
    {
      id: 'plates',
      heading: 'A plate is a multiset',
      text: () =>
        'Popular flavours take several slots. Where they sit does not matter, only how many each has. A collection with repeats but no order is a **multiset**, or bag. (Pressings and cartons are in thousands.)',
      notes:
        'Point at the flavour with the most slots. A set could not say that, and a list would tell apart plates that print the same. The rest of the talk is about how a program can look for such values.',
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
      id: 'occurrence-vector',
      heading: 'A multiset is an array of counts',
      text: (facts) =>
        `We write **occ**(e, x) for the number of copies of e in x. These counts, the heights of the columns, make up the **occurrence vector**. For the ringed ${facts.ringed()} it is ${facts.ringed('vector')}.`,
      notes: 'This is how a program stores one: an array with a count for each element.',
      only: 'tiles',
      picture: { universe: SMALL, orders: { set: '', rows: ['LL'], focus: [1, 2] } },
    },
    {
      id: 'cardinality',
      heading: 'Cardinality: how many in all',
      text: (facts) =>
        `The **cardinality** |x|, or length, counts all the dots. S is the set of multisets that we want, and they are outlined: here the ${facts.members()} with |x| = 3. *Predict: how many tiles use just one column?*`,
      notes:
        'A plate’s cardinality is its number of slots. S will always be the values that we want to keep.',
      only: 'tiles',
      picture: { universe: SMALL, orders: { set: '|x| = 3', rows: ['LL'], focus: [2, 1] } },
    },
    {
      id: 'variety',
      heading: 'Variety: how many kinds',
      text: (facts) =>
        `The **variety** ‖x‖, with double bars, counts *different* elements: the columns in use. The ringed ${facts.ringed()} has cardinality ${facts.ringed('cardinality')}, but variety ${facts.ringed('variety')}. In all, ${facts.members()} tiles use just one column.`,
      notes:
        'Double bars are not a size, and people mix the two up. A plate’s variety is its number of flavours. For a plain set the two measures agree.',
      only: 'tiles',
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
