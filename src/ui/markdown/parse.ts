import type { Root } from 'mdast';
import { fromMarkdown } from 'mdast-util-from-markdown';
import { gfmTableFromMarkdown } from 'mdast-util-gfm-table';
import { cjkFriendlyExtension } from 'micromark-extension-cjk-friendly';
import { gfmTable } from 'micromark-extension-gfm-table';
import { findFormulas, type Formula } from './formulas.ts';

/** The parser's names for the constructs that are switched off. */
const HTML = ['htmlFlow', 'htmlText'];
const BLOCKS = ['blockQuote', 'codeFenced', 'codeIndented', 'headingAtx', 'list', 'table', 'thematicBreak'];

const MOST_ROUNDS = 20;

/** Unicode sets this character aside for a program's own use. */
const FILLER = '\uFDD0';

/** What stands for a formula in the tree's text. */
export const PLACEHOLDER = /\$\uFDD0+\$/;

export interface Parsed {
  readonly tree: Root;
  readonly formulas: readonly Formula[];
}

/** The text with a placeholder of the same length for each formula, so that offsets stay as they are. */
function withPlaceholders(text: string, formulas: readonly Formula[]): string {
  const pieces = formulas.map(({ from, to }, i) => {
    // A formula between two lines of $$ is a paragraph of its own, and no part of a list or a quote above it.
    const isFenced =
      /^\n?$/.test(text.charAt(from - 1)) &&
      /^\$\$\r?\n[^]+\n\$\$$/.test(text.slice(from, to)) &&
      /^[\r\n]?$/.test(text.charAt(to));
    const [open, close] = isFenced ? ['\n$', '$\n'] : ['$', '$'];
    const filler = FILLER.repeat(to - from - open.length - close.length);
    return text.slice(formulas[i - 1]?.to ?? 0, from) + open + filler + close;
  });
  return pieces.join('') + text.slice(formulas.at(-1)?.to ?? 0);
}

/** Formulas are taken out first, or Markdown would read their signs as lists, emphasis and the bars of a table. */
export function parse(typed: string, as: 'blocks' | 'line' = 'blocks'): Parsed {
  const read = (text: string): Root =>
    fromMarkdown(text, {
      extensions: [
        gfmTable(),
        cjkFriendlyExtension(),
        { disable: { null: as === 'line' ? [...HTML, ...BLOCKS] : HTML } },
      ],
      mdastExtensions: [gfmTableFromMarkdown()],
    });
  const text = typed.replaceAll(FILLER, '\uFFFD');
  let parsed: Parsed = { tree: read(text), formulas: [] };
  // A backtick in a formula can make later ones look like code, so the search is repeated until it finds no change.
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const formulas = findFormulas(text, parsed.tree);
    if (JSON.stringify(formulas) === JSON.stringify(parsed.formulas)) break;
    parsed = { tree: read(withPlaceholders(text, formulas)), formulas };
  }
  return parsed;
}
