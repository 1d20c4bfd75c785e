import { LESSON_MODELS } from '../../scenario/lessonModels.ts';
import { markClash } from '../predictions/questions/puzzles.ts';
import { CHECK, type Lesson } from './lesson.ts';
import { mend, predict } from './ownPictures.ts';

const FRUIT = 'universe {fig:2, kiwi:2, lime:2}';
const BOXES = `${FRUIT}\nvar Box[1..3]`;
const ALL_PACKED = ['sum(Box) = U', 'each fruit must go in just one box'] as const;
const TWO_EACH = ['forall(i in 1..3)(|Box[i]| = 2)', 'every box must hold two fruits'] as const;

const NO_SOLUTION = { model: LESSON_MODELS.figInEach.text, racers: ['LL'] };

export const modelling: Lesson = {
  title: 'Write a model',
  summary: 'State a problem yourself, and see what your words allow.',
  cover: 'model-mend',
  slides: [
    {
      id: 'model-mend',
      heading: 'A model that nearly works',
      text: () =>
        'A **model** lists a universe U, variables and constraints. A **⊎** B, typed `A unionplus B`, pours two multisets together, and |A| counts the pieces in A. A and B must share out the fruit, three pieces each, and A wants a fig. *Mend the one line that is wrong.*',
      notes:
        'The model is judged by its solutions, at each key press. One press of the clicker shows a right one.',
      ...mend({
        declarations: `${FRUIT}\nvar A, B`,
        start: ['A ⊎ B = U', '|A| <= 3', 'fig in A'],
        rules: [
          ['A ⊎ B = U', 'each fruit must go to just one of them'],
          ['|A| = 3', 'each must get three pieces'],
          ['fig in A', 'A must get a fig'],
        ],
      }),
      picture: {},
    },
    {
      id: 'model-forall',
      heading: 'One line for every box',
      text: () =>
        'Now there is an array of boxes. `sum` pours them together, and `forall` states a rule for each. *Add a line, so that every box has two kinds of fruit.* Type a variety as `||Box[i]||`.',
      ...mend({
        declarations: BOXES,
        start: [ALL_PACKED[0], TWO_EACH[0]],
        rules: [ALL_PACKED, TWO_EACH, ['forall(i in 1..3)(||Box[i]|| = 2)', 'every box must have two kinds']],
      }),
      picture: {},
    },
    {
      id: 'model-all',
      heading: 'All solutions, each once',
      text: () =>
        'We want every way to pack two to a box. So that none comes twice, the boxes are sorted in LL: `<` means “before”, and `<=` “no later”. *Some packings are lost. Get them back.*',
      ...mend({
        declarations: BOXES,
        start: [ALL_PACKED[0], TWO_EACH[0], 'forall(i in 1..2)(Box[i] < Box[i+1])'],
        rules: [
          ALL_PACKED,
          TWO_EACH,
          ['forall(i in 1..2)(Box[i] <= Box[i+1])', 'no box may come later in LL than the next'],
        ],
      }),
      picture: {},
    },
    {
      id: 'model-none',
      heading: 'A model with no solution',
      text: () =>
        'The fruit is still {fig, fig, kiwi, kiwi, lime, lime}, in three boxes. These lines have no solution, but not all of them are to blame. *Which ones clash?*',
      ...predict(markClash, 'There are too few figs to go round.'),
      picture: { tab: 'search', search: NO_SOLUTION },
    },
    {
      id: 'model-why',
      heading: 'The solver can say why',
      text: () =>
        'In Search, a model with no solution lets you ask why. The solver drops one constraint after another, and keeps only those that the clash needs.',
      only: 'conflict',
      withModel: true,
      picture: { tab: 'search', search: { ...NO_SOLUTION, why: true } },
    },
    {
      ...CHECK,
      id: 'modelling-check',
      text: () => 'Your model has a solution that makes no sense. What is the likely cause?',
      answers: () => [
        {
          text: 'A constraint is too strict',
          feedback: 'A strict constraint loses good solutions. It cannot let a bad one in.',
        },
        {
          text: 'The order does not suit the problem',
          feedback: 'That makes the search longer, but every solution still keeps every constraint.',
        },
        {
          text: 'A constraint is missing, or too weak',
          feedback: 'See which of your rules that solution breaks, and write that rule down.',
          isRight: true,
        },
      ],
    },
  ],
};
