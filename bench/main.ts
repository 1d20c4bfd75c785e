import { cpus } from 'node:os';
import { benchBranching } from './branching.ts';
import { benchCompare } from './compare.ts';
import { benchDecks } from './decks.ts';
import { benchDensity } from './density.ts';
import { benchEveryday } from './everyday.ts';
import { benchCopies } from './copies.ts';
import { benchLattice } from './lattice.ts';
import { benchLimits } from './limits.ts';
import { benchOrders } from './orders.ts';
import { benchOwnOrders } from './ownOrders.ts';
import { benchPropagate } from './propagate.ts';
import { benchQuestions } from './questions.ts';
import { benchReplay, benchSplit } from './replay.ts';
import { benchLinking, benchNaturalOrders, benchSearch } from './search.ts';
import { benchSolutions } from './solutions.ts';
import { benchTemplates } from './templates.ts';
import { benchTimeLimits, runHeavy } from './timeLimits.ts';

const SUITES: Record<string, (() => Promise<void>) | undefined> = {
  orders: benchOrders,
  own: benchOwnOrders,
  natural: benchNaturalOrders,
  lattice: benchLattice,
  density: benchDensity,
  compare: benchCompare,
  propagate: benchPropagate,
  search: benchSearch,
  everyday: benchEveryday,
  branching: benchBranching,
  timeLimits: benchTimeLimits,
  copies: benchCopies,
  templates: benchTemplates,
  solutions: benchSolutions,
  linking: benchLinking,
  replay: benchReplay,
  split: benchSplit,
  questions: benchQuestions,
  decks: benchDecks,
  limits: benchLimits,
};

async function runSuites(asked: readonly string[]): Promise<void> {
  console.log(`${cpus().length} cores of ${cpus()[0].model}, Node ${process.versions.node}`);
  for (const name of asked) {
    const suite = SUITES[name];
    if (!suite)
      throw new Error(`There is no benchmark "${name}". There are: ${Object.keys(SUITES).join(', ')}.`);
    await suite();
  }
}

const names = process.argv.slice(2);
if (names[0] === '--heavy') runHeavy(names[1]);
else await runSuites(names.length > 0 ? names : Object.keys(SUITES));
