import { whyHere, type Verdict } from '../solver/stepper/explain.ts';
import { serveJob } from './job.ts';

export type SupportsInput = Parameters<typeof whyHere>;

serveJob((question: SupportsInput): Verdict[] => whyHere(...question));
