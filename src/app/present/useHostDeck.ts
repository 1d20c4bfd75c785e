import { useEffect } from 'react';
import { blanks, isTyping, shortcutOf } from '../../ui/keys.ts';
import { click, directionOf } from '../../slides/clicker.ts';

/** The name of a frame that is on a slide. There the arrows are the clicker's too, as they are when presenting. */
export const SLIDE_FRAME = 'lexbounds-slide';

/** The method of reveal.js that a clicker's key stands for. */
function methodOf(event: KeyboardEvent): string | undefined {
  if (document.querySelector('dialog[open]')) return undefined;
  const direction = directionOf(event);
  if (direction) return direction > 0 ? 'next' : 'prev';
  return blanks(event) && !isTyping(event) ? 'togglePause' : undefined;
}

/** This is the message format of reveal.js. It holds nothing of the scene, so any page may read it. */
function tellDeck(method: string): void {
  parent.postMessage(JSON.stringify({ method, args: [] }), '*');
}

/** The clicker goes through the view's steps wherever the focus was left, and then on to the deck. */
function onClickerKey(event: KeyboardEvent): void {
  const method = methodOf(event);
  if (!method || (window.name !== SLIDE_FRAME && !/^Page(Up|Down)$/.test(shortcutOf(event)))) return;
  event.stopPropagation();
  const direction = directionOf(event);
  if (direction && click(direction)) return event.preventDefault();
  tellDeck(method);
  // The next press then goes straight to the deck, whatever program shows it.
  parent.focus();
}

/** Any other frame may be in a course page, where a reader needs the arrows and must keep the focus. */
function onUnusedKey(event: KeyboardEvent): void {
  const method = methodOf(event);
  if (method && !event.defaultPrevented) tellDeck(method);
}

/** reveal.js says when it has left a slide, whose frame would otherwise keep the keys unseen. */
function onMessage({ source, data }: MessageEvent): void {
  if (source === parent && data === 'slide:stop' && document.hasFocus()) parent.focus();
}

/** A frame with the focus gets every key and the slide deck around it gets none, so this passes them on. */
export function useHostDeck(): void {
  useEffect(() => {
    if (parent === window) return undefined;
    const leaving = new AbortController();
    addEventListener('keydown', onClickerKey, { capture: true, signal: leaving.signal });
    addEventListener('keydown', onUnusedKey, leaving);
    addEventListener('message', onMessage, leaving);
    return () => leaving.abort();
  }, []);
}
