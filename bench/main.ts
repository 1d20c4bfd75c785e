import { cpus } from 'node:os';
import { benchCompare } from './compare.ts';
import { benchDecks } from './decks.ts';
import { benchDensity } from './density.ts';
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

const SUITES: Record<string, (() => Promise<void>) | undefined> = {
  orders: benchOrders,
  own: benchOwnOrders,
  natural: benchNaturalOrders,
  lattice: benchLattice,
  density: benchDensity,
  compare: benchCompare,
  propagate: benchPropagate,
  search: benchSearch,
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

const asked = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SUITES);
console.log(`${cpus().length} cores of ${cpus()[0].model}, Node ${process.versions.node}`);
for (const name of asked) {
  const suite = SUITES[name];
  if (!suite)
    throw new Error(`There is no benchmark "${name}". There are: ${Object.keys(SUITES).join(', ')}.`);
  await suite();
}
