import type { ReactNode } from 'react';
import { useScene } from '../../store/scene.ts';
import { JobStatus } from '../../ui/JobStatus.tsx';
import { Stepper } from '../common/Stepper.tsx';
import { setViewpoint, useInput } from './inputs.ts';
import type { Propagation } from './usePropagation.ts';

export function Transport({ propagation }: { readonly propagation: Propagation }): ReactNode {
  const { tick, last, job, isComplete, position, move, atEnd, taken } = propagation;
  const [scene, fine] = [useScene(), useInput('fine')];
  return (
    <Stepper
      {...{ move, atEnd, taken }}
      hasFineSteps
      toEnd="To fixpoint"
      stepMs={1400}
      atStart={tick === 0 && fine === 0}
      speed={useInput('speed')}
      onSpeed={(speed) => setViewpoint(scene, { speed })}
    >
      {isComplete ? (
        <>
          <input
            type="range"
            aria-label="Position in the trace"
            min={0}
            max={last}
            value={tick}
            onChange={({ target }) => setViewpoint(scene, { step: Number(target.value), fine: 0 })}
          />
          <span className="quiet">{position}</span>
        </>
      ) : (
        <JobStatus doing="Propagating" {...job} />
      )}
    </Stepper>
  );
}
