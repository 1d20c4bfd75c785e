import { useLayoutEffect, useRef, type KeyboardEvent, type ReactNode } from 'react';
import { shortcutOf, withoutShift } from '../../ui/keys.ts';
import styles from './BlankScreen.module.css';

/** A black screen, which any plain key or a click ends. That press does nothing else, so no step goes unseen. */
export function BlankScreen({ onWake }: { readonly onWake: () => void }): ReactNode {
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => dialog.current?.showModal(), []);

  function wake(): void {
    // Closing the dialog gives the focus back to where it was.
    dialog.current?.close();
    onWake();
  }

  function onKeyDown(event: KeyboardEvent): void {
    event.stopPropagation();
    if (/^(Ctrl\+|Alt\+|Shift$)/.test(withoutShift(shortcutOf(event)))) return;
    event.preventDefault();
    if (!event.repeat) wake();
  }

  return (
    <dialog
      ref={dialog}
      className={styles.blank}
      aria-label="Blank screen. Press any key to go on."
      onKeyDown={onKeyDown}
      onClick={wake}
      onCancel={onWake}
    />
  );
}
