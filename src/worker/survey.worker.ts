import type { Universe } from '../kernel/multiset.ts';
import { survey, type Scattered, type Survey } from '../representations/scattered.ts';
import { serveJob } from './job.ts';

export interface SurveyInput {
  readonly universe: Universe;
  readonly closures: readonly Scattered[];
}

serveJob(({ universe, closures }: SurveyInput, report): Survey[] =>
  closures.map((closure, done) => {
    report({ done, total: closures.length });
    return survey(universe, closure);
  }),
);
