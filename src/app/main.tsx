import '../ui/tokens.css';
import '../ui/base.css';
import '../ui/paper.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { followAddress } from '../store/address.ts';
import { keepOffline } from '../store/offline.ts';
import { restoreTheme } from '../store/theme.ts';
import { App } from './App.tsx';
import { followNames } from './names.ts';
import { listenForPresenter, PRESENTER_WINDOW } from './present/presenterLink.ts';
import { prepareForPrinting } from './printing.ts';
import { listenForShortcuts } from './shortcuts.ts';

const root = createRoot(document.getElementById('root')!);

restoreTheme();
if (window.name === PRESENTER_WINDOW && opener && location.search === '?presenter') {
  void import('./present/PresenterWindow.tsx').then(({ PresenterWindow }) =>
    root.render(<PresenterWindow />),
  );
} else {
  followAddress();
  followNames();
  listenForShortcuts();
  listenForPresenter();
  prepareForPrinting();
  keepOffline();
  root.render(
    <StrictMode>
      <App />
    </StrictMode>,
  );
}
