import type { Span } from '../../../language/errors.ts';
import { tokenize } from '../../../language/tokens.ts';

/** Where a model declares its universe, over however many lines. It goes by tokens, so the text may have an error. */
export function universeSpan(text: string): Span | null {
  let span: Span | null = null;
  let previous = '\n';
  let depth = 0;
  for (const { kind, text: word, from, to } of tokenize(text)) {
    if (kind === 'comment') continue;
    const endsStatement = word === '\n' || word === ';';
    if (!span) {
      if (/^[\n;]$/.test(previous) && word.toLowerCase() === 'universe') span = { from, to };
    } else if (endsStatement) {
      if (depth <= 0 && previous !== ',') break;
      continue;
    } else {
      depth += Number(/^[([{⟨]$/.test(word)) - Number(/^[)\]}⟩]$/.test(word));
      span = { from: span.from, to };
    }
    previous = word;
  }
  return span;
}
