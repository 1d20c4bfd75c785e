import { spawnSync } from 'node:child_process';
import { expect } from 'vitest';

export const hasGecode = /org\.gecode\.gecode/.test(
  spawnSync('minizinc', ['--solvers'], { encoding: 'utf8' }).stdout ?? '',
);

/**
 * Runs an export by the documented command, which must search to the end. `solutions` has each solution's multisets,
 * `values` has its integers after them, and `objective` is the last.
 */
export function runGecode(input, ...flags) {
  const { stdout, stderr } = spawnSync('minizinc', ['--solver', 'gecode', '--input-from-stdin', ...flags], {
    input,
    encoding: 'utf8',
  });
  expect(stdout, `${input}\n${stderr}`).toMatch(/(==========|=UNSATISFIABLE=====)\n$/);
  const printed = stdout.split('----------\n').slice(0, -1);
  const values = printed.map((one) =>
    Array.from(one.matchAll(/ = (\[.*\]|-?\d+)$/gm), ([, value]) => JSON.parse(value)),
  );
  const objective = /^objective (-?\d+)$/m.exec(printed.at(-1) ?? '')?.[1];
  return {
    solutions: values.map((all) => all.filter(Array.isArray)),
    values,
    objective: objective && Number(objective),
  };
}
