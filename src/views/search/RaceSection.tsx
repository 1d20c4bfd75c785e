import { lazy, Suspense, type ReactNode } from 'react';
import { MOST_RACERS } from '../../scenario/search.ts';
import { useFigure } from '../../store/figures.ts';
import { useScene } from '../../store/scene.ts';
import { Glossed } from '../../ui/glossary/Glossed.tsx';
import { Pending } from '../../ui/Pending.tsx';
import { Dock } from '../common/Dock.tsx';
import { Headline } from '../common/ViewLayout.tsx';
import { ConflictPanel } from './conflict/ConflictPanel.tsx';
import { useConflict } from './conflict/useConflict.ts';
import { editSearch, useInput, withAnotherRacer } from './inputs.ts';
import { RaceBoard } from './boards/RaceBoard.tsx';
import { SolutionPanel } from './solutions/SolutionPanel.tsx';
import { NodePanel } from './tree/NodePanel.tsx';
import { TreeRoom } from './tree/Trees.tsx';
import { TreeStepper } from './tree/TreeStepper.tsx';
import { useTrees } from './tree/useTrees.ts';
import { factsOf, useRace } from './useRace.ts';
import { acronymsSentence, raceSentence } from './words.ts';
import { useIsEditing, Workbench } from './Workbench.tsx';

const SolutionTable = lazy(() => import('./solutions/SolutionTable.tsx'));

export function RaceSection(): ReactNode {
  const [scene, race] = [useScene(), useRace()];
  const { standings, list, mode } = race;
  const trees = useTrees(race);
  const conflict = useConflict(race, useInput('why'));
  const [racers, isOwn] = [useInput('racers'), useInput('model') !== null];
  const isEditing = useIsEditing(conflict !== null);
  const board = useFigure({ picture: 'race', title: 'Race', facts: factsOf(standings) });
  return (
    <>
      <Headline
        lede={
          <>
            <Glossed>{`A fail is a dead end of the search. ${acronymsSentence(race)}`}</Glossed>{' '}
            {racers.length < MOST_RACERS && (
              <button
                type="button"
                className="link controls"
                onClick={() => editSearch(scene, { racers: withAnotherRacer(racers) })}
              >
                Add a racer
              </button>
            )}
          </>
        }
      >
        {raceSentence(race)}
      </Headline>
      <Workbench
        race={race}
        marked={conflict?.spans}
        isAsideFirst={isOwn}
        aside={
          <>
            <SolutionPanel {...{ race, trees }} showsModel={!isEditing} />
            <section className="table-scroll" aria-label="Race">
              <RaceBoard
                ref={board}
                standings={standings}
                listsAll={mode === 'all'}
                omits={isEditing ? ['nodes'] : []}
              />
            </section>
          </>
        }
      >
        {conflict && <ConflictPanel {...{ race, conflict }} />}
        <Suspense fallback={<Pending />}>{list && <SolutionTable {...{ race, list }} />}</Suspense>
        <TreeRoom {...{ race, trees }} />
      </Workbench>
      <Dock>
        <NodePanel {...{ race, trees }} />
        <TreeStepper race={race} />
      </Dock>
    </>
  );
}
