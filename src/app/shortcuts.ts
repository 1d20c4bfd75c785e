import { create } from 'zustand';
import { looksLikeLink } from '../scenario/link.ts';
import { openLink } from '../store/address.ts';
import { redo, undo, useScenario } from '../store/scenario.ts';
import { isTyping } from '../ui/keys.ts';
import { click } from '../views/lessons/clicker.ts';

export const useKeysShown = create(() => ({ keysShown: false }));
export const showKeys = (): void => useKeysShown.setState({ keysShown: true });
export const hideKeys = (): void => useKeysShown.setState({ keysShown: false });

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

/** A clicker also turns slides when they are not being presented. */
function onPlainKey(event: KeyboardEvent): void {
  if (event.defaultPrevented || isTyping(event)) return;
  const direction = ({ PageDown: 1, PageUp: -1 } as const)[event.key];
  if (event.key === '?') showKeys();
  else if (direction && useScenario.getState().scenario.lecture) click(direction);
  else return;
  event.preventDefault();
}

function onPaste(event: ClipboardEvent): void {
  const text = event.clipboardData?.getData('text') ?? '';
  if (!looksLikeLink(text) || isPlainInput(event)) return;
  event.preventDefault();
  openLink(text);
}

/** Undo, redo, the list of keys, and a link pasted anywhere on the page. */
export function listenForShortcuts(): void {
  addEventListener('keydown', onKeyDown);
  addEventListener('keydown', onPlainKey);
  addEventListener('paste', onPaste, { capture: true });
}
