import { useState, type ReactNode } from 'react';
import { printCount } from '../../kernel/print.ts';
import { attempt, InputError } from '../../language/errors.ts';
import { scenarioOf } from '../../scenario/link.ts';
import type { Scenario } from '../../scenario/schema.ts';
import { copyText, shareLink, type ShareLink } from '../../store/share.ts';
import { Alert } from '../../ui/Alert.tsx';
import { Sentence } from '../../ui/Sentence.tsx';

/** Past this, some mail and chat programs cut a link. */
const LONG_LINK = 2000;

const ABOUT: Record<ShareLink['reach'], string> = {
  public: 'It holds everything on this page.',
  published: 'It uses the public address, so others can open it.',
  local:
    'Others cannot open this address, which exists only on your computer. They can paste the link into their own Lexbounds, or you can publish the site: see Publishing in the README.',
};

export interface Copied extends ShareLink {
  readonly what: 'Link' | 'Snippet';
  readonly text: string;
  /** Why the link would not open, if it would not. */
  readonly problem?: string;
  /** Whether the text was copied. Null until the clipboard has answered. */
  readonly done: boolean | null;
}

/** Copies a scenario's link, or a snippet made from it. */
export function useCopiedLink(): [
  Copied | undefined,
  (scenario: Scenario, snippet?: (url: string) => string) => void,
] {
  const [copied, setCopied] = useState<Copied>();
  const copy = (scenario: Scenario, snippet?: (url: string) => string): void => {
    const link = shareLink(scenario);
    const reopened = attempt(() => scenarioOf(link.url));
    const pending: Copied = {
      ...link,
      what: snippet ? 'Snippet' : 'Link',
      text: snippet?.(link.url) ?? link.url,
      problem: reopened instanceof InputError ? reopened.reason : undefined,
      done: null,
    };
    setCopied(pending);
    void copyText(pending.text).then((done) => setCopied({ ...pending, done }));
  };
  return [copied, copy];
}

/** Says what was copied and who can open it. It shows the text too, in case the clipboard was refused. */
export function CopiedLink({ copied }: { readonly copied: Copied | undefined }): ReactNode {
  if (!copied) return null;
  const { what, text, url, reach, done, problem } = copied;
  const long =
    url.length > LONG_LINK &&
    `This link has ${printCount(url.length)} characters. Past ${printCount(LONG_LINK)}, some mail and chat programs cut it.`;
  const warning = problem ?? long;
  return (
    <div className="panel-form">
      <div role="status">
        <Sentence>
          {done === true && <b>{what} copied. </b>}
          {done === false && <b>The clipboard is not available here, so copy the text below. </b>}
          {ABOUT[reach]}
        </Sentence>
      </div>
      <Alert text={warning && `${warning} A lecture or a model can be saved as a file instead.`} />
      <input aria-label={what} readOnly value={text} onFocus={(event) => event.target.select()} />
    </div>
  );
}
