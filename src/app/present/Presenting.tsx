import { lazy, Suspense, useEffect, useEffectEvent, useState, type ReactNode } from 'react';
import { switchAsking, useAsking } from '../../store/asking.ts';
import { stopPresenting } from '../../store/presenting.ts';
import { useScenario, useScene } from '../../store/scene.ts';
import { switchTheme } from '../../store/theme.ts';
import { IconButton } from '../../ui/Icon.tsx';
import { blanks, isTyping, shortcutOf } from '../../ui/keys.ts';
import { click, directionOf, startLecture } from '../../slides/clicker.ts';
import { showKeys, showQrCode } from '../shortcuts.ts';
import { BlankScreen } from './BlankScreen.tsx';
import styles from './Presenting.module.css';
import { hasPresenterWindow, openPresenterWindow } from './presenterLink.ts';
import { useTextSize } from './useTextSize.ts';

const Pen = lazy(() => import('./Pen.tsx'));

const BAR_STAYS_MS = 2500;

/** Whether the pointer has moved lately, with no press of the clicker since. */
function useStirring(): boolean {
  const [stirring, setStirring] = useState(true);
  useEffect(() => {
    let timer = setTimeout(() => setStirring(false), BAR_STAYS_MS);
    const stir = (): void => {
      clearTimeout(timer);
      setStirring(true);
      timer = setTimeout(() => setStirring(false), BAR_STAYS_MS);
    };
    const leaving = new AbortController();
    for (const type of ['pointermove', 'pointerdown']) addEventListener(type, stir, leaving);
    const rest = (event: KeyboardEvent): void => {
      if (directionOf(event)) setStirring(false);
    };
    addEventListener('keydown', rest, { capture: true, signal: leaving.signal });
    return () => {
      leaving.abort();
      clearTimeout(timer);
    };
  }, []);
  return stirring;
}

/** The clicker's keys, and a bar that shows only while the pointer moves. */
export function Presenting(): ReactNode {
  const scene = useScene();
  const slide = useScenario(({ scenario: { lecture, tab, compare } }) => lecture ?? `${tab} ${compare.part}`);
  const resize = useTextSize(slide, true);
  const hasSlides = useScenario(({ scenario }) => scenario.lecture !== null);
  const [asking, stirring] = [useAsking(), useStirring()];
  const [blank, setBlank] = useState(false);
  // The tool is undefined until one has been used, since their code is loaded then.
  const [tool, setTool] = useState<'pen' | 'pointer' | 'none'>();
  const [erasures, setErasures] = useState(0);
  const [isBlocked, setBlocked] = useState(false);
  const take = (wanted: 'pen' | 'pointer'): void => setTool(tool === wanted ? 'none' : wanted);
  const erase = (): void => setErasures(erasures + 1);
  const openNotes = (): void => setBlocked(!openPresenterWindow());

  const onKeyDown = useEffectEvent((event: KeyboardEvent) => {
    if (blank || document.querySelector('dialog[open]')) return;
    const shortcut = shortcutOf(event);
    // Escape closes a glossary card first.
    if (shortcut === 'Escape' && document.querySelector('.term-card')) return;
    const direction = directionOf(event);
    if (!direction && isTyping(event) && shortcut !== 'Escape') return;
    const action = direction
      ? () => click(direction)
      : blanks(event)
        ? () => setBlank(true)
        : {
            Escape: stopPresenting,
            '+': () => resize(1),
            '=': () => resize(1),
            '-': () => resize(-1),
            '0': () => resize(0),
            a: () => switchAsking(scene),
            s: openNotes,
            p: () => take('pointer'),
            d: () => take('pen'),
            e: erase,
            q: showQrCode,
          }[shortcut];
    if (!action) return;
    event.preventDefault();
    event.stopPropagation();
    action();
  });
  useEffect(() => {
    const leaving = new AbortController();
    // Before any view hears the key, so that a clicker works wherever the focus was left.
    addEventListener('keydown', onKeyDown, { capture: true, signal: leaving.signal });
    document.addEventListener(
      'fullscreenchange',
      // A browser leaves full screen when the presenter window opens, and the talk must go on.
      () => document.fullscreenElement || hasPresenterWindow() || stopPresenting(),
      leaving,
    );
    return () => leaving.abort();
  }, []);

  return (
    <>
      <nav
        className={`${styles.bar} card`}
        data-resting={!stirring || undefined}
        data-screen-only
        aria-label="Presenting"
      >
        <IconButton bare icon="left" label="Back one" onClick={() => click(-1)} />
        <IconButton bare icon="right" label="On one" onClick={() => click(1)} />
        {!hasSlides && (
          <button type="button" onClick={() => void startLecture()}>
            Start the lecture
          </button>
        )}
        <button type="button" aria-pressed={asking} onClick={() => switchAsking(scene)}>
          Ask the room
        </button>
        <IconButton
          bare
          icon="pointer"
          label="Pointer"
          aria-pressed={tool === 'pointer'}
          onClick={() => take('pointer')}
        />
        <IconButton bare icon="pen" label="Pen" aria-pressed={tool === 'pen'} onClick={() => take('pen')} />
        <IconButton bare icon="eraser" label="Erase the ink" onClick={erase} />
        <IconButton bare icon="notes" label="Speaker notes" onClick={openNotes} />
        <IconButton bare icon="qrCode" label="QR code" onClick={showQrCode} />
        <IconButton bare icon="zoomOut" label="Smaller text" onClick={() => resize(-1)} />
        <IconButton bare icon="zoomIn" label="Larger text" onClick={() => resize(1)} />
        <IconButton bare icon="theme" label="Switch between light and dark" onClick={switchTheme} />
        <IconButton bare icon="help" label="Keys" onClick={showKeys} />
        <IconButton bare icon="close" label="Stop presenting" onClick={stopPresenting} />
      </nav>
      {isBlocked && (
        <div className="notice" role="alert">
          <p>The browser blocked the presenter window. Allow pop-ups for this page, and press S again.</p>
          <IconButton bare icon="close" label="Dismiss" onClick={() => setBlocked(false)} />
        </div>
      )}
      <Suspense>{tool && <Pen key={erasures} {...{ tool, slide }} />}</Suspense>
      {blank && <BlankScreen onWake={() => setBlank(false)} />}
    </>
  );
}
