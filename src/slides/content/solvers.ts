import { LESSON_MODELS } from '../../scenario/lessonModels.ts';
import { CAT_FOOD } from '../../scenario/problems/templates.ts';
import { markDropped, tapLeastAddend } from '../predictions/questions/numbers.ts';
import { bullets, CHECK, FIXPOINT, type Lesson } from './lesson.ts';
import { predict } from './ownPictures.ts';

const { slots, designs } = CAT_FOOD;

/** Every way to fill one plate, among all the multisets of its flavours. */
const PLATES = { universe: `{1..${designs.length}:${slots}}`, orders: { set: `|x| = ${slots}` } };

const SUM_OF_TWO = {
  tab: 'propagate',
  propagate: { model: LESSON_MODELS.sumOfTwo.text, beside: null },
} as const;

export const solvers: Lesson = {
  title: 'Too many values to list',
  summary: 'Variables, domains and bounds: what a solver has to remember.',
  cover: 'number-bounds-move',
  slides: [
    {
      id: 'solver',
      kind: 'text',
      heading: 'State the problem, not the algorithm',
      text: () => `${bullets(
        'A **variable** is an unknown, such as a cell of a Sudoku.',
        'Its **domain** is the set of values that it might still take.',
        'A **constraint** is a rule: no digit comes twice in a row.',
        'A **solution** gives each variable a value, and breaks no rule.',
      )}

A **solver** is a program that finds one. It crosses values out of domains, and guesses only when it is stuck.`,
      notes:
        'A cell’s pencil marks are its domain. The more you can cross out, the less you guess. That is all the constraint programming that this talk needs.',
    },
    {
      id: 'number-bounds',
      heading: 'Keep two ends, not a list',
      text: () =>
        'For a whole number, a solver keeps just two **bounds**: the least value left, and the greatest. Here a and b lie between 1 and 9. *If a + b = 15, where does the lower bound of a go?*',
      notes: 'Ask what b would have to be if a were at its lower bound.',
      ...predict(tapLeastAddend),
      picture: SUM_OF_TWO,
    },
    {
      id: 'number-bounds-move',
      heading: 'One move crosses out many values',
      text: (facts) =>
        `Step on, and watch each lower bound jump to ${facts.least('a')}. The solver changes one number each time. That would be no more work with a billion values.`,
      only: 'domains',
      stop: FIXPOINT,
      picture: SUM_OF_TWO,
    },
    {
      id: 'only-the-ends',
      heading: 'Bounds cannot make holes',
      text: () =>
        'This time a lies between 1 and 9, and must be even. The solver still keeps only two bounds. *Which values can it cross out?*',
      ...predict(markDropped),
      picture: { tab: 'propagate', propagate: { model: LESSON_MODELS.even.text, beside: null } },
    },
    {
      id: 'too-many',
      kind: 'text',
      heading: 'A multiset variable has too many values',
      text: (
        facts,
      ) => `With ${designs.length} flavours and up to ${slots} copies of each, there are ${facts.multisets()} multisets. Of those, ${facts.members()} fill a plate. Every further flavour multiplies the count again.

A solver cannot list them all at every guess. So it keeps two **bounds**, a lower and an upper, as it would for a number.

So it needs a meaning for “between”. There are two: one multiset inside another, or one after another in a row.`,
      notes:
        'For a number, “between 3 and 8” needs no explaining. Here it does, and the talk compares the two meanings.',
      picture: PLATES,
    },
    {
      ...CHECK,
      id: 'solvers-check',
      text: () =>
        'A solver keeps only the bounds of a, which are 1 and 9. It learns that a is not 5. What can it do with its bounds?',
      answers: () => [
        {
          text: 'Raise the lower bound past it',
          feedback: 'That loses the smaller values, which may be needed.',
        },
        { text: 'Cut a hole in the domain', feedback: 'Two bounds have no way to store a hole.' },
        {
          text: 'Nothing, for now',
          feedback: 'Bounds can drop values only from the ends. Much of what follows comes from that.',
          isRight: true,
        },
      ],
      picture: { propagate: { model: LESSON_MODELS.hole.text } },
    },
  ],
};
