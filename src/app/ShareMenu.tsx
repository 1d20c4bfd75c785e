import { useState, type ReactNode } from 'react';
import { openLink } from '../store/address.ts';
import { useScenario, useScene } from '../store/scene.ts';
import { Alert } from '../ui/Alert.tsx';
import { Popup } from '../ui/Popup.tsx';
import { CopiedLink, useCopiedLink } from '../views/common/CopiedLink.tsx';
import { SLIDE_FRAME } from './present/useHostDeck.ts';
import { showQrCode } from './shortcuts.ts';
import styles from './ShareMenu.module.css';

const EMBED_SIZES = {
  'a course page': 'width="100%" height="720"',
  'a slide': `width="960" height="600" name="${SLIDE_FRAME}"`,
};

function snippet(url: string, size: string): string {
  const source = url.replaceAll('&', '&amp;').replaceAll('"', '&quot;');
  return `<iframe src="${source}" ${size} title="Lexbounds" loading="lazy" style="border:0"></iframe>`;
}

function OpenLink({ onOpened }: { readonly onOpened: () => void }): ReactNode {
  const [text, setText] = useState('');
  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        if (openLink(text)) onOpened();
      }}
    >
      <label className="quiet" htmlFor="open-link">
        Open a link from any other Lexbounds
      </label>
      <input
        id="open-link"
        required
        placeholder="Paste it here"
        value={text}
        onChange={(event) => setText(event.target.value)}
      />
      <button type="submit">Open</button>
    </form>
  );
}

export function ShareMenu(): ReactNode {
  const scene = useScene();
  const hasError = useScenario(({ drafts }) =>
    [drafts.model, drafts.universe, drafts.set].some((text) => text !== undefined),
  );
  const [copied, copy] = useCopiedLink();
  const embed = (size: string): void =>
    copy({ ...scene.scenario, frame: 'embed' }, (url) => snippet(url, size));
  return (
    <Popup label="Copy link" bare onOpen={() => copy(scene.scenario)}>
      {(close) => (
        <div className={`${styles.share} panel-form`}>
          <CopiedLink copied={copied} />
          <Alert
            text={hasError && 'Some of your text cannot be read, so the link has the last that could.'}
          />
          <div className="cluster">
            {Object.entries(EMBED_SIZES).map(([place, size]) => (
              <button key={place} type="button" onClick={() => embed(size)}>
                {`Embed in ${place}`}
              </button>
            ))}
            <button
              type="button"
              onClick={() => {
                close();
                showQrCode();
              }}
            >
              QR code
            </button>
          </div>
          <OpenLink onOpened={close} />
        </div>
      )}
    </Popup>
  );
}
