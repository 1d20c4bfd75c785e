import { serveJob, type Report } from './job.ts';
import { Race, type RaceInput, type RaceReport } from './race.ts';

const ROUND_MS = 80;

serveJob(async (input: RaceInput, report: Report<RaceReport>): Promise<RaceReport> => {
  const race = new Race(input);
  for (let nodesSent = -1, solutionsSent = 0; !race.run(ROUND_MS);) {
    const { nodes, ...news } = race.report(race.listed() > solutionsSent);
    const recorded = nodes.reduce((total, { length }) => total + length, 0);
    const sent = report({ ...news, ...(recorded > nodesSent && { nodes }) });
    if (sent) [nodesSent, solutionsSent] = [recorded, race.listed()];
    await sent?.heard;
  }
  return race.report();
});
