import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { transformWithOxc, type Plugin, type PluginOption } from 'vite';
import { viteSingleFile } from 'vite-plugin-singlefile';

const SINGLE_FILE = 'lexbounds.html';
const WORKER_SOURCE = 'src/offline/serviceWorker.ts';

/** Writes the service worker, with the list of the site's files and a version that follows from their content. */
export const serviceWorker: Plugin = {
  name: 'service-worker',
  enforce: 'post',
  async generateBundle(_, bundle) {
    const built = Object.values(bundle).filter(({ fileName }) => !fileName.startsWith('licenses/'));
    const hash = createHash('sha256');
    for (const file of built) hash.update(file.type === 'chunk' ? file.code : file.source);
    // Some hosts give the 404 page that status even when it is asked for by name, and then nothing would be saved.
    const copied = readdirSync('public').filter((name) => name !== '404.html');
    const files = [...built.map(({ fileName }) => fileName), ...copied, SINGLE_FILE];
    const { code } = await transformWithOxc(readFileSync(WORKER_SOURCE, 'utf8'), WORKER_SOURCE);
    const source = [
      `const VERSION = '${hash.digest('hex').slice(0, 16)}';`,
      `const FILES = ${JSON.stringify(files)};`,
      code.replace('export {};', ''),
    ].join('\n');
    this.emitFile({ type: 'asset', fileName: 'service-worker.js', source });
  },
};

/** Puts the workers in the single file, since a page opened from a disk may not start one from another file. */
const inlineWorkers: Plugin = {
  name: 'inline-workers',
  enforce: 'pre',
  resolveId: {
    filter: { id: /\?worker$/ },
    handler(id, importer) {
      return this.resolve(`${id}&inline`, importer);
    },
  },
};

/** Puts the icon and the site's licences in the single file, since it is passed on alone. */
function inlineTheRest(site: string): Plugin {
  return {
    name: 'inline-the-rest',
    transformIndexHtml: {
      order: 'pre',
      handler(html) {
        const folder = join(site, 'licenses');
        const licences = readdirSync(folder).map((name) => readFileSync(join(folder, name), 'utf8'));
        const comment = `<!--\n${licences.join('\n\n').replace(/--!?>/g, '-- >')}\n-->`;
        return html
          .replace('/icon.svg', `data:image/svg+xml;base64,${readFileSync('public/icon.svg', 'base64')}`)
          .replace('</body>', () => `${comment}</body>`);
      },
    },
  };
}

/** Builds the whole app as one page, and adds that to the site already built in a folder. */
export function singleFile(site: string): PluginOption {
  const beside: Plugin = {
    name: 'beside-the-site',
    config: () => ({
      build: { outDir: site, emptyOutDir: false, copyPublicDir: false, modulePreload: false },
    }),
  };
  return [beside, inlineWorkers, inlineTheRest(site), viteSingleFile({ outputFileName: SINGLE_FILE })];
}
