import { useMemo } from 'react';
import { useShallow } from 'zustand/shallow';
import { PROPAGATE_EXAMPLES } from '../scenario/examples/propagate.ts';
import { SEARCH_MODELS } from '../scenario/examples/search.ts';
import { GALLERY } from '../scenario/gallery.ts';
import { LESSON_MODELS } from '../scenario/lessonModels.ts';
import { problemOf, type Problem } from '../scenario/search.ts';
import { NODE_COMMENT } from '../scenario/sharedModel.ts';
import { useScenario } from './scene.ts';

/** The problem that is chosen in Search. */
export function useProblem(): Problem {
  const setting = useScenario(
    useShallow(({ scenario: { search } }) => {
      const { problem, symmetry, steiner, golfers, templates } = search;
      return { problem, symmetry, steiner, golfers, templates };
    }),
  );
  return useMemo(() => problemOf(setting), [setting]);
}

export const UNTITLED = 'Your model';

/** What to call a model. An edited one loses its title, which may no longer be true of it. */
export function modelTitle(text: string, problem: { readonly title: string; readonly text: string }): string {
  const [start, decisions] = text.split(NODE_COMMENT);
  const known = [
    problem,
    ...[GALLERY, LESSON_MODELS, SEARCH_MODELS].flatMap((models) => Object.values<typeof problem>(models)),
    ...PROPAGATE_EXAMPLES.map(({ title, scenario }) => ({ title, text: scenario.propagate?.model ?? '' })),
  ];
  const title = known.find((each) => each.text.trim() === start.trim())?.title ?? UNTITLED;
  return decisions === undefined ? title : `${title}, at a node of its search`;
}

/** The name by which both Propagate and Search call a model. */
export function useModelTitle(text: string): string {
  const problem = useProblem();
  return useMemo(() => modelTitle(text, problem), [text, problem]);
}
