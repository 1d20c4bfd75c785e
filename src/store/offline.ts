import { create } from 'zustand';

export type OfflineStatus = 'saving' | 'saved' | 'unavailable' | 'file';

const IS_SINGLE_FILE = import.meta.env.MODE === 'single';

export const useOffline = create<{ readonly status: OfflineStatus }>(() => ({
  status: IS_SINGLE_FILE ? 'file' : import.meta.env.DEV ? 'unavailable' : 'saving',
}));

async function register(): Promise<void> {
  const { serviceWorker } = navigator;
  const { active, installing } = await serviceWorker.register('service-worker.js');
  const report = (): void => {
    if (active || serviceWorker.controller) useOffline.setState({ status: 'saved' });
    else if (installing?.state === 'redundant') useOffline.setState({ status: 'unavailable' });
  };
  serviceWorker.addEventListener('controllerchange', report);
  installing?.addEventListener('statechange', report);
  report();
}

/** Has the browser keep the whole site, once the page itself has what it needs. */
export function keepOffline(): void {
  if (useOffline.getState().status !== 'saving') return;
  // Plain HTTP, private windows and sandboxed frames refuse, and the app works as before.
  addEventListener('load', () => void register().catch(() => useOffline.setState({ status: 'unavailable' })));
}
