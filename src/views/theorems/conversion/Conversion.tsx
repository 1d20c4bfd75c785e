import { useMemo, type ReactNode } from 'react';
import { Glossed } from '../../../ui/glossary/Glossed.tsx';
import { ORDERS } from '../../../kernel/order.ts';
import { attempt, InputError } from '../../../language/errors.ts';
import { sharedOrdering, useUniverse } from '../../../store/universe.ts';
import { useInput } from '../inputs.ts';
import { readConstraint } from './constraint.ts';
import { ConversionControls } from './ConversionControls.tsx';
import { stageSentences } from './sentences.ts';
import { StageRows } from './StageRows.tsx';
import { stagesOf, startingBounds } from './stages.ts';
import './conversion.css';

/** Theorem 2: subset bounds and an LL interval, each turned into the other. */
export function Conversion(): ReactNode {
  const [universe, scene] = [useUniverse(), useInput()];
  const stages = useMemo(() => {
    const rule = scene.start === 'subset' ? attempt(() => readConstraint(scene.constraint, universe)) : null;
    return stagesOf(universe, startingBounds(universe, scene), rule instanceof InputError ? null : rule);
  }, [universe, scene]);
  return (
    <>
      <ConversionControls universe={universe} start={stages[0].bounds!} />
      {/* A new universe has other ranks, so the view and the cursor start afresh. */}
      <StageRows
        key={universe.counts.join()}
        ordering={sharedOrdering(universe, ORDERS.LL)}
        stages={stages}
      />
      <div className="card moral" role="status">
        {stageSentences(universe, stages, scene.constraint).map((sentence) => (
          <p key={sentence}>
            <Glossed>{sentence}</Glossed>
          </p>
        ))}
      </div>
    </>
  );
}
