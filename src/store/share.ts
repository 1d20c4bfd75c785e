import { fragmentOf } from '../scenario/link.ts';
import type { Scenario } from '../scenario/schema.ts';

export interface ShareLink {
  readonly url: string;
  /**
   * `local`: only this computer can open the link. `published`: the page is local, but the link names a
   * public copy.
   */
  readonly reach: 'public' | 'local' | 'published';
}

function isLocal({ protocol, hostname }: Pick<URL, 'protocol' | 'hostname'>): boolean {
  return protocol === 'file:' || /^(.*\.)?localhost$|^127(\.\d+){3}$|^\[::1\]$|^0\.0\.0\.0$/.test(hostname);
}

function configuredAddress(): string | undefined {
  const address = document.querySelector<HTMLMetaElement>('meta[name="lexbounds-public-url"]')?.content;
  return address && /^https?:\/\//.test(address) ? address : undefined;
}

export function shareLink(scenario: Scenario): ShareLink {
  const published = isLocal(location) ? configuredAddress() : undefined;
  const url = `${(published ?? location.href).split('#')[0]}#${fragmentOf(scenario)}`;
  return { url, reach: published ? 'published' : isLocal(location) ? 'local' : 'public' };
}

/** Returns false where the clipboard is refused or missing, as in a frame or over plain HTTP. */
export async function copyText(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return false;
  }
}
