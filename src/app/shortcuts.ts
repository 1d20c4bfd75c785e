import { create } from 'zustand';
import { looksLikeLink } from '../scenario/link.ts';
import { openLink } from '../store/address.ts';
import { sceneInPage } from '../store/page.ts';
import { showGlossary } from '../ui/glossary/asked.ts';
import { isIn, isInField, shortcutOf } from '../ui/keys.ts';
import { click, startPresenting } from '../slides/clicker.ts';

export const useKeysShown = create(() => ({ keysShown: false }));
export const showKeys = (): void => useKeysShown.setState({ keysShown: true });
export const hideKeys = (): void => useKeysShown.setState({ keysShown: false });

export const useQrCodeShown = create(() => ({ qrCodeShown: false }));
export const showQrCode = (): void => useQrCodeShown.setState({ qrCodeShown: true });
export const hideQrCode = (): void => useQrCodeShown.setState({ qrCodeShown: false });

/** A field for prose holds nothing of the scenario, so it keeps the browser's own undo and paste. */
const isPlainInput = (event: Event): boolean =>
  isIn(event, 'input[type=text], input:not([type]), textarea:not([rows="1"])');

function onUndoKey(event: KeyboardEvent): void {
  const { undo, redo } = sceneInPage();
  const action = { 'Ctrl+z': undo, 'Ctrl+Shift+z': redo, 'Ctrl+y': redo }[shortcutOf(event)];
  if (!action || event.defaultPrevented || isPlainInput(event)) return;
  event.preventDefault();
  action();
}

/**
 * A clicker's start button sends F5 or Shift+F5, often by turns with Esc, so neither ever reloads. In an embedded
 * view it would reload the whole deck.
 */
function onStartKey(event: KeyboardEvent): void {
  if (!/^(Shift\+)?F5$/.test(shortcutOf(event))) return;
  event.preventDefault();
  if (sceneInPage().scenario.frame !== 'embed') startPresenting();
}

/** A clicker also turns slides when they are not being presented. */
function onPlainKey(event: KeyboardEvent): void {
  if (event.defaultPrevented || isInField(event)) return;
  const shortcut = shortcutOf(event);
  const direction = ({ PageDown: 1, PageUp: -1 } as const)[shortcut];
  if (shortcut === '?') showKeys();
  else if (shortcut === 'g') showGlossary(true);
  else if (direction && sceneInPage().scenario.lecture) click(direction);
  else return;
  event.preventDefault();
}

function onPaste(event: ClipboardEvent): void {
  const text = event.clipboardData?.getData('text') ?? '';
  if (!looksLikeLink(text) || isPlainInput(event)) return;
  event.preventDefault();
  openLink(text);
}

/** Undo, redo, presenting, the list of keys, the glossary, and a link pasted anywhere on the page. */
export function listenForShortcuts(): void {
  addEventListener('keydown', onStartKey, { capture: true });
  addEventListener('keydown', onUndoKey);
  addEventListener('keydown', onPlainKey);
  addEventListener('paste', onPaste, { capture: true });
}
