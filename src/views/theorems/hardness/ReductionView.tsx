import { sceneInPage } from '../../../store/page.ts';
import type { ReactNode } from 'react';
import { assignmentIn, reductionModel } from '../../../analysis/reduction.ts';
import type { Cnf } from '../../../language/cnf.ts';
import { JobStatus } from '../../../ui/JobStatus.tsx';
import { openInPropagate } from '../../common/open.ts';
import { Clauses } from './Clauses.tsx';
import { ElementFigure } from './ElementFigure.tsx';
import { lowerBoundSentence, subsetSentence } from './sentences.ts';
import { useReduction, type PropagatedBounds } from './useReduction.ts';

function ModelCard({ model }: { readonly model: string }): ReactNode {
  const open = (): void => openInPropagate(sceneInPage(), { model, main: 'LL', beside: 'SB' });
  return (
    <div className="card reduction-model appendix">
      <header>
        <h3>One constraint on S</h3>
        <button type="button" className="link controls" onClick={open}>
          Open in Propagate
        </button>
      </header>
      <pre translate="no" tabIndex={0} role="region" aria-label="The model built from the formula">
        {model.split(/^(#.*)$/m).map((part, i) => (i % 2 === 0 ? part : <i key={i}>{part}</i>))}
      </pre>
    </div>
  );
}

function Decision({ cnf, outcome }: { readonly cnf: Cnf; readonly outcome: PropagatedBounds }): ReactNode {
  const satisfiable = assignmentIn(cnf, outcome.lowerBound) !== null;
  return (
    <>
      <p>
        <b className={satisfiable ? 'holds' : 'fails'}>
          {satisfiable ? '✓ Satisfiable.' : '✗ Unsatisfiable.'}
        </b>{' '}
        {lowerBoundSentence(cnf, outcome.lowerBound)}
      </p>
      <p>{subsetSentence(cnf, outcome.subsetBounds)}</p>
    </>
  );
}

/** Shows the variable and constraint that a formula reduces to, and their bounds after propagation. */
export function ReductionView({ cnf }: { readonly cnf: Cnf }): ReactNode {
  const { shown, job } = useReduction(cnf);
  return (
    <div className="reduction" aria-busy={job.status === 'running'}>
      <ElementFigure reduction={shown} />
      <Clauses reduction={shown} />
      <div className="card moral" role="status">
        {shown.outcome ? (
          <Decision cnf={shown.cnf} outcome={shown.outcome} />
        ) : job.status === 'done' ? (
          <p>The engine reached its work limit before it had proved the bounds, so they decide nothing.</p>
        ) : (
          <JobStatus doing="Enforcing bounds consistency" {...job} />
        )}
      </div>
      <ModelCard model={reductionModel(shown.cnf)} />
    </div>
  );
}
