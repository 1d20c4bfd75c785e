import type { Multiset } from '../kernel/multiset.ts';

// Links hold rules that call `random`, so these functions are part of the link format.

/** `random(seed, x)` is a whole number below this, so a bound on it reads as a percentage. */
export const LOTS = 100;

/** MurmurHash3's finaliser: each bit of the word changes about half the bits of the result. */
function scramble(word: number): number {
  word = Math.imul(word ^ (word >>> 16), 0x85ebca6b);
  word = Math.imul(word ^ (word >>> 13), 0xc2b2ae35);
  return word ^ (word >>> 16);
}

/** Thirty-two bits that look random, and depend only on the seed and the numbers. */
export function randomWord(seed: number, numbers: readonly number[]): number {
  let word = scramble(seed | 0);
  for (let i = 0; i < numbers.length; i++) word = scramble((word + numbers[i] + 0x9e3779b9) | 0);
  return word >>> 0;
}

/** The lot that a multiset draws. Those with the lowest lots are a random set that needs no listing. */
export function lotOf(seed: number, multiset: Multiset): number {
  return randomWord(seed, multiset) % LOTS;
}
