/** What each operator on multisets does to one element's counts. A chain is read from the left, two at a time. */
export const ON_COUNTS = {
  '∩': (a, b) => Math.min(a, b),
  '∪': (a, b) => Math.max(a, b),
  '⊎': (a, b) => a + b,
  '∖': (a, b) => Math.max(0, a - b),
  '△': (a, b) => Math.abs(a - b),
} satisfies Record<string, (a: number, b: number) => number>;

export type MultisetOperator = keyof typeof ON_COUNTS;
