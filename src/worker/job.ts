import { expose } from 'comlink';

/** Long work: plain data in, plain data out, and news of its progress on the way. */
export type Job<Input, Result, News = Progress> = (
  input: Input,
  report: (news: News) => void,
) => Result | Promise<Result>;

export interface Progress {
  readonly done: number;
  readonly total: number;
}

const REPORT_EVERY_MS = 60;

/** Makes this worker answer with a job. Reports are thinned, so a job may make them as often as it likes. */
export function serveJob<Input, Result, News>(job: Job<Input, Result, News>): void {
  expose((input: Input, report: (news: News) => void) => {
    let last = -Infinity;
    return job(input, (news) => {
      if (performance.now() - last < REPORT_EVERY_MS) return;
      last = performance.now();
      report(news);
    });
  });
}
