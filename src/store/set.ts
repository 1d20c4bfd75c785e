import { useMemo } from 'react';
import { isEqual, type Multiset, type Universe } from '../kernel/multiset.ts';
import { attempt, InputError } from '../language/errors.ts';
import { readLiterals, skipSeparators } from '../language/literal.ts';
import { readText } from '../language/read.ts';
import { setReader, type SetDescription } from '../language/set.ts';
import { multisetOf } from '../language/values.ts';
import type { SetSummary } from '../representations/summary.ts';
import {
  countedSet,
  membershipTest,
  readSet,
  type MultisetSet,
  type SetReading,
} from '../representations/set.ts';
import { titlesOf, type OwnOrder } from '../scenario/ownOrders.ts';
import type { SummaryInput } from '../worker/summary.worker.ts';
import SummaryWorker from '../worker/summary.worker.ts?worker';
import type { ExtraInput } from '../worker/extra.worker.ts';
import ExtraWorker from '../worker/extra.worker.ts?worker';
import type { FieldSpec } from './field.ts';
import { defineJob, useJob, type JobHandle } from './job.ts';
import { withInputs } from './inputs.ts';
import { useScenario } from './scene.ts';
import { useUniverse } from './universe.ts';

const summaryJob = defineJob<SummaryInput, SetSummary>(() => new SummaryWorker());
export const extraJob = defineJob<ExtraInput, Multiset | null>(() => new ExtraWorker());

let latest: { readonly text: string; readonly universe: Universe; readonly reading: SetReading } | undefined;

/** Parses a set, and caches the last result: the field validates a text just before the view draws it. */
function readOnce(text: string, universe: Universe): SetReading {
  if (latest?.text !== text || latest.universe !== universe)
    latest = { text, universe, reading: readSet(text, universe) };
  return latest.reading;
}

export function setField(universe: Universe, own: readonly OwnOrder[]): FieldSpec {
  const named = titlesOf(own).map((name, i) => ({ name, definition: own[i].definition }));
  return {
    name: 'set',
    read: (text) => readOnce(text, universe),
    reader: setReader(universe, false, named),
    write: (set) => withInputs('orders', { set }),
  };
}

/** The members of a list that still fit a universe, though others do not. A text that is no list has none. */
function fittingMembers(text: string, universe: Universe): Multiset[] {
  const members = attempt(() =>
    readText(text.replace(/^\s*S\s*=/, ''), (cursor) => {
      cursor.universe = universe;
      skipSeparators(cursor);
      const literals = readLiterals(cursor);
      cursor.expectEnd();
      return literals.map((literal) => attempt(() => multisetOf(cursor, literal, universe, 'value')));
    }),
  );
  return members instanceof InputError
    ? []
    : members.filter((member): member is Multiset => !(member instanceof InputError));
}

/** Set S, as far as it is known. */
export interface KnownSet {
  /** Null if the text does not fit the universe. */
  readonly description: SetDescription | null;
  /** If the text does not fit, those of its listed members that do. */
  readonly fitting: readonly Multiset[];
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
  const job = useJob(summaryJob, input);
  const summary = job.result;

  const known = useMemo((): KnownSet => {
    const set = reading?.set ?? (input && summary ? countedSet(input.universe, input.rule, summary) : null);
    const fitting = reading ? [] : fittingMembers(text, universe);
    const isListed = (multiset: Multiset): boolean => fitting.some((member) => isEqual(member, multiset));
    const has = set?.has ?? (input ? membershipTest(input.universe, input.rule) : isListed);
    return {
      description: reading?.description ?? null,
      fitting,
      has,
      set,
      listing: set?.complement ? null : input,
    };
  }, [text, universe, reading, input, summary]);
  return [known, job];
}
