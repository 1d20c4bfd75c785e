import { useMemo } from 'react';
import type { Multiset, Universe } from '../kernel/multiset.ts';
import { attempt, InputError } from '../language/errors.ts';
import { setReader, type SetDescription } from '../language/set.ts';
import type { SetSummary } from '../representations/summary.ts';
import {
  countedSet,
  membershipTest,
  readSet,
  type MultisetSet,
  type SetReading,
} from '../representations/set.ts';
import type { SummaryInput } from '../worker/summary.worker.ts';
import SummaryWorker from '../worker/summary.worker.ts?worker';
import type { ExtraInput } from '../worker/extra.worker.ts';
import ExtraWorker from '../worker/extra.worker.ts?worker';
import type { FieldSpec } from './field.ts';
import { jobRunner, useJob, type JobHandle } from './job.ts';
import { withInputs, useScenario } from './scenario.ts';
import { useUniverse } from './universe.ts';

const summaryRunner = jobRunner<SummaryInput, SetSummary>(() => new SummaryWorker());
export const extraRunner = jobRunner<ExtraInput, Multiset | null>(() => new ExtraWorker());

let latest: { readonly text: string; readonly universe: Universe; readonly reading: SetReading } | undefined;

/** Parses a set, and caches the last result: the field validates a text just before the view draws it. */
function readOnce(text: string, universe: Universe): SetReading {
  if (latest?.text !== text || latest.universe !== universe)
    latest = { text, universe, reading: readSet(text, universe) };
  return latest.reading;
}

export function setField(universe: Universe): FieldSpec {
  return {
    name: 'set',
    read: (text) => readOnce(text, universe),
    reader: setReader(universe),
    write: (set) => withInputs('orders', { set }),
  };
}

/** Set S, as far as it is known. */
export interface KnownSet {
  /** Null if the text does not fit the universe. */
  readonly description: SetDescription | null;
  /** The test of membership, which works before the set has been counted. */
  readonly has: (multiset: Multiset) => boolean;
  /** Null until it has been counted. */
  readonly set: MultisetSet | null;
  /** The worker's input, if the rule is too slow to enumerate in the page. */
  readonly listing: SummaryInput | null;
}

export function useSet(): [KnownSet, JobHandle<SetSummary>] {
  const universe = useUniverse();
  const text = useScenario(({ scenario }) => scenario.orders.set);
  const reading = useMemo(() => {
    const result = attempt(() => readOnce(text, universe));
    return result instanceof InputError ? null : result;
  }, [text, universe]);
  const input = useMemo(
    () =>
      reading?.description.kind === 'rule' && !reading.set
        ? { universe, rule: reading.description.condition }
        : null,
    [reading, universe],
  );
  const job = useJob(summaryRunner, input);
  const summary = job.result;

  const known = useMemo((): KnownSet => {
    const set = reading?.set ?? (input && summary ? countedSet(input.universe, input.rule, summary) : null);
    const has = set?.has ?? (input ? membershipTest(input.universe, input.rule) : () => false);
    return { description: reading?.description ?? null, has, set, listing: set?.complement ? null : input };
  }, [reading, input, summary]);
  return [known, job];
}
