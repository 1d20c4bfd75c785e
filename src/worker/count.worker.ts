import type { Box } from '../kernel/box.ts';
import type { Universe } from '../kernel/multiset.ts';
import { countIntervalBoxes } from '../kernel/stretch.ts';
import { serveJob } from './job.ts';

export interface CountInput {
  readonly universe: Universe;
  /** Each a union of disjoint boxes. */
  readonly unions: readonly (readonly Box[])[];
}

serveJob(({ universe, unions }: CountInput, report): bigint[] =>
  unions.map((boxes, done) => {
    report({ done, total: unions.length });
    return countIntervalBoxes(universe, boxes);
  }),
);
