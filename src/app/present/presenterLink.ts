import type { Lecture } from '../../scenario/lecture.ts';
import { followPage, sceneInPage } from '../../store/page.ts';

// The presenter window is a second copy of the app. It is told which slide is showing, and sends back the clicker's keys.

export const PRESENTER_WINDOW = 'lexbounds-presenter';

/** The presenter window keeps calling, since a reload makes the slides' window forget it. */
export type PresenterMessage = 'ready' | 'calling' | Pick<KeyboardEvent, 'key' | 'code'>;
export type SlidesMessage = 'here' | { readonly lecture: Lecture | null };

let presenter: Window | null = null;

export const hasPresenterWindow = (): boolean => presenter?.closed === false;

function send(message: SlidesMessage): void {
  // A page opened from a disk has no origin that could be named.
  presenter?.postMessage(message, location.protocol === 'file:' ? '*' : location.origin);
}

const sendSlide = (): void => send({ lecture: sceneInPage().scenario.lecture });

function hear({ source, origin, data }: MessageEvent<PresenterMessage>): void {
  const sender = source as Window | null;
  const isNew = sender !== presenter;
  const isCall = data === 'ready' || data === 'calling';
  if (origin !== window.origin || (isNew && !(isCall && sender?.opener === window))) return;
  presenter = sender;
  if (isCall) return isNew || data === 'ready' ? sendSlide() : send('here');
  const press = new KeyboardEvent('keydown', {
    key: data.key,
    code: data.code,
    bubbles: true,
    cancelable: true,
  });
  (document.querySelector('dialog[open]') ?? document.body).dispatchEvent(press);
}

export function listenForPresenter(): void {
  addEventListener('message', hear);
  followPage((now, before) => now.scenario.lecture !== before.scenario.lecture && sendSlide());
}

/** Returns false if the browser blocked the window. */
export function openPresenterWindow(): boolean {
  if (hasPresenterWindow()) presenter!.focus();
  else
    presenter = open(new URL('?presenter', location.href), PRESENTER_WINDOW, 'popup,width=1000,height=640');
  return presenter !== null;
}
