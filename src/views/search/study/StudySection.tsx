import { useCallback, type ReactNode } from 'react';
import type { TextFormat } from '../../../formats/table.ts';
import { writeTable } from '../../../formats/write.ts';
import { withParameter } from '../../../scenario/parameters.ts';
import { NEW_TREES } from '../../../scenario/sharedModel.ts';
import { useFigure } from '../../../store/figures.ts';
import { useScenario, useScene } from '../../../store/scene.ts';
import { Alert } from '../../../ui/Alert.tsx';
import { JobStatus } from '../../../ui/JobStatus.tsx';
import { useHeight, useWidth } from '../../../ui/useWidth.ts';
import { Legend } from '../../common/Legend.tsx';
import { Headline, InputsRow } from '../../common/ViewLayout.tsx';
import { publishedNote } from '../words.ts';
import { ProblemControl } from '../ProblemControl.tsx';
import { resultsTable, studySentence, winnersOf } from './results.ts';
import { StudyControls } from './StudyControls.tsx';
import { isBusy, marksOf, plotFigure, STUDY_LEGEND } from './StudyPicture.tsx';
import { StudyPlot } from './StudyPlot.tsx';
import styles from './StudySection.module.css';
import { StudyTable } from './StudyTable.tsx';
import { constantsOf, useResults } from './useResults.ts';

export function StudySection(): ReactNode {
  const scene = useScene();
  const search = useScenario(({ scenario }) => scenario.search);
  const { measure, seconds } = search.study;
  const study = useResults();
  const { results, runs, waiting } = study;
  const [[across, width], [down, height]] = [useWidth(), useHeight()];
  const write = useCallback(
    async (format: TextFormat) =>
      writeTable({ title: 'Study', ...resultsTable(results!, search.mode, seconds) }, format),
    [results, search.mode, seconds],
  );
  const plot = useFigure(results && plotFigure(study));
  const table = useFigure(results && { picture: 'study', title: 'Study', write });

  /** Opens the race of one run against the best of the others at its value. */
  function openRace(value: number, racer: number): void {
    const { constant, values, racers, cells } = results!;
    const rival = [...winnersOf(cells[value], measure), ...racers.keys()]
      .filter((other) => other !== racer)
      .slice(0, 1);
    const instance =
      search.model !== null
        ? { ...search, model: runs[value * racers.length].text }
        : constant === null
          ? search
          : withParameter(search, constant, values[value]);
    const { scenario, drafts } = scene.store.getState();
    const race = {
      ...instance,
      ...NEW_TREES,
      section: 'race' as const,
      racers: [racer, ...rival].map((i) => racers[i]),
    };
    // The study keeps its own racers, which were the race's until now.
    const kept = { ...search.study, racers: search.study.racers ?? search.racers };
    scene.open({ ...scenario, search: { ...race, study: kept } }, { drafts, isOwn: true });
  }

  const lede =
    Object.keys(constantsOf(search)).length === 0
      ? 'Give the model a constant in Race, such as let n = 4, to see what happens as it grows.'
      : results?.constant
        ? 'Click a point to open its race.'
        : 'Vary a constant, to see which is best as the problem grows.';
  return (
    <>
      <Headline
        lede={`${lede} ${publishedNote(results?.racers.map(({ representation }) => representation) ?? [])}`.trim()}
      >
        {results && !isBusy(study)
          ? studySentence(results, measure)
          : 'Which way of searching does the least work?'}
      </Headline>
      <div className="controls" data-screen-only>
        <InputsRow>
          <ProblemControl />
          <StudyControls valuesError={study.valuesError} />
        </InputsRow>
      </div>
      <Alert text={study.problem} />
      <div ref={down} className={styles.room}>
        <div ref={across} aria-busy={isBusy(study)}>
          <div ref={plot}>
            {results && width > 0 && (
              <StudyPlot {...{ results, measure }} size={{ width, height }} onOpen={openRace} />
            )}
          </div>
        </div>
      </div>
      <div className={`${styles.progress} toolbar`}>
        <Legend legend={STUDY_LEGEND} marks={marksOf(results)} />
        <JobStatus doing="Reading the models" {...study.planning} />
        {waiting.length > 0 && study.planning.status !== 'running' && (
          <JobStatus
            {...study.job}
            doing={`Run ${runs.length - waiting.length + 1} of ${runs.length}`}
            news={{ done: runs.length - waiting.length, total: runs.length }}
          />
        )}
      </div>
      {results && <StudyTable ref={table} {...{ results, measure }} onOpen={openRace} />}
    </>
  );
}
