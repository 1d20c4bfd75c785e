import type { ReactNode } from 'react';
import {
  EXERCISE_KINDS,
  GREATEST_SEED,
  MOST_EXERCISES,
  type ExerciseKind,
  type ExercisesInputs,
} from '../../scenario/exercises.ts';
import { edit, withInputs } from '../../store/scenario.ts';
import { KINDS } from '../../exercises/generate.ts';
import { Select } from '../../ui/Select.tsx';

const ORDERS_USED = [
  ['all', 'All eight orders'],
  ['lex', 'Lex orders only'],
  ['colex', 'Colex orders only'],
] as const;
const COUNTS = Array.from({ length: MOST_EXERCISES }, (_, i) => [i + 1, `${i + 1} in all`] as const);

const editScene = (fields: Partial<ExercisesInputs>): void => edit(withInputs('exercises', fields));

/** Any seed but the one in use. */
function anotherSeed(seed: number): number {
  return (seed + 1 + Math.floor(Math.random() * GREATEST_SEED)) % (GREATEST_SEED + 1);
}

export function AnotherSet({ seed }: { readonly seed: number }): ReactNode {
  return (
    <button type="button" onClick={() => editScene({ seed: anotherSeed(seed) })}>
      Another set
    </button>
  );
}

export function SetChooser({
  scene: { kinds, count, orders },
}: {
  readonly scene: ExercisesInputs;
}): ReactNode {
  function toggle(kind: ExerciseKind): void {
    const chosen = EXERCISE_KINDS.filter((other) => kinds.includes(other) !== (other === kind));
    if (chosen.length > 0) editScene({ kinds: chosen, count: Math.max(count, chosen.length) });
  }
  return (
    <div className="toolbar controls">
      <div className="cluster" role="group" aria-label="Kinds">
        {EXERCISE_KINDS.map((kind) => (
          <button
            key={kind}
            type="button"
            aria-pressed={kinds.includes(kind)}
            aria-disabled={kinds.length === 1 && kinds[0] === kind}
            onClick={() => toggle(kind)}
          >
            {KINDS[kind].title}
          </button>
        ))}
      </div>
      <div className="cluster">
        <Select
          label="Orders used"
          options={ORDERS_USED}
          value={orders}
          onChange={(next) => editScene({ orders: next })}
        />
        <Select
          label="How many"
          options={COUNTS}
          value={count}
          onChange={(next) => editScene({ count: next })}
        />
      </div>
    </div>
  );
}
