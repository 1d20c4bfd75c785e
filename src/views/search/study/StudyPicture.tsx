import type { ReactNode } from 'react';
import { modelTextIn } from '../../../scenario/search.ts';
import { useFigure, type Figure } from '../../../store/figures.ts';
import { useScenario } from '../../../store/scene.ts';
import type { Size } from '../../../ui/useWidth.ts';
import { listOf } from '../../../ui/words.ts';
import { modelFacts } from '../../common/facts.ts';
import type { Mark, Picture } from '../../common/view.ts';
import type { Results } from './results.ts';
import { Cross, StudyPlot } from './StudyPlot.tsx';
import { studyRacers, useResults, variedIn, type StudyState } from './useResults.ts';

export const STUDY_LEGEND: readonly Mark[] = [
  { id: 'unfinished', meaning: 'did not finish, so it has no result', sample: <Cross x={13} y={10} /> },
];

export function marksOf(results: Results | null): string[] {
  return results?.cells.flat().some((cell) => cell?.status === 'limit') ? ['unfinished'] : [];
}

export function plotFigure({ results, waiting }: StudyState): Figure {
  const facts = waiting.length > 0 ? ['The study had not finished'] : [];
  return { picture: 'study', title: 'Plot of the study', marks: marksOf(results), facts };
}

export function isBusy({ planning, job, waiting }: StudyState): boolean {
  return (
    planning.status === 'running' ||
    (waiting.length > 0 && job.status !== 'stopped' && job.status !== 'failed')
  );
}

function StudyPicture({ size }: { readonly size: Size }): ReactNode {
  const study = useResults();
  const measure = useScenario(({ scenario }) => scenario.search.study.measure);
  const figure = useFigure(plotFigure(study));
  return (
    <div ref={figure} aria-busy={isBusy(study)}>
      {study.results && <StudyPlot results={study.results} {...{ measure, size }} />}
    </div>
  );
}

export const STUDY_PICTURE: Picture = {
  id: 'study',
  title: 'The plot',
  Component: StudyPicture,
  facts(inputs) {
    const { search } = inputs;
    const varied = variedIn(search);
    return [
      ...modelFacts(modelTextIn(search), inputs, true),
      varied === null ? '' : `${varied} varied over ${search.study.values}`,
      `${listOf([...new Set(studyRacers(search).map(({ propagation }) => propagation))])} propagation`,
      `At most ${search.study.seconds} s for each run`,
    ];
  },
  legend: STUDY_LEGEND,
};
