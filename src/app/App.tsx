import { lazy, Suspense, useLayoutEffect, useRef, type ReactNode } from 'react';
import { VIEWS } from '../scenario/views.ts';
import { dismissLinkProblem, useLinkProblem } from '../store/address.ts';
import { useHandout } from '../store/handout.ts';
import { sceneIn, usePage } from '../store/page.ts';
import { useScenario } from '../store/scene.ts';
import { SceneProvider } from '../store/SceneProvider.tsx';
import { useAsked } from '../ui/glossary/asked.ts';
import { IconButton } from '../ui/Icon.tsx';
import { Sentence } from '../ui/Sentence.tsx';
import { TilePatterns } from '../ui/tile/Tile.tsx';
import { Loading } from '../slides/Loading.tsx';
import { useView } from '../views/views.ts';
import { Header } from './Header.tsx';
import { Embedded } from './present/Embedded.tsx';
import { Presenting } from './present/Presenting.tsx';
import { hideKeys, hideQrCode, useKeysShown, useQrCodeShown } from './shortcuts.ts';
import { ViewBoundary } from '../views/common/ViewBoundary.tsx';

const Handout = lazy(() => import('../slides/Handout.tsx'));
const Glossary = lazy(() => import('./glossary/Glossary.tsx'));
const KeysDialog = lazy(() => import('./KeysDialog.tsx'));
const QrDialog = lazy(() => import('./QrDialog.tsx'));
const OpenSlide = lazy(() => import('../slides/OpenSlide.tsx'));

function LinkAlert(): ReactNode {
  const { problem } = useLinkProblem();
  return (
    problem && (
      <div className="notice" role="alert">
        <Sentence>
          <b>{problem}</b> What you see below is not from that link.
        </Sentence>
        <IconButton bare icon="close" label="Dismiss" onClick={dismissLinkProblem} />
      </div>
    )
  );
}

function OpenView(): ReactNode {
  const view = useView(useScenario(({ scenario }) => scenario.tab));
  return <view.Page />;
}

function Page(): ReactNode {
  const { title } = VIEWS[useScenario(({ scenario }) => scenario.tab)];
  const frame = useScenario(({ scenario }) => scenario.frame);
  const lecture = useScenario(({ scenario }) => scenario.lecture);
  const { keysShown } = useKeysShown();
  const { qrCodeShown } = useQrCodeShown();
  const isGlossaryShown = useAsked(({ card, isListShown }) => card !== null || isListShown);
  const main = useRef<HTMLElement>(null);
  const shown = useRef(title);
  // A button that opens another view is removed with its own, so the focus is moved to the new view.
  useLayoutEffect(() => {
    if (shown.current !== title && !document.activeElement?.closest('header, [aria-label=Slide]'))
      main.current?.focus({ preventScroll: true });
    shown.current = title;
  }, [title]);
  useLayoutEffect(() => {
    document.documentElement.dataset.frame = frame;
  }, [frame]);
  return (
    <>
      {frame === 'page' && <Header />}
      <title>{`${title} · Lexbounds`}</title>
      <main ref={main} tabIndex={-1}>
        {frame !== 'page' && <h1 className="unseen">Lexbounds</h1>}
        <TilePatterns />
        <LinkAlert />
        <ViewBoundary>
          <Suspense fallback={<Loading />}>
            {lecture ? <OpenSlide lecture={lecture} page={<OpenView />} /> : <OpenView />}
          </Suspense>
        </ViewBoundary>
      </main>
      {frame === 'present' && <Presenting />}
      {frame === 'embed' && <Embedded />}
      <ViewBoundary>
        <Suspense>{isGlossaryShown && <Glossary />}</Suspense>
        <Suspense>{keysShown && <KeysDialog onClose={hideKeys} />}</Suspense>
        <Suspense>{qrCodeShown && <QrDialog onClose={hideQrCode} />}</Suspense>
      </ViewBoundary>
    </>
  );
}

function PageOrHandout(): ReactNode {
  const { lecture } = useHandout();
  const isGlossaryShown = useAsked(({ card }) => card !== null);
  if (!lecture) return <Page />;
  return (
    <ViewBoundary>
      <Suspense>
        <Handout lecture={lecture} />
      </Suspense>
      <Suspense>{isGlossaryShown && <Glossary />}</Suspense>
    </ViewBoundary>
  );
}

export function App(): ReactNode {
  return (
    <SceneProvider scene={usePage(sceneIn)}>
      <PageOrHandout />
    </SceneProvider>
  );
}
