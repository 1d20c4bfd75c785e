import { lazy, Suspense, type ReactNode } from 'react';
import { startLessons, useWelcome } from '../../slides/start.ts';
import { useIsClosureHidden } from '../../store/asking.ts';
import { useScenario } from '../../store/scene.ts';
import { Glossed } from '../../ui/glossary/Glossed.tsx';
import { JobStatus } from '../../ui/JobStatus.tsx';
import { useMedia } from '../../ui/useMedia.ts';
import { UniverseControls } from '../common/UniverseControls.tsx';
import { Unsuited } from '../common/Unsuited.tsx';
import { Headline, InputsRow, ViewLayout } from '../common/ViewLayout.tsx';
import { Choosers } from './Choosers.tsx';
import { headlineOf } from './headline.ts';
import { useInput } from './inputs.ts';
import { Inspector } from './Inspector.tsx';
import { SetControls } from './SetControls.tsx';
import { StageView } from './StageView.tsx';
import { useChosen, useClosures } from './useClosures.ts';

const OrderBuilder = lazy(() => import('./own/OrderBuilder.tsx'));

const QUESTION = 'Where does the closure of S start and end, and is it exact?';
const WHY = 'A solver stores only the first and last of S, so it must keep all that lies between.';

const TO_TRY = {
  timeline: 'Click a tile to change S.',
  closures: 'Click a tile to change S.',
  density: 'Click a strip to zoom in, down to single tiles.',
  lattice: 'Click a tile to change S.',
  wrapped: 'Click a value to change S.',
  table: 'Click a row to change S.',
};

export function OrdersView(): ReactNode {
  const closures = useClosures();
  const { universe, known, counted, census, rows, sorting, counting } = closures;
  const [layout, own, building] = [useInput('layout'), useInput('own'), useInput('building')];
  const [chosen, isClosureHidden, comparing] = [useChosen(), useIsClosureHidden(), useInput('comparing')];
  const isOnSlide = useScenario(({ scenario }) => scenario.lecture !== null);
  const isPhone = useMedia('(max-width: 30rem)');
  const { isNew } = useWelcome();
  const lede = (
    <>
      {!isPhone && WHY} <b data-screen-only>{comparing ? 'Click two to compare.' : TO_TRY[layout]}</b>{' '}
      {isNew && (
        <button type="button" className="link" data-screen-only onClick={() => void startLessons()}>
          New here? Take the first lesson
        </button>
      )}
    </>
  );
  return (
    <ViewLayout aria-busy={closures.isBusy}>
      {/* A slide's own heading and caption say what it shows. */}
      {!isOnSlide && (
        <Headline lede={lede}>
          <Glossed>{isClosureHidden ? QUESTION : headlineOf(rows, known)}</Glossed>
        </Headline>
      )}
      <InputsRow>
        <UniverseControls />
        <SetControls known={counted} census={census} />
        <Choosers />
      </InputsRow>
      {building !== null && building < own.length && (
        <Suspense>
          <OrderBuilder key={building} universe={universe} index={building} rows={rows} />
        </Suspense>
      )}
      <Unsuited universe={universe} names={[...own.map(({ definition }) => definition), ...chosen]} />
      <StageView closures={closures} />
      <JobStatus doing="Sorting the universe" {...sorting} />
      <JobStatus doing="Counting the closures" {...counting} />
      <Inspector universe={universe} known={known} rows={rows} />
    </ViewLayout>
  );
}
