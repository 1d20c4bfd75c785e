import { useEffect, useRef, type ReactNode } from 'react';
import { IconButton } from '../ui/Icon.tsx';
import styles from './KeysDialog.module.css';

const KEYS: Record<string, readonly (readonly [keys: string, action: string])[]> = {
  Anywhere: [
    ['Ctrl+Z, Ctrl+Shift+Z', 'undo, redo'],
    ['Ctrl+V', 'open a copied link'],
    ['G', 'the glossary'],
    ['?', 'this list'],
  ],
  Presenting: [
    ['F5, Shift+F5', 'start, or resume'],
    ['PageDown, →, ↓', 'reveal, step, then the next slide'],
    ['PageUp, ←, ↑', 'back'],
    ['., B', 'blank the screen'],
    ['A', 'ask the room'],
    ['S', 'speaker notes, in another window'],
    ['P, D, E', 'point, draw, erase'],
    ['Q', 'a QR code of what is shown'],
    ['+, −, 0', 'larger, smaller, fitted text'],
    ['Esc', 'stop'],
  ],
  'In a row of Orders': [
    ['←, →, Home, End', 'move; with Shift, sweep an interval'],
    ['↑, ↓', 'the same multiset in the next row'],
    ['Space', 'in or out of S'],
    ['[, ]', 'make it an interval’s end'],
    ['L, U, N', 'lower bound, upper bound, next extra'],
    ['C', 'compare it'],
    ['+, −', 'zoom'],
  ],
  'Propagate and Search': [
    ['→, ←', 'step, back'],
    ['Shift+→, Shift+←', 'fine step, in Propagate'],
    ['Space', 'play, pause'],
    ['Home, End', 'to the start, to the end'],
    ['Enter', 'on a value, ask why; on an arc, revise it'],
    ['Esc', 'close the answer'],
  ],
};

export default function KeysDialog({ onClose }: { readonly onClose: () => void }): ReactNode {
  const dialog = useRef<HTMLDialogElement>(null);
  useEffect(() => dialog.current?.showModal(), []);
  return (
    <dialog ref={dialog} className={`${styles.keys} card`} aria-label="Keys" onClose={onClose}>
      <IconButton bare icon="close" label="Close" onClick={() => dialog.current?.close()} />
      <div>
        {Object.entries(KEYS).map(([place, keys]) => (
          <section key={place}>
            <h2>{place}</h2>
            <dl>
              {keys.map(([names, action]) => (
                <div key={names}>
                  <dt>
                    {names.split(', ').map((name) => (
                      <kbd translate="no" key={name}>
                        {name}
                      </kbd>
                    ))}
                  </dt>
                  <dd>{action}</dd>
                </div>
              ))}
            </dl>
          </section>
        ))}
      </div>
    </dialog>
  );
}
