import { LESSON_MODELS } from '../../scenario/lessonModels.ts';
import { EXAMPLE_MODELS } from '../../scenario/models.ts';
import type { PartialInputs } from '../../scenario/schema.ts';
import { dragRevision } from '../predictions/questions/bounds.ts';
import { CHECK, FIXPOINT, type Lesson } from './lesson.ts';
import { predict } from './ownPictures.ts';

const at = (step: number, more: PartialInputs['propagate'] = {}): PartialInputs => ({
  tab: 'propagate',
  propagate: { model: LESSON_MODELS.oneKind.text, main: 'LVL', beside: null, step, ...more },
});

export const propagation: Lesson = {
  title: 'Let the rules move the bounds',
  summary: 'Propagation, supports and bounds consistency.',
  cover: 'chain',
  slides: [
    {
      id: 'support-question',
      heading: 'A bound needs a support',
      text: () =>
        'A value has a **support** if a constraint can still hold with it. A **revision** moves each bound inwards until it has one, and doing that for every constraint is **propagation**. *Where does |X| = 2 put the bounds of X, in LVL?*',
      notes: 'So far we chose S ourselves. A solver has only the constraints, and starts with every value.',
      ...predict(dragRevision),
      picture: at(0),
    },
    {
      id: 'revision',
      heading: 'Another variable can be the support',
      text: () =>
        'A second variable, Y, holds only one kind: ‖Y‖ = 1. The top row shows its values. For X **⊆** Y, a value of X needs some Y that holds it. *Where do the bounds of X go now?*',
      notes: 'In words: X is two items, taken from a bag Y that has only one kind in it.',
      ...predict(dragRevision, '{1,2} has two kinds, so no Y of one kind can hold it.'),
      picture: at(2),
    },
    {
      id: 'arcs',
      heading: 'Arcs wait in a queue',
      text: () =>
        'Each line from a constraint to a variable is an **arc**. Arcs wait in a **queue**, and each step revises the first. When a bound moves, the arcs that may have relied on it join the queue again.',
      notes: 'Three presses. At the third, X shrinks, and an arc that was done comes back.',
      only: 'network',
      stop: 3,
      picture: at(0, { queue: true }),
    },
    {
      id: 'chain',
      heading: 'One move leads to the next',
      text: (facts) =>
        `Step on: X shrinks, and so Y does. When the queue is empty nothing more can move. That is the **fixpoint**, or **bounds consistency**. Y ends with ${facts.left('LVL', 'Y')} values, with no guess made.`,
      notes:
        'At the fixpoint each bound has a support in each constraint. Click a crossed-out value to see why it went.',
      only: 'domains',
      stop: FIXPOINT,
      picture: at(2),
    },
    {
      id: 'in-step',
      heading: 'Only the ends are checked',
      text: (facts) =>
        `Step on: the same revisions leave Y with ${facts.left('LVL', 'Y')} values in LVL, but ${facts.left('LL', 'Y')} in LL. There the useless {1,2} lies between two good bounds, where no revision looks.`,
      notes:
        'A better order does more than store a set tightly. It brings bad values to the ends, where propagation can reach them.',
      only: 'domains',
      stop: FIXPOINT,
      picture: at(4, { beside: 'LL' }),
    },
    {
      id: 'wiped-out',
      heading: 'When no value is left',
      text: () =>
        'X **∩** Y is what two multisets share. Step on: X and Y each need 3 copies, and may share none. An empty domain is a **wipe-out**: proof that there is no solution.',
      only: 'domains',
      stop: FIXPOINT,
      picture: { tab: 'propagate', propagate: { model: EXAMPLE_MODELS.wipeOut.model, beside: null } },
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
