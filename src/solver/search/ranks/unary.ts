import type { Side } from '../branch.ts';
import type { Context } from './context.ts';
import { EMPTY } from './domains.ts';
import { Memo, MISSING } from './memo.ts';
import type { Table } from './table.ts';

/**
 * A variable's own constraints, such as |X| = 4. They are applied to every domain that it is given, inside
 * whatever is remembered, so they never wait in a queue. Variables with like constraints share one.
 */
export class Unary {
  private readonly settled: Memo;
  private readonly branches: Memo;
  private readonly scoped = new Int32Array(1);

  constructor(
    private readonly context: Context,
    private readonly tables: readonly Table[],
  ) {
    this.settled = new Memo(1, 1, context.ledger);
    this.branches = new Memo(1, 1, context.ledger);
  }

  /** The fixpoint of these constraints within a domain. */
  settle(domain: number): number {
    const { settled, scoped, tables } = this;
    if (domain === EMPTY || tables.length === 0) return domain;
    settled.key[0] = domain;
    const at = settled.find();
    if (at !== MISSING) return settled.cells[at];
    scoped[0] = domain;
    for (let i = 0, quiet = 0; quiet < tables.length; i = (i + 1) % tables.length) {
      const before = scoped[0];
      if (!tables[i].revise(scoped, tables[i].places)) return settled.remember(EMPTY);
      quiet = scoped[0] === before ? quiet + 1 : 1;
    }
    return settled.remember(scoped[0]);
  }

  /** What is left of an unfixed domain on one side of its choice. */
  branch(domain: number, side: Side): number {
    const { branches } = this;
    branches.key[0] = 2 * domain + (side === 'first' ? 0 : 1);
    const at = branches.find();
    return at === MISSING ? branches.remember(this.settle(this.cut(domain, side))) : branches.cells[at];
  }

  private cut(domain: number, side: Side): number {
    const { domains, values, representation } = this.context;
    const bounds = domains.bounds[domain];
    const measure = representation.occurrences
      ? values.measures.findIndex(
          ({ kind }, m) => kind === 'occurrences' && bounds[2 * m] < bounds[2 * m + 1],
        )
      : 0;
    const isLeast = (value: number): boolean => values.reading(value, measure) === bounds[2 * measure];
    return domains.keep(domain, (value) => isLeast(value) === (side === 'first'));
  }
}
