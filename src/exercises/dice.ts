import { randomWord } from '../kernel/random.ts';

/** Random choices that depend only on a seed and a stream number. Links hold seeds, so this is part of their format. */
export class Dice {
  private draws = 0;

  constructor(
    private readonly seed: number,
    private readonly stream: readonly number[],
  ) {}

  /** A random integer, with both ends included. */
  between(least: number, most: number): number {
    return least + (randomWord(this.seed, [...this.stream, this.draws++]) % (most - least + 1));
  }

  pick<Item>(items: readonly Item[]): Item {
    return items[this.between(0, items.length - 1)];
  }

  /** Picks `count` different items in a random order. By default that shuffles them all. */
  deal<Item>(items: readonly Item[], count = items.length): Item[] {
    const left = [...items];
    return Array.from({ length: count }, () => left.splice(this.between(0, left.length - 1), 1)[0]);
  }

  /** Picks `count` consecutive items, from a random start. */
  run<Item>(items: readonly Item[], count: number): Item[] {
    const start = this.between(0, items.length - count);
    return items.slice(start, start + count);
  }
}
