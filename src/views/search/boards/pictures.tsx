import type { CSSProperties, ReactNode } from 'react';
import { reveal, useAsking, useIsClosureHidden } from '../../../store/asking.ts';
import { useClicker } from '../../../store/clicker.ts';
import { useFigure } from '../../../store/figures.ts';
import { useScene } from '../../../store/scene.ts';
import { rem, type Size } from '../../../ui/useWidth.ts';
import { Fitted } from '../Fitted.tsx';
import { useTrees } from '../tree/useTrees.ts';
import { factsOf, isBusy, useRace } from '../useRace.ts';
import { outcomeText } from '../words.ts';
import styles from './boards.module.css';
import { RaceBoard } from './RaceBoard.tsx';
import { ReplayBoard } from './ReplayBoard.tsx';

const NARROW = 480;
/** The type stays smaller than a slide's heading, and the rows spread out instead. */
const LARGEST_TYPE = 23;
const tallIn = ({ height }: Size): CSSProperties => ({ minHeight: rem(Math.min(280, 0.72 * height)) });

/** A slide's words are true only of the final counts. */
const WAITING = <p className={styles.waiting}>Still searching. Wait for the final result…</p>;

/** The race's table alone. While the audience is asked, the clicker or a tap reveals it. */
export function RacePicture({ size }: { readonly size: Size }): ReactNode {
  const [scene, race] = [useScene(), useRace(true)];
  const { standings, mode } = race;
  const [isAsking, isHidden] = [useAsking(), useIsClosureHidden()];
  const figure = useFigure({ picture: 'race', title: 'Race', facts: factsOf(standings) });
  useClicker(
    (direction) => {
      const turns = isAsking && isHidden === direction > 0;
      if (turns) reveal(scene, isHidden);
      return turns;
    },
    isAsking && isHidden ? 'reveal' : null,
  );
  // A result that all the racers share is said once, which leaves their bars more room.
  const outcomes = new Set(standings.map((standing) => outcomeText(standing, mode === 'all')));
  const shared = outcomes.size === 1 && standings.length > 1 && !isBusy(race) ? [...outcomes][0] : null;
  const omits = [
    'nodes' as const,
    ...(size.width < NARROW ? ['time' as const] : []),
    ...(shared ? ['result' as const] : []),
  ];
  return (
    <Fitted size={size} most={LARGEST_TYPE} isBusy={isBusy(race)}>
      <div className={styles.alone} style={tallIn(size)} onClick={() => reveal(scene, true)}>
        <RaceBoard ref={figure} {...{ standings, isHidden, omits }} listsAll={mode === 'all'} />
      </div>
      {shared && !isHidden && <p className={styles.shared}>{`Result for each: ${shared}.`}</p>}
      {isBusy(race) && WAITING}
    </Fitted>
  );
}

export function ReplayPicture({ size }: { readonly size: Size }): ReactNode {
  const race = useRace(true);
  return (
    <Fitted size={size} most={LARGEST_TYPE} isBusy={isBusy(race)}>
      <div className={styles.alone} style={tallIn(size)}>
        <ReplayBoard race={race} trees={useTrees(race)} />
      </div>
      {isBusy(race) && WAITING}
    </Fitted>
  );
}
