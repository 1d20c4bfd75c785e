import type { ReactNode } from 'react';
import { isListable } from '../../../analysis/reach.ts';
import { useNameOf, useOwnDefinitions } from '../../../store/ownOrders.ts';
import { usePresenting } from '../../../store/presenting.ts';
import { Glossed } from '../../../ui/glossary/Glossed.tsx';
import { JobStatus } from '../../../ui/JobStatus.tsx';
import { Sentence } from '../../../ui/Sentence.tsx';
import { PictureInPage, PicturesInTurn } from '../../common/PictureInPage.tsx';
import { Unsuited } from '../../common/Unsuited.tsx';
import { Headline } from '../../common/ViewLayout.tsx';
import { Columns } from '../Columns.tsx';
import { useInput } from '../inputs.ts';
import { TooLarge } from '../TooLarge.tsx';
import { ExperimentSettings } from './ExperimentSettings.tsx';
import { PLOTS, SUMMARY, TOO_LARGE } from './pictures.tsx';
import { duelSentences, exactnessSentence, headlineOf } from './sentences.ts';
import { SummaryTable } from './SummaryTable.tsx';
import { useFindings } from './useFindings.ts';

const LEDE = 'Each dot is a domain. On the diagonal its closure is exact.';

export function ExperimentSection(): ReactNode {
  const [nameOf, presenting] = [useNameOf(), usePresenting()];
  const { experiment, job, findings } = useFindings();
  const wanted = [...useOwnDefinitions(), ...useInput('linked')];
  const canDraw = isListable(experiment.universe);
  return (
    <>
      <Headline lede={<Glossed>{LEDE}</Glossed>}>
        {findings
          ? headlineOf(experiment, findings.results)
          : canDraw
            ? 'How tight is each representation on random domains?'
            : TOO_LARGE}
      </Headline>
      {!presenting && <ExperimentSettings experiment={experiment} />}
      <Unsuited universe={experiment.universe} names={wanted} />
      <JobStatus doing="Drawing and measuring domains" {...job} />
      {!canDraw ? (
        <TooLarge task="draw domains" question={{ fixed: 'none', over: 'all' }} />
      ) : presenting ? (
        <PicturesInTurn pictures={[PLOTS, SUMMARY]} />
      ) : (
        <Columns
          isWide
          figure={<PictureInPage picture={PLOTS} />}
          beside={
            findings && (
              <>
                <SummaryTable summaries={findings.summaries} />
                <Sentence>
                  <Glossed>
                    {nameOf(
                      [
                        ...duelSentences(experiment, findings.results),
                        exactnessSentence(findings.summaries, experiment),
                      ].join(' '),
                    )}
                  </Glossed>
                </Sentence>
              </>
            )
          }
        />
      )}
    </>
  );
}
