import type { Multiset } from './multiset.ts';

// Links hold rules that call `random`, so these functions are part of the link format.

/** `random(seed, x)` is a whole number below this, so a bound on it reads as a percentage. */
export const RANDOM_RANGE = 100;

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

/** A pseudo-random number for a multiset, fixed by the seed. So a random set is a rule, and needs no list. */
export function randomNumber(seed: number, multiset: Multiset): number {
  return randomWord(seed, multiset) % RANDOM_RANGE;
}
