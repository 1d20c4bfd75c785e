import { useMemo } from 'react';
import { attempt, InputError } from '../../../language/errors.ts';
import { useUniverse } from '../../../store/universe.ts';
import { useInputs } from '../inputs.ts';
import { readConstraint } from './constraint.ts';
import { stagesOf, startingBounds, type ConversionStage } from './stages.ts';

/** The stages for the scene's inputs. A constraint that does not suit the universe is left out. */
export function useStages(): readonly ConversionStage[] {
  const [universe, inputs] = [useUniverse(), useInputs()];
  return useMemo(() => {
    const rule =
      inputs.start === 'subset' ? attempt(() => readConstraint(inputs.constraint, universe)) : null;
    return stagesOf(universe, startingBounds(universe, inputs), rule instanceof InputError ? null : rule);
  }, [universe, inputs]);
}
