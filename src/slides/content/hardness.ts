import { UNSATISFIABLE } from '../../scenario/theorems.ts';
import { aims, CHECK, type Lesson } from './lesson.ts';

export const hardness: Lesson = {
  title: 'The price of tight bounds',
  summary: 'Finding one bound can be as hard as solving a whole problem.',
  cover: 'theorem-1',
  slides: [
    aims(
      'hardness-aims',
      'Fewer fails do not always mean less time.',
      'a famous problem that nobody can solve quickly',
      'how a single bound in LL can answer it',
      'what that means for a solver',
    ),
    {
      id: 'three-sat',
      kind: 'text',
      heading: 'A hard problem: 3-SAT',
      text: () => `Take a formula such as \`(a or b or c) and (not a or b or not d)\`. Can its letters be made true or false so that every bracket, or *clause*, holds? No fast method is known for long ones.

Write the choices, or *literals*, as a set: it holds \`a\`, or \`not a\`, and so on for each letter. Let one constraint accept a set if it makes the formula true, or if it *cheats* by also holding both choices for some letter.

*Predict: which is shorter, an honest set or a cheating one?*`,
    },
    {
      id: 'theorem-1',
      heading: 'The lower bound solves it',
      text: () =>
        'Here is a longer formula (∨ is or, ¬ is not), with a numbered box for each literal. An honest set is shorter, and LL sorts by length. So LL’s lower bound makes the formula true. *Predict: what if nothing can?*',
      only: 'picture',
      picture: { tab: 'theorems' },
    },
    {
      id: 'theorem-1-unsatisfiable',
      heading: 'Its length gives the answer away',
      text: () =>
        'Now every accepted set cheats, so the bound is one longer. Whoever finds that bound has solved 3-SAT. Subset bounds look the same either way, and are easy to find. This is the paper’s Theorem 1.',
      only: 'picture',
      picture: { tab: 'theorems', theorems: { formula: UNSATISFIABLE } },
    },
    {
      ...CHECK,
      id: 'hardness-check',
      text: () => 'What does this mean for a solver that uses LL?',
      answers: () => [
        {
          text: 'For some constraints, one revision may take very long',
          feedback:
            'Tighter bounds trade fewer fails for more work at each node. Often that pays, but not always.',
          isRight: true,
        },
        {
          text: 'Every revision is slow',
          feedback: 'It took a specially made constraint. One on cardinality, say, is quick to revise.',
        },
        {
          text: 'It may give a wrong answer',
          feedback: 'The bound is right. The trouble is the time to find it.',
        },
      ],
    },
  ],
};
