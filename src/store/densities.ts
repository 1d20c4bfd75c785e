import { useMemo, useState } from 'react';
import { lengthOf, type Axis } from '../analysis/density/bins.ts';
import { densitiesOf, SHORT_AXIS, type Density } from '../analysis/density/density.ts';
import { squareOf, type Square } from '../analysis/density/square.ts';
import { cardinality, type Universe } from '../kernel/multiset.ts';
import { isCounted } from '../kernel/order.ts';
import type { DensityInput, NamedAxis } from '../worker/density.worker.ts';
import DensityWorker from '../worker/density.worker.ts?worker';
import type { SquareInput } from '../worker/square.worker.ts';
import SquareWorker from '../worker/square.worker.ts?worker';
import { defineJob, useJob, type JobHandle, type Job } from './job.ts';
import type { KnownSet } from './set.ts';

const memberJob = defineJob<DensityInput, Density[]>(() => new DensityWorker());
const closureJob = defineJob<DensityInput, Density[]>(() => new DensityWorker());
const squareJob = defineJob<SquareInput, Square>(() => new SquareWorker());

/** The largest input whose densities are counted between keystrokes, without a worker. */
const QUICK = { elements: 8, copies: 64, boxes: 12, members: 1000 };

interface AnsweredInput<Input, Result> {
  readonly input: Input;
  readonly result: Result;
}

/**
 * Like `useJob`, for a picture that pans and zooms. While only the axes change, a running job is left to finish,
 * which keeps its worker warm, and the last answer stands in. An answer about another `topic` is never given.
 */
function useZoomedJob<Input, Result>(
  kind: Job<Input, Result>,
  input: Input | null,
  topic: unknown,
  atOnce: ((input: Input) => Result) | null,
): [AnsweredInput<Input, Result> | undefined, JobHandle<Result>] {
  const quick = useMemo(() => input && atOnce && { input, result: atOnce(input) }, [input, atOnce]);
  const wanted = quick ? null : input;
  const [asked, setAsked] = useState({ input: wanted, topic });
  const job = useJob(kind, asked.input);
  if (asked.input !== wanted && (job.status !== 'running' || asked.topic !== topic || !wanted))
    setAsked({ input: wanted, topic });

  const [last, setLast] = useState<AnsweredInput<Input, Result> & { readonly topic: unknown }>();
  if (job.result && job.result !== last?.result)
    setLast({ input: asked.input!, topic: asked.topic, result: job.result });
  return [quick ?? (input && last?.topic === topic ? last : undefined), job];
}

function countNow({ universe, subjects }: DensityInput): Density[] {
  return subjects.flatMap(({ subject, axes }) => densitiesOf(universe, subject, axes));
}

const squareNow = ({ universe, subject, axes }: SquareInput): Square => squareOf(universe, subject, axes);

const isSmall = ({ counts }: Universe): boolean =>
  counts.length <= QUICK.elements && cardinality(counts) <= QUICK.copies;

const isShort = (axis: Axis): boolean => lengthOf(axis) <= SHORT_AXIS;

/** A density with the edges of the bins that it was counted in. */
export interface BinnedDensity {
  readonly edges: Axis['edges'];
  readonly counts: Density;
}

type Densities = [byAxis: ReadonlyMap<string, BinnedDensity>, job: JobHandle<unknown>];

function useDensities(
  kind: typeof memberJob,
  input: DensityInput | null,
  topic: unknown,
  isQuick: boolean,
): Densities {
  const [answer, job] = useZoomedJob(kind, input, topic, isQuick ? countNow : null);
  const byAxis = useMemo(() => {
    const axes = answer?.input.subjects.flatMap((each) => each.axes) ?? [];
    return new Map(axes.map(({ name, edges }, i) => [name, { edges, counts: answer!.result[i] }]));
  }, [answer]);
  return [byAxis, job];
}

/** The density of S along each axis, by the axis's name. The axes must be memoised. */
export function useMemberDensities(
  universe: Universe,
  { description, set, listing }: KnownSet,
  axes: readonly NamedAxis[],
): Densities {
  const input = useMemo(
    () => description && { universe, subjects: [{ subject: description, axes }] },
    [universe, description, axes],
  );
  const isSimple =
    description?.kind === 'list'
      ? description.members.length <= QUICK.members
      : (set?.boxes?.length ?? Infinity) <= QUICK.boxes;
  const isQuick = axes.every((axis) => isShort(axis) || (isSimple && isCounted(axis.order)));
  return useDensities(memberJob, input, description, isSmall(universe) && !listing && isQuick);
}

/** The same for closures of S that are not one interval. The subjects must be memoised. */
export function useClosureDensities(
  universe: Universe,
  { set }: KnownSet,
  subjects: DensityInput['subjects'],
): Densities {
  const input = useMemo(() => (subjects.length > 0 ? { universe, subjects } : null), [universe, subjects]);
  const isQuick = isSmall(universe) && subjects.every(({ axes }) => axes.every(isShort));
  return useDensities(closureJob, input, set, isQuick);
}

/** The square of S over two axes, which must be memoised. */
export function useSquare(
  universe: Universe,
  { description, listing }: KnownSet,
  axes: SquareInput['axes'],
): [AnsweredInput<SquareInput, Square> | undefined, JobHandle<unknown>] {
  const input = useMemo(
    () => description && { universe, subject: description, axes },
    [universe, description, axes],
  );
  const [across, up] = axes.map(({ order }) => order.name);
  const topic = useMemo(() => ({ description, across, up }), [description, across, up]);
  const isQuick = isSmall(universe) && !listing && axes.some(isShort);
  return useZoomedJob(squareJob, input, topic, isQuick ? squareNow : null);
}
