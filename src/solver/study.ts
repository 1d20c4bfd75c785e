import { printCount } from '../kernel/print.ts';
import { LimitError } from '../kernel/table.ts';
import { attempt, InputError, quote } from '../language/errors.ts';
import { applyEdits, type Edit } from '../language/fixes.ts';
import { integerConstants, parseModel } from '../language/model.ts';
import { whyUnsuited } from '../language/order.ts';
import type { Model } from '../language/syntax.ts';
import { parseRepresentation } from '../representations/representation.ts';
import { solve, type SolveOptions, type Solving } from './solve.ts';
import { strategyOf, type Strategy } from './strategy.ts';

declare const performance: { now(): number };

export const MOST_RUNS = 1000;

/** Values for `let` constants, by name. */
type Constants = Record<string, number>;

export interface Racer extends Strategy {
  readonly representation: string;
}

/** What all the runs of a study share. The time limit is for each. */
export type RunOptions = Pick<SolveOptions, 'mode' | 'timeLimitMs'>;

export interface StudyOptions extends RunOptions {
  /** The values that each constant takes, in place of the text's own. */
  readonly vary?: Readonly<Record<string, readonly number[]>>;
  readonly racers: readonly Racer[];
  /** Called with each row as its run ends. */
  readonly onRow?: (row: Row) => void;
}

/** One search that a study will make. It is plain data, which a worker can be sent. */
export interface Run {
  readonly constants: Constants;
  readonly racer: Racer;
  /** The model's text with these constants written in. */
  readonly text: string;
  readonly model: Model;
}

export interface Row extends Solving {
  readonly constants: Constants;
  readonly racer: Racer;
  readonly timeMs: number;
}

/** As in “n = 4, k = 2”. */
function printConstants(constants: Constants): string {
  return Object.entries(constants)
    .map(([name, value]) => `${name} = ${value}`)
    .join(', ');
}

/** The edits that give a text's constants other values, from first to last. */
function editsFor(text: string, constants: Constants): Edit[] {
  const names = Object.keys(constants);
  const declared = names.length > 0 ? integerConstants(text) : [];
  const unknown = names.find((name) => !declared.some((constant) => constant.name === name));
  if (unknown !== undefined) {
    const advice =
      declared.length > 0
        ? `Vary one of ${declared.map(({ name }) => name).join(', ')}.`
        : `Define it first, as in ${quote(`let ${unknown} = 4`)}.`;
    const reason = `The model has no integer constant ${quote(unknown)}. ${advice}`;
    throw new InputError(reason, text, { from: 0, to: 0 });
  }
  return declared.flatMap(({ name, span }) =>
    names.includes(name) ? { from: span.from, to: span.to, insert: String(constants[name]) } : [],
  );
}

/** Where a place in an edited text was before the edits. */
function beforeEdits(offset: number, edits: readonly Edit[]): number {
  return edits.reduce(
    (at, { from, to, insert }) => (at <= from ? at : to + Math.max(0, at - from - insert.length)),
    offset,
  );
}

/** The model at some values of its constants. An error names them, and has its place in the text as given. */
function modelAt(text: string, constants: Constants): Pick<Run, 'text' | 'model'> {
  const edits = editsFor(text, constants);
  const edited = applyEdits(text, edits);
  const model = attempt(() => parseModel(edited));
  if (!(model instanceof InputError)) return { text: edited, model };
  if (edits.length === 0) throw model;
  const span = { from: beforeEdits(model.span.from, edits), to: beforeEdits(model.span.to, edits) };
  throw new InputError(`With ${printConstants(constants)} there is no model. ${model.reason}`, text, span);
}

export function checkRunCount(count: number): void {
  if (count > MOST_RUNS)
    throw new LimitError(
      `This study has ${printCount(count)} runs, which passes the limit of ${printCount(MOST_RUNS)} runs. Use fewer values or racers.`,
    );
}

/** A study's runs, by combination and then by racer. Whatever would stop one from starting is thrown here. */
export function planStudy(text: string, { vary = {}, racers }: Pick<StudyOptions, 'vary' | 'racers'>): Run[] {
  const varied = Object.entries(vary);
  const count = varied.reduce((product, [, values]) => product * values.length, racers.length);
  checkRunCount(count);
  if (count === 0) return [];
  const combinations = varied.reduce<Constants[]>(
    (earlier, [name, values]) =>
      earlier.flatMap((some) => values.map((value) => ({ ...some, [name]: value }))),
    [{}],
  );
  return combinations.flatMap((constants) => {
    const instance = modelAt(text, constants);
    return racers.map((racer) => {
      checkRacer(racer, instance.model, constants);
      return { constants, racer, ...instance };
    });
  });
}

/** An order of one's own may name an element that a smaller universe lacks, or have too much to sort in a larger. */
function checkRacer({ representation }: Racer, { universe }: Model, constants: Constants): void {
  const reason = whyUnsuited(representation, universe);
  if (reason === null) return void parseRepresentation(representation, universe);
  const where = Object.keys(constants).length > 0 ? ` with ${printConstants(constants)}` : '';
  const span = { from: 0, to: representation.length };
  throw new InputError(`${quote(representation)} cannot run${where}. ${reason}`, representation, span);
}

/** Equal for runs that make the same search. A finished row can be kept under it, whatever its time limit was. */
export function runKey(
  { text, racer }: Pick<Run, 'text' | 'racer'>,
  mode: RunOptions['mode'] = 'best',
): string {
  return JSON.stringify([text, racer.representation, strategyOf(racer), mode]);
}

/** Makes one run. A page calls it for just the runs that it has no row for. */
export function runOne({ constants, racer, model }: Run, { mode, timeLimitMs }: RunOptions = {}): Row {
  const start = performance.now();
  const result = solve(model, racer.representation, { mode, timeLimitMs, ...strategyOf(racer) });
  return { constants, racer, timeMs: performance.now() - start, ...result };
}

/** Solves a model with each racer, at each combination of values of its constants. */
export function study(text: string, options: StudyOptions): Row[] {
  return planStudy(text, options).map((run) => {
    const row = runOne(run, options);
    options.onRow?.(row);
    return row;
  });
}
