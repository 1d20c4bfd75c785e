import * as v from 'valibot';
import { STRATEGY_CHOICES, strategyOf, type Strategy } from '../solver/strategy.ts';
import { index, representationName, speed } from './parts.ts';
import { golfers, type GolferProblem } from './problems/golfers.ts';
import { steiner, type SteinerProblem } from './problems/steiner.ts';
import { CAT_FOOD, templateDesign, type TemplateProblem } from './problems/templates.ts';
import { MOST_STUDY_RACERS, studyEntries } from './study.ts';

/** Each racer keeps its own caches, and four stay within the limit on memory. */
export const MOST_RACERS = 4;
export const TIME_LIMITS = [10, 60, 300, 1200] as const;

/** A representation's name alone, or with the settings that were chosen for it. */
const storedRacer = v.union([
  representationName,
  v.strictObject({
    representation: representationName,
    propagation: v.optional(v.picklist(STRATEGY_CHOICES.propagation)),
    variables: v.optional(v.picklist(STRATEGY_CHOICES.variables)),
    values: v.optional(v.picklist(STRATEGY_CHOICES.values)),
  }),
]);

export type StoredRacer = v.InferOutput<typeof storedRacer>;

/** One way to search: a representation, with a choice of propagation, of variable and of value. */
export interface Racer extends Required<Strategy> {
  readonly representation: string;
}

/** Fills in the settings that a racer leaves open. */
export function racerOf(stored: StoredRacer, propagation: Racer['propagation'] = 'exact'): Racer {
  const chosen = typeof stored === 'string' ? { representation: stored } : stored;
  return { representation: chosen.representation, ...strategyOf({ propagation, ...chosen }) };
}

export function changedRacer(stored: StoredRacer, change: Partial<Racer>): StoredRacer {
  const changed = { ...(typeof stored === 'string' ? { representation: stored } : stored), ...change };
  return Object.keys(changed).length === 1 ? changed.representation : changed;
}

const treeNode = v.strictTuple([v.picklist([0, 1]), index]);

export const searchInputs = v.strictObject({
  section: v.optional(v.picklist(['race', 'replay', 'study', 'gallery', 'tables']), 'race'),
  problem: v.optional(v.picklist(['steiner', 'golfers', 'templates']), 'steiner'),
  steiner: v.optional(
    v.strictObject({
      t: v.optional(index, 3),
      k: v.optional(index, 4),
      u: v.optional(index, 4),
      b: v.optional(index, 4),
      v: v.optional(index, 2),
    }),
    {},
  ),
  golfers: v.optional(
    v.strictObject({
      w: v.optional(index, 3),
      m: v.optional(index, 3),
      n: v.optional(index, 3),
      g: v.optional(index, 2),
      p: v.optional(index, 4),
      v: v.optional(index, 2),
    }),
    {},
  ),
  templates: v.optional(
    v.strictObject({
      slots: v.optional(index, CAT_FOOD.slots),
      designs: v.optional(v.array(v.strictObject({ name: v.string(), demand: index })), [
        ...CAT_FOOD.designs,
      ]),
      pressings: v.optional(v.array(index), [...CAT_FOOD.pressings]),
    }),
    {},
  ),
  symmetry: v.optional(v.boolean(), false),
  /** The user's own text, which stands in for the generator's. */
  model: v.optional(v.nullable(v.string()), null),
  mode: v.optional(v.picklist(['best', 'optima', 'first', 'all']), 'best'),
  /** The first two have their trees drawn. */
  racers: v.optional(v.pipe(v.array(storedRacer), v.minLength(1), v.maxLength(MOST_RACERS)), ['LVL', 'LL']),
  /** How `model` is propagated by the racers that have made no choice. Writing or choosing a model makes it quick. */
  propagation: v.optional(v.picklist(STRATEGY_CHOICES.propagation), 'exact'),
  /** In Replay: which of the first two racers has its tree replayed under the other. */
  guide: v.optional(v.picklist([0, 1]), 1),
  /** The time limit of the whole race. */
  seconds: v.optional(v.picklist(TIME_LIMITS), 60),
  /** Whether the user has asked why there is no solution. */
  why: v.optional(v.boolean(), false),
  /** How many nodes have been stepped through. Null shows the search as far as it has got. */
  shown: v.optional(v.nullable(index), null),
  speed: v.optional(speed, 1),
  /** The chosen node: which tree, and its number. */
  node: v.optional(v.nullable(treeNode), null),
  /** Whether failed subtrees are folded. `flipped` lists the nodes that the user has set the other way. */
  fold: v.optional(v.boolean(), true),
  flipped: v.optional(v.array(treeNode), []),
  /** The table of all solutions: the column that sorts it, and the page on show. */
  sort: v.optional(
    v.strictObject({ column: v.optional(index, 0), descending: v.optional(v.boolean(), false) }),
    {},
  ),
  page: v.optional(index, 0),
  /** The solution that is drawn, by its place in the order found. */
  solution: v.optional(v.nullable(index), null),
  /** A study takes the racers of the race until it has its own. */
  study: v.optional(
    v.strictObject({
      ...studyEntries,
      racers: v.optional(
        v.nullable(v.pipe(v.array(storedRacer), v.minLength(1), v.maxLength(MOST_STUDY_RACERS))),
        null,
      ),
    }),
    {},
  ),
  /** The table that is presented: 0 for Table 2. */
  table: v.optional(v.picklist([0, 1]), 0),
  /** The cells to run: for each row of the two tables in turn, a bit for each column. */
  run: v.optional(v.pipe(v.array(v.pipe(index, v.maxValue(2 ** 11 - 1))), v.maxLength(14)), []),
});

export type SearchInputs = v.InferOutput<typeof searchInputs>;
export type Problem = SteinerProblem | GolferProblem | TemplateProblem;
export type ProblemSetting = Pick<SearchInputs, 'problem' | 'steiner' | 'golfers' | 'templates' | 'symmetry'>;

/** Throws a ParameterError if the parameters give no model. */
export function problemOf(setting: ProblemSetting): Problem {
  const options = { symmetryBreaking: setting.symmetry };
  if (setting.problem === 'templates') return templateDesign(setting.templates);
  return setting.problem === 'steiner'
    ? steiner(setting.steiner, options)
    : golfers(setting.golfers, options);
}

/** The propagation of a racer that has made no choice. The paper's generators are searched exactly. */
export function usualPropagation({ model, propagation }: SearchInputs): Racer['propagation'] {
  return model === null ? 'exact' : propagation;
}

export function racersIn(search: SearchInputs): Racer[] {
  return search.racers.map((stored) => racerOf(stored, usualPropagation(search)));
}

export function modelTextIn(search: SearchInputs): string {
  return search.model ?? problemOf(search).text;
}
