import { Suspense, type ReactNode } from 'react';
import { dismissLinkProblem, useLinkProblem } from '../store/address.ts';
import { useScenario } from '../store/scenario.ts';
import { IconButton } from '../ui/Icon.tsx';
import { TilePatterns } from '../ui/tile/Tile.tsx';
import { Header } from './Header.tsx';
import { TABS } from './tabs.ts';
import { ViewBoundary } from './ViewBoundary.tsx';
import '../views/common/common.css';
import './app.css';

function LinkAlert(): ReactNode {
  const { problem } = useLinkProblem();
  return (
    problem && (
      <div className="notice" role="alert">
        <p>
          <b>{problem}</b> What you see below is not from that link.
        </p>
        <IconButton bare icon="close" label="Dismiss" onClick={dismissLinkProblem} />
      </div>
    )
  );
}

export function App(): ReactNode {
  const { View } = TABS[useScenario(({ scenario }) => scenario.tab)];
  return (
    <>
      <Header />
      <main>
        <TilePatterns />
        <LinkAlert />
        <ViewBoundary>
          <Suspense>
            <View />
          </Suspense>
        </ViewBoundary>
      </main>
    </>
  );
}
