import type { Order } from '../../kernel/order.ts';
import type { Model } from '../../language/syntax.ts';
import type { Representation } from '../../representations/representation.ts';
import type { FixpointResult } from '../fixpoint.ts';
import { withDecision, type Branch, type Side } from '../search/branch.ts';
import { Store, type StoreOptions } from '../search/store.ts';
import type { Deadline } from '../work.ts';
import { Decisions } from './decisions.ts';
import { modelReadIn } from './positions.ts';

/** The follower's domains, which are saved and restored in step with the guide's. It makes no choice of its own. */
export class Follower {
  /** How propagation at the current node stands. Below a node where it failed, it stays `failed`. */
  state: FixpointResult = 'paused';
  readonly decisions: Decisions;
  /** The value that the objective must improve on at the current node. */
  bound: number | null = null;
  /** How many of the guide's choice points the follower has not saved, because it had already failed there. */
  skipped = 0;

  /** It is made when the root is propagated, under the guide's time limit. */
  private store: Store | undefined;
  /** For each saved choice point: the objective's bound there, and the decisions above it. */
  private readonly open: { readonly bound: number | null; readonly path: readonly Branch[] }[] = [];

  /** `order` is the guide's, in which all positions are compared. */
  constructor(
    private readonly model: Model,
    private readonly representation: Representation,
    private readonly order: Order,
    private readonly options: StoreOptions,
  ) {
    this.decisions = new Decisions(model, order);
  }

  get exact(): boolean {
    return this.store?.exact ?? true;
  }

  /** Returns false if it had to pause. */
  propagate(deadline: Deadline): boolean {
    this.store ??= new Store(modelReadIn(this.order, this.model), this.representation, {
      ...this.options,
      deadline,
      extraPropagators: (propagators) => this.decisions.propagators(propagators),
    });
    if (this.state === 'paused') this.state = this.store.propagate();
    return this.state !== 'paused';
  }

  /** Moves to a child of the current node, or for a second branch to a child of the last open choice. */
  branch(branch: Branch, side: Side, bound: number | null): void {
    if (side === 'first' && this.state === 'failed') this.skipped++;
    else if (side === 'second' && this.skipped > 0) this.skipped--;
    else {
      if (side === 'second') this.backtrack(bound);
      const { path } = this.decisions;
      this.decisions.path = withDecision(path, branch);
      if (side === 'first') {
        this.store!.save();
        this.open.push({ bound, path });
      }
      this.store!.wake(branch.variable);
      this.state = 'paused';
    }
  }

  private backtrack(bound: number | null): void {
    const choice = this.open.pop()!;
    this.store!.restore();
    this.decisions.path = choice.path;
    if (bound !== choice.bound) this.store!.impose(bound!);
    this.bound = bound;
  }
}
