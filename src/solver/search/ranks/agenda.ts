/** What running a filter comes to. `again`: it has narrowed a domain, and may narrow more. */
export type Verdict = 'done' | 'again' | 'failed';

/** Enforces a constraint on numbered domains, and wakes the filters of each variable that it narrows. */
export interface Filter {
  readonly scope: readonly number[];
  run(current: Int32Array, agenda: Agenda): Verdict;
}

export const NONE = -1;

/** The filters that wait, one bit each, lowest number first. Waking all of a variable's is one `or` a word. */
export class Agenda {
  private readonly waiting: Int32Array;
  private readonly watchers: Int32Array;
  private readonly words: number;

  constructor(filters: readonly Filter[], variables: number) {
    this.words = (filters.length + 31) >> 5;
    this.waiting = new Int32Array(this.words);
    this.watchers = new Int32Array(variables * this.words);
    filters.forEach(({ scope }, filter) => {
      for (const variable of scope) this.watchers[variable * this.words + (filter >> 5)] |= 1 << filter;
    });
  }

  add(filter: number): void {
    this.waiting[filter >> 5] |= 1 << filter;
  }

  remove(filter: number): void {
    this.waiting[filter >> 5] &= ~(1 << filter);
  }

  wake(variable: number): void {
    const { waiting, watchers, words } = this;
    for (let word = 0; word < words; word++) waiting[word] |= watchers[variable * words + word];
  }

  first(): number {
    const { waiting, words } = this;
    for (let word = 0; word < words; word++) {
      const bits = waiting[word];
      if (bits !== 0) return 32 * word + 31 - Math.clz32(bits & -bits);
    }
    return NONE;
  }

  clear(): void {
    for (let word = 0; word < this.words; word++) this.waiting[word] = 0;
  }
}
