import { GALLERY } from '../../scenario/gallery.ts';
import { LESSON_MODELS } from '../../scenario/lessonModels.ts';
import { SMALL_SATISFIABLE, SMALL_UNSATISFIABLE } from '../../scenario/theorems.ts';
import { pickFastest, pickFewestFails } from '../predictions/questions/contests.ts';
import { tapAccepted, tapSatisfying } from '../predictions/questions/literals.ts';
import { PAPER_ORDER_NAMES } from './facts.ts';
import { CHECK, FIXPOINT, SMALL, type Lesson } from './lesson.ts';
import { predict } from './ownPictures.ts';

const SCATTERS = 'It sorts by length or variety first, which scatters the boxes that hold both fruits.';

export const hardness: Lesson = {
  title: 'When subset bounds are better',
  summary: 'An order can be the wrong tool, and tight bounds have a price.',
  cover: 'suits-subsets',
  slides: [
    {
      id: 'boxes-race',
      heading: 'A race about single elements',
      text: () =>
        'Share {fig, kiwi:3, lime:3, pear} among three boxes of any size, so that each has a kiwi and a lime. *Which finds every way with the fewest fails?*',
      notes: 'After all that went before, most will vote for an order.',
      ...predict(
        pickFewestFails(Object.fromEntries(PAPER_ORDER_NAMES.map((name) => [name, SCATTERS])), [
          ...PAPER_ORDER_NAMES,
          'SB',
        ]),
        'Subset bounds beat all eight orders.',
      ),
      picture: {
        tab: 'search',
        search: { model: LESSON_MODELS.kiwiAndLime.text, mode: 'all', racers: ['SB', 'LL', 'LVL', 'VL'] },
      },
    },
    {
      id: 'suits-subsets',
      heading: 'Suit the bounds to the constraints',
      text: (facts) =>
        `A rule about one element’s count makes a diamond. For occ(1, x) = 1, subset bounds keep just the ${facts.closure('SB')} members, and the best of the eight orders keeps ${facts.tightestOrder()}. Neither kind of bounds is always better.`,
      notes: 'Orders suit rules about the whole multiset, and subset bounds suit rules about each element.',
      only: 'picture',
      picture: {
        universe: SMALL,
        orders: { set: 'occ(1, x) = 1', layout: 'lattice', lattice: ['SB', 'VL'] },
      },
    },
    {
      id: 'exact-cost',
      heading: 'Fewer fails, or less time?',
      text: () =>
        'Exact propagation finds a support for every bound. Quick propagation uses cheap rules, and may fail more. Both will split a bag of numbers into equal sums, in LL. *Which finishes first?*',
      notes: 'Fails are the same on every computer, and times are not.',
      ...predict(
        pickFastest,
        'Time is the number of nodes times the work at each, so fewer fails can cost more.',
      ),
      picture: {
        tab: 'search',
        search: {
          model: GALLERY.sums.text,
          mode: 'all',
          racers: [
            { representation: 'LL', propagation: 'exact' },
            { representation: 'LL', propagation: 'quick' },
          ],
        },
      },
    },
    {
      id: 'three-sat',
      heading: 'How hard can one bound be?',
      text: () =>
        `Take the formula ${SMALL_SATISFIABLE}, where ∨ is or, ∧ is and, and ¬ is not. Each bracket is a *clause*, and a choice such as ¬a is a *literal*. For long formulas, no fast method is known. *Which choices make this one true?*`,
      notes: 'With up to three literals in a clause this is 3-SAT, which is NP-complete.',
      ...predict(tapSatisfying),
      picture: { tab: 'theorems', theorems: { formula: SMALL_SATISFIABLE } },
    },
    {
      id: 'first-accepted',
      heading: 'The lower bound solves the formula',
      text: () =>
        'One constraint accepts a set if it makes the formula true, or if it has a *spare* literal: both a and ¬a, say. Step on to find its lower bound in LL. Spare literals make a set longer, so those sets come last.',
      only: 'candidates',
      stop: FIXPOINT,
      picture: { tab: 'theorems', theorems: { formula: SMALL_SATISFIABLE, step: 0 } },
    },
    {
      id: 'no-assignment',
      heading: 'Its length gives the answer away',
      text: () =>
        `Add a clause: ${SMALL_UNSATISFIABLE}. The constraint still accepts a set that makes it true, or that has a spare literal. *Which does it accept now?*`,
      ...predict(
        tapAccepted,
        'So the lower bound is short just when the formula can be true. To find it is to solve the formula: that is the paper’s Theorem 1.',
      ),
      picture: { tab: 'theorems', theorems: { formula: SMALL_UNSATISFIABLE } },
    },
    {
      id: 'easy-supports',
      heading: 'Subset bounds have the easier job',
      text: () =>
        'They ask only whether each literal can be in, and can be out. Sets with a spare literal show both, whatever the formula. So these bounds are found without reading a clause, and say nothing about it.',
      only: 'supports',
      picture: { tab: 'theorems', theorems: { formula: SMALL_UNSATISFIABLE } },
    },
    {
      ...CHECK,
      id: 'hardness-check',
      text: () => 'Which bounds should a solver keep?',
      answers: () => [
        {
          text: 'Those that suit the constraints, if they are quick enough to revise',
          feedback:
            'An order suits rules about the whole multiset, and subset bounds suit rules about single elements.',
          isRight: true,
        },
        {
          text: 'Always an order, since it fails less',
          feedback: 'With a kiwi and a lime in each box, subset bounds beat all eight.',
        },
        {
          text: 'Always subset bounds, since an order is slow to revise',
          feedback:
            'It took a specially made constraint to be hard. One on cardinality is quick, and saves many fails.',
        },
      ],
    },
  ],
};
