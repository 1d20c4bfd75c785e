import { runExperiment, type Experiment, type Results } from '../analysis/experiment.ts';
import { serveJob } from './job.ts';

serveJob((experiment: Experiment, report): Results =>
  runExperiment(experiment, (done, total) => report({ done, total })),
);
