import type { ReactNode } from 'react';
import { printCount } from '../../../kernel/print.ts';
import { entryWith } from '../../../scenario/gallery.ts';
import { solutionAt } from '../../../solver/search/solutionList.ts';
import type { Solution } from '../../../solver/search/tree.ts';
import { useFigure } from '../../../store/figures.ts';
import { UNTITLED, useModelTitle } from '../../../store/problem.ts';
import { useScenario, useScene } from '../../../store/scene.ts';
import { Sentence } from '../../../ui/Sentence.tsx';
import type { Size } from '../../../ui/useWidth.ts';
import { ModelText } from '../../common/editor/ModelText.tsx';
import { Fitted } from '../Fitted.tsx';
import { editInputs, useInput } from '../inputs.ts';
import { useTrees, type TreesView } from '../tree/useTrees.ts';
import { factsOf, isBusy, useRace, type RaceView } from '../useRace.ts';
import { problemSentence, solutionTitle } from '../words.ts';
import { editingIn } from '../Workbench.tsx';
import styles from './solution.module.css';
import { SolutionPicture } from './SolutionPicture.tsx';

interface OnShow {
  readonly solution: Solution | null;
  /** What is known of it, or that there is none. */
  readonly heading: string;
  readonly hasNone: boolean;
}

/** The solution that the user chose in the list or in a tree, or else the best that is known. */
function useSolution({ model, mode, list, standings }: RaceView, { current }: TreesView): OnShow {
  const [row, node] = [useInput('solution'), useInput('node')];
  // A racer that has finished knows more than one that has not.
  const standing =
    current?.tree.standing ??
    standings.find(({ status }) => status !== 'running' && status !== 'limit') ??
    standings.find(({ best }) => best) ??
    standings[0];
  const atNode =
    current?.node.kind === 'solution' ? standing.tree.nodes[current.node.id].solution : undefined;
  const listed =
    list && row !== null && row < list.length && node === null ? solutionAt(model, list, row) : undefined;
  const solution = listed ?? atNode ?? standing.best;
  const hasNone = standing.status === 'unsatisfiable';
  if (!solution) {
    const none = standing.status === 'limit' ? 'No solution was found' : 'No solution yet';
    return { solution, hasNone, heading: hasNone ? 'No solution: every branch fails' : none };
  }
  const which = listed
    ? `Solution ${printCount(row! + 1)}`
    : atNode
      ? 'This solution'
      : solutionTitle(standing, mode === 'all');
  return {
    solution,
    hasNone,
    heading: solution.objective === undefined ? which : `${which}, objective ${solution.objective}`,
  };
}

interface SolutionPanelProps {
  readonly race: RaceView;
  readonly trees: TreesView;
  /** Whether a model that has no description is shown in its place. */
  readonly showsModel: boolean;
}

export function SolutionPanel({ race, trees, showsModel }: SolutionPanelProps): ReactNode {
  const { model, text, standings } = race;
  const [scene, why, title] = [useScene(), useInput('why'), useModelTitle(text)];
  const { solution, heading, hasNone } = useSolution(race, trees);
  const generated = useScenario(
    ({ scenario: { search } }) => search.model === null && problemSentence(search),
  );
  const problem = generated || entryWith(text)?.problem;
  const figure = useFigure(
    solution && { picture: 'solution', title: 'Solution', facts: [heading, ...factsOf(standings)] },
  );
  function askWhy(): void {
    editInputs(scene, { why: !why });
    if (!why) editingIn(scene).setState(true);
  }
  return (
    <section className={styles.panel} aria-label="Solution">
      <h3>{heading}</h3>
      {problem && <Sentence className="quiet">{problem}</Sentence>}
      {solution && (
        <div
          className="table-scroll"
          data-picture
          tabIndex={0}
          role="group"
          aria-label={title === UNTITLED ? 'Values' : title}
        >
          <div ref={figure} className={styles.drawing}>
            <SolutionPicture {...{ model, text }} values={solution.values} use="page" />
          </div>
        </div>
      )}
      {hasNone && (
        <button type="button" className="controls" aria-expanded={why} onClick={askWhy}>
          Why is there no solution?
        </button>
      )}
      {!problem && showsModel && (
        <div className={styles.model} tabIndex={0} role="group" aria-label="The model" data-screen-only>
          <ModelText text={text.replace(/^\s*([#%].*)?\n/gm, '')} />
        </div>
      )}
    </section>
  );
}

/** The solution alone, as large as it fits. */
export function SolutionAlone({ size }: { readonly size: Size }): ReactNode {
  const race = useRace(true);
  const { model, text, standings } = race;
  const { solution, heading } = useSolution(race, useTrees(race));
  const isProved = standings.some(({ status }) => status !== 'running');
  const figure = useFigure(solution && { picture: 'solution', title: 'Solution', facts: [heading] });
  return (
    <Fitted size={size} most={44} isBusy={isBusy(race) && !isProved}>
      <div ref={figure} className={styles.alone}>
        {solution && <SolutionPicture {...{ model, text }} values={solution.values} use="slide" />}
        {(!solution || !isProved) && <p className={styles.key}>{heading}</p>}
      </div>
    </Fitted>
  );
}
