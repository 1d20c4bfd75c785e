import { lazy, Suspense, type ReactNode } from 'react';
import type { Tab } from '../scenario/schema.ts';
import { MODEL_FIELD_NAME, turnedTo, withModelChosen } from '../scenario/sharedModel.ts';
import { TABS, VIEWS, type ViewEntry } from '../scenario/views.ts';
import { leaveSlides } from '../store/page.ts';
import { useScenario, useScene, type Scene } from '../store/scene.ts';
import { Popup } from '../ui/Popup.tsx';
import { startPresenting } from '../slides/clicker.ts';
import { ViewBoundary } from '../views/common/ViewBoundary.tsx';
import styles from './Header.module.css';
import { MorePanel } from './MorePanel.tsx';
import { ShareMenu } from './ShareMenu.tsx';

const ExamplesPanel = lazy(() => import('./ExamplesPanel.tsx'));

const ENTRIES: Record<Tab, ViewEntry> = VIEWS;

/** The page's first stop for Tab. The style sheet leaves it out of a view that has no stepper. */
function SkipToStep(): ReactNode {
  const skip = (): void => document.querySelector<HTMLElement>('[data-step]')?.focus();
  return (
    <button type="button" className={styles.skip} onClick={skip}>
      Skip to Step
    </button>
  );
}

function turnTo(scene: Scene, tab: Tab): void {
  const { scenario, drafts } = scene.store.getState();
  // A deck's slide stays open in any view, since it can be updated from there.
  if (scenario.lecture && (tab === 'lessons' || !('deck' in scenario.lecture))) return leaveSlides(tab);
  // A model that cannot be read yet is the newer one too, so its last good text goes with it.
  const turned = turnedTo(drafts[MODEL_FIELD_NAME] === undefined ? scenario : withModelChosen(scenario), tab);
  const replacesModel = turned.propagate !== scenario.propagate || turned.search !== scenario.search;
  if (replacesModel) scene.open(turned, { drafts });
  else scene.edit(() => turned);
}

export function Header(): ReactNode {
  const scene = useScene();
  const current = useScenario(({ scenario }) => scenario.tab);
  const isOnSlide = useScenario(({ scenario }) => scenario.lecture !== null);
  return (
    <header className={styles.header} data-screen-only>
      <SkipToStep />
      <h1 translate="no">Lexbounds</h1>
      <nav aria-label="Views">
        {TABS.filter((tab) => !ENTRIES[tab].under).map((tab) => (
          <button
            key={tab}
            type="button"
            aria-current={tab === (ENTRIES[current].under ?? current) ? 'page' : undefined}
            onClick={() => (tab !== current || isOnSlide) && turnTo(scene, tab)}
          >
            {ENTRIES[tab].title}
          </button>
        ))}
      </nav>
      <div className={styles.menus}>
        <Popup label="Examples" bare>
          {(close) => (
            <ViewBoundary>
              <Suspense>
                <ExamplesPanel close={close} />
              </Suspense>
            </ViewBoundary>
          )}
        </Popup>
        <button type="button" className={`${styles.present} bare`} onClick={startPresenting}>
          Present
        </button>
        <ShareMenu />
        <Popup label="More" icon="more">
          {(close) => <MorePanel close={close} />}
        </Popup>
      </div>
    </header>
  );
}
