import { searchCounterexamples, type SearchState } from '../analysis/counterexamples.ts';
import type { Part } from '../analysis/propositions.ts';
import { serveJob } from './job.ts';

export interface PropositionsInput {
  readonly parts: readonly Part[];
  readonly reach: number;
}

serveJob<PropositionsInput, SearchState, SearchState>(({ parts, reach }, report) =>
  searchCounterexamples(parts, reach, report),
);
