import { useEffect, useEffectEvent, type ReactNode } from 'react';
import { useStore } from 'zustand';
import type { Multiset } from '../../kernel/multiset.ts';
import { extraJob } from '../../store/set.ts';
import { JobStatus } from '../../ui/JobStatus.tsx';
import type { Stage } from './actions.ts';

/** Finishes a jump to an extra value that had to be searched for in the worker. */
export function ExtraSearch({ stage }: { readonly stage: Stage }): ReactNode {
  const runner = extraJob(stage.scene);
  const { status, input } = useStore(runner.store);
  const arrive = useEffectEvent((multiset: Multiset) => stage.viewport.jumpTo(multiset));
  useEffect(() => {
    const unsubscribe = runner.store.subscribe(({ result }) => result && arrive(result));
    return () => {
      unsubscribe();
      runner.stop();
    };
  }, [runner, stage.known]);
  if (status === 'stopped' || input?.rule !== stage.known.listing?.rule) return null;
  return (
    <JobStatus
      doing="Looking for an extra value"
      status={status}
      stop={runner.stop}
      retry={() => runner.start(input!)}
    />
  );
}
