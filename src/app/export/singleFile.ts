import { DEFAULT_SCENARIO } from '../../scenario/schema.ts';
import { saveFile } from '../../store/files.ts';
import { shareLink } from '../../store/share.ts';

const NAME = 'lexbounds.html';

/**
 * Saves the app as one HTML file. It is fetched, since a download link bypasses the service worker and fails
 * offline.
 */
export async function saveSingleFile(): Promise<void> {
  const page = new DOMParser().parseFromString(await (await fetch(NAME)).text(), 'text/html');
  const address = page.querySelector<HTMLMetaElement>('meta[name="lexbounds-public-url"]');
  // A host may answer for a missing file with an error page, or with the site's index.html.
  if (!address || page.querySelector('script[src]')) throw new Error(`The site has no ${NAME}.`);
  // Links copied from the file then lead to the site that it came from.
  const { url, reach } = shareLink(DEFAULT_SCENARIO);
  if (reach !== 'local') address.content = url.split(/[?#]/)[0];
  saveFile(NAME, new Blob([`<!doctype html>\n${page.documentElement.outerHTML}`], { type: 'text/html' }));
}
