import { spawnSync } from 'node:child_process';

export interface GecodeRun {
  /** The optimum, if the model has an objective. */
  readonly objective?: number;
  readonly solutions: number;
  readonly nodes: number;
  /** Gecode's own figure, which leaves out MiniZinc's compiling and its own start. */
  readonly seconds: number;
}

export function hasGecode(): boolean {
  const { stdout, error } = spawnSync('minizinc', ['--solvers'], { encoding: 'utf8' });
  return !error && stdout.includes('org.gecode.gecode');
}

/** Solves a model, to optimality if it has an objective. `source` is MiniZinc's arguments for it, and `input` its text if it has no file. */
function run(source: readonly string[], input?: string): GecodeRun {
  const { stdout, stderr } = spawnSync('minizinc', ['--solver', 'gecode', '--statistics', ...source], {
    encoding: 'utf8',
    input,
    maxBuffer: 2 ** 28,
  });
  const objective = /^objective (-?\d+)\n-{10}\n={10}$/m.exec(stdout);
  const [seconds, nodes] = [/solveTime=(\S+)/, /: nodes=(\d+)/].map((figure) =>
    Number(figure.exec(stdout)?.[1]),
  );
  if (Number.isNaN(seconds)) throw new Error(`Gecode did not finish.\n${stdout}${stderr}`);
  const solutions = stdout.match(/^-{10}$/gm)?.length ?? 0;
  return { ...(objective && { objective: Number(objective[1]) }), solutions, nodes, seconds };
}

const BASELINES = {
  steiner: { file: 'extended-steiner.mzn', letters: 'tkubv' },
  golfers: { file: 'golfers.mzn', letters: 'wmngpv' },
  templates: { file: 'templates.mzn', letters: 't' },
};

export function runBaseline(
  kind: keyof typeof BASELINES,
  parameters: readonly number[],
  symmetry?: boolean,
): GecodeRun {
  const { file, letters } = BASELINES[kind];
  const data = parameters.map((value, i) => `${letters[i]}=${value};`).join('');
  return run([`bench/gecode/${file}`, '-D', symmetry === undefined ? data : `${data}symmetry=${symmetry};`]);
}

export function runExport(text: string, wantsAll = false): GecodeRun {
  return run([...(wantsAll ? ['--all-solutions', '--non-unique'] : []), '--input-from-stdin'], text);
}
