import type { Question } from '../analysis/question.ts';
import { decide, type Matrix } from '../analysis/relate.ts';
import type { Universe } from '../kernel/multiset.ts';
import { ORDER_NAMES } from '../kernel/order.ts';
import { serveJob } from './job.ts';

export interface MatrixInput {
  readonly universe: Universe;
  readonly questions: readonly Question[];
}

serveJob(({ universe, questions }: MatrixInput, report): (Matrix | null)[] =>
  decide(universe, questions, ORDER_NAMES, (done, total) => report({ done, total })),
);
