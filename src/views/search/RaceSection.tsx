import { lazy, Suspense, type ReactNode } from 'react';
import { Pending } from '../../ui/Pending.tsx';
import { printCount } from '../../kernel/print.ts';
import { entryWith } from '../../scenario/gallery.ts';
import { solutionAt } from '../../solver/search/solutionList.ts';
import { UNTITLED, useModelTitle, useProblem } from '../../store/problem.ts';
import { modelOf } from '../../store/propagation.ts';
import { ModelSettings } from './ModelSettings.tsx';
import { RaceBoard } from './RaceBoard.tsx';
import { currentScene, useMode, useInput, useRacerNames } from './inputs.ts';
import { SolutionPicture } from './solutions/SolutionPicture.tsx';
import { NodeAnswer } from './tree/NodeAnswer.tsx';
import { findDrawn } from './tree/outline.ts';
import { markedIn, Trees, useOutlines } from './tree/Trees.tsx';
import { TreeStepper } from './tree/TreeStepper.tsx';
import { useRace } from './useRace.ts';
import { problemSentence, solutionTitle } from './words.ts';

const SolutionTable = lazy(() => import('./solutions/SolutionTable.tsx'));

export function RaceSection(): ReactNode {
  const problem = useProblem();
  const [own, node] = [useInput('model'), useInput('node')];
  const text = own ?? problem.text;
  const model = modelOf(text);
  const [mode, row] = [useMode(model), useInput('solution')];
  const title = useModelTitle(text);
  const entry = entryWith(text);
  const race = useRace(model, useRacerNames());
  const { racers, list } = race;
  const outlines = useOutlines(racers);

  const stillStepping = racers[0].status !== 'stepping' && racers[1]?.status === 'stepping' ? 1 : 0;
  const side = node && node[0] < outlines.length ? node[0] : stillStepping;
  const marked = markedIn(racers[side], side, node);
  const drawn = marked === null ? undefined : findDrawn(outlines[side], marked);
  const atNode = drawn?.kind === 'solution' ? racers[side].tree.nodes[drawn.id].solution : undefined;
  const listed =
    list && row !== null && row < list.length && node === null ? solutionAt(model, list, row) : undefined;
  const solution = listed ?? atNode ?? racers[side].best;
  const which = listed
    ? `Solution ${printCount(row! + 1)}`
    : atNode
      ? 'This solution'
      : solutionTitle(racers[side], mode === 'all');

  return (
    <>
      <ModelSettings {...{ model, text }} />
      <div className="standings">
        <RaceBoard {...{ racers, model }} />
        <section className="solution card" aria-label="Solution" tabIndex={0} data-figure="Solution">
          <h2>
            {title}{' '}
            <span className="quiet">
              {solution && which}
              {solution?.objective !== undefined && `, objective ${solution.objective}`}
            </span>
          </h2>
          {title === UNTITLED && (
            <pre className="problem-sentence model-text" translate="no" data-screen-only>
              {text.replace(/^\s*([#%].*)?\n/gm, '')}
            </pre>
          )}
          {own === null && <p className="quiet problem-sentence">{problemSentence(currentScene())}</p>}
          {entry && <p className="quiet problem-sentence">{entry.problem}</p>}
          {solution ? (
            <SolutionPicture {...{ problem, entry, model }} values={solution.values} />
          ) : (
            <p className="quiet">
              {racers[side].status === 'unsatisfiable'
                ? 'There is no solution: every branch fails.'
                : 'No solution yet.'}
            </p>
          )}
        </section>
      </div>
      <Suspense fallback={<Pending />}>
        {list && <SolutionTable {...{ model, text, list }} racer={racers[0]} />}
      </Suspense>
      <Trees {...{ racers, outlines, model }} />
      <div className="dock">
        {drawn && (
          <NodeAnswer
            key={drawn.id}
            {...{ drawn, side, model, text }}
            racer={racers[side]}
            rival={racers.at(1 - side)?.name}
            isChosen={node !== null}
          />
        )}
        <TreeStepper {...race} />
      </div>
    </>
  );
}
