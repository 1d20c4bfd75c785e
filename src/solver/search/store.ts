import type { Multiset } from '../../kernel/multiset.ts';
import { sortAhead } from '../../kernel/ranking.ts';
import { compileCondition } from '../../language/evaluate.ts';
import type { Model } from '../../language/syntax.ts';
import type { Domain } from '../../representations/domain.ts';
import type { Representation } from '../../representations/representation.ts';
import { fixpoint, type FixpointResult } from '../fixpoint.ts';
import { Revisers } from '../revisers.ts';
import type { Strategy } from '../strategy.ts';
import { startingDomains } from '../variables.ts';
import { FEW_VALUES } from '../weakened.ts';
import { Deadline } from '../work.ts';
import { Closures } from './bounds/closures.ts';
import { BoundsDomains } from './bounds/domains.ts';
import { improvementOn, type BareConstraint, type Branch, type Branches } from './branch.ts';
import { Choices, type BranchOn } from './choices.ts';
import { Usage, type Context, type Tuning } from './context.ts';
import { EMPTY, type DomainId, type Domains } from './domains.ts';
import { Propagators } from './propagators/propagators.ts';
import { SearchNetwork, type Propagator } from './propagators/network.ts';
import { plannerFor } from './propagators/plan.ts';
import { checkSize } from './size.ts';
import { RankDomains } from './ranks/domains.ts';
import { listValues } from './ranks/listing.ts';
import { MOST_RANKED, type Values } from './ranks/values.ts';

const CACHE_BYTES = 96 * 2 ** 20;
/** About a millisecond of work. */
const TUPLES_BETWEEN_PAUSES = 40_000;
/** If the root's fixpoint takes this many pauses, the values are listed without waiting for it. */
const PAUSES_BEFORE_LISTING = 100;
/** A list of this many values takes no time to make. */
const SHORT_LIST = 1024;

export interface StoreOptions extends Pick<Strategy, 'propagation'> {
  readonly tuning?: Tuning;
  readonly deadline?: Deadline;
  /** The domains to start from, in place of those declared. */
  readonly domains?: readonly Domain[];
  /** Makes propagators that are not the model's. They come first in the queue. */
  readonly extraPropagators?: (propagators: Propagators) => Propagator[];
}

/**
 * The domains at the current node of a search, and those saved on the path to it. The root is propagated on
 * bounds. The values that it leaves are then listed if they are few enough, and the rest is done on ranks.
 */
export class Store {
  private readonly usage = new Usage();
  private readonly context: Context;
  private readonly ids: Int32Array;
  /** The domains at each choice point on the path. Rows from `depth` on are free, and kept only to be reused. */
  private readonly saved: Int32Array[] = [];
  private depth = 0;
  private isAtRoot = true;
  private pauses = 0;
  private failed = false;
  /** For each variable, its listed values, or null if it is kept on bounds. */
  private values: readonly (Values | null)[];
  /** The value that the objective must improve on, and the constraint that says so. */
  private toBeat: number | null = null;
  private bound: BareConstraint | null = null;

  // These are made afresh whenever the caches are dropped.
  private propagators!: Propagators;
  private extra!: readonly Propagator[];
  private choices!: Choices;
  /** For each variable, the `fixed` of its domains. The brancher reads them at every node. */
  private fixed!: readonly (readonly (Multiset | null)[])[];
  private network!: SearchNetwork;
  private dropAt = 0;

  constructor(
    private readonly model: Model,
    representation: Representation,
    private readonly options: StoreOptions,
  ) {
    const { propagation = 'exact', tuning = {}, deadline = new Deadline() } = options;
    const { universe, constraints } = model;
    checkSize(model, deadline);
    for (const order of representation.orders)
      sortAhead(universe, order, (work) => deadline.checkAfter(work));
    const revisers = new Revisers(universe, representation, { ...tuning, deadline });
    const closures = new Closures(universe, representation, deadline);
    const planOf = plannerFor(
      universe,
      representation,
      propagation === 'quick' ? (tuning.fewValues ?? FEW_VALUES) : null,
    );
    this.context = {
      universe,
      representation,
      planOf,
      revisers,
      closures,
      deadline,
      usage: this.usage,
      tuning,
    };
    const { domains = startingDomains(model, representation) } = options;
    this.ids = new Int32Array(domains.length);
    this.values = domains.map(() => null);
    this.startCaches((variable) => domains[variable]);
    this.network.schedule();
    this.failed ||= constraints.some((constraint) => this.isFalse(constraint));
  }

  /** False once a constraint has been weakened, or a revision has reached its work limit. */
  get exact(): boolean {
    return this.usage.exact && !this.usage.isWeakened;
  }

  /** Whether fixed values are sure to satisfy every constraint. They are unless a revision has run out of work. */
  get isChecked(): boolean {
    return this.usage.exact;
  }

  propagate(): FixpointResult {
    const result = this.failed ? 'failed' : fixpoint(this.network);
    if (result === 'failed') return result;
    if (result === 'paused') this.usage.tuples = 0;
    if (this.isAtRoot && (result === 'consistent' || ++this.pauses === PAUSES_BEFORE_LISTING)) {
      this.isAtRoot = result !== 'consistent';
      this.values = listValues(this.context, this.domains(), this.mostListed());
      // Every propagator is about to run again, so an earlier revision that ran out of work has lost nothing.
      this.usage.exact = true;
      this.dropCaches();
      this.network.schedule();
      return 'paused';
    }
    if (this.usage.bytes > this.dropAt) {
      const { waiting } = this.network;
      this.dropCaches();
      this.network.waiting.set(waiting);
    }
    return result;
  }

