import { expect, test } from 'vitest';
import { fixpoint } from '../../fixpoint.ts';
import { Usage } from '../context.ts';
import { CachedPropagator, FixpointCache } from './cache.ts';
import { SearchNetwork } from './network.ts';

/** Takes domain n to n + 1 at each run, as a bound that moves one value at a time, until it reaches 20. */
const creeping = {
  scope: [0],
  run(network) {
    if (network.ids[0] === 20) return 'done';
    network.narrow(0, network.ids[0] + 1);
    return 'again';
  },
};

test('a cached fixpoint that ran out of tuples is taken up again, until it is reached', () => {
  const usage = new Usage();
  const propagator = new CachedPropagator([0], new FixpointCache([creeping], 1, usage, 3));
  const network = new SearchNetwork([propagator], Int32Array.of(1), usage);
  network.schedule();
  expect([fixpoint(network), network.ids[0]]).toEqual(['consistent', 20]);
});
