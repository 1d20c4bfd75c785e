import { LESSON_MODELS } from '../../scenario/lessonModels.ts';
import { EXAMPLE_MODELS } from '../../scenario/models.ts';
import type { PartialInputs } from '../../scenario/schema.ts';
import { aims, CHECK, FIXPOINT, type Lesson } from './lesson.ts';

const MODEL = LESSON_MODELS.oneKind.text;

const at = (step: number, beside: string | null = null): PartialInputs => ({
  tab: 'propagate',
  propagate: { model: MODEL, main: 'LVL', beside, step },
});

export const propagation: Lesson = {
  title: 'Let the rules move the bounds',
  summary: 'One bound moves, and that moves the next.',
  cover: 'chain',
  slides: [
    aims(
      'propagation-aims',
      'So far we chose the set S ourselves. A solver has only the constraints.',
      'when it may move a bound',
      'how one move leads to another',
      'what it cannot see, and how the order matters',
    ),
    {
      id: 'support-question',
      heading: 'Two variables, three constraints',
      text: () =>
        'We want |X| = 2, ‖Y‖ = 1, and X inside Y, written X **⊆** Y. Each row is a domain in LVL, at first the whole universe. *Predict: where does |X| = 2 move the bounds of X?*',
      notes: 'In words: X is two items, taken from a bag Y that has only one kind in it.',
      only: 'domains',
      stop: 0,
      picture: at(0),
    },
    {
      id: 'revision',
      heading: 'A bound needs a support',
      text: () =>
        'A value has a **support** if the constraint can still hold with it. A **revision** moves both bounds inwards until they have one (✓). That is done for |X| = 2 and ‖Y‖ = 1. *Predict: what will X ⊆ Y do to X?*',
      notes:
        'For a constraint on two variables, a support is a value of the other one, within its bounds. Ask: does any Y that is left hold the upper bound of X?',
      only: 'domains',
      stop: 2,
      picture: at(2),
    },
    {
      id: 'chain',
      heading: 'One move leads to the next',
      text: (facts) =>
        `No Y that is left holds two kinds, so X shrinks, and then Y does. Revising until nothing moves is **propagation**, and it ends in **bounds consistency**. Here X has ${facts.left('LVL', 'X')} values left, with no guess made.`,
      notes:
        'Bounds consistency means that each bound has a support in each constraint. Click a crossed-out value to see why it went.',
      only: 'domains',
      picture: at(FIXPOINT),
    },
    {
      id: 'in-step',
      heading: 'Only the ends are checked',
      text: (facts) =>
        `The same revisions leave Y with ${facts.left('LVL', 'Y')} values in LVL, but ${facts.left('LL', 'Y')} in LL. In LL the useless {1,2} lies between two ticked bounds, where no revision looks.`,
      notes:
        'A better order does more than store a set tightly. It brings bad values to the ends, where propagation can reach them.',
      only: 'domains',
      picture: at(FIXPOINT, 'LL'),
    },
    {
      id: 'sharing',
      kind: 'text',
      heading: 'What two multisets share',
      text: (facts) => `The intersection X **∩** Y takes the smaller count of each element:

{1,2,2} ∩ {2,2,3} = ${facts.value('{1,2,2} ∩ {2,2,3}')}

So X ∩ Y = ∅ says that they share nothing.

*Predict: in the universe ${facts.value('U')}, can two multisets of cardinality 3 share nothing?*`,
      picture: { propagate: { model: EXAMPLE_MODELS.wipeOut.model } },
    },
    {
      id: 'wiped-out',
      heading: 'When no value is left',
      text: () =>
        'They cannot. No value of X has a support in X ∩ Y = ∅, so its bounds cross. An empty domain is a **wipe-out**: proof that there is no solution.',
      only: 'domains',
      picture: {
        tab: 'propagate',
        propagate: { model: EXAMPLE_MODELS.wipeOut.model, beside: null, step: FIXPOINT },
      },
    },
    {
      ...CHECK,
      id: 'propagation-check',
      text: () => 'Propagation has stopped, and no domain is wiped out. What do we know?',
      answers: () => [
        {
          text: 'Every value that is left is part of a solution',
          feedback: 'Only the bounds are checked. A useless value can lie between them, as it did in LL.',
        },
        {
          text: 'Each bound has a support in each constraint',
          feedback:
            'That is bounds consistency, and it is all that we know. To learn more, the solver must guess.',
          isRight: true,
        },
        {
          text: 'There is at least one solution',
          feedback:
            'Each constraint is checked alone. Three variables that must all differ, with the same two values each, pass every such check.',
        },
      ],
    },
  ],
};