  isFixed(variable: number): boolean {
    return this.fixed[variable][this.ids[variable]] !== null;
  }

  /** How many values a variable's domain has. */
  sizeOf(variable: number): number | bigint {
    return this.propagators.variables[variable].domains.sizeOf(this.ids[variable]);
  }

  save(): void {
    const { ids, saved } = this;
    if (this.depth === saved.length) saved.push(new Int32Array(ids.length));
    const row = saved[this.depth++];
    for (let variable = 0; variable < ids.length; variable++) row[variable] = ids[variable];
  }

  /** Returns to the domains last saved, and forgets them. */
  restore(): void {
    const { ids } = this;
    const row = this.saved[--this.depth];
    for (let variable = 0; variable < ids.length; variable++) ids[variable] = row[variable];
    this.network.clear();
    this.failed = false;
  }

  /** The branches on a variable's domain. `branchOn` is asked once for each domain, so it must not change. */
  branchesOn(variable: number, branchOn: BranchOn): Branches {
    return this.choices.branchesOn(variable, this.ids[variable], branchOn);
  }

  /** Queues one of the extra propagators. */
  wake(propagator: number): void {
    this.network.schedule(propagator, propagator + 1);
  }

  /** Narrows a variable to one of the branches on its present domain. */
  apply(branch: Branch): void {
    const id = this.choices.resultOf(branch, this.ids[branch.variable]);
    if (id === EMPTY) this.failed = true;
    else this.network.narrow(branch.variable, id);
  }

  /** Queues the objective's bound, which replaces any earlier one and is kept from then on. Call it after `restore`. */
  impose(toBeat: number): void {
    if (toBeat !== this.toBeat) {
      this.toBeat = toBeat;
      this.bound = improvementOn(this.model.objective!, toBeat);
      this.connect();
    }
    this.failed ||= this.isFalse(this.bound!);
    this.network.schedule(this.extra.length + this.propagators.ofModel.length);
  }

  domain(variable: number): Domain {
    return this.propagators.variables[variable].domains.domainOf(this.ids[variable]);
  }

  domains(): Domain[] {
    return Array.from(this.ids, (_, variable) => this.domain(variable));
  }

  /** Each variable's value, once all are fixed. */
  solution(): Multiset[] {
    return this.fixed.map((fixed, variable) => fixed[this.ids[variable]]!);
  }

  /** A constraint with no variable has no propagator, since it is simply true or false. */
  private isFalse({ condition, scope }: BareConstraint): boolean {
    const { universe, representation } = this.context;
    return scope.length === 0 && !compileCondition(condition, universe, representation.inUse)([]);
  }

  /** A long list pays only for a propagator that would otherwise search for supports on bounds. */
  private mostListed(): number {
    const { constraints, objective } = this.model;
    const all = objective ? [...constraints, improvementOn(objective, 0)] : constraints;
    const needsList = (constraint: BareConstraint): boolean =>
      constraint.scope.length > 0 && ['sums', 'supports'].includes(this.context.planOf(constraint).method);
    return this.extra.length > 0 || all.some(needsList) ? MOST_RANKED : SHORT_LIST;
  }

  private connect(): void {
    const { propagators, bound } = this;
    const ofBound = bound && bound.scope.length > 0 ? propagators.of(bound) : [];
    this.network = new SearchNetwork(
      [...this.extra, ...propagators.ofModel, ...ofBound],
      this.ids,
      this.usage,
    );
    this.network.pauseAt = TUPLES_BETWEEN_PAUSES;
  }

  private dropCaches(): void {
    const { variables } = this.propagators;
    this.startCaches((variable, id) => variables[variable].domains.domainOf(id));
  }

  /** Makes the propagators afresh, with an empty queue, and numbers anew the domains that the search holds. */
  private startCaches(domainOf: (variable: number, id: DomainId) => Domain): void {
    const { model, context, usage } = this;
    usage.bytes = 0;
    // The multisets share their domains, on ranks and on bounds, and the integers likewise.
    const shared: Domains[] = [];
    const domains = this.values.map((values, variable) => {
      const isInteger = variable >= model.variables.length;
      return (shared[(isInteger ? 2 : 0) + (values ? 1 : 0)] ??= values
        ? new RankDomains(context, values, isInteger)
        : new BoundsDomains(context, isInteger));
    });
    this.propagators = new Propagators(
      context,
      domains,
      model.constraints.filter(({ scope }) => scope.length > 0),
    );
    this.propagators.variables.forEach((own, variable) => {
      const renumbered = new Map<DomainId, DomainId>();
      for (const row of [this.ids, ...this.saved.slice(0, this.depth)]) {
        const old = row[variable];
        if (!renumbered.has(old))
          renumbered.set(old, own.applyUnary(own.domains.idOf(domainOf(variable, old))));
        row[variable] = renumbered.get(old)!;
      }
    });
    this.failed ||= this.ids.includes(EMPTY);
    this.extra = this.options.extraPropagators?.(this.propagators) ?? [];
    this.choices = new Choices(this.propagators.variables, usage);
    this.fixed = domains.map(({ fixed }) => fixed);
    this.connect();
    usage.tuples = 0;
    this.dropAt = usage.bytes + (context.tuning.cacheBytes ?? CACHE_BYTES);
  }
}
