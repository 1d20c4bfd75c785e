import { readFileSync } from 'node:fs';
import type { Plugin } from 'vite';

/** Where Vite writes the licences of the code that it bundles. */
export const CODE_LICENCES = 'licenses/code.txt';

const FONTS = {
  inter: '@fontsource-variable/inter',
  'dejavu-sans': '@fontsource/dejavu-sans',
  'noto-sans-math': '@fontsource/noto-sans-math',
};

const read = (path: string): string => readFileSync(`node_modules/${path}`, 'utf8');

/** The notice for a package that names its licence but ships no text of it. */
function noticeFor(name: string): string {
  const { author, license } = JSON.parse(read(`${name}/package.json`)) as Record<string, unknown>;
  if (license !== 'MIT' || typeof author !== 'string')
    throw new Error(`The package ${name} has no licence file, so its notice must be added here.`);
  const [terms] = /Permission is hereby granted[^]*/.exec(read('react/LICENSE'))!;
  return `MIT License\n\nCopyright (c) ${author}\n\n${terms.trim()}`;
}

/** Fontkit reads WOFF2 with brotli's decoder, whose files have a licence other than their package's. */
function decoderNotice(): string {
  const [, notice] = /\/\*([^]*?)\*\//.exec(read('brotli/dec/decode.js'))!;
  const [terms] = /[^]*END OF TERMS AND CONDITIONS/.exec(read('comlink/LICENSE'))!;
  return `## The decoder in brotli (Apache-2.0)\n\n${notice.trim()}\n\n${terms}\n`;
}

/** The fonts and the code may be passed on only with their licences. This adds those that Vite does not find. */
export const licences: Plugin = {
  name: 'licences',
  enforce: 'post',
  generateBundle: {
    order: 'post',
    handler(_, bundle) {
      for (const [name, from] of Object.entries(FONTS))
        this.emitFile({ type: 'asset', fileName: `licenses/${name}.txt`, source: read(`${from}/LICENSE`) });
      const code = bundle[CODE_LICENCES];
      if (code?.type !== 'asset') throw new Error(`The build wrote no ${CODE_LICENCES}.`);
      const filled = String(code.source).replace(
        /^## (\S+) - .*(?=\s*(?:^## |(?![^])))/gm,
        (heading, name: string) => `${heading}\n\n${noticeFor(name)}`,
      );
      code.source = `${filled}\n${decoderNotice()}`;
    },
  },
};

/**
 * Temml's style sheet asks for a font whose licence forbids commercial use. Noto Sans Math has those letters too. The
 * rest of the sheet goes into the cascade layer of its component.
 */
export const withoutTemmlFont: Plugin = {
  name: 'without-temml-font',
  enforce: 'pre',
  transform: {
    filter: { id: /temml\/dist\/Temml-Local\.css/ },
    handler: (css) => `@layer ui {${css.replace(/@font-face\s*\{[^}]*\}|font-family: "?Temml"?;/g, '')}}`,
  },
};
