import { useState, type ReactNode } from 'react';
import { openLink } from '../store/address.ts';
import { useScenario } from '../store/scenario.ts';
import { copyText, shareLink, type ShareLink } from '../store/share.ts';
import { Popup } from '../ui/Popup.tsx';

const ABOUT: Record<ShareLink['reach'], string> = {
  public: 'It holds everything on this page.',
  published: 'It uses the public address, so others can open it.',
  local:
    'Others cannot open this address, which exists only on your computer. They can paste the link into their own Lexbounds, or you can publish the site.',
};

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
  const [copied, setCopied] = useState<{ readonly link: ShareLink; readonly done: boolean | null }>();
  const copy = (): void => {
    const made = shareLink(useScenario.getState().scenario);
    setCopied({ link: made, done: null });
    void copyText(made.url).then((done) => setCopied({ link: made, done }));
  };
  return (
    <Popup label="Copy link" primary onOpen={copy}>
      {(close) => (
        <div className="share">
          <p role="status">
            {copied?.done === true && <b>Link copied. </b>}
            {copied?.done === false && <b>The clipboard is not available here, so copy the link below. </b>}
            {copied && ABOUT[copied.link.reach]}
          </p>
          <input
            aria-label="Link"
            readOnly
            value={copied?.link.url}
            onFocus={(event) => event.target.select()}
          />
          <OpenLink onOpened={close} />
        </div>
      )}
    </Popup>
  );
}
