import type { ReactNode } from 'react';
import { PARTS, questionsFor } from '../../../analysis/propositions.ts';
import { isDecidable } from '../../../analysis/reach.ts';
import { useCounterexamples, useMatrices } from '../../../store/analysis.ts';
import { usePages } from '../../../store/clicker.ts';
import { useUniverse } from '../../../store/universe.ts';
import { JobStatus } from '../../../ui/JobStatus.tsx';
import { choose, useCompareInputs } from '../inputs.ts';
import { TooLarge } from '../TooLarge.tsx';
import { Overview } from './Overview.tsx';
import { PartCard } from './PartCard.tsx';
import { SearchStatus } from './SearchStatus.tsx';
import './propositions.css';

const QUESTIONS = questionsFor(PARTS);

export function PropositionsSection(): ReactNode {
  const universe = useUniverse();
  const { part: chosen, search, reach } = useCompareInputs();
  const place = Math.max(
    0,
    PARTS.findIndex(({ name }) => name === (chosen ?? search)),
  );
  const isShown = usePages(PARTS.length, place, (next) => choose({ part: PARTS[next].name }));
  const deciding = useMatrices(universe, QUESTIONS);
  const searching = useCounterexamples(
    search && { parts: PARTS.filter(({ name }) => search === 'all' || search === name), reach },
  );
  const tooLarge = QUESTIONS.find((question) => !isDecidable(universe, question));
  return (
    <>
      <p className="finding controls">
        <b>Each claim is decided in this universe, under two readings.</b> The paper’s definitions speak of
        all sets of multisets. Its examples use only ranges: all the multisets whose cardinality and variety
        lie within given bounds.
      </p>
      {tooLarge && <TooLarge task="decide every claim" question={tooLarge} />}
      <Overview matrices={deciding.result} />
      <JobStatus doing="Deciding every claim" {...deciding} />
      <SearchStatus subject="all" invitation="Search other universes for all ten parts" job={searching} />
      {PARTS.filter((_, i) => isShown(i)).map((part) => (
        <PartCard key={part.name} part={part} matrices={deciding.result} job={searching} />
      ))}
    </>
  );
}
