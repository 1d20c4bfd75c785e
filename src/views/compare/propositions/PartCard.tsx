import type { ReactNode } from 'react';
import { searchKey } from '../../../analysis/counterexamples.ts';
import { matrixFor, type Claim, type Part, type PartName } from '../../../analysis/propositions.ts';
import { READINGS, type Reading } from '../../../analysis/question.ts';
import type { Matrix } from '../../../analysis/relate.ts';
import { useCompareInputs } from '../inputs.ts';
import { OVER, verdictText } from '../words.ts';
import { FindingHere, Smallest } from './ClaimCell.tsx';
import { cardId } from './Overview.tsx';
import { SearchStatus, type CounterexampleJob } from './SearchStatus.tsx';
import { REMARKS, STATEMENTS } from './statements.ts';

interface PartCardProps {
  readonly part: Part & { readonly name: PartName };
  /** Undefined while the matrices are being decided. */
  readonly matrices: readonly (Matrix | null)[] | undefined;
  readonly job: CounterexampleJob;
}

export function PartCard({ part, matrices, job }: PartCardProps): ReactNode {
  const { search } = useCompareInputs();
  const { name, notion, fixed, claims } = part;
  const searched = search === name || search === 'all' ? (job.result ?? job.news) : undefined;
  const isRefutable = claims.some(({ verdict }) => verdict !== 'incomparable');

  function cell(claim: Claim, over: Reading): ReactNode {
    const matrix = matrices && matrixFor(matrices, { notion, fixed, over });
    return (
      <td key={over}>
        {matrix ? (
          <FindingHere matrix={matrix} claim={claim} />
        ) : (
          <div className="quiet">{matrices ? 'Too large to decide' : 'Not decided yet'}</div>
        )}
        {searched && (
          <Smallest
            claim={claim}
            discovery={searched.found[searchKey(part, claim, over)]}
            reached={searched.reached}
          />
        )}
      </td>
    );
  }

  return (
    <section id={cardId(part)} tabIndex={-1} className="card part" aria-label={`Proposition ${name}`}>
      <div className="part-statement">
        <h2>Proposition {name}</h2>
        <p>{STATEMENTS[name]}</p>
        {REMARKS[name] && <p className="quiet">{REMARKS[name]}</p>}
        <SearchStatus
          subject={name}
          invitation={`Find the smallest ${isRefutable ? 'counterexample' : 'example'}`}
          job={job}
        />
      </div>
      <table aria-label={`Verdicts on Proposition ${name}`}>
        <thead>
          <tr>
            <th scope="col">Claim</th>
            {READINGS.map((over) => (
              <th key={over} scope="col">
                {OVER[over]}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {claims.map((claim) => (
            <tr key={claim.a + claim.b}>
              <th scope="row">{verdictText(claim.a, claim.verdict, claim.b, notion)}</th>
              {READINGS.map((over) => cell(claim, over))}
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  );
}
