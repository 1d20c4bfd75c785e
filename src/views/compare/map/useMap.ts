import { useMemo } from 'react';
import type { MapCell, MapPlan } from '../../../analysis/rangeMap.ts';
import { useRangeMap } from '../../../store/analysis.ts';
import type { JobHandle } from '../../../store/job.ts';
import { useUniverse } from '../../../store/universe.ts';
import { pairSuiting, useInputs } from '../inputs.ts';
import { starkest } from './cells.ts';

interface RangeMap {
  readonly plan: MapPlan;
  readonly job: JobHandle<MapCell[]>;
  /** Undefined until the cells have been measured. */
  readonly chosen: MapCell | undefined;
}

export function useMap(): RangeMap {
  const [universe, inputs] = [useUniverse(), useInputs()];
  const [a, b] = pairSuiting(universe, [inputs.a, inputs.b]);
  const plan = { universe, a, b, length: inputs.mapLength, variety: inputs.mapVariety };
  const job = useRangeMap(plan);
  const cells = job.result;
  const chosen = useMemo(() => {
    const [length, variety] = inputs.cell ?? [];
    return (
      cells && (cells.find((cell) => cell.length === length && cell.variety === variety) ?? starkest(cells))
    );
  }, [cells, inputs.cell]);
  return { plan, job, chosen };
}
