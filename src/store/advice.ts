import { useMemo } from 'react';
import type { Universe } from '../kernel/multiset.ts';
import { noticesIn, type PlacedNotice } from '../language/advice.ts';
import { attempt, InputError } from '../language/errors.ts';
import { multisetReader } from '../language/multisets.ts';
import type { Reader } from '../language/read.ts';

export interface Advice {
  readonly error: InputError | undefined;
  readonly notices: readonly PlacedNotice[];
}

const NO_NOTICES: Advice['notices'] = [];

/** The notices of a text, or its error with every fix that can be found. */
export function useAdvice(text: string, reader: Reader<unknown>, error: InputError | undefined): Advice {
  return useMemo(() => {
    const found = attempt(() => noticesIn(text, reader));
    if (found instanceof InputError) return { error: error && found, notices: NO_NOTICES };
    return { error, notices: error ? NO_NOTICES : found };
  }, [text, reader, error]);
}

export function useMultisetAdvice(text: string, universe: Universe, error: InputError | undefined): Advice {
  const reader = useMemo(() => multisetReader(universe), [universe]);
  return useAdvice(text, reader, error);
}
