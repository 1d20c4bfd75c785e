import type { Ranges } from '../../narrowing/ranges.ts';
import type { Usage } from '../context.ts';
import type { DomainId } from '../domains.ts';
import { Memo, MISSING, Numbering } from '../memo.ts';
import type { Variable } from './variable.ts';

/**
 * A variable as a constraint sees it: the ranges that it reads, with the others left as wide as they can be. Domains
 * that differ only elsewhere then get one number, and the constraint need not run again.
 */
export class Projection {
  /** The ranges met so far, by number. */
  readonly ranges: Ranges[] = [];
  private readonly numbering: Numbering;
  /** The number for each domain met. */
  private readonly numbers: Memo;
  private readonly narrowed: Memo;

  constructor(
    readonly variable: Variable,
    private readonly reads: readonly boolean[],
    private readonly whole: Ranges,
    private readonly usage: Usage,
  ) {
    this.numbering = new Numbering(2 * reads.length, usage);
    this.numbers = new Memo(usage);
    this.narrowed = new Memo(usage);
  }

  /** Numbers some ranges, after widening in place those that are not read. */
  numberOf(ranges: Ranges): number {
    const { reads, whole } = this;
    for (let i = 0; i < reads.length; i++) {
      if (reads[i]) continue;
      ranges[2 * i] = whole[2 * i];
      ranges[2 * i + 1] = whole[2 * i + 1];
    }
    const number = this.numbering.add(ranges);
    if (number === this.ranges.length) {
      this.ranges.push(ranges);
      this.usage.bytes += 64 + 8 * ranges.length;
    }
    return number;
  }

  of(id: DomainId): number {
    const known = this.numbers.get(id, 0, 0);
    if (known !== MISSING) return known;
    return this.numbers.add(id, 0, 0, this.numberOf(this.variable.domains.hullOf(id).slice()));
  }

  /** What is left of a domain within the ranges that have this number. */
  within(id: DomainId, number: number): DomainId {
    const known = this.narrowed.get(id, number, 0);
    if (known !== MISSING) return known;
    const { variable } = this;
    return this.narrowed.add(
      id,
      number,
      0,
      variable.applyUnary(variable.domains.within(id, this.ranges[number])),
    );
  }
}
