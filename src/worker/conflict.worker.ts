import type { Model } from '../language/syntax.ts';
import { conflict, type Conflict, type ConflictProgress } from '../solver/conflict.ts';
import { serveJob, type Report } from './job.ts';

export interface ConflictInput {
  readonly model: Model;
  readonly representation: string;
  readonly timeLimitMs: number;
}

serveJob(
  (
    { model, representation, timeLimitMs }: ConflictInput,
    report: Report<ConflictProgress>,
  ): Conflict | null => conflict(model, representation, { timeLimitMs, onProgress: report }),
);
