import { compileInteger } from '../../../language/evaluate.ts';
import type { IntegerTerm } from '../../../language/syntax.ts';
import type { Agenda, Filter, Verdict } from './agenda.ts';
import type { Context } from './context.ts';
import { EMPTY } from './domains.ts';
import { Memo, MISSING } from './memo.ts';
import type { Unary } from './unary.ts';

/** One variable's share of a sum, such as ‖Z‖. */
export class Part {
  /** From a domain to the least and the greatest share. */
  readonly ranges: Memo;
  private readonly narrowed: Memo;
  private readonly shareOf: (value: number) => number;

  constructor(
    private readonly context: Context,
    term: IntegerTerm,
    private readonly unary: Unary,
  ) {
    const { universe, values, ledger } = context;
    const evaluate = compileInteger(term, universe);
    this.shareOf = (value) => evaluate([values.multisets[value]]);
    this.ranges = new Memo(1, 2, ledger);
    this.narrowed = new Memo(2, 1, ledger);
  }

  /** Where a domain's range is in `ranges.cells`. */
  findRange(domain: number): number {
    const { ranges } = this;
    ranges.key[0] = domain;
    const at = ranges.find();
    return at === MISSING ? this.addRange(domain) : at;
  }

  /** The bounds of the values whose share is at most `room`. */
  narrow(domain: number, room: number): number {
    const { narrowed } = this;
    narrowed.key[0] = domain;
    narrowed.key[1] = room;
    const at = narrowed.find();
    return at === MISSING ? narrowed.remember(this.cut(domain, room)) : narrowed.cells[at];
  }

  private cut(domain: number, room: number): number {
    return this.unary.settle(this.context.domains.keep(domain, (value) => this.shareOf(value) <= room));
  }

  private addRange(domain: number): number {
    const members = this.context.domains.members(domain);
    let least = Infinity;
    let most = -Infinity;
    for (let i = 0; i < members.length; i++) {
      const share = this.shareOf(members[i]);
      least = Math.min(least, share);
      most = Math.max(most, share);
    }
    this.context.ledger.steps += 4 * members.length;
    const at = this.ranges.add();
    this.ranges.cells[at] = least;
    this.ranges.cells[at + 1] = most;
    return at;
  }
}

/** That a sum of parts is at most a number. Each variable has the room that the least of the others leave. */
export class SumFilter implements Filter {
  private readonly variables: Int32Array;
  /** The domain that each place had when last seen, its least share, and how far above that it can go. */
  private readonly seen: Int32Array;
  private readonly least: Int32Array;
  private readonly spread: Int32Array;
  /** The limit less the least shares. */
  private slack: number;

  constructor(
    readonly scope: readonly number[],
    private readonly parts: readonly Part[],
    atMost: number,
  ) {
    this.variables = Int32Array.from(scope);
    this.seen = new Int32Array(scope.length).fill(EMPTY);
    this.least = new Int32Array(scope.length);
    this.spread = new Int32Array(scope.length);
    this.slack = atMost | 0;
  }

  run(current: Int32Array, agenda: Agenda): Verdict {
    const { variables, seen, least, spread } = this;
    const arity = variables.length;
    for (let place = 0; place < arity; place++) {
      if (seen[place] !== current[variables[place]]) this.see(place, current[variables[place]]);
    }
    const { slack } = this;
    if (slack < 0) return 'failed';
    let verdict: Verdict = 'done';
    for (let place = 0; place < arity; place++) {
      if (spread[place] <= slack) continue;
      const domain = this.parts[place].narrow(seen[place], least[place] + slack);
      if (domain === seen[place]) continue;
      if (domain === EMPTY) return 'failed';
      current[variables[place]] = domain;
      agenda.wake(variables[place]);
      this.see(place, domain);
      // The variable's own constraints may have cut its least share, or left a bound whose share is too great.
      if (this.slack < slack || spread[place] > slack) verdict = 'again';
    }
    return verdict;
  }

  private see(place: number, domain: number): void {
    const part = this.parts[place];
    const at = part.findRange(domain);
    const { cells } = part.ranges;
    this.slack += this.least[place] - cells[at];
    this.seen[place] = domain;
    this.least[place] = cells[at];
    this.spread[place] = cells[at + 1] - cells[at];
  }
}
