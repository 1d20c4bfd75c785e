import type { ReactNode } from 'react';
import { searchKey, type SearchState } from '../../../analysis/counterexamples.ts';
import { matrixFor, type Claim } from '../../../analysis/propositions.ts';
import { READINGS, type Reading } from '../../../analysis/question.ts';
import { useFigure } from '../../../store/figures.ts';
import { useScenario } from '../../../store/scene.ts';
import { universeFact } from '../../common/universeFact.ts';
import { OVER, verdictText } from '../words.ts';
import { FindingHere, Smallest } from './ClaimCell.tsx';
import styles from './ClaimTable.module.css';
import type { Matrices, NamedPart } from './useVerdicts.ts';

interface ClaimTableProps {
  readonly part: NamedPart;
  /** Undefined while they are being decided. */
  readonly matrices: Matrices | undefined;
  /** What a search of other universes has found, if one was asked for. */
  readonly searched: SearchState | undefined;
}

/** Each claim of a part, under both readings. */
export function ClaimTable({ part, matrices, searched }: ClaimTableProps): ReactNode {
  const { name, notion, fixed, claims } = part;
  const title = `Verdicts on Proposition ${name}`;
  const universe = useScenario(({ scenario }) => scenario.universe);
  const ref = useFigure({ picture: 'proposition', title, facts: [universeFact(universe)] });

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
    <table ref={ref} className={styles.claims} aria-label={title}>
      <thead>
        <tr>
          <th scope="col">{`Claims of ${name}`}</th>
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
  );
}
