import { useEffect, useRef, type ReactNode } from 'react';
import type { Scenario } from '../scenario/schema.ts';
import { useScenario } from '../store/scene.ts';
import { shareLink } from '../store/share.ts';
import { IconButton } from '../ui/Icon.tsx';
import { shortcutOf } from '../ui/keys.ts';
import { MOST_QR_BYTES, QrCode } from '../ui/QrCode.tsx';
import { directionOf } from '../slides/clicker.ts';
import styles from './QrDialog.module.css';

/** What the room should get. A whole deck would not fit in a code, and holds the speaker's notes. */
function forAudience(scenario: Scenario): Scenario {
  const { lecture } = scenario;
  return { ...scenario, frame: 'page', lecture: lecture && 'deck' in lecture ? null : lecture };
}

function SceneCode(): ReactNode {
  const { url, reach } = shareLink(forAudience(useScenario(({ scenario }) => scenario)));
  if (reach === 'local')
    return (
      <p>
        This address exists only on your computer, so a phone could not open it. For a QR code, publish the
        site or give it a public address: see Publishing in the README.
      </p>
    );
  if (new Blob([url]).size > MOST_QR_BYTES)
    return <p>This scene is too large for a QR code. Send its link instead.</p>;
  return (
    <>
      <QrCode text={url} label="QR code of this scene" />
      <p translate="no">{url.split(/[?#]/)[0]}</p>
    </>
  );
}

export default function QrDialog({ onClose }: { readonly onClose: () => void }): ReactNode {
  const dialog = useRef<HTMLDialogElement>(null);
  useEffect(() => dialog.current?.showModal(), []);
  const close = (): void => dialog.current?.close();
  return (
    <dialog
      ref={dialog}
      className={`${styles.dialog} card`}
      aria-labelledby="qr-title"
      onClose={onClose}
      onKeyDown={(event) => {
        // Escape would also leave full screen, so the clicker closes the code too, and takes no step.
        if (!directionOf(event.nativeEvent) && shortcutOf(event) !== 'q') return;
        event.preventDefault();
        event.stopPropagation();
        close();
      }}
    >
      <header>
        <h2 id="qr-title">Open this scene on your phone</h2>
        <IconButton bare icon="close" label="Close" onClick={close} />
      </header>
      <SceneCode />
    </dialog>
  );
}
