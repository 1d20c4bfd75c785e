import type { ReactNode } from 'react';
import { PARTS } from '../../../analysis/propositions.ts';
import { isDecidable } from '../../../analysis/reach.ts';
import { REACHES, type CompareInputs } from '../../../scenario/compare.ts';
import { useIsClosureHidden } from '../../../store/asking.ts';
import { usePages } from '../../../store/clicker.ts';
import { usePresenting } from '../../../store/presenting.ts';
import { useScene } from '../../../store/scene.ts';
import { useUniverse } from '../../../store/universe.ts';
import { JobStatus } from '../../../ui/JobStatus.tsx';
import { Sentence } from '../../../ui/Sentence.tsx';
import { counted, valueNoun } from '../../../ui/words.ts';
import { PictureInPage } from '../../common/PictureInPage.tsx';
import { UniverseControls } from '../../common/UniverseControls.tsx';
import { Headline, InputsRow } from '../../common/ViewLayout.tsx';
import { Columns } from '../Columns.tsx';
import { editInputs, setViewpoint, useInput, useInputs } from '../inputs.ts';
import { LookFurther } from '../LookFurther.tsx';
import { TooLarge } from '../TooLarge.tsx';
import { refutableClaims } from './cards.ts';
import { ClaimTable } from './ClaimTable.tsx';
import { PROPOSITION, VERDICTS } from './pictures.tsx';
import { REMARKS, STATEMENTS, verdictsSentence } from './statements.ts';
import { QUESTIONS, useChosenPart, useSearch, useVerdicts } from './useVerdicts.ts';

interface SearchButtonProps {
  readonly subject: NonNullable<CompareInputs['search']>;
  readonly children: string;
}

/** Starts or dismisses a search of other universes. */
function SearchButton({ subject, children }: SearchButtonProps): ReactNode {
  const [scene, isOn] = [useScene(), useInput('search') === subject];
  return (
    <button
      type="button"
      className={isOn || subject === 'all' ? undefined : 'primary'}
      aria-pressed={isOn || undefined}
      onClick={() => editInputs(scene, { search: isOn ? null : subject, reach: REACHES[0] })}
    >
      {children}
    </button>
  );
}

function SearchProgress({ job }: { readonly job: ReturnType<typeof useSearch> }): ReactNode {
  const reach = useInput('reach');
  const { reached = 0, universes = 0 } = job.result ?? job.news ?? {};
  return (
    <div className="cluster">
      <JobStatus doing="Searching" {...job} news={{ done: reached, total: reach }} />
      <span className="quiet" role="status" aria-busy={job.status === 'running'}>
        {`Tried ${counted(universes, 'universe')}, among them every one of up to ${counted(reached, 'multiset')}.`}
      </span>
      {/* A search that ended before its limit has found everything. */}
      {job.status === 'done' && reached === reach && <LookFurther />}
    </div>
  );
}

export function PropositionsSection(): ReactNode {
  const [scene, universe, presenting] = [useScene(), useUniverse(), usePresenting()];
  const [inputs, part, deciding, searching] = [useInputs(), useChosenPart(), useVerdicts(), useSearch()];
  const { name } = part;
  // Presenting opens on all the verdicts, and then takes the parts one at a time.
  const page = inputs.part === null && inputs.search !== name ? 0 : PARTS.indexOf(part) + 1;
  usePages(PARTS.length + 1, page, (next) => setViewpoint(scene, { part: PARTS[next - 1]?.name ?? null }));
  const tooLarge = QUESTIONS.find((question) => !isDecidable(universe, question));
  const isSearched = inputs.search === 'all' || inputs.search === name;
  const isRefutable = refutableClaims(part).length > 0;
  const headline = verdictsSentence(useIsClosureHidden() ? undefined : deciding.result);
  const progress = isSearched && <SearchProgress job={searching} />;
  const table = (
    <ClaimTable
      part={part}
      matrices={deciding.result}
      searched={isSearched ? (searching.result ?? searching.news) : undefined}
    />
  );

  if (presenting)
    return (
      <>
        <Headline>{page === 0 ? headline : `Proposition ${name}. ${STATEMENTS[name]}`}</Headline>
        <JobStatus doing="Deciding every claim" {...deciding} />
        {page > 0 && progress}
        {page > 0 && isSearched ? (
          table
        ) : (
          <PictureInPage picture={page === 0 ? VERDICTS : PROPOSITION} fills />
        )}
      </>
    );
  return (
    <>
      <Headline
        lede={`Its definitions speak of all sets. Its examples use only ranges: all the ${valueNoun(universe)}s within some bounds on cardinality and variety.`}
      >
        {headline}
      </Headline>
      <InputsRow>
        <UniverseControls />
      </InputsRow>
      {tooLarge && <TooLarge task="decide every claim" question={tooLarge} />}
      <JobStatus doing="Deciding every claim" {...deciding} />
      <Columns
        figure={<PictureInPage picture={VERDICTS} />}
        beside={
          <>
            <div aria-live="polite">
              <Sentence>
                <b>{`Proposition ${name}.`}</b> {STATEMENTS[name]} {REMARKS[name]}
              </Sentence>
            </div>
            <div className="cluster controls">
              <SearchButton
                subject={name}
              >{`Find the smallest ${isRefutable ? 'counterexample' : 'example'}`}</SearchButton>
              <SearchButton subject="all">Search for all ten parts</SearchButton>
            </div>
            <PictureInPage picture={PROPOSITION} />
            {progress}
          </>
        }
      />
      {table}
    </>
  );
}
