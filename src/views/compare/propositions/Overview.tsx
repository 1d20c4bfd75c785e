import type { ReactNode } from 'react';
import { matrixFor, outcomeOfPart, PARTS, type Part } from '../../../analysis/propositions.ts';
import { READINGS, type Reading } from '../../../analysis/question.ts';
import type { Matrix } from '../../../analysis/relate.ts';
import { OVER } from '../words.ts';
import { OUTCOMES } from './statements.ts';

export const cardId = ({ name }: Part): string => `proposition-${name}`;

function goToCard(part: Part): void {
  const card = document.getElementById(cardId(part))!;
  card.scrollIntoView();
  card.focus({ preventScroll: true });
}

/** Every part under both readings at a glance. Each name leads to its card. */
export function Overview({
  matrices,
}: {
  readonly matrices: readonly (Matrix | null)[] | undefined;
}): ReactNode {
  function cell(part: Part, over: Reading): ReactNode {
    const matrix = matrices && matrixFor(matrices, { ...part, over });
    if (!matrix)
      return (
        <td key={part.name} className="quiet">
          ?
        </td>
      );
    const outcome = outcomeOfPart(matrix, part);
    const { sign, word } = OUTCOMES[outcome];
    return (
      <td key={part.name} className={outcome}>
        <span aria-hidden>{sign}</span> {word}
      </td>
    );
  }
  return (
    <div className="overview-table" role="region" aria-label="The verdicts at a glance" tabIndex={0}>
      <table aria-label="Verdicts on every proposition">
        <thead>
          <tr>
            <th scope="col">Proposition</th>
            {PARTS.map((part) => (
              <th key={part.name} scope="col">
                <button type="button" className="link" onClick={() => goToCard(part)}>
                  {part.name}
                </button>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {READINGS.map((over) => (
            <tr key={over}>
              <th scope="row">{OVER[over]}</th>
              {PARTS.map((part) => cell(part, over))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
