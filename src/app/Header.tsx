import { lazy, Suspense, type ReactNode } from 'react';
import type { Tab } from '../scenario/schema.ts';
import { MODEL_FIELD_NAME, turnedTo, withModelChosen } from '../scenario/sharedModel.ts';
import { leaveSlides, sceneInPage } from '../store/page.ts';
import { edit, useScenario } from '../store/scenario.ts';
import { switchTheme } from '../store/theme.ts';
import { showGlossary } from '../ui/glossary/asked.ts';
import { IconButton } from '../ui/Icon.tsx';
import { Popup } from '../ui/Popup.tsx';
import { startPresenting } from '../views/lessons/clicker.ts';
import { ExamplesPanel } from './ExamplesPanel.tsx';
import { ShareMenu } from './ShareMenu.tsx';
import { VIEWS, type ViewEntry } from '../scenario/views.ts';

const TABS: Record<Tab, ViewEntry> = VIEWS;
const CaptureForm = lazy(() => import('../views/decks/CaptureForm.tsx'));
const ExportPanel = lazy(() => import('./export/ExportPanel.tsx'));

/** The page's first stop for Tab. The style sheet leaves it out of a view that has no stepper. */
function SkipToStep(): ReactNode {
  const skip = (): void => document.querySelector<HTMLElement>('.transport .primary')?.focus();
  return (
    <button type="button" className="skip" onClick={skip}>
      Skip to Step
    </button>
  );
}

function turnTo(tab: Tab): void {
  const { lecture } = useScenario.getState().scenario;
  // A deck's slide stays open in any view, since it can be updated from there.
  if (lecture && (tab === 'lessons' || !('deck' in lecture))) return leaveSlides(tab);
  // A model that cannot be read yet is the newer one too, so its last good text goes with it.
  const isWriting = useScenario.getState().drafts[MODEL_FIELD_NAME] !== undefined;
  edit((scenario) => turnedTo(isWriting ? withModelChosen(scenario) : scenario, tab));
}

export function Header(): ReactNode {
  const { undo, redo } = sceneInPage();
  const current = useScenario(({ scenario }) => scenario.tab);
  const isOnSlide = useScenario(({ scenario }) => scenario.lecture !== null);
  const canUndo = useScenario(({ past }) => past.length > 0);
  const canRedo = useScenario(({ future }) => future.length > 0);
  return (
    <header className="masthead">
      <SkipToStep />
      <h1>Lexbounds</h1>
      <nav aria-label="Views">
        {(Object.keys(TABS) as Tab[])
          .filter((tab) => !TABS[tab].under)
          .map((tab) => (
            <button
              key={tab}
              type="button"
              aria-current={tab === (TABS[current].under ?? current) ? 'page' : undefined}
              onClick={() => (tab !== current || isOnSlide) && turnTo(tab)}
            >
              {TABS[tab].title}
            </button>
          ))}
      </nav>
      <div className="cluster history">
        <IconButton bare icon="undo" label="Undo" disabled={!canUndo} onClick={undo} />
        <IconButton bare icon="redo" label="Redo" disabled={!canRedo} onClick={redo} />
        <IconButton bare icon="book" label="Glossary" onClick={() => showGlossary(true)} />
        <IconButton bare icon="theme" label="Switch between light and dark" onClick={switchTheme} />
        <Popup label="Add this to your lecture" icon="capture">
          {(close) => (
            <Suspense>
              <CaptureForm close={close} />
            </Suspense>
          )}
        </Popup>
      </div>
      <div className="cluster menus">
        <Popup label="Examples">{(close) => <ExamplesPanel close={close} />}</Popup>
        <Popup label="Export">
          {() => (
            <Suspense>
              <ExportPanel />
            </Suspense>
          )}
        </Popup>
        <button type="button" className="present-button" onClick={startPresenting}>
          Present
        </button>
        <ShareMenu />
      </div>
    </header>
  );
}
