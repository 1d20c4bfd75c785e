import type { Domain } from '../../../representations/domain.ts';
import { Memo, MISSING, type Ledger } from './memo.ts';
import type { Bounds, Values } from './values.ts';

/** In place of a domain's number: no value is left. */
export const EMPTY = -1;

const DOMAIN_BYTES = 400;

/** Gives each distinct domain a number, so that a domain is compared, saved and hashed as one integer. */
export class Domains {
  readonly bounds: Bounds[] = [];
  /** The value of each domain that has only one, and otherwise EMPTY. */
  readonly fixed: number[] = [];
  private readonly lists: (Uint16Array | null)[] = [];
  private readonly numbers: Memo;
  private readonly everyValue: Uint16Array;
  private readonly closure: Bounds;

  constructor(
    private readonly values: Values,
    private readonly ledger: Ledger,
  ) {
    this.closure = new Int32Array(2 * values.measures.length);
    this.numbers = new Memo(this.closure.length, 1, ledger);
    this.everyValue = new Uint16Array(values.size).map((_, value) => value);
  }

  /** The bounds must be a closure: each attained, or else all as `Values.clear` left them. */
  numberOf(bounds: Bounds): number {
    if (bounds[1] < 0) return EMPTY;
    const { numbers } = this;
    for (let i = 0; i < bounds.length; i++) numbers.key[i] = bounds[i];
    const at = numbers.find();
    if (at !== MISSING) return numbers.cells[at];
    const domain = numbers.remember(this.bounds.length);
    this.bounds.push(bounds.slice());
    this.lists.push(null);
    this.fixed.push(bounds.every((bound, i) => bound === bounds[i ^ 1]) ? this.members(domain)[0] : EMPTY);
    this.ledger.bytes += DOMAIN_BYTES + bounds.byteLength;
    return domain;
  }

  /** The closure of the values of any domain. */
  from(domain: Domain): number {
    return this.closureOf(this.within(this.values.boundsOf(domain)), () => true);
  }

  toDomain(domain: number): Domain {
    return this.values.domainOf(this.bounds[domain]);
  }

  /** By rank. */
  members(domain: number): Uint16Array {
    return (this.lists[domain] ??= this.within(this.bounds[domain]));
  }

  /** The closure of the members that pass a test. */
  keep(domain: number, passes: (value: number) => boolean): number {
    return this.closureOf(this.members(domain), passes);
  }

  /** Widens `closure` by each listed value that passes. Values that could not widen it are not tested. */
  enclose(closure: Bounds, list: Uint16Array, passes: (value: number) => boolean): void {
    let low = 0;
    let high = list.length - 1;
    while (low <= high && !this.admit(closure, list[low], passes)) low++;
    while (high > low && !this.admit(closure, list[high], passes)) high--;
    // With one measure, all that lies between the ends is inside.
    if (closure.length > 2) while (++low < high) this.admit(closure, list[low], passes);
  }

  private admit(closure: Bounds, value: number, passes: (value: number) => boolean): boolean {
    this.ledger.steps++;
    if (this.values.isWithin(closure, value)) return true;
    if (!passes(value)) return false;
    this.values.widen(closure, value);
    return true;
  }

  private closureOf(list: Uint16Array, passes: (value: number) => boolean): number {
    this.values.clear(this.closure);
    this.enclose(this.closure, list, passes);
    return this.numberOf(this.closure);
  }

  private within(bounds: Bounds): Uint16Array {
    const { values, everyValue, ledger } = this;
    const isRanked = values.measures[0].kind === 'position';
    const stretch = isRanked ? everyValue.subarray(bounds[0], bounds[1] + 1) : everyValue;
    if (isRanked && bounds.length === 2) return stretch;
    const list = stretch.filter((value) => values.isWithin(bounds, value));
    ledger.steps += stretch.length;
    ledger.bytes += list.byteLength;
    return list;
  }
}
