import { useId, type CSSProperties, type ReactNode, type Ref } from 'react';
import { matrixFor, outcomeOfPart, PARTS, type PartName } from '../../../analysis/propositions.ts';
import { READINGS, type Reading } from '../../../analysis/question.ts';
import { clamp } from '../../../ui/timeline/window.ts';
import { rem, type Size } from '../../../ui/useWidth.ts';
import { OVER } from '../words.ts';
import { OUTCOMES, settingText, shortClaims } from './statements.ts';
import type { Matrices, NamedPart } from './useVerdicts.ts';
import styles from './VerdictTable.module.css';

interface VerdictTableProps {
  /** Undefined while they are being decided. */
  readonly matrices: Matrices | undefined;
  readonly chosen: PartName | null;
  readonly over: Reading;
  readonly size: Size;
  readonly onChoose: (part: PartName, over: Reading) => void;
  readonly ref?: Ref<HTMLTableElement>;
}

/** Every part's verdict, over all sets and over ranges. */
export function VerdictTable({ matrices, chosen, over, size, onChoose, ref }: VerdictTableProps): ReactNode {
  const id = useId();
  const hasSettings = size.width >= 660;
  const row = Number.isFinite(size.height) ? clamp(size.height / (PARTS.length + 1) - 3, 22, 52) : 36;

  function cell(part: NamedPart, reading: Reading): ReactNode {
    const matrix = matrices && matrixFor(matrices, { ...part, over: reading });
    const outcome = matrix && outcomeOfPart(matrix, part);
    const { sign, word } = outcome ? OUTCOMES[outcome] : { sign: '?', word: '' };
    return (
      <td key={reading}>
        <button
          type="button"
          id={`${id}${part.name}${reading}`}
          data-outcome={outcome}
          aria-label={`${part.name} ${OVER[reading].toLowerCase()}: ${word || 'not decided'}`}
          aria-current={part.name === chosen && reading === over}
          onClick={() => onChoose(part.name, reading)}
        >
          {`${sign} ${word}`}
        </button>
      </td>
    );
  }

  return (
    <table
      ref={ref}
      className={styles.verdicts}
      data-narrow={size.width < 560 || undefined}
      style={{ '--row': rem(row) } as CSSProperties}
      aria-label="Verdicts on every proposition"
    >
      <thead>
        <tr>
          <th scope="col">Part</th>
          <th scope="col">Claim</th>
          {hasSettings && <th scope="col">In</th>}
          {READINGS.map((reading) => (
            <th key={reading} scope="col">
              {size.width < 560 ? { all: 'All sets', ranges: 'Ranges' }[reading] : OVER[reading]}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {PARTS.map((part) => (
          <tr key={part.name}>
            <th scope="row" translate="no">
              <label htmlFor={`${id}${part.name}${over}`}>{part.name}</label>
            </th>
            <td translate="no">{shortClaims(part)}</td>
            {hasSettings && <td className={styles.setting}>{settingText(part)}</td>}
            {READINGS.map((reading) => cell(part, reading))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
