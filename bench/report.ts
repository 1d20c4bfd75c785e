export interface Figure {
  readonly what: string;
  readonly value: number;
  readonly unit: string;
  /** The peer or baseline measured in the same run. */
  readonly beside?: string;
  readonly atMost?: number;
  readonly atLeast?: number;
}

export function rounded(value: number): string {
  return value.toLocaleString(
    'en-US',
    value < 100 ? { maximumSignificantDigits: 3 } : { maximumFractionDigits: 0 },
  );
}

export function heading(title: string): void {
  console.log(`\n## ${title}\n\n| Measure | Result | Beside | Target |\n|---|---|---|---|`);
}

/** One row of a Markdown table. A missed target is reported, not thrown: machines differ. */
export function report({ what, value, unit, beside = '', atMost, atLeast }: Figure): void {
  const met = value <= (atMost ?? Infinity) && value >= (atLeast ?? -Infinity);
  const bound =
    atMost === undefined ? atLeast !== undefined && `≥ ${rounded(atLeast)}` : `≤ ${rounded(atMost)}`;
  const target = bound ? `${bound} ${unit}${met ? '' : ' **missed**'}` : '';
  console.log(`| ${what.replaceAll('|', '\\|')} | ${rounded(value)} ${unit} | ${beside} | ${target} |`);
}

export function total(values: readonly number[]): number {
  return values.reduce((sum, value) => sum + value, 0);
}

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

/** The median milliseconds of some runs. */
export function timed(runs: number, work: () => unknown): number {
  return median(
    Array.from({ length: runs }, () => {
      const start = performance.now();
      work();
      return performance.now() - start;
    }),
  );
}
