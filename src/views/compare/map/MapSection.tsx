import type { ReactNode } from 'react';
import { useNameOf } from '../../../store/ownOrders.ts';
import { usePresenting } from '../../../store/presenting.ts';
import { useScene } from '../../../store/scene.ts';
import { JobStatus } from '../../../ui/JobStatus.tsx';
import { valueNoun } from '../../../ui/words.ts';
import { PictureInPage, PicturesInTurn } from '../../common/PictureInPage.tsx';
import { PairSetting } from '../../common/Setting.tsx';
import { UniverseControls } from '../../common/UniverseControls.tsx';
import { Unsuited } from '../../common/Unsuited.tsx';
import { Headline, InputsRow } from '../../common/ViewLayout.tsx';
import { Columns } from '../Columns.tsx';
import { editInputs, offeredName, useInputs } from '../inputs.ts';
import { InputSetting } from '../InputSetting.tsx';
import { sameOrderSentence } from '../words.ts';
import { CELL_EVIDENCE, MAP } from './pictures.tsx';
import { mapSentence } from './sentences.ts';
import { useMap } from './useMap.ts';

const BOUNDS = [
  ['exactly', 'Exactly'],
  ['atMost', 'At most'],
  ['atLeast', 'At least'],
] as const;

export function MapSection(): ReactNode {
  const [scene, nameOf, presenting] = [useScene(), useNameOf(), usePresenting()];
  const { a, b } = useInputs();
  const { plan, job } = useMap();
  const { universe } = plan;
  const finding = job.result
    ? mapSentence(plan, job.result)
    : `Where is ${plan.a} tighter, and where ${plan.b}?`;
  return (
    <>
      <Headline
        lede={`A cell is all the ${valueNoun(universe)}s within its bounds. The tighter order puts fewer others between them.`}
      >
        {nameOf(plan.a === plan.b ? sameOrderSentence(a, b) : finding)}
      </Headline>
      {!presenting && (
        <InputsRow>
          <UniverseControls />
          <PairSetting
            label="Orders"
            joiner="against"
            value={[offeredName(universe, a), offeredName(universe, b)]}
            onChange={(next) => editInputs(scene, { a: next[0], b: next[1] })}
          />
          <InputSetting label="Cardinality" field="mapLength" options={BOUNDS} />
          <InputSetting label="Variety" field="mapVariety" options={BOUNDS} />
        </InputsRow>
      )}
      <Unsuited universe={universe} names={[a, b]} />
      <JobStatus doing="Measuring every range" {...job} />
      {presenting ? (
        <PicturesInTurn pictures={[MAP, CELL_EVIDENCE]} />
      ) : (
        <Columns
          figure={<PictureInPage picture={MAP} />}
          beside={
            <div aria-live="polite">
              <PictureInPage picture={CELL_EVIDENCE} />
            </div>
          }
        />
      )}
    </>
  );
}
