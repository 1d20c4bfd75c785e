import { Fragment, type ReactNode } from 'react';
import { changedRacer, MOST_RACERS, racerOf, usualPropagation } from '../../scenario/search.ts';
import { useScenario, useScene } from '../../store/scene.ts';
import { editSearch, racersOnShow, useInput, withAnotherRacer } from './inputs.ts';
import { RacerControl } from './RacerControl.tsx';
import type { RaceView } from './useRace.ts';

/** A control for each racer. In a replay the guide comes first, and then its follower. */
export function RacerControls({ model, guide }: Pick<RaceView, 'model' | 'guide'>): ReactNode {
  const [scene, section, all] = [useScene(), useInput('section'), useInput('racers')];
  const usual = useScenario(({ scenario }) => usualPropagation(scenario.search));
  const shown = racersOnShow({ section, racers: all });
  const stored = shown.length > all.length ? shown : all;
  const racers = shown.map((racer) => racerOf(racer, usual));
  const isRace = guide === undefined;
  const places = isRace ? [...racers.keys()] : [guide, 1 - guide];
  const setRacers = (next: typeof stored): void => editSearch(scene, { racers: next });
  return places.map((i, place) => (
    <Fragment key={place}>
      <span className="quiet">{place === 0 ? 'in' : isRace ? 'vs' : 'replayed under'}</span>
      <RacerControl
        label={isRace ? `Racer ${i + 1}` : place === 0 ? 'Guide' : 'Follower'}
        racer={racers[i]}
        rivals={racers}
        universe={model.universe}
        onChange={(change) => setRacers(stored.with(i, changedRacer(stored[i], change)))}
        onAdd={isRace && stored.length < MOST_RACERS ? () => setRacers(withAnotherRacer(stored)) : undefined}
        onRemove={isRace && stored.length > 1 ? () => setRacers(stored.toSpliced(i, 1)) : undefined}
      />
    </Fragment>
  ));
}
