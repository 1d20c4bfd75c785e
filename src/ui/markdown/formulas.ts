import type { Nodes } from 'mdast';

/** A formula, with the offsets of its delimiters in a text. */
export interface Formula {
  readonly from: number;
  readonly to: number;
  readonly tex: string;
  /** Whether it has a line of its own. */
  readonly isDisplayed: boolean;
}

/** A stretch of plain text, outside code and addresses, where a formula may start. */
interface Prose {
  readonly from: number;
  readonly to: number;
  /** The end of its paragraph, heading or table row. */
  readonly blockEnd: number;
  /** How many block quotes it is in. */
  readonly quotes: number;
}

function proseIn(node: Nodes, blockEnd = 0, quotes = 0): Prose[] {
  const [from, to] = [node.position!.start.offset!, node.position!.end.offset!];
  if (node.type === 'text') return [{ from, to, blockEnd, quotes }];
  // The text of a link such as <https://…> is its address.
  if (!('children' in node) || (node.type === 'link' && node.children[0]?.position!.end.offset === to - 1))
    return [];
  const end = /^(paragraph|heading|tableRow)$/.test(node.type) ? to : blockEnd;
  return node.children.flatMap((child) => proseIn(child, end, quotes + Number(node.type === 'blockquote')));
}

/** Any delimiter, or else an escaped character, which is matched so that it is passed over. */
const DELIMITER = /\$+|\\(?:begin|end)\{(?:equation|align|alignat|gather|multline)\*?\}|\\[^]/g;

function closerOf(opener: string): string | undefined {
  if (opener.startsWith('$')) return opener;
  return opener.startsWith('\\begin')
    ? opener.replace('begin', 'end')
    : { '\\(': '\\)', '\\[': '\\]' }[opener];
}

/** Whether the dollar sign at an offset stands as it does in “and $n$” or “($n$)”. */
function looksLikeOpener(text: string, at: number): boolean {
  return (
    /\s[([“‘"'*_]*$/.test(text.slice(Math.max(0, at - 5), at)) && /[^\s.,;:!?)]/.test(text.charAt(at + 1))
  );
}

const isDigitAt = (text: string, at: number): boolean => /\d/.test(text.charAt(at));

/**
 * The formulas between $…$, $$…$$, \(…\) and \[…\], and LaTeX's display environments. `tree` is the text read as
 * Markdown, with any formulas that are known so far taken out.
 */
export function findFormulas(text: string, tree: Nodes): Formula[] {
  const prose = proseIn(tree);
  const delimiters = Array.from(text.matchAll(DELIMITER), ({ 0: mark, index }) => ({ mark, at: index }));
  const formulas: Formula[] = [];
  let next = 0;
  for (const { mark, at: from } of delimiters) {
    const closer = closerOf(mark);
    // The delimiter's last character is looked up, since a placeholder may start with a line break.
    const last = from + mark.length - 1;
    const place = prose.find((each) => each.from <= last && last < each.to);
    if (from < next || !closer || !place) continue;
    const [start, isDisplayed] = [from + mark.length, mark !== '$' && mark !== '\\('];

    // A displayed formula may hold lines that look like lists or headings. One that starts a line may hold blank ones.
    const startsLine = /^[\s>]*$/.test(text.slice(text.lastIndexOf('\n', from) + 1, from));
    const blankLine = start + text.slice(start).search(/\n[ \t>\r]*\n|$/);
    const limit = !isDisplayed ? place.blockEnd : startsLine ? text.length : blankLine;
    const close = delimiters.find((each) => each.at >= start && each.at < limit && each.mark === closer);
    // Like a fence of code, $$ alone on a line needs no closing one.
    if (!close && !(mark === '$$' && startsLine && /^[ \t\r]*\n/.test(text.slice(start)))) continue;
    const [end, to] = close ? [close.at, close.at + closer.length] : [limit, limit];

    // A dollar sign beside a number may be a price: “$5 or $10”, “5$ or 10$”, “a $5 coin and $n$ notes”.
    if (mark.startsWith('$')) {
      const followsNumber = isDigitAt(text, from - 1);
      if (isDigitAt(text, to)) continue;
      if ((followsNumber || isDigitAt(text, start)) && mark === '$' && looksLikeOpener(text, end)) continue;
      next = to;
      if (followsNumber) continue;
    }
    next = to;
    const quoteMarks = new RegExp(`\\n(?:[ \\t]*>){0,${place.quotes}}`, 'g');
    const source = mark.startsWith('\\begin') ? text.slice(from, to) : text.slice(start, end);
    formulas.push({ from, to, tex: source.replace(quoteMarks, '\n').trim(), isDisplayed });
  }
  return formulas;
}
