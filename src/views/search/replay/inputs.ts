import { useMemo } from 'react';
import { anotherRacer, currentScene, namesIn, editSearch, useRacerNames } from '../inputs.ts';

/** A replay needs two representations, so a second is added to a lone racer. */
const paired = (racers: readonly string[]): string[] =>
  racers.length > 1 ? [...racers] : [...racers, anotherRacer(racers)];

export function usePairedRacers(): readonly string[] {
  const racers = useRacerNames();
  return useMemo(() => paired(racers).slice(0, 2), [racers]);
}

export function chooseRacer(side: number, name: string): void {
  editSearch({ racers: paired(namesIn(currentScene().racers)).with(side, name) });
}
