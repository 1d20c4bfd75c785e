import type { ReactNode } from 'react';
import { scanSequence, type Direction } from '../../../kernel/order.ts';
import { printElement } from '../../../kernel/print.ts';
import { Choice } from '../../../ui/Choice.tsx';
import type { PartsProps } from './Keys.tsx';
import styles from './TieBreakControls.module.css';

const TIE_BREAKS = ['lex', 'colex', '-lex', '-colex'].map((name) => [name, name] as const);

/** The shortest start of a sequence that leaves the rest in their usual order. */
function listedPart(sequence: readonly number[]): number[] {
  return sequence.slice(0, sequence.findLastIndex((element, i) => element > sequence[i + 1]) + 1);
}

/** The tie-break, and the elements as it reads them. A click on an element has it read first. */
export function TieBreakControls({ universe: { elements }, parts, onChange }: PartsProps): ReactNode {
  const { direction, descending } = parts;
  const listed = parts.first?.map((element) => elements.indexOf(element));
  const sequence = scanSequence({ direction, first: listed }, elements.length);

  function readFirst(element: number): void {
    const next = [element, ...sequence.filter((other) => other !== element)];
    const first = listedPart(direction === 'lex' ? next : next.reverse()).map((index) => elements[index]);
    onChange({ ...parts, first });
  }

  return (
    <div className="cluster">
      <Choice
        label="Tie-break"
        options={TIE_BREAKS}
        value={descending ? `-${direction}` : direction}
        onChange={(name) =>
          onChange({
            ...parts,
            direction: name.replace('-', '') as Direction,
            descending: name.startsWith('-'),
          })
        }
      />
      <span className="quiet">{descending ? 'more copies first, of' : 'fewer copies first, of'}</span>
      <div className={`${styles.sequence} cluster`} role="group" aria-label="Element sequence">
        {sequence.map((element) => {
          const name = printElement(elements[element]);
          return (
            <button
              key={element}
              type="button"
              translate="no"
              aria-label={`Read ${name} first`}
              onClick={() => readFirst(element)}
            >
              {name}
            </button>
          );
        })}
      </div>
      {elements.length > 1 && <span className="quiet">Click one to read it first.</span>}
    </div>
  );
}
