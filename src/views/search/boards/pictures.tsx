import type { ReactNode } from 'react';
import { reveal, useAsking, useIsClosureHidden } from '../../../store/asking.ts';
import { useClicker } from '../../../store/clicker.ts';
import { useFigure } from '../../../store/figures.ts';
import { useScene } from '../../../store/scene.ts';
import type { Size } from '../../../ui/useWidth.ts';
import { Fitted } from '../Fitted.tsx';
import { useTrees } from '../tree/useTrees.ts';
import { factsOf, isBusy, useRace } from '../useRace.ts';
import styles from './boards.module.css';
import { RaceBoard } from './RaceBoard.tsx';
import { ReplayBoard } from './ReplayBoard.tsx';

const NARROW = 480;

/** A slide's words are true only of the final counts. */
const WAITING = <p className={styles.waiting}>Still searching. Wait for the final result…</p>;

/** The race's table alone. While the audience is asked, the clicker or a tap reveals it. */
export function RacePicture({ size }: { readonly size: Size }): ReactNode {
  const [scene, race] = [useScene(), useRace(true)];
  const { standings, mode } = race;
  const [isAsking, isHidden] = [useAsking(), useIsClosureHidden()];
  const figure = useFigure({ picture: 'race', title: 'Race', facts: factsOf(standings) });
  useClicker((direction) => {
    const turns = isAsking && isHidden === direction > 0;
    if (turns) reveal(scene, isHidden);
    return turns;
  });
  return (
    <Fitted size={size} isBusy={isBusy(race)}>
      <div className={styles.alone} onClick={() => reveal(scene, true)}>
        <RaceBoard
          ref={figure}
          {...{ standings, isHidden }}
          listsAll={mode === 'all'}
          omits={size.width < NARROW ? ['nodes', 'time'] : ['nodes']}
        />
      </div>
      {isBusy(race) && WAITING}
    </Fitted>
  );
}

export function ReplayPicture({ size }: { readonly size: Size }): ReactNode {
  const race = useRace(true);
  return (
    <Fitted size={size} isBusy={isBusy(race)}>
      <ReplayBoard race={race} trees={useTrees(race)} />
      {isBusy(race) && WAITING}
    </Fitted>
  );
}
