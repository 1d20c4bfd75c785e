import { useId, type ReactNode } from 'react';
import type { Exercise } from '../../exercises/exercise.ts';
import type { TileDesign } from '../../ui/tile/design.ts';
import styles from './Options.module.css';
import { LabelledRow, LoneTile } from './Strips.tsx';

interface OptionsProps {
  readonly exercise: Exercise;
  readonly picked: readonly number[];
  readonly design: TileDesign;
  /** The wrong option that the feedback is about. */
  readonly faulted?: number;
  /** Without this the boxes are only to be printed. */
  readonly onPick?: (picked: number[]) => void;
}

/** The options as tiles over native radio buttons or checkboxes, which handle keys and print as boxes to tick. */
export function Options({ exercise, picked, design, faulted, onPick }: OptionsProps): ReactNode {
  const { options, several, prompt } = exercise;
  const group = useId();
  const toggled = (option: number): number[] =>
    picked.includes(option) ? picked.filter((other) => other !== option) : [...picked, option];
  return (
    <LabelledRow label={prompt} name="Your answer" role={several ? 'group' : 'radiogroup'}>
      {options.map((option, i) => (
        <label key={option.name} className={styles.option} data-faulted={i === faulted || undefined}>
          {'multiset' in option ? (
            <LoneTile multiset={option.multiset} design={design} state="kept" />
          ) : (
            <span className={styles.order}>
              <b translate="no">{option.name}</b>
              <span>{option.recipe}</span>
            </span>
          )}
          <input
            type={several ? 'checkbox' : 'radio'}
            name={group}
            aria-label={option.name}
            checked={picked.includes(i)}
            disabled={!onPick}
            onChange={() => onPick?.(several ? toggled(i) : [i])}
          />
        </label>
      ))}
    </LabelledRow>
  );
}
