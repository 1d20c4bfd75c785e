import { execFileSync } from 'node:child_process';
import { parseModel, solve } from '../src/index.ts';
import { heading, report } from './report.ts';

const LIMIT_MS = 500;

/** Models that are within the notation's limits, and whose set-up or one revision alone would take many seconds. */
const HEAVY: Record<string, readonly [model: string, representation: string]> = {
  'A parity that only 16.7 million tuples refute': [
    'universe {1}; int a, b, c in 0..255; (a*b*c*2 + sum(i in 1..20)((a*i + b*c) mod 7 * 2)) mod 2 = 1',
    'LL',
  ],
  'A sum of 200,000 remainders': [
    'universe {1..3:3}; var X; int k in 0..3; sum(i in 1..200000)((|X|*i + k) mod 7) = 30000',
    'LL',
  ],
  'A disjunction of 200,000 cases': ['universe {1}; int k in 0..3; exists(i in 1..200000)(k = i)', 'LL'],
  'An order that sorts 262,144 sets by 324 products': [
    'universe {1..18}; var X, Y; X ⊂ Y',
    'order(sum(e in U)(sum(f in U)(x[e]*x[f]*((e*f) mod 7))))',
  ],
};

/** Runs one model, in a process of its own so that the peak memory is its alone. */
export function runHeavy(name: string): void {
  const [text, representation] = HEAVY[name];
  const model = parseModel(text);
  const start = performance.now();
  const { status } = solve(model, representation, { timeLimitMs: LIMIT_MS });
  console.log(JSON.stringify([status, performance.now() - start, process.resourceUsage().maxRSS / 1000]));
}

export async function benchTimeLimits(): Promise<void> {
  heading(`Searches with a time limit of ${LIMIT_MS} ms`);
  for (const what of Object.keys(HEAVY)) {
    const output = execFileSync(process.execPath, [process.argv[1], '--heavy', what], { encoding: 'utf8' });
    const [status, value, megabytes] = JSON.parse(output) as [string, number, number];
    report({ what, value, unit: 'ms', beside: `status ${status}`, atMost: LIMIT_MS + 1000 });
    report({
      what: 'Its peak memory',
      value: megabytes,
      unit: 'MB',
      beside: 'parsing included',
      atMost: 500,
    });
  }
}
