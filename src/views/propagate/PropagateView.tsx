import { lazy, Suspense, useEffect, useMemo, type ReactNode } from 'react';
import { useField } from '../../store/field.ts';
import { useModelTitle } from '../../store/problem.ts';
import { MODEL_FIELD, modelOf } from '../../store/propagation.ts';
import { Pending } from '../../ui/Pending.tsx';
import { useMedia } from '../../ui/useMedia.ts';
import { rem, useHeight } from '../../ui/useWidth.ts';
import { ModelEditor } from '../common/editor/ModelEditor.tsx';
import { useAsking } from '../../store/asking.ts';
import { Unsuited } from '../common/Unsuited.tsx';
import { Answer } from './Answer.tsx';
import { AskForm } from './AskForm.tsx';
import { momentsOf } from './beside.ts';
import { Choices } from './Choices.tsx';
import { Domains } from './Domains.tsx';
import { ViewLinks } from './ViewLinks.tsx';
import { FinalSizes } from './FinalSizes.tsx';
import { Network } from './network/Network.tsx';
import { isSmall } from './network/whole.ts';
import { lookAt, useInput } from './inputs.ts';
import { StoryCard } from './StoryCard.tsx';
import { Transport } from './Transport.tsx';
import { useRuns } from './useRuns.ts';
import './propagate.css';

const DomainLattices = lazy(() => import('./DomainLattices.tsx'));

export function PropagateView(): ReactNode {
  const model = modelOf(useInput('model'));
  const field = useField(MODEL_FIELD, useInput('model'));
  const title = useModelTitle(useInput('model'));
  const runs = useRuns(model);
  const [step, fine, asked] = [useInput('step'), useInput('fine'), useInput('asked')];
  const [onLattice, together] = [useInput('lattice'), useInput('together')];
  const wanted = [useInput('main'), useInput('beside')].filter((name) => name !== null);
  const asking = useAsking();
  const isNarrow = useMedia('(max-width: 56rem)');
  const [bar, barHeight] = useHeight();
  const isComplete = runs.job.status === 'done';
  const tick = Math.min(step, runs.last);
  const moments = useMemo(
    () => momentsOf(runs.runs, tick, fine, together),
    [runs.runs, tick, fine, together],
  );
  const [main] = moments;
  // In step, the arcs come from the second representation's queue once the first has none left.
  const leading = (together && moments.find((moment) => moment.step)) || main;

  useEffect(() => {
    if (isComplete && step > tick) lookAt({ step: tick, fine: 0 });
  }, [isComplete, step, tick]);

  const running =
    leading.running === null
      ? undefined
      : model.constraints[main.trace.arcs[leading.running].constraint].span;
  const editor = <ModelEditor model={model} running={running} {...field} />;
  const network = <Network moment={leading} tick={tick} />;
  const story = <StoryCard moments={moments} asking={asking} />;
  // On a narrow screen the editor comes last, since a link is usually opened to be read.
  return (
    <div className="view propagate">
      <div className="dock" ref={bar}>
        <Transport runs={runs} tick={tick} />
      </div>
      {isNarrow && <h2 className="model-title">{title}</h2>}
      {isNarrow ? (
        <>
          {network}
          {story}
        </>
      ) : (
        <div className={isSmall(model, main.trace.arcs) ? 'workbench' : 'workbench large'}>
          {editor}
          {network}
          {story}
        </div>
      )}
      <Unsuited universe={model.universe} names={wanted} hasStandIn />
      <Choices run={main} />
      {onLattice === null || model.variables.length === 0 ? (
        <Domains moments={moments} isComplete={isComplete} isBehind={step > tick && !isComplete} />
      ) : (
        <Suspense fallback={<Pending />}>
          <DomainLattices moments={moments} chosen={onLattice} />
        </Suspense>
      )}
      {asked && moments[asked.side] && (
        <div className="dock raised" style={{ bottom: rem(barHeight) }}>
          <Answer moment={moments[asked.side]} tick={tick} {...asked} />
        </div>
      )}
      {isNarrow && editor}
      <AskForm model={model} />
      <ViewLinks model={model} field={field} />
      {!asking && <FinalSizes model={model} />}
    </div>
  );
}
