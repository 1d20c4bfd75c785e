import { serveJob } from './job.ts';
import { traceEach, type TraceInput } from '../solver/stepper/traceEach.ts';

export type { TraceInput };

serveJob((input: TraceInput, report) =>
  traceEach(input, (i) => ({
    onProgress: (done, total) =>
      report({ done: i + done / Math.max(1, total), total: input.representations.length }),
  })),
);
