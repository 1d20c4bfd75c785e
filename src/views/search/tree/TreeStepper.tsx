import type { ReactNode } from 'react';
import { printCount } from '../../../kernel/print.ts';
import { useSlideStart } from '../../../store/clicker.ts';
import { useScene, type Scene } from '../../../store/scene.ts';
import { Stepper } from '../../common/Stepper.tsx';
import type { Move, Stepping } from '../../common/useStepClicker.ts';
import { setViewpoint, useInput } from '../inputs.ts';
import { RunControls } from '../RunControls.tsx';
import type { RaceView } from '../useRace.ts';

/** Shows the search up to a node. A place past the last node shows it as far as it has got. */
function show(scene: Scene, place: number, last: number): void {
  setViewpoint(scene, { shown: place > last ? null : Math.max(1, place), node: null });
}

/** How the buttons, the clicker and a tap grow the trees. */
export function useTreeStepping({ recorded, reach }: RaceView): Stepping {
  const [scene, shown] = [useScene(), useInput('shown')];
  const firstShown = useSlideStart(({ search }) => search.shown ?? Infinity);
  const move = (how: Move): void => {
    const now = scene.scenario.search.shown;
    const back = Math.min(now ?? recorded + 1, reach + 1) - 1;
    const on = (now ?? Infinity) + 1;
    show(scene, { reset: 1, back, fineBack: back, step: on, fine: on, end: Infinity }[how], reach);
  };
  return { move, atEnd: shown === null, taken: (shown ?? recorded + 1) - Math.min(firstShown, recorded + 1) };
}

/** Grows the trees node by node. */
export function TreeStepper({ race }: { readonly race: RaceView }): ReactNode {
  const { recorded, reach, job, pause } = race;
  const [scene, shown] = [useScene(), useInput('shown')];
  return (
    <Stepper
      {...useTreeStepping(race)}
      toEnd="To the end"
      stepMs={600}
      atStart={shown === 1}
      speed={useInput('speed')}
      onSpeed={(speed) => setViewpoint(scene, { speed })}
    >
      <input
        type="range"
        aria-label="Nodes shown"
        min={1}
        max={recorded + 1}
        value={shown ?? recorded + 1}
        onChange={({ target }) => show(scene, Number(target.value), recorded)}
      />
      <span className="quiet">
        {shown === null || shown > reach ? 'all nodes' : `node ${printCount(shown)}`}
      </span>
      <RunControls {...{ job, pause }} />
    </Stepper>
  );
}
