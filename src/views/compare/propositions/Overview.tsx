import { useEffect, type ReactNode } from 'react';
import { matrixFor, outcomeOfPart, PARTS, type Part } from '../../../analysis/propositions.ts';
import { READINGS, type Reading } from '../../../analysis/question.ts';
import type { Matrix } from '../../../analysis/relate.ts';
import { useScenario } from '../../../store/scenario.ts';
import { choose, useCompareInputs } from '../inputs.ts';
import { OVER } from '../words.ts';
import { OUTCOMES } from './statements.ts';

export const cardId = ({ name }: Pick<Part, 'name'>): string => `proposition-${name}`;

function goToCard(part: (typeof PARTS)[number]): void {
  choose({ part: part.name });
  // When presenting, the card is not rendered yet, and will need no scrolling when it is.
  const card = document.getElementById(cardId(part));
  card?.scrollIntoView({ block: 'nearest' });
  card?.focus({ preventScroll: true });
}

/** A table of every part's verdict, over all sets and over ranges. Each name links to its card. */
export function Overview({
  matrices,
}: {
  readonly matrices: readonly (Matrix | null)[] | undefined;
}): ReactNode {
  const chosen = useCompareInputs().part;
  // A link to a part scrolls to its card, unless that would hide a slide's caption.
  useEffect(() => {
    const { compare, lecture } = useScenario.getState().scenario;
    if (compare.part && !lecture)
      document.getElementById(cardId({ name: compare.part }))?.scrollIntoView({ block: 'nearest' });
  }, []);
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
                <button
                  type="button"
                  className="link"
                  aria-current={part.name === chosen}
                  onClick={() => goToCard(part)}
                >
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
