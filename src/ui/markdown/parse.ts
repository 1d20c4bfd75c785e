import type { Root } from 'mdast';
import { fromMarkdown } from 'mdast-util-from-markdown';
import { gfmTableFromMarkdown } from 'mdast-util-gfm-table';
import { cjkFriendlyExtension } from 'micromark-extension-cjk-friendly';
import { gfmTable } from 'micromark-extension-gfm-table';
import { findFormulas, type Formula } from './formulas.ts';

/** The parser's names for the constructs that are switched off. */
const HTML = ['htmlFlow', 'htmlText'];
const BLOCKS = ['blockQuote', 'codeFenced', 'codeIndented', 'headingAtx', 'list', 'table', 'thematicBreak'];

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
    // A $$ that closes a formula on a line of its own also ends the paragraph.
    const ending = /\n\$\$\r?\n/.test(text.slice(to - 3, to + 2)) ? '$\n' : '$';
    return `${text.slice(formulas[i - 1]?.to ?? 0, from)}$${FILLER.repeat(to - from - 1 - ending.length)}${ending}`;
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
  const tree = read(text);
  const formulas = findFormulas(text, tree);
  return { tree: formulas.length > 0 ? read(withPlaceholders(text, formulas)) : tree, formulas };
}
