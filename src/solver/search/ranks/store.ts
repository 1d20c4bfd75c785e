import type { Multiset } from '../../../kernel/multiset.ts';
import { wholeDomain, type Domain } from '../../../representations/domain.ts';
import { Propagators } from '../../propagators.ts';
import { branchOn, type Branch, type Requirement, type Side } from '../branch.ts';
import { CACHE_BYTES, type Outcome, type Problem, type Store, type Tuning } from '../store.ts';
import { Agenda, NONE, type Filter } from './agenda.ts';
import { Domains, EMPTY } from './domains.ts';
import { Filters } from './filters.ts';
import { Ledger } from './memo.ts';
import { GENERAL_STEPS } from './table.ts';
import { Values } from './values.ts';

/** About a millisecond of work. */
const STEPS_PER_SPELL = 40_000;

/** The store for small universes. A domain is a number, and so a node is one short array of integers. */
export class RankStore implements Store {
  private readonly ranked: Values;
  private readonly ledger = new Ledger();
  private readonly current: Int32Array;
  /** For each open choice, every variable's domain and then the variable chosen. Rows are reused. */
  private readonly saved: Int32Array[] = [];
  private depth = 0;
  private side: Side = 'first';
  /** How many variables have met their own constraints at the root. */
  private settled = 0;
  private wipedOut = false;
  private bound: Requirement | null = null;
  private agenda: Agenda;

  // Made afresh whenever the caches are dropped.
  private numbered!: Domains;
  private factory!: Filters;
  private filters!: readonly Filter[];
  private dropAt = 0;

  constructor(
    private readonly problem: Problem,
    private readonly tuning: Tuning,
  ) {
    const { universe, representation, variables } = problem;
    this.ranked = new Values(universe, representation);
    this.current = new Int32Array(variables);
    this.startCaches();
    this.current.fill(this.numbered.from(wholeDomain(universe, representation)));
    this.agenda = new Agenda(this.filters, variables);
    for (const filter of this.filters.keys()) this.agenda.add(filter);
  }

  get exact(): boolean {
    return this.ledger.exact;
  }

  propagate(): Outcome {
    const { current, agenda, ledger, filters } = this;
    while (!this.wipedOut) {
      if (++ledger.steps > STEPS_PER_SPELL || ledger.bytes > this.dropAt) return this.endSpell();
      if (this.settled < current.length) {
        const variable = this.settled++;
        this.narrow(variable, this.factory.unaries[variable].settle(current[variable]));
        continue;
      }
      const filter = agenda.first();
      if (filter === NONE) return 'consistent';
      const verdict = filters[filter].run(current, agenda);
      if (verdict === 'failed') break;
      if (verdict === 'done') agenda.remove(filter);
    }
    return 'failed';
  }

  descend(): boolean {
    const { current, saved } = this;
    const { fixed } = this.numbered;
    const variables = current.length;
    let variable = this.depth > 0 ? saved[this.depth - 1][variables] : 0;
    while (variable < variables && fixed[current[variable]] !== EMPTY) variable++;
    if (variable === variables) return false;
    if (this.depth === saved.length) saved.push(new Int32Array(variables + 1));
    const row = saved[this.depth++];
    for (let i = 0; i < variables; i++) row[i] = current[i];
    row[variables] = variable;
    this.take(variable, 'first');
    return true;
  }

  backtrack(bound: Requirement | null): void {
    const { current } = this;
    const row = this.saved[--this.depth];
    const variables = current.length;
    for (let i = 0; i < variables; i++) current[i] = row[i];
    this.agenda.clear();
    if (bound) this.impose(bound);
    this.take(row[variables], 'second');
  }

  branch(): Branch {
    const row = this.saved[this.side === 'first' ? this.depth - 1 : this.depth];
    const variable = row[this.current.length];
    return branchOn(this.problem.representation, variable, this.numbered.toDomain(row[variable]), this.side);
  }

  domains(): Domain[] {
    return Array.from(this.current, (domain) => this.numbered.toDomain(domain));
  }

  values(): Multiset[] {
    const values: Multiset[] = [];
    for (const domain of this.current) values.push(this.ranked.multisets[this.numbered.fixed[domain]]);
    return values;
  }

  private take(variable: number, side: Side): void {
    this.side = side;
    this.narrow(variable, this.factory.unaries[variable].branch(this.current[variable], side));
  }

  private narrow(variable: number, domain: number): void {
    this.wipedOut = domain === EMPTY;
    if (this.wipedOut) return;
    this.current[variable] = domain;
    this.agenda.wake(variable);
  }

  private impose(bound: Requirement): void {
    const { ofModel } = this.factory;
    if (bound !== this.bound) {
      this.filters = [...ofModel, ...this.factory.of(bound)];
      this.agenda = new Agenda(this.filters, this.current.length);
      this.bound = bound;
    }
    for (let filter = ofModel.length; filter < this.filters.length; filter++) this.agenda.add(filter);
  }

  private endSpell(): Outcome {
    this.ledger.steps = 0;
    if (this.ledger.bytes > this.dropAt) this.startCaches();
    return 'unfinished';
  }

  /** Drops all that is remembered, and numbers anew the domains that the search still holds. */
  private startCaches(): void {
    const { ranked: values, ledger, tuning, problem } = this;
    const { universe, representation, variables } = problem;
    const old: Domains | undefined = this.numbered;
    ledger.bytes = 0;
    const domains = (this.numbered = new Domains(values, ledger));
    for (const row of old ? [this.current, ...this.saved.slice(0, this.depth)] : []) {
      for (let i = 0; i < variables; i++) row[i] = domains.numberOf(old.bounds[row[i]]);
    }
    const propagators = new Propagators(universe, representation, tuning);
    const tableSteps = tuning.tableSteps ?? GENERAL_STEPS;
    const context = { universe, representation, values, domains, ledger, propagators, tableSteps };
    this.factory = new Filters(context, problem);
    this.filters = [...this.factory.ofModel, ...(this.bound ? this.factory.of(this.bound) : [])];
    this.dropAt = ledger.bytes + (tuning.cacheBytes ?? CACHE_BYTES);
  }
}
