import { GALLERY } from '../../scenario/gallery.ts';
import type { PartialInputs } from '../../scenario/schema.ts';
import { pickFewestFails } from '../predictions/questions/contests.ts';
import { markLastLine } from '../predictions/questions/puzzles.ts';
import { putInOrder, tapNext, tapSubsetBound } from '../predictions/questions/tiles.ts';
import { CHECK, onLattice, type Lesson } from './lesson.ts';
import { predict } from './ownPictures.ts';

const FANO: PartialInputs = {
  universe: '{1..7}',
  orders: { set: '', rows: ['Def1'] },
  search: { model: GALLERY.fano.text, mode: 'all', racers: ['SB', 'Def1'], propagation: 'quick' },
};

export const sets: Lesson = {
  title: 'Sets, and the Fano plane',
  summary: 'Where the idea began, and how an order removes symmetry.',
  cover: 'fano',
  slides: [
    {
      id: 'set-bounds',
      heading: 'A variable can be a set',
      text: () =>
        'A set has no repeats. Its **subset bounds** are the elements that it must hold, and those that it may. This **lattice** climbs from the empty set, **∅**. *X is one of the outlined sets: what must it hold?*',
      notes: 'Most solvers keep a set variable like this. Each element is in, out, or undecided.',
      ...predict(tapSubsetBound('lower'), 'The bounds keep the whole diamond, and so forget how large X is.'),
      picture: onLattice('{1,2}, {2,3}', '{1, 2, 3}'),
    },
    {
      id: 'length-lex',
      heading: 'Sets in a row: length-lex',
      text: () =>
        '**Length-lex** sorts sets by their size, or **length**. It breaks ties by **lex**, as a dictionary would: write each set from its least element up. *Which comes next?*',
      notes:
        'This order is Gervet and Van Hentenryck’s. Two bounds in it can say how large a set is. The paper carries the idea over to sets with repeats.',
      ...predict(tapNext('{2,3}', '{1,2,3}', '{1,4}', '{2,4}')),
      picture: { universe: '{1..4}', orders: { set: '', rows: ['Def1'], focus: [1, 0, 1, 0] } },
    },
    {
      id: 'fano',
      heading: 'A puzzle: the Fano plane',
      text: () =>
        'Find 7 lines, each a set of 3 points, so that any two lines share just one point. Then any two points share just one line. All but one are drawn. *Which points make the last?*',
      notes: 'Each line is a set variable. Ask which points have not yet met.',
      ...predict(markLastLine),
      picture: FANO,
    },
    {
      id: 'symmetry',
      heading: 'An order breaks symmetry',
      text: (facts) =>
        `The lines of one plane can be numbered in ${facts.numberings()} ways, and each counts as a solution. **Symmetry breaking** keeps one: each line must come before (**≺**) the next. *Which way must these four go?*`,
      notes: 'Without it, a search for all the planes finds each one thousands of times.',
      ...predict(
        putInOrder('{2,4,6}', '{1,4,5}', '{2,5,7}', '{1,2,3}'),
        'Any other numbering breaks a constraint, so it is never searched.',
      ),
      picture: FANO,
    },
    {
      id: 'fano-race',
      heading: 'Find every plane',
      text: (facts) =>
        `With its lines in order, the puzzle has ${facts.solutions()} solutions. Its constraints fix each line’s length, and its place among the others. *Which finds them all with fewer fails?*`,
      ...predict(
        pickFewestFails({ SB: 'Its bounds can hold neither a length nor “comes before”.' }),
        'In an order, “comes before” simply moves a bound.',
      ),
      picture: FANO,
    },
    {
      ...CHECK,
      id: 'sets-check',
      text: () => 'What is lost when the lines must come in order?',
      answers: () => [
        {
          text: 'Some of the planes',
          feedback: 'The lines of any plane can be sorted, so every plane is still found.',
        },
        {
          text: 'Only other numberings of the same lines',
          feedback: 'One numbering of each plane is left, and the others can be made from it.',
          isRight: true,
        },
        {
          text: 'No solution at all',
          feedback: 'Most solutions go, which is the aim. Each is only a sorted one with its lines shuffled.',
        },
      ],
    },
  ],
};
