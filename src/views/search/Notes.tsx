import type { ReactNode } from 'react';
import { changedRacer, MOST_RACERS } from '../../scenario/search.ts';
import { useScene } from '../../store/scene.ts';
import { Sentence } from '../../ui/Sentence.tsx';
import { editSearch, lookFor } from './inputs.ts';
import type { RaceView } from './useRace.ts';
import { caveatsOf, weakenedSentence } from './words.ts';

/** What bears on the counts: which constraints are weakened, and whether the search stops early. */
export function Notes({ race, more = '' }: { readonly race: RaceView; readonly more?: string }): ReactNode {
  const scene = useScene();
  const { model, mode, standings, guide } = race;
  const weak = standings.findIndex(({ weakened }) => weakened);
  const offersExact =
    weak >= 0 &&
    guide === undefined &&
    standings.length < MOST_RACERS &&
    standings.every(({ racer }) => racer.propagation === 'quick');
  // The way to a first solution depends on luck as much as on the bounds.
  const stopsEarly = mode === 'first' && standings.some(({ status }) => status === 'satisfied');
  const [weakened, caveats] = [weakenedSentence(race), `${caveatsOf(race)} ${more}`.trim()];
  if (!weakened && !caveats && !stopsEarly) return null;

  function raceExact(): void {
    const { racers } = scene.scenario.search;
    const exact = changedRacer(racers[weak], { propagation: 'exact' });
    editSearch(scene, { racers: racers.toSpliced(weak + 1, 0, exact) });
  }
  return (
    <Sentence className="quiet" role="note">
      {weakened}{' '}
      {offersExact && (
        <button type="button" className="link controls" onClick={raceExact}>
          Race exact beside it.
        </button>
      )}{' '}
      {caveats}{' '}
      {stopsEarly && (
        <span className="controls" data-screen-only>
          These counts stop at the first solution.{' '}
          <button type="button" className="link" onClick={() => lookFor(scene, 'all', model)}>
            Compare whole trees
          </button>
          .
        </span>
      )}
    </Sentence>
  );
}
