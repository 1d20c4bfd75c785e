import type { KeyboardEvent, ReactNode } from 'react';
import { shortcutOf } from '../../../ui/keys.ts';
import { signOf, SYMBOLS, type NotationSymbol } from '../reference/symbols.ts';
import styles from './ModelEditor.module.css';

/** How many symbols fit under the editor at its smallest. The reference has them all. */
const FEW = 10;

/** The palette is one stop for Tab, and the arrows go along it. */
function stepAlong(event: KeyboardEvent): void {
  const { nextElementSibling, previousElementSibling } = event.target as HTMLElement;
  const wanted = { ArrowRight: nextElementSibling, ArrowLeft: previousElementSibling }[shortcutOf(event)];
  if (wanted === undefined) return;
  event.preventDefault();
  (wanted as HTMLElement | null)?.focus();
}

interface PaletteProps {
  readonly showsAll: boolean;
  readonly onSymbol: (symbol: NotationSymbol) => void;
}

export function Palette({ showsAll, onSymbol }: PaletteProps): ReactNode {
  return (
    <div className={styles.palette} translate="no" onKeyDown={stepAlong} role="toolbar" aria-label="Symbols">
      {SYMBOLS.slice(0, showsAll ? undefined : FEW).map((symbol, i) => (
        <button
          key={symbol.name}
          tabIndex={i === 0 ? 0 : -1}
          type="button"
          className="bare"
          aria-label={`Insert ${symbol.name}`}
          title={`${symbol.name}, or type ${symbol.typed}`}
          // Safari gives a clicked button no focus, so the palette would hide before the click ends.
          onMouseDown={(event) => event.preventDefault()}
          onClick={() => onSymbol(symbol)}
        >
          {signOf(symbol)}
        </button>
      ))}
    </div>
  );
}
