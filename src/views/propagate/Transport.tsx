import type { ReactNode } from 'react';
import { useSlideStart } from '../../store/clicker.ts';
import { JobStatus } from '../../ui/JobStatus.tsx';
import { Stepper } from '../common/Stepper.tsx';
import { move } from './moves.ts';
import { lookAt, useInput } from './inputs.ts';
import type { Runs } from './useRuns.ts';

export function Transport({ runs, tick }: { readonly runs: Runs; readonly tick: number }): ReactNode {
  const { last, job } = runs;
  const fine = useInput('fine');
  const firstStep = useSlideStart(({ propagate }) => propagate.step);
  const atEnd = tick >= last && job.status !== 'running';
  return (
    <Stepper
      hasFineSteps
      toEnd="To fixpoint"
      stepMs={1400}
      move={(how) => move(runs, how)}
      atStart={tick === 0 && fine === 0}
      atEnd={atEnd}
      taken={tick + Math.sign(fine) - Math.min(firstStep, last)}
      speed={useInput('speed')}
      onSpeed={(speed) => lookAt({ speed })}
    >
      {job.status === 'done' ? (
        <>
          <input
            type="range"
            aria-label="Position in the trace"
            min={0}
            max={last}
            value={tick}
            onChange={(event) => lookAt({ step: Number(event.target.value), fine: 0 })}
          />
          <span className="quiet position">
            step {fine > 0 && !atEnd ? `${tick + 1}.${fine}` : tick} of {last}
          </span>
        </>
      ) : (
        <JobStatus doing="Propagating" {...job} />
      )}
    </Stepper>
  );
}
