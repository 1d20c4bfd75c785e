import * as v from 'valibot';
import { create } from 'zustand';
import type { ExercisesInputs } from '../../scenario/exercises.ts';
import type { Scene } from '../../store/scene.ts';
import { keep, recall } from '../../store/storage.ts';
import { editInputs, useInput } from './inputs.ts';

const STORED_AS = 'answer-keys';
const MOST_KEPT = 200;
const storedSeeds = v.fallback(v.pipe(v.string(), v.parseJson(), v.array(v.number())), []);

/** The sets that were shared from this device without their key. Their teacher still has it, and no link carries it. */
const useKeptKeys = create(() => ({ seeds: v.parse(storedSeeds, recall(STORED_AS)) }));

function hasKey(
  { answerKey, seed }: Pick<ExercisesInputs, 'answerKey' | 'seed'>,
  seeds: readonly number[],
): boolean {
  return answerKey || seeds.includes(seed);
}

/** Changes the set's number, or whether its link has the key. Whoever had the key keeps it. */
export function editKeepingKey(
  scene: Scene,
  fields: Partial<Pick<ExercisesInputs, 'answerKey' | 'seed'>>,
): void {
  const before = scene.scenario.exercises;
  const after = { ...before, ...fields };
  const kept = useKeptKeys.getState().seeds;
  if (hasKey(before, kept) && !hasKey(after, kept)) {
    const seeds = [...kept, after.seed].slice(-MOST_KEPT);
    useKeptKeys.setState({ seeds });
    keep(STORED_AS, JSON.stringify(seeds));
  }
  editInputs(scene, fields);
}

/** Whether this page may give answers away. */
export function useHasKey(): boolean {
  return hasKey({ answerKey: useInput('answerKey'), seed: useInput('seed') }, useKeptKeys().seeds);
}
