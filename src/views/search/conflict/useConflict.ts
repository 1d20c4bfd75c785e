import { useMemo } from 'react';
import type { Span } from '../../../language/errors.ts';
import type { Conflict, ConflictProgress } from '../../../solver/conflict.ts';
import { useJob, type JobHandle } from '../../../store/job.ts';
import { conflictJob } from '../../../store/search.ts';
import { useHasDraft } from '../inputs.ts';
import type { RaceView } from '../useRace.ts';

export interface ConflictView {
  /** The representation in which there is no solution. It matters only to a model with ⪯. */
  readonly representation: string;
  /** The smallest conflict found so far. */
  readonly found: Conflict | undefined;
  /** Its statements in the editor. There are none while the editor holds another text. */
  readonly spans: readonly Span[];
  readonly job: JobHandle<Conflict | null, ConflictProgress>;
}

/** Looks for the constraints that clash. Null unless that is asked for and a racer has proved that there is no solution. */
export function useConflict({ model, seconds, standings }: RaceView, isAsked: boolean): ConflictView | null {
  const prover = isAsked ? standings.find(({ status }) => status === 'unsatisfiable') : undefined;
  const representation = prover?.racer.representation;
  const input = useMemo(
    () => (representation ? { model, representation, timeLimitMs: 1000 * seconds } : null),
    [model, representation, seconds],
  );
  const [job, hasDraft] = [useJob(conflictJob, input), useHasDraft()];
  const found = job.result ?? job.news;
  const spans = useMemo(
    () => (found && !hasDraft ? [...new Set(found.constraints.map((i) => model.constraints[i].span))] : []),
    [found, hasDraft, model],
  );
  return representation ? { representation, found, spans, job } : null;
}
