import type { ReactNode } from 'react';
import type { SearchState } from '../../../analysis/counterexamples.ts';
import { printCount } from '../../../kernel/print.ts';
import { REACHES, type CompareInputs } from '../../../scenario/compare.ts';
import type { JobHandle } from '../../../store/job.ts';
import { JobStatus } from '../../../ui/JobStatus.tsx';
import { editCompare, useCompareInputs } from '../inputs.ts';

export type CounterexampleJob = JobHandle<SearchState, SearchState>;

interface SearchStatusProps {
  readonly subject: NonNullable<CompareInputs['search']>;
  readonly invitation: string;
  readonly job: CounterexampleJob;
}

/** The button that starts or dismisses a search for counterexamples, with its progress and how far it looked. */
export function SearchStatus({ subject, invitation, job }: SearchStatusProps): ReactNode {
  const { search, reach } = useCompareInputs();
  const isMine = search === subject;
  const { reached = 0, universes = 0 } = job.result ?? job.news ?? {};
  // A search that stopped before its limit has found everything, so a further one is not offered.
  const further = job.status === 'done' && reached === reach && REACHES.find((next) => next > reach);
  return (
    <div className="cluster search-status">
      <button
        type="button"
        aria-pressed={isMine}
        onClick={() => editCompare({ search: isMine ? null : subject, reach: REACHES[0] })}
      >
        {invitation}
      </button>
      {isMine && <JobStatus doing="Searching" {...job} news={{ done: reached, total: reach }} />}
      <span className="quiet" role="status" aria-busy={isMine && job.status === 'running'}>
        {isMine &&
          `Tried ${printCount(universes)} universes, among them every one of up to ${reached} multisets.`}
      </span>
      {isMine && further && (
        <button type="button" onClick={() => editCompare({ reach: further })}>
          Look further, to {further}
        </button>
      )}
    </div>
  );
}
