import { parseModel } from '../language/model.ts';
import { parseRepresentation } from '../representations/representation.ts';
import type { Progress, SearchMode } from '../solver/search/progress.ts';
import { Search } from '../solver/search/search.ts';
import type { Racer } from '../solver/study.ts';
import { serveJob, type Report } from './job.ts';

export interface RunInput {
  readonly text: string;
  readonly racer: Racer;
  readonly mode: SearchMode;
  readonly timeLimitMs: number;
}

const SLICE_MS = 200;

// One run of a study. It goes in slices, so that it can report and be paused.
serveJob(async ({ text, racer, ...options }: RunInput, report: Report<Progress>): Promise<Progress> => {
  const model = parseModel(text);
  const { representation, ...strategy } = racer;
  const search = new Search(model, parseRepresentation(representation, model.universe), {
    ...options,
    ...strategy,
  });
  for (;;) {
    const progress = search.run(SLICE_MS);
    if (progress.status !== 'running') return progress;
    await report(progress)?.heard;
  }
});
