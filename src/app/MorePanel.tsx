import { lazy, Suspense, useState, type ComponentType, type ReactNode } from 'react';
import { useScenario, useScene } from '../store/scene.ts';
import { switchTheme } from '../store/theme.ts';
import { showGlossary } from '../ui/glossary/asked.ts';
import { Icon, type IconName } from '../ui/Icon.tsx';
import styles from './MorePanel.module.css';
import { showKeys } from './shortcuts.ts';
import { ViewBoundary } from '../views/common/ViewBoundary.tsx';

interface PanelProps {
  readonly close: () => void;
}

/** The entries that turn the menu into a panel of their own. */
const PANELS: readonly (readonly [label: string, icon: IconName, Panel: ComponentType<PanelProps>])[] = [
  ['Recent work', 'clock', lazy(() => import('./RecentWorkPanel.tsx'))],
  ['Export', 'download', lazy(() => import('./export/ExportPanel.tsx'))],
  ['Add this to your lecture', 'capture', lazy(() => import('../slides/editor/CaptureForm.tsx'))],
];

/** The pressed entry has gone, so its panel takes the focus. */
function takeFocus(panel: HTMLElement | null): void {
  if (!panel?.contains(document.activeElement)) panel?.focus();
}

/** All that the header does not need to show. */
export function MorePanel({ close }: PanelProps): ReactNode {
  const { undo, redo } = useScene();
  const canUndo = useScenario(({ past }) => past.length > 0);
  const canRedo = useScenario(({ future }) => future.length > 0);
  const [chosen, choose] = useState<(typeof PANELS)[number]>();
  if (chosen) {
    const [label, , Panel] = chosen;
    return (
      <section ref={takeFocus} className={styles.panel} aria-label={label} tabIndex={-1}>
        <ViewBoundary>
          <Suspense fallback={<p className="quiet">Loading…</p>}>
            <Panel close={close} />
          </Suspense>
        </ViewBoundary>
      </section>
    );
  }

  const entry = (label: string, icon: IconName, onClick: () => void, isEnabled = true): ReactNode => (
    <button key={label} type="button" disabled={!isEnabled} onClick={onClick}>
      <Icon name={icon} />
      <span>{label}</span>
    </button>
  );
  const closing = (action: () => void) => (): void => {
    close();
    action();
  };
  return (
    <div className={`${styles.entries} menu`}>
      {entry('Undo', 'undo', undo, canUndo)}
      {entry('Redo', 'redo', redo, canRedo)}
      <hr />
      {PANELS.map((panel) => entry(panel[0], panel[1], () => choose(panel)))}
      <hr />
      {entry(
        'Glossary',
        'book',
        closing(() => showGlossary(true)),
      )}
      {entry('Keys', 'help', closing(showKeys))}
      {entry('Switch between light and dark', 'theme', closing(switchTheme))}
    </div>
  );
}
