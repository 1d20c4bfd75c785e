import type { Agenda, Filter, Verdict } from './agenda.ts';
import { EMPTY } from './domains.ts';
import { Memo, MISSING, type Ledger } from './memo.ts';
import { GENERAL_STEPS, type Table } from './table.ts';
import type { Unary } from './unary.ts';

const UNCHANGED = 0;
const NARROWED = 1;
const UNSETTLED = 2;
const FAILED = 3;

/** The joint fixpoint of one shape of constraint and its variables' own, remembered by domain numbers. */
export class Fixpoints {
  /** From the scope's domains to one of the four codes above, and the domains that result. */
  readonly memo: Memo;
  private readonly scoped: Int32Array;

  constructor(
    private readonly table: Table,
    private readonly places: readonly number[],
    private readonly unaries: readonly Unary[],
    private readonly ledger: Ledger,
  ) {
    this.memo = new Memo(unaries.length, unaries.length + 1, ledger);
    this.scoped = new Int32Array(unaries.length);
  }

  /** Works out the entry for the memo's key, and says where it is. */
  add(): number {
    const { memo, scoped } = this;
    for (let place = 0; place < scoped.length; place++) scoped[place] = memo.key[place];
    const code = this.narrow();
    const at = memo.add();
    let same = true;
    for (let place = 0; place < scoped.length; place++) {
      memo.cells[at + 1 + place] = scoped[place];
      same &&= scoped[place] === memo.key[place];
    }
    memo.cells[at] = same && code === NARROWED ? UNCHANGED : code;
    return at;
  }

  private narrow(): number {
    const { scoped, places, ledger } = this;
    // Bounds can creep, so a long spell is cut short to let the search pause.
    for (const until = ledger.steps + GENERAL_STEPS; ledger.steps < until;) {
      if (!this.table.revise(scoped, places)) return FAILED;
      let settled = true;
      for (const place of places) {
        const domain = this.unaries[place].settle(scoped[place]);
        if (domain === EMPTY) return FAILED;
        settled &&= domain === scoped[place];
        scoped[place] = domain;
      }
      if (settled) return NARROWED;
    }
    return UNSETTLED;
  }
}

/** A constraint whose revision is nearly always one look-up. */
export class RememberedFilter implements Filter {
  private readonly variables: Int32Array;
  private readonly memo: Memo;

  constructor(
    readonly scope: readonly number[],
    private readonly fixpoints: Fixpoints,
  ) {
    this.variables = Int32Array.from(scope);
    this.memo = fixpoints.memo;
  }

  run(current: Int32Array, agenda: Agenda): Verdict {
    const { variables, memo } = this;
    const arity = variables.length;
    let at =
      arity === 3
        ? memo.findThree(current[variables[0]], current[variables[1]], current[variables[2]])
        : MISSING;
    if (at === MISSING) {
      for (let place = 0; place < arity; place++) memo.key[place] = current[variables[place]];
      at = memo.find();
      if (at === MISSING) at = this.fixpoints.add();
    }
    const { cells } = memo;
    const code = cells[at];
    if (code === UNCHANGED) return 'done';
    if (code === FAILED) return 'failed';
    for (let place = 0; place < arity; place++) {
      const domain = cells[at + 1 + place];
      if (domain === current[variables[place]]) continue;
      current[variables[place]] = domain;
      agenda.wake(variables[place]);
    }
    return code === UNSETTLED ? 'again' : 'done';
  }
}
