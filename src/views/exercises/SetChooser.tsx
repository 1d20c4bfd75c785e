import { useState, type ReactNode } from 'react';
import { KINDS } from '../../exercises/generate.ts';
import { printCount } from '../../kernel/print.ts';
import {
  EXERCISE_KINDS,
  GREATEST_SEED,
  MOST_EXERCISES,
  type ExerciseKind,
} from '../../scenario/exercises.ts';
import { useScene } from '../../store/scene.ts';
import { Labelled, Setting } from '../common/Setting.tsx';
import { editInputs, useInput } from './inputs.ts';
import { editKeepingKey, useHasKey } from './key.ts';
import styles from './SetChooser.module.css';

const ORDERS_USED = [
  ['all', 'All eight orders'],
  ['lex', 'Lex orders only'],
  ['colex', 'Colex orders only'],
] as const;
const COUNTS = Array.from({ length: MOST_EXERCISES }, (_, i) => [i + 1, `${i + 1} in all`] as const);

/** Any seed but the one in use. */
function anotherSeed(seed: number): number {
  return (seed + 1 + Math.floor(Math.random() * GREATEST_SEED)) % (GREATEST_SEED + 1);
}

/** A field for the set's number, and a button that picks another at random. */
export function SetNumber(): ReactNode {
  const [scene, seed] = [useScene(), useInput('seed')];
  // Text that is no number stays in the field, for as long as the set is the one that it was typed over.
  const [typed, setTyped] = useState({ over: seed, text: String(seed) });
  const text = typed.over === seed ? typed.text : String(seed);
  const numberIn = (digits: string): number | null =>
    /^\s*\d+\s*$/.test(digits) && Number(digits) <= GREATEST_SEED ? Number(digits) : null;
  const isRefused = numberIn(text) === null && text !== '';

  function type(next: string): void {
    const number = numberIn(next) ?? seed;
    setTyped({ over: number, text: next });
    if (number !== seed) editKeepingKey(scene, { seed: number });
  }

  return (
    <>
      <Labelled label="Set number">
        <input
          className={styles.number}
          inputMode="numeric"
          aria-label="Set number"
          aria-invalid={isRefused}
          value={text}
          onChange={({ target }) => type(target.value)}
        />
      </Labelled>
      <button type="button" onClick={() => editKeepingKey(scene, { seed: anotherSeed(seed) })}>
        Another set
      </button>
      {isRefused && (
        <p className={`${styles.problem} problem`} role="alert">
          {`A set’s number is a whole number from 0 to ${printCount(GREATEST_SEED)}.`}
        </p>
      )}
    </>
  );
}

/** What a teacher chooses: the kinds of exercise, their orders and number, and whether the link has the key. */
export function SetChooser(): ReactNode {
  const [scene, hasKey] = [useScene(), useHasKey()];
  const [kinds, count, orders, answerKey] = [
    useInput('kinds'),
    useInput('count'),
    useInput('orders'),
    useInput('answerKey'),
  ];
  function toggle(kind: ExerciseKind): void {
    const chosen = EXERCISE_KINDS.filter((other) => kinds.includes(other) !== (other === kind));
    if (chosen.length > 0) editInputs(scene, { kinds: chosen, count: Math.max(count, chosen.length) });
  }
  return (
    <div className="panel-form">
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
      <Setting
        label="Orders used"
        options={ORDERS_USED}
        value={orders}
        onChange={(next) => editInputs(scene, { orders: next })}
      />
      <Setting
        label="How many"
        options={COUNTS}
        value={count}
        onChange={(next) => editInputs(scene, { count: next })}
      />
      {hasKey && (
        <label className="switch">
          <input
            type="checkbox"
            checked={!answerKey}
            onChange={({ target }) => editKeepingKey(scene, { answerKey: !target.checked })}
          />
          <span>Share without the key</span>
        </label>
      )}
    </div>
  );
}
