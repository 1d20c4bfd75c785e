import { useMemo, useState, type ReactNode } from 'react';
import { VIEWS } from '../scenario/views.ts';
import { parseWork, summaryOf } from '../scenario/work.ts';
import { openInPage } from '../store/page.ts';
import {
  forgetAllWork,
  forgetWork,
  MOST_RECENT_WORK,
  timeOf,
  useRecentWork,
  type RecentWork,
} from '../store/recentWork.ts';
import { IconButton } from '../ui/Icon.tsx';
import { Sentence } from '../ui/Sentence.tsx';
import styles from './RecentWorkPanel.module.css';

const TIME = new Intl.DateTimeFormat('en-GB', {
  day: 'numeric',
  month: 'short',
  hour: '2-digit',
  minute: '2-digit',
});

function Entry({ recent, close }: { readonly recent: RecentWork; readonly close: () => void }): ReactNode {
  const work = useMemo(() => parseWork(recent.text), [recent.text]);
  const summary = work ? summaryOf(work) : 'Work that this version cannot read';
  const remarks = [
    work && VIEWS[work.scenario.tab].title,
    TIME.format(timeOf(recent) || 0),
    work?.drafts.model !== undefined && 'the model has an error',
    !recent.isStored && 'not stored: it goes when this page is closed',
  ];
  const reopen = (): void => {
    openInPage(work!.scenario, { drafts: work!.drafts, isOwn: true });
    close();
  };
  return (
    <li>
      <button type="button" className="bare" disabled={!work} onClick={reopen}>
        <b translate="no">{summary}</b>
        <small className="quiet">{remarks.filter(Boolean).join(' · ')}</small>
      </button>
      <IconButton bare icon="close" label={`Remove ${summary}`} onClick={() => forgetWork(recent.id)} />
    </li>
  );
}

export default function RecentWorkPanel({ close }: { readonly close: () => void }): ReactNode {
  const all = useRecentWork();
  const [isClearing, setClearing] = useState(false);
  return (
    <div className="panel-form">
      <Sentence className="quiet">
        {all.length === 0
          ? 'Nothing yet. What you write is kept here, on this device.'
          : `What you wrote is kept on this device, up to the last ${MOST_RECENT_WORK} pieces of work.`}
      </Sentence>
      <ul className={styles.list}>
        {all.map((recent) => (
          <Entry key={recent.id} {...{ recent, close }} />
        ))}
      </ul>
      {all.length > 0 && (
        <button type="button" onClick={isClearing ? forgetAllWork : () => setClearing(true)}>
          {isClearing ? 'Yes, clear it for good' : 'Clear the list'}
        </button>
      )}
    </div>
  );
}
