import { useEffect, useEffectEvent, useState, type ReactNode } from 'react';
import { SPEEDS, type Speed } from '../../scenario/parts.ts';
import { useStepsLeft } from '../../store/clicker.ts';
import { Icon } from '../../ui/Icon.tsx';
import { isInField, shortcutOf } from '../../ui/keys.ts';
import { Select } from '../../ui/Select.tsx';
import styles from './Stepper.module.css';
import { useStepClicker, type Move, type Stepping } from './useStepClicker.ts';

const KEYS: Record<string, Move | undefined> = {
  ArrowRight: 'step',
  ArrowLeft: 'back',
  'Shift+ArrowRight': 'fine',
  'Shift+ArrowLeft': 'fineBack',
  Home: 'reset',
  End: 'end',
};

interface StepperProps extends Stepping {
  readonly atStart: boolean;
  /** The text of the button that goes to the end. */
  readonly toEnd: string;
  readonly hasFineSteps?: boolean;
  /** The time that a step is on show at normal speed. */
  readonly stepMs: number;
  readonly speed: Speed;
  readonly onSpeed: (speed: Speed) => void;
  /** The position, or news of the work that will give one. */
  readonly children: ReactNode;
}

/** The buttons and keys that go through a trace or a tree. */
export function Stepper({
  move,
  atStart,
  atEnd,
  taken,
  toEnd,
  hasFineSteps,
  stepMs,
  speed,
  onSpeed,
  children,
}: StepperProps): ReactNode {
  const [wantsPlay, setPlaying] = useState(false);
  const [hasPlayed, setHasPlayed] = useState(false);
  const stepsLeft = useStepsLeft();
  if (wantsPlay && (atEnd || stepsLeft === 0)) setPlaying(false);

  const go = (how: Move): void => {
    setPlaying(false);
    move(how);
  };
  const togglePlay = (): void => {
    if (!wantsPlay) move(atEnd ? 'reset' : 'step');
    setPlaying(!wantsPlay);
    setHasPlayed(true);
  };

  useStepClicker({ move: go, atEnd, taken });

  const advance = useEffectEvent(() => move('step'));
  useEffect(() => {
    if (!wantsPlay) return undefined;
    const timer = setInterval(advance, stepMs / speed);
    return () => clearInterval(timer);
  }, [wantsPlay, speed, stepMs]);

  const onKeyDown = useEffectEvent((event: KeyboardEvent) => {
    const target = event.target as HTMLElement;
    if (event.defaultPrevented || isInField(event)) return;
    const shortcut = shortcutOf(event);
    const how = KEYS[shortcut];
    if (how) go(how);
    else if (shortcut === 'Space' && !target.closest('button, summary, a')) togglePlay();
    else return;
    // With no step left to take, an arrow key is left for the slide deck that the view may be embedded in.
    if (!(how === 'step' && atEnd) && !(how === 'back' && atStart)) event.preventDefault();
  });
  useEffect(() => {
    document.addEventListener('keydown', onKeyDown);
    return () => document.removeEventListener('keydown', onKeyDown);
  }, []);

  // The buttons are never truly disabled, since that would drop the focus and the keys would stop working.
  const control = (how: Move, key: string, text: string, isSpent: boolean): ReactNode => (
    <button
      type="button"
      className={how === 'step' ? 'primary' : 'bare'}
      data-step={how === 'step' || undefined}
      title={key}
      aria-disabled={isSpent}
      onClick={() => go(how)}
    >
      {text}
    </button>
  );
  return (
    <div className={styles.stepper} role="group" aria-label="Stepper" data-screen-only>
      <div className={`${styles.buttons} controls`}>
        {control('reset', 'Home', 'Reset', atStart)}
        {control('back', '←', 'Back', atStart)}
        {control('step', '→', 'Step', atEnd)}
        {hasFineSteps && control('fine', 'Shift and →', 'Fine step', atEnd)}
        {control('end', 'End', toEnd, atEnd)}
      </div>
      <div className={styles.position}>
        <button
          type="button"
          className="icon bare"
          title="Space"
          aria-label={wantsPlay ? 'Pause' : 'Play'}
          onClick={togglePlay}
        >
          <Icon name={wantsPlay ? 'pause' : 'play'} />
        </button>
        {hasPlayed && (
          <Select
            label="Speed"
            options={SPEEDS.map((each) => [each, `${each}×`])}
            value={speed}
            onChange={onSpeed}
          />
        )}
        {children}
      </div>
    </div>
  );
}
