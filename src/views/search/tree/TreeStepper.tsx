import type { ReactNode } from 'react';
import { printCount } from '../../../kernel/print.ts';
import { useSlideStart } from '../../../store/clicker.ts';
import { raceRunner } from '../../../store/search.ts';
import { Stepper, type Move } from '../../common/Stepper.tsx';
import { RunControls } from '../RunControls.tsx';
import { currentScene, lookAt, useInput } from '../inputs.ts';
import type { RaceView } from '../useRace.ts';

/** Shows the search up to a node. A place past the last node shows it as far as it has got. */
function show(place: number, last: number): void {
  lookAt({ shown: place > last ? null : Math.max(1, place), node: null });
}

/** Grows the trees node by node. */
export function TreeStepper({
  recorded,
  reach,
  job,
}: Pick<RaceView, 'recorded' | 'reach' | 'job'>): ReactNode {
  const shown = useInput('shown');
  const firstShown = useSlideStart(({ search }) => search.shown ?? Infinity);
  const move = (how: Move): void => {
    const now = currentScene().shown;
    const back = Math.min(now ?? recorded + 1, reach + 1) - 1;
    const on = (now ?? Infinity) + 1;
    show({ reset: 1, back, fineBack: back, step: on, fine: on, end: Infinity }[how], reach);
  };

  return (
    <Stepper
      toEnd="To the end"
      stepMs={600}
      move={move}
      atStart={shown === 1}
      atEnd={shown === null}
      taken={(shown ?? recorded + 1) - Math.min(firstShown, recorded + 1)}
      speed={useInput('speed')}
      onSpeed={(speed) => lookAt({ speed })}
    >
      <input
        type="range"
        aria-label="Nodes shown"
        min={1}
        max={recorded + 1}
        value={shown ?? recorded + 1}
        onChange={({ target }) => show(Number(target.value), recorded)}
      />
      <span className="quiet position">
        {shown === null || shown > reach ? 'all nodes' : `node ${printCount(shown)}`}
      </span>
      <RunControls job={job} pause={raceRunner.pause} />
    </Stepper>
  );
}
