import { NONE, type Network } from '../../fixpoint.ts';
import type { Usage } from '../context.ts';
import type { DomainId } from '../domains.ts';

/** `again`: a second run may narrow more, though no other propagator has run meanwhile. */
export type PropagatorResult = 'done' | 'again' | 'failed';

/** A constraint's filtering algorithm, on numbered domains. */
export interface Propagator {
  /** The variables whose narrowing wakes it. */
  readonly scope: readonly number[];
  /** True if a run is nearly always one look-up in a cache. */
  readonly isLookUp?: true;
  run(network: SearchNetwork): PropagatorResult;
}

/**
 * The network that search propagates. A domain is one integer, and the queue is one bit for each propagator,
 * served lowest first. Waking a variable's propagators is then a bitwise or.
 */
export class SearchNetwork implements Network {
  /** The number of tuples tried at which to pause. */
  pauseAt = 2 ** 30 - 1;
  readonly waiting: Int32Array;
  private readonly lookUps: readonly (Propagator | null)[];
  private readonly words: number;
  /** For each variable, the bits of the propagators that watch it. */
  private readonly watchers: Int32Array;

  constructor(
    readonly propagators: readonly Propagator[],
    readonly ids: Int32Array,
    private readonly usage: Usage,
  ) {
    this.lookUps = propagators.map((each) => (each.isLookUp ? each : null));
    this.words = (propagators.length + 31) >> 5;
    this.waiting = new Int32Array(this.words);
    this.watchers = new Int32Array(ids.length * this.words);
    propagators.forEach(({ scope }, propagator) => {
      for (const variable of scope)
        this.watchers[variable * this.words + (propagator >> 5)] |= 1 << propagator;
    });
  }

  mustPause(): boolean {
    return ++this.usage.tuples > this.pauseAt && this.next() !== NONE;
  }

  /** The propagator leaves the queue when it is done, so its own narrowings do not wake it. */
  next(): number {
    const { waiting, words } = this;
    for (let word = 0; word < words; word++) {
      const bits = waiting[word];
      if (bits !== 0) return 32 * word + 31 - Math.clz32(bits & -bits);
    }
    return NONE;
  }

  revise(propagator: number): boolean {
    const lookUp = this.lookUps[propagator];
    // Look-ups have a call of their own, which the engine can inline since it meets only one class there.
    const result = lookUp ? lookUp.run(this) : this.propagators[propagator].run(this);
    if (result === 'done') this.waiting[propagator >> 5] &= ~(1 << propagator);
    return result !== 'failed';
  }

  narrow(variable: number, id: DomainId): void {
    const { ids, waiting, watchers, words } = this;
    if (id === ids[variable]) return;
    ids[variable] = id;
    for (let word = 0; word < words; word++) waiting[word] |= watchers[variable * words + word];
  }

  /** Queues the propagators from a given one on, and before `to`. */
  schedule(from = 0, to = this.propagators.length): void {
    for (let propagator = from; propagator < to; propagator++)
      this.waiting[propagator >> 5] |= 1 << propagator;
  }

  clear(): void {
    for (let word = 0; word < this.words; word++) this.waiting[word] = 0;
  }
}
