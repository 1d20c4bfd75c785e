import type { Usage } from './context.ts';

// Search spends most of its time in these two hash tables. Each is a flat array with linear probing, because
// a `Map` would need a string for each key.

/** What a look-up gives for a key that has not been added. */
export const MISSING = -(2 ** 30);

const FIRST_SLOTS = 16;

function mix(sofar: number, number: number): number {
  const product = Math.imul(sofar ^ number, 0x85ebca6b | 0);
  return product ^ (product >>> 15);
}

function hash(a: number, b: number, c: number): number {
  return (Math.imul(a, 0x9e3779b1) + Math.imul(b, 0x85ebca6b) + Math.imul(c, 0xc2b2ae35)) >>> 8;
}

/** A map from three integers, of which the first is not negative, to one integer. */
export class Memo {
  /** Four numbers to a slot. The first is stored plus one, so that 0 marks a free slot. */
  private slots = new Int32Array(4 * FIRST_SLOTS);
  private size = 0;

  constructor(private readonly usage: Usage) {
    usage.bytes += 2 * this.slots.byteLength;
  }

  get(a: number, b: number, c: number): number {
    const { slots } = this;
    const mask = slots.length - 4;
    for (let at = hash(a, b, c) & mask; slots[at] !== 0; at = (at + 4) & mask)
      if (slots[at] === a + 1 && slots[at + 1] === b && slots[at + 2] === c) return slots[at + 3];
    return MISSING;
  }

  /** Adds a key that is missing, and returns its value. */
  add(a: number, b: number, c: number, value: number): number {
    // At most a quarter full, so that the first slot tried is nearly always the right one.
    if (16 * ++this.size > this.slots.length) this.grow();
    this.put(a, b, c, value);
    return value;
  }

  private put(a: number, b: number, c: number, value: number): void {
    const { slots } = this;
    const mask = slots.length - 4;
    let at = hash(a, b, c) & mask;
    while (slots[at] !== 0) at = (at + 4) & mask;
    slots[at] = a + 1;
    slots[at + 1] = b;
    slots[at + 2] = c;
    slots[at + 3] = value;
  }

  private grow(): void {
    const old = this.slots;
    this.slots = new Int32Array(2 * old.length);
    this.usage.bytes += old.byteLength;
    for (let at = 0; at < old.length; at += 4) {
      if (old[at] !== 0) this.put(old[at] - 1, old[at + 1], old[at + 2], old[at + 3]);
    }
  }
}

/** Numbers vectors of one length from 0, in the order that they are first added. */
export class Numbering {
  size = 0;
  /** The vectors, end to end. Adding one may replace this array. */
  vectors: Int32Array;
  /** A vector's number plus one, so that 0 marks a free slot. */
  private slots = new Int32Array(FIRST_SLOTS);

  constructor(
    private readonly length: number,
    private readonly usage: Usage,
  ) {
    this.vectors = new Int32Array((length * FIRST_SLOTS) / 2);
    usage.bytes += 512 + this.vectors.byteLength;
  }

  get(vector: ArrayLike<number>): number {
    const slot = this.slots[this.find(vector, 0)];
    return slot === 0 ? MISSING : slot - 1;
  }

  /** A vector's number, which is `size - 1` afterwards if the vector is new. */
  add(vector: ArrayLike<number>): number {
    if (2 * this.size === this.slots.length) this.grow();
    const at = this.find(vector, 0);
    if (this.slots[at] === 0) {
      for (let i = 0; i < this.length; i++) this.vectors[this.size * this.length + i] = vector[i];
      this.slots[at] = ++this.size;
    }
    return this.slots[at] - 1;
  }

  /** The slot of the vector that begins at `start` in `numbers`, or else the free one where it belongs. */
  private find(numbers: ArrayLike<number>, start: number): number {
    const { slots, vectors, length } = this;
    const mask = slots.length - 1;
    let mixed = 1;
    for (let i = 0; i < length; i++) mixed = mix(mixed, numbers[start + i]);
    for (let at = mixed & mask; ; at = (at + 1) & mask) {
      if (slots[at] === 0) return at;
      const stored = (slots[at] - 1) * length;
      let i = 0;
      while (i < length && vectors[stored + i] === numbers[start + i]) i++;
      if (i === length) return at;
    }
  }

  private grow(): void {
    const old = this.vectors;
    this.usage.bytes += old.byteLength + this.slots.byteLength;
    this.slots = new Int32Array(2 * this.slots.length);
    this.vectors = new Int32Array(2 * old.length);
    this.vectors.set(old);
    for (let number = 0; number < this.size; number++) {
      this.slots[this.find(old, number * this.length)] = number + 1;
    }
  }
}
