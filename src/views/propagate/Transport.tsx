import { useEffect, useEffectEvent, useState, type ReactNode } from 'react';
import { SPEEDS, type PropagateScene } from '../../scenario/propagate.ts';
import { Icon } from '../../ui/Icon.tsx';
import { JobStatus } from '../../ui/JobStatus.tsx';
import { move, type Move } from './moves.ts';
import { lookAt, useScene } from './scene.ts';
import type { Runs } from './useRuns.ts';

const STEP_MS = 1400;

const KEYS: Record<string, Move | undefined> = {
  ArrowRight: 'step',
  ArrowLeft: 'back',
  'Shift+ArrowRight': 'fine',
  'Shift+ArrowLeft': 'fineBack',
  Home: 'reset',
  End: 'fixpoint',
};

export function Transport({ runs, tick }: { readonly runs: Runs; readonly tick: number }): ReactNode {
  const { last, job } = runs;
  const [fine, speed] = [useScene('fine'), useScene('speed')];
  const [wantsPlay, setPlaying] = useState(false);
  const atEnd = tick >= last && job.status !== 'running';
  if (wantsPlay && atEnd) setPlaying(false);

  const go = (how: Move): void => {
    setPlaying(false);
    move(runs, how);
  };
  const togglePlay = (): void => {
    if (!wantsPlay) move(runs, atEnd ? 'reset' : 'step');
    setPlaying(!wantsPlay);
  };

  const advance = useEffectEvent(() => move(runs, 'step'));
  useEffect(() => {
    if (!wantsPlay) return undefined;
    const timer = setInterval(advance, STEP_MS / speed);
    return () => clearInterval(timer);
  }, [wantsPlay, speed]);

  const onKeyDown = useEffectEvent((event: KeyboardEvent) => {
    const target = event.target as HTMLElement;
    if (event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey) return;
    if (target.closest('input, select, textarea, [contenteditable]')) return;
    const how = KEYS[event.shiftKey ? `Shift+${event.key}` : event.key];
    if (how) go(how);
    else if (event.key === ' ' && !target.closest('button, summary, a')) togglePlay();
    else return;
    event.preventDefault();
  });
  useEffect(() => {
    addEventListener('keydown', onKeyDown);
    return () => removeEventListener('keydown', onKeyDown);
  }, []);

  // A disabled button would drop the focus, and with it the keys.
  const control = (
    how: Move,
    key: string,
    content: ReactNode,
    spent: boolean,
    className?: string,
  ): ReactNode => (
    <button type="button" className={className} title={key} aria-disabled={spent} onClick={() => go(how)}>
      {content}
    </button>
  );
  const atStart = tick === 0 && fine === 0;
  return (
    <div className="transport" role="group" aria-label="Stepper">
      <div className="cluster transport-buttons">
        {control('reset', 'Home', 'Reset', atStart)}
        {control('back', '←', 'Back', atStart)}
        {control('step', '→', 'Step', atEnd, 'primary')}
        {control('fine', 'Shift and →', 'Fine step', atEnd)}
        {control('fixpoint', 'End', 'To fixpoint', atEnd)}
      </div>
      <div className="cluster transport-scrub">
        <button
          type="button"
          className="icon"
          title="Space"
          aria-label={wantsPlay ? 'Pause' : 'Play'}
          onClick={togglePlay}
        >
          <Icon name={wantsPlay ? 'pause' : 'play'} />
        </button>
        <select
          aria-label="Speed"
          value={speed}
          onChange={(event) => lookAt({ speed: Number(event.target.value) as PropagateScene['speed'] })}
        >
          {SPEEDS.map((option) => (
            <option key={option} value={option}>
              {option}×
            </option>
          ))}
        </select>
        {job.status === 'done' ? (
          <>
            <input
              type="range"
              aria-label="Position in the trace"
              min={0}
              max={last}
              value={tick}
              onChange={(event) => lookAt({ step: Number(event.target.value), fine: 0 })}
            />
            <span className="quiet position">
              step {fine > 0 && !atEnd ? `${tick + 1}.${fine}` : tick} of {last}
            </span>
          </>
        ) : (
          <JobStatus doing="Propagating" {...job} />
        )}
      </div>
    </div>
  );
}
