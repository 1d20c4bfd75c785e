import { Fragment, useState, type ReactNode } from 'react';
import { EXAMPLE_MODELS } from '../../scenario/models.ts';
import { useNameOf } from '../../store/ownOrders.ts';
import { glossed, Glossed } from '../../ui/glossary/Glossed.tsx';
import type { Term } from '../../ui/glossary/terms.ts';
import { Breakable } from '../../ui/Breakable.tsx';
import { Count } from '../../ui/Count.tsx';
import { plural } from '../../ui/words.ts';
import { outcomeBeside } from './beside.ts';
import type { Moment } from './moment.ts';
import { arcText, caseText } from './phrases.ts';
import { useInput } from './inputs.ts';
import { earlierWipeOut, storyOf } from './story.ts';

/** Sets the multisets of a sentence in bold, and links its terms. */
export function withBoldValues(sentence: string): ReactNode {
  const seen = new Set<Term>();
  return sentence.split(/((?:\w+(?:\[[-\d,]+\])? = )?\{[^{}]*\})/).map((part, i) =>
    i % 2 === 1 ? (
      <b key={i} className={part.length < 24 ? 'unbroken' : undefined}>
        {part.length < 24 ? part : <Breakable text={part} />}
      </b>
    ) : (
      <Fragment key={i}>{glossed(part, seen)}</Fragment>
    ),
  );
}

function Tally({ moment: { step, candidate } }: { readonly moment: Moment }): ReactNode {
  if (!step || step.kind === 'check' || candidate || step.sizeBefore === null) return null;
  const left = step.kind === 'wipeout' ? 0n : step.sizeAfter;
  if (left === null || left === step.sizeBefore) return null;
  return (
    <p className={left === 0n ? 'tally failed' : 'tally'}>
      <Count value={step.sizeBefore - left} /> {plural(step.sizeBefore - left, 'value')} pruned ·{' '}
      <Count value={left} /> left
    </p>
  );
}

/**
 * Describes the present step in the representation that the reader chose, or in the other if only that one
 * took a step.
 */
export function StoryCard({
  moments,
  asking,
}: {
  readonly moments: readonly Moment[];
  readonly asking: boolean;
}): ReactNode {
  // Asking about a value resets which representation is described, since the answer links to a step of one run.
  const [asked, together] = [useInput('asked'), useInput('together')];
  const [choice, setChoice] = useState({ asked, side: 0 });
  const chosen = choice.asked === asked ? choice.side : together && asked ? asked.side : 0;
  const stepping = moments.filter(({ step }) => step !== null);
  // Fine steps are taken in the main run alone.
  const moment = moments[0].candidate ? moments[0] : (stepping.at(chosen) ?? stepping.at(0) ?? moments[0]);
  const other = moment.candidate ? undefined : stepping.find((each) => each !== moment);
  const nameOf = useNameOf();
  const text = useInput('model');
  const beside = together ? moments.find((each) => each !== moment) : undefined;
  const outcome = beside && outcomeBeside(moment, beside);
  const next = (together ? moments : [moment])
    .flatMap(({ state }) => (state.failure ? [] : state.queue))
    .at(0);
  const { heading, sentences } = storyOf(moment);
  const origin =
    moment.running !== null && caseText(moment.model, moment.trace.arcs[moment.running].constraint, text);
  const wipeOut = moments.map(earlierWipeOut).find(Boolean);
  const { revisions, boundsMoved, pruned } = moment.state.counters;
  const note =
    revisions === 0 &&
    !moment.step &&
    Object.values(EXAMPLE_MODELS).find(({ model }) => model === text)?.note;
  return (
    <section className="story card" aria-label="Explanation" tabIndex={0}>
      <div role="status">
        <h2 className="quiet">
          <Glossed>{nameOf(heading)}</Glossed>
          {origin && <span className="case"> ({origin})</span>}
        </h2>
        {sentences.map((sentence, i) => (
          <p key={i}>{withBoldValues(nameOf(sentence))}</p>
        ))}
        <Tally moment={moment} />
        {outcome && (
          <p className="outcome">
            <Glossed>{nameOf(outcome)}</Glossed>
          </p>
        )}
        {wipeOut && <p className="tally failed">{nameOf(wipeOut)}</p>}
        {asking && next !== undefined && !moment.candidate && (
          <p className="question">
            <b>Next is {arcText(moment, next)}. Which bounds move, and where to?</b>
          </p>
        )}
        {note && !asking && <p className="quiet">{note}</p>}
      </div>
      <p className="counters quiet controls">
        {revisions} {plural(revisions, 'revision')}, {boundsMoved} {plural(boundsMoved, 'bound')} moved
        {pruned !== null && (
          <>
            , <Count value={pruned} /> pruned
          </>
        )}
        {other && (
          <button type="button" className="link" onClick={() => setChoice({ asked, side: 1 - chosen })}>
            Tell it in {nameOf(other.trace.representation.name)}
          </button>
        )}
      </p>
    </section>
  );
}
