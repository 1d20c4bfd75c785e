import type { ReactNode } from 'react';
import { ORDERS } from '../../../kernel/order.ts';
import { useFigure } from '../../../store/figures.ts';
import { useScene } from '../../../store/scene.ts';
import { sharedOrdering, useUniverse } from '../../../store/universe.ts';
import type { Size } from '../../../ui/useWidth.ts';
import { universeFact } from '../../common/universeFact.ts';
import { MARKS } from '../../common/marks.tsx';
import type { Picture } from '../../common/view.ts';
import { editInputs } from '../inputs.ts';
import { StageRows } from './StageRows.tsx';
import { useStages } from './useStages.ts';

function Stages({ size }: { readonly size: Size }): ReactNode {
  const [scene, universe, stages] = [useScene(), useUniverse(), useStages()];
  const changes = stages.flatMap(({ source, size: values }) =>
    !source || values === source.size ? [] : [values > source.size ? 'extra' : 'pruned'],
  );
  const hasInterval = stages.some(({ bounds }) => bounds?.kept === 'LL');
  const ref = useFigure({
    picture: 'picture',
    title: 'Theorem 2: subset bounds and LL bounds',
    marks: ['member', ...(hasInterval ? ['interval'] : []), ...changes],
    elements: universe,
  });
  return (
    <div ref={ref}>
      {/* A new universe has other ranks, so the window and the cursor start afresh. */}
      <StageRows
        key={universe.counts.join()}
        ordering={sharedOrdering(universe, ORDERS.LL)}
        stages={stages}
        size={size}
        onEdit={(bounds, burst) => editInputs(scene, bounds, { burst })}
      />
    </div>
  );
}

export const CONVERSION: Picture = {
  id: 'picture',
  title: 'Conversions',
  Component: Stages,
  facts: ({ universe, theorems }) => [
    universeFact(universe),
    theorems.start === 'subset' ? theorems.constraint : '',
  ],
  legend: [
    { ...MARKS.member, meaning: 'in the domain' },
    { ...MARKS.extra, meaning: 'let in' },
    MARKS.pruned,
    MARKS.interval,
  ],
};
