import { looksLikeLink } from '../scenario/link.ts';
import { openLink } from '../store/address.ts';
import { redo, undo } from '../store/scenario.ts';

/** A one-line input holds nothing of the scenario, so it keeps the browser's own undo and paste. */
const isPlainInput = ({ target }: Event): boolean =>
  target instanceof HTMLInputElement && target.type === 'text';

function onKeyDown(event: KeyboardEvent): void {
  if (!(event.ctrlKey || event.metaKey) || event.altKey || event.defaultPrevented || isPlainInput(event))
    return;
  const action = { z: event.shiftKey ? redo : undo, y: redo }[event.key.toLowerCase()];
  if (!action) return;
  event.preventDefault();
  action();
}

function onPaste(event: ClipboardEvent): void {
  const text = event.clipboardData?.getData('text') ?? '';
  if (!looksLikeLink(text) || isPlainInput(event)) return;
  event.preventDefault();
  openLink(text);
}

/** Undo, redo, and a link pasted anywhere on the page. */
export function listenForShortcuts(): void {
  addEventListener('keydown', onKeyDown);
  addEventListener('paste', onPaste, { capture: true });
}
