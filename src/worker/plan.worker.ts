import { refusalIn } from '../kernel/table.ts';
import { InputError } from '../language/errors.ts';
import { ParameterError } from '../scenario/problems/problem.ts';
import { withParameter } from '../scenario/parameters.ts';
import { problemOf, type ProblemSetting } from '../scenario/search.ts';
import { checkRunCount, planStudy, type Racer, type Run } from '../solver/study.ts';
import { serveJob } from './job.ts';

export interface PlanInput {
  /** A model's text, whose `let` constant is varied, or a generator's setting, whose parameter is. */
  readonly source: string | ProblemSetting;
  readonly vary: { readonly name: string; readonly values: readonly number[] } | null;
  readonly racers: readonly Racer[];
}

export type PlannedRun = Omit<Run, 'model'>;

/** A study's runs, or why it has none. */
export type Plan = { readonly runs: readonly PlannedRun[] } | { readonly problem: string };

function runsOf({ source, vary, racers }: PlanInput): Run[] {
  if (!vary) return planStudy(typeof source === 'string' ? source : problemOf(source).text, { racers });
  const { name, values } = vary;
  if (typeof source === 'string') return planStudy(source, { vary: { [name]: values }, racers });
  checkRunCount(values.length * racers.length);
  return values.flatMap((value) => {
    try {
      const { text } = problemOf(withParameter(source, name, value));
      return planStudy(text, { racers }).map((run) => ({ ...run, constants: { [name]: value } }));
    } catch (error) {
      if (error instanceof ParameterError)
        error.message = `With ${name} = ${value} there is no model. ${error.message}`;
      throw error;
    }
  });
}

// Planning parses a model for every value, which can take too long for the page.
serveJob((input: PlanInput): Plan => {
  try {
    return { runs: runsOf(input).map(({ model: _model, ...run }) => run) };
  } catch (error) {
    if (error instanceof InputError) return { problem: error.reason };
    const problem = error instanceof ParameterError ? error.message : refusalIn(error);
    if (problem) return { problem };
    throw error;
  }
});
