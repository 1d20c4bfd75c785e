/** What all the caches of one search have taken, and the work done since control was last handed back. */
export class Ledger {
  bytes = 0;
  steps = 0;
  /** False once some revision has reached its work limit. */
  exact = true;
}

export const MISSING = -1;
const FIRST_SLOTS = 16;

/** A hash table from a few integers to a few integers, in one flat array: a look-up allocates nothing. */
export class Memo {
  /** Set before `find` or `add`. Its first number must not be negative. */
  readonly key: Int32Array;
  /** Each slot is a key and its values. The key's first number is stored plus one, so that 0 marks a free slot. */
  cells: Int32Array;
  private readonly width: number;
  private mask = FIRST_SLOTS - 1;
  private used = 0;

  constructor(
    private readonly keyWidth: number,
    valueWidth: number,
    private readonly ledger: Ledger,
  ) {
    this.key = new Int32Array(keyWidth);
    this.width = keyWidth + valueWidth;
    this.cells = new Int32Array(FIRST_SLOTS * this.width);
    ledger.bytes += 512 + this.cells.byteLength;
  }

  /** Where in `cells` the key's values start, or MISSING. */
  find(): number {
    const { key, cells, keyWidth, width, mask } = this;
    const first = key[0] + 1;
    for (let slot = hash(first, key, 0, keyWidth) & mask; ; slot = (slot + 1) & mask) {
      const at = slot * width;
      if (cells[at] === first) {
        let i = 1;
        while (i < keyWidth && cells[at + i] === key[i]) i++;
        if (i === keyWidth) return at + keyWidth;
      } else if (cells[at] === 0) return MISSING;
    }
  }

  /** `find` for a key of three numbers, the commonest, without its loops. It leaves `key` as it is. */
  findThree(a: number, b: number, c: number): number {
    const { cells, width, mask } = this;
    for (let slot = spread(mix(mix(mix(0, a + 1), b), c)) & mask; ; slot = (slot + 1) & mask) {
      const at = slot * width;
      if (cells[at] === a + 1 && cells[at + 1] === b && cells[at + 2] === c) return at + 3;
      if (cells[at] === 0) return MISSING;
    }
  }

  /** Makes room for the values of a key that is missing, and says where. It may replace `cells`. */
  add(): number {
    if (2 * ++this.used > this.mask) this.grow();
    const { key, cells, keyWidth } = this;
    const at = this.freeSlot(hash(key[0] + 1, key, 0, keyWidth));
    for (let i = 0; i < keyWidth; i++) cells[at + i] = key[i];
    cells[at]++;
    return at + keyWidth;
  }

  /** Adds a key that has one value, and returns the value. */
  remember(value: number): number {
    const at = this.add();
    return (this.cells[at] = value);
  }

  private freeSlot(start: number): number {
    const { cells, width, mask } = this;
    let slot = start & mask;
    while (cells[slot * width] !== 0) slot = (slot + 1) & mask;
    return slot * width;
  }

  private grow(): void {
    const { cells: old, width, keyWidth } = this;
    const cells = (this.cells = new Int32Array(2 * old.length));
    this.mask = 2 * this.mask + 1;
    this.ledger.bytes += old.byteLength;
    for (let from = 0; from < old.length; from += width) {
      if (old[from] === 0) continue;
      const to = this.freeSlot(hash(old[from], old, from, keyWidth));
      for (let i = 0; i < width; i++) cells[to + i] = old[from + i];
    }
  }
}

function spread(bits: number): number {
  return bits ^ (bits >>> 15);
}

function mix(sofar: number, number: number): number {
  return Math.imul(spread(sofar) ^ number, 0x85ebca6b | 0);
}

function hash(first: number, numbers: Int32Array, start: number, length: number): number {
  let mixed = mix(0, first);
  for (let i = 1; i < length; i++) mixed = mix(mixed, numbers[start + i]);
  return spread(mixed);
}
