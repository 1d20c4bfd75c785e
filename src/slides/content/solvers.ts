import { LESSON_MODELS } from '../../scenario/lessonModels.ts';
import { CAT_FOOD } from '../../scenario/problems/templates.ts';
import { aims, bullets, CHECK, FIXPOINT, type Lesson } from './lesson.ts';

const { slots, designs } = CAT_FOOD;

/** Every way to fill one plate, among all the multisets of its flavours. */
export const PLATES = { universe: `{1..${designs.length}:${slots}}`, orders: { set: `|x| = ${slots}` } };

export const solvers: Lesson = {
  title: 'Too many values to list',
  summary: 'How a program looks for an answer, and what it has to remember.',
  cover: 'number-bounds-move',
  slides: [
    aims(
      'solvers-aims',
      'Nobody fills those plates by hand.',
      'how to hand such a problem to a program',
      'how it rules out many values at once',
      'why that is harder for multisets than for numbers',
    ),
    {
      id: 'solver',
      kind: 'text',
      heading: 'State the problem, not the algorithm',
      text: () => `${bullets(
        'A **variable** is an unknown: what is on a plate.',
        'Its **domain** is the set of values that it might still take.',
        `A **constraint** is a rule: a plate has ${slots} slots.`,
        'A **solution** gives each variable a value, and breaks no rule.',
      )}

A **solver** is a program that finds one. It crosses values out of domains, and guesses only when it is stuck.`,
      notes:
        'Think of Sudoku: a cell is a variable, and its pencil marks are its domain. The more you can cross out, the less you guess. That is all the constraint programming that this talk needs.',
    },
    {
      id: 'number-bounds',
      heading: 'Keep two ends, not a list',
      text: () =>
        'For a whole number, a solver keeps just two **bounds**: the least value left, and the greatest. *Predict: a and b lie between 1 and 9. If a + b = 15, how far can their bounds move?*',
      only: 'domains',
      stop: 0,
      picture: { tab: 'propagate', propagate: { model: LESSON_MODELS.sumOfTwo.text, beside: null } },
    },
    {
      id: 'number-bounds-move',
      heading: 'One move crosses out many values',
      text: (facts) =>
        `As b is at most 9, a must be at least ${facts.least('a')}, and the same goes for b. The solver changed one number for each. That would be no more work with a billion values.`,
      only: 'domains',
      picture: {
        tab: 'propagate',
        propagate: { model: LESSON_MODELS.sumOfTwo.text, beside: null, step: FIXPOINT },
      },
    },
    {
      id: 'too-many',
      kind: 'text',
      heading: 'A multiset variable has too many values',
      text: (
        facts,
      ) => `With ${designs.length} flavours and up to ${slots} copies of each, there are ${facts.multisets()} multisets. Of those, ${facts.members()} fill a plate. Every further flavour multiplies the count again.

A solver cannot list them all at every guess. So it keeps two **bounds**, a lower and an upper, as it would for a number.

*But what does it mean for a multiset to lie between two others?*`,
      notes:
        'For a number, “between 3 and 8” needs no explaining. Let the room suggest what “between” could mean here. There are two answers, and the talk compares them.',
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
