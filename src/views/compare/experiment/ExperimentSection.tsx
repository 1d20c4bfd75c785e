import { useMemo, type ReactNode } from 'react';
import type { Experiment, Results } from '../../../analysis/experiment.ts';
import { isListable } from '../../../analysis/reach.ts';
import { summarise } from '../../../analysis/summary.ts';
import { EXPERIMENT_UNIVERSE } from '../../../scenario/compare.ts';
import { useExperiment } from '../../../store/analysis.ts';
import { useNameOf, useOwnDefinitions, useOwnOrders } from '../../../store/ownOrders.ts';
import { universeOf, useUniverse } from '../../../store/universe.ts';
import { Glossed } from '../../../ui/glossary/Glossed.tsx';
import { JobStatus } from '../../../ui/JobStatus.tsx';
import { Unsuited } from '../../common/Unsuited.tsx';
import { pairSuiting, useCompareInputs } from '../inputs.ts';
import { TooLarge } from '../TooLarge.tsx';
import { ExperimentSettings, SampleSettings } from './ExperimentSettings.tsx';
import { challengeSentence, duelSentence, exactnessSentence, methodSentence } from './sentences.ts';
import { SummaryTable } from './SummaryTable.tsx';
import { TrialExplorer } from './TrialExplorer.tsx';
import './experiment.css';

interface FindingsProps {
  readonly experiment: Experiment;
  readonly results: Results;
}

function Findings({ experiment, results }: FindingsProps): ReactNode {
  const nameOf = useNameOf();
  const summaries = useMemo(() => summarise(results), [results]);
  const remarks = [
    ...(experiment.own ?? []).map((name) => challengeSentence(results, name)),
    exactnessSentence(summaries, experiment),
  ];
  return (
    <>
      <p className="finding" role="status">
        <b>
          {duelSentence(results, 'LVL', 'LL')} {duelSentence(results, 'VLL', 'VL')}
        </b>{' '}
        <span>
          <Glossed>{nameOf(remarks.join(' '))}</Glossed>
        </span>
      </p>
      <TrialExplorer universe={experiment.universe} results={results} summaries={summaries} />
      <SummaryTable summaries={summaries} />
    </>
  );
}

export function ExperimentSection(): ReactNode {
  const shared = useUniverse();
  const { ownUniverse, holdLength, holdVariety, density, seed, domains, linked } = useCompareInputs();
  const universe = ownUniverse ? shared : universeOf(EXPERIMENT_UNIVERSE);
  const [allOwn, own] = [useOwnDefinitions(), useOwnOrders(universe)];
  const experiment = {
    universe,
    length: holdLength,
    variety: holdVariety,
    density,
    seed,
    domains,
    linked: pairSuiting(universe, linked),
    own,
  };
  const job = useExperiment(isListable(universe) ? experiment : null);
  return (
    <>
      <ExperimentSettings />
      <Unsuited universe={universe} names={[...allOwn, ...linked]} />
      {isListable(universe) ? (
        <div className="experiment">
          <JobStatus doing="Drawing and measuring domains" {...job} />
          {job.result && <Findings experiment={experiment} results={job.result} />}
        </div>
      ) : (
        <TooLarge task="draw domains from" question={{ fixed: 'none', over: 'all' }} />
      )}
      <section className="card method appendix" aria-label="How domains are drawn and measured">
        <h2>How domains are drawn and measured</h2>
        <p>{methodSentence(experiment)}</p>
        <SampleSettings />
      </section>
    </>
  );
}
