import { useState, type ReactNode } from 'react';
import { TooLargeForTikz } from '../../figure/tikz.ts';
import { useFigures, type MountedFigure } from '../../store/figures.ts';
import { showHandout } from '../../store/handout.ts';
import { useOffline, type OfflineStatus } from '../../store/offline.ts';
import { useScenario } from '../../store/scene.ts';
import { exists } from '../../slides/slides.ts';
import { Sentence } from '../../ui/Sentence.tsx';
import { useView } from '../../views/views.ts';
import { descriptionOf } from '../../views/common/description.ts';
import { exportableOf, type Download, type Exportable } from './exportables.ts';
import { saveSingleFile } from './singleFile.ts';
import styles from './ExportPanel.module.css';

const OFFLINE: Record<OfflineStatus, string> = {
  saving: 'This browser is still saving the site for use with no network.',
  saved: 'This address now works in this browser with no network.',
  unavailable: 'This browser cannot keep the site for use with no network.',
  file: 'This copy is a single file, and needs no network.',
};

function inPageOrder({ element: a }: MountedFigure, { element: b }: MountedFigure): number {
  if (!a || !b) return Number(!a) - Number(!b);
  return a.compareDocumentPosition(b) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1;
}

function useExportables(): readonly Exportable[] {
  const scenario = useScenario((state) => state.scenario);
  const view = useView(scenario.tab);
  return useFigures()
    .filter(({ element }) => !element || element.getBoundingClientRect().height > 0)
    .sort(inPageOrder)
    .map((figure) => exportableOf(figure, descriptionOf(figure, view, scenario)));
}

export default function ExportPanel(): ReactNode {
  const exportables = useExportables();
  const lecture = useScenario(({ scenario }) => scenario.lecture);
  const { status } = useOffline();
  const [news, setNews] = useState<{ readonly text: string; readonly failed?: boolean }>();

  async function run(title: string, { label, save }: Download): Promise<void> {
    setNews({ text: `Making the ${label} file…` });
    try {
      await save();
      setNews({ text: `Saved “${title}” as ${label}.` });
    } catch (error) {
      if (error instanceof TooLargeForTikz)
        return setNews({
          text: `“${title}” is too large for TeX to draw. Fold it, or save it as SVG.`,
          failed: true,
        });
      console.error(error);
      setNews({ text: `“${title}” could not be saved as ${label}. Try again, or reload.`, failed: true });
    }
  }

  const entry = ({ title, extent, downloads }: Exportable, key?: number): ReactNode => (
    <div key={key} className={`${styles.exportable} cluster`} role="group" aria-label={title}>
      <Sentence>
        {title} {extent && <small className="quiet">{extent}</small>}
      </Sentence>
      {downloads.map((download) => (
        <button key={download.label} type="button" onClick={() => void run(title, download)}>
          {download.label}
        </button>
      ))}
    </div>
  );

  return (
    <div className={styles.export}>
      <h2 className="quiet">From this view</h2>
      {exportables.map(entry)}
      <div className={`${styles.exportable} cluster`}>
        <p>All of it on paper</p>
        <button type="button" onClick={() => print()}>
          Print
        </button>
      </div>
      {lecture && exists(lecture) && (
        <div className={`${styles.exportable} cluster`}>
          <p>{`Every slide of this ${'deck' in lecture ? 'lecture' : 'lesson'}`}</p>
          <button type="button" onClick={() => showHandout(lecture)}>
            Handout
          </button>
        </div>
      )}
      <h2 className="quiet">Without a network</h2>
      {status !== 'file' &&
        entry({
          title: 'The whole app in one file',
          extent: 'It runs from a USB stick',
          downloads: [{ label: 'HTML', save: saveSingleFile }],
        })}
      <p className="quiet">{OFFLINE[status]}</p>
      <p role="status" className={news?.failed ? 'problem' : 'quiet'}>
        {news?.text}
      </p>
    </div>
  );
}
