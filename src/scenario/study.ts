import * as v from 'valibot';
import { InputError } from '../language/errors.ts';

export const MEASURES = ['fails', 'nodes', 'time'] as const;
export type Measure = (typeof MEASURES)[number];

/** The time limits for one run of a study, in seconds. */
export const RUN_LIMITS = [1, 10, 60, 300] as const;
export const MOST_STUDY_RACERS = 24;

/** A study's inputs, apart from its racers. */
export const studyEntries = {
  /** The `let` constant of the model, or the parameter of the generator, that is varied. */
  constant: v.optional(v.nullable(v.string()), null),
  /** Its values, as typed. */
  values: v.optional(v.string(), ''),
  measure: v.optional(v.picklist(MEASURES), 'fails'),
  seconds: v.optional(v.picklist(RUN_LIMITS), 10),
};

/** Reads values such as "3..6, 8", in rising order and each once. More than `most` are refused. */
export function parseValues(text: string, most: number): number[] {
  const values = new Set<number>();
  const parts = [...text.matchAll(/(-?\d+)(?:\s*(?:\.\.|…)\s*(-?\d+))?(?![^\s,])|[^\s,]+/g)];
  for (const { 0: part, 1: first, 2: last = first, index: from } of parts) {
    const refuse = (reason: string): never => {
      throw new InputError(reason, text, { from, to: from + part.length });
    };
    const [lower, upper] = [Number(first), Number(last)];
    if (![lower, upper].every(Number.isSafeInteger)) refuse('Write whole numbers or ranges, as in 3..6, 8.');
    if (lower > upper) refuse(`This range is empty. Write it as ${upper}..${lower}.`);
    for (let value = lower; value <= upper && values.size <= most; value++) values.add(value);
    if (values.size > most)
      refuse(`A study has at most ${most.toLocaleString('en')} runs. Use fewer values.`);
  }
  if (values.size === 0) throw new InputError('Give some values, as in 3..6.', text, { from: 0, to: 0 });
  return [...values].sort((a, b) => a - b);
}
