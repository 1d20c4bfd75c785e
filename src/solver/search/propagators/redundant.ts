import type { Usage } from '../context.ts';
import type { Propagator, PropagatorResult, SearchNetwork } from './network.ts';

/** A propagator that only brings the same fixpoint sooner. Once it runs out of work it stops, and nothing is lost. */
export class RedundantPropagator implements Propagator {
  readonly scope: readonly number[];
  private isOn = true;

  constructor(
    private readonly inner: Propagator,
    private readonly usage: Usage,
  ) {
    this.scope = inner.scope;
  }

  run(network: SearchNetwork): PropagatorResult {
    if (!this.isOn) return 'done';
    const { usage } = this;
    const wasExact = usage.exact;
    usage.exact = true;
    try {
      return this.inner.run(network);
    } finally {
      this.isOn = usage.exact;
      usage.exact = wasExact;
    }
  }
}
