import { StateEffect, StateField, type Extension } from '@codemirror/state';
import { Decoration, EditorView, type DecorationSet } from '@codemirror/view';
import type { Span } from '../../../language/errors.ts';
import { LIMITS } from '../../../language/limits.ts';
import { FUNCTION_WORDS, OPERATOR_WORDS, STATEMENT_WORDS } from '../../../language/spellings.ts';
import { tokenize, type Token } from '../../../language/tokens.ts';

function classOf({ kind, text }: Token): string | null {
  const word = text.toLowerCase();
  if (kind === 'comment') return 'comment';
  if (kind === 'quoted' || kind === 'power' || /^\d+$/.test(text)) return 'number';
  if (kind === 'symbol') return /[{}()[\],;:⟨⟩]/.test(text) ? null : 'operator';
  if (STATEMENT_WORDS.includes(word)) return 'keyword';
  return OPERATOR_WORDS.has(word) || FUNCTION_WORDS.includes(word) ? 'operator' : null;
}

/** The parser's own tokens, so colour and meaning cannot disagree. No token spans lines. */
const colours = EditorView.decorations.of((view) =>
  Decoration.set(
    view.visibleRanges.flatMap((visible) => {
      const { from } = view.state.doc.lineAt(visible.from);
      return [...tokenize(view.state.sliceDoc(from, Math.min(visible.to, from + LIMITS.textBytes)))].flatMap(
        (token) => {
          const name = token.to > visible.from - from && classOf(token);
          return name
            ? [Decoration.mark({ class: `token-${name}` }).range(from + token.from, from + token.to)]
            : [];
        },
      );
    }),
    true,
  ),
);

export interface Marks {
  readonly error?: Span;
  /** The statement being revised. */
  readonly running?: Span;
}

export const setMarks = StateEffect.define<Marks>();

const marks = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(current, { effects, changes, newDoc }) {
    const wanted = effects.find((effect) => effect.is(setMarks))?.value as Marks | undefined;
    if (!wanted) return current.map(changes);
    const line = ({ from }: Span, name: string): ReturnType<Decoration['range']> =>
      Decoration.line({ class: name }).range(newDoc.lineAt(Math.min(from, newDoc.length)).from);
    const { error, running } = wanted;
    const underlined = error && error.from < error.to && error.to <= newDoc.length;
    return Decoration.set(
      [
        ...(running ? [line(running, 'running-line')] : []),
        ...(error ? [line(error, 'error-line')] : []),
        ...(underlined ? [Decoration.mark({ class: 'error-mark' }).range(error.from, error.to)] : []),
      ],
      true,
    );
  },
  provide: (field) => EditorView.decorations.from(field),
});

export const highlighting: Extension = [colours, marks];
