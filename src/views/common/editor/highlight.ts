import { setDiagnostics, type Diagnostic } from '@codemirror/lint';
import { StateEffect, StateField, type Extension } from '@codemirror/state';
import { Decoration, EditorView, type DecorationSet } from '@codemirror/view';
import type { Fix, Span } from '../../../language/errors.ts';
import { LIMITS } from '../../../language/limits.ts';
import { tokenize } from '../../../language/tokens.ts';
import styles from './code.module.css';
import { classOf } from './tokenClass.ts';

/** Colours the lines in view, each of which can be read alone since no token spans lines. */
const colours = EditorView.decorations.of((view) =>
  Decoration.set(
    view.visibleRanges.flatMap((visible) => {
      const { from } = view.state.doc.lineAt(visible.from);
      return [...tokenize(view.state.sliceDoc(from, Math.min(visible.to, from + LIMITS.textBytes)))].flatMap(
        (token) => {
          const name = token.to > visible.from - from && classOf(token);
          return name ? [Decoration.mark({ class: name }).range(from + token.from, from + token.to)] : [];
        },
      );
    }),
    true,
  ),
);

type Lines = Omit<Marks, 'notices'>;

const setLines = StateEffect.define<Lines>();

const lines = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(current, { effects, changes, newDoc }) {
    const wanted = effects.find((effect) => effect.is(setLines))?.value as Lines | undefined;
    if (!wanted) return current.map(changes);
    const lineAt = (offset: number): number => newDoc.lineAt(Math.min(offset, newDoc.length)).number;
    const { error, running, marked = [] } = wanted;
    const states = new Map<number, string>();
    const mark = ({ from, to }: Span, state: string): void => {
      for (let line = lineAt(from); line <= lineAt(to); line++) states.set(line, state);
    };
    for (const span of marked) mark(span, 'marked');
    if (running) mark(running, 'running');
    if (error) states.set(lineAt(error.span.from), 'error');
    return Decoration.set(
      Array.from(states, ([line, state]) =>
        Decoration.line({ class: styles.line, attributes: { 'data-line': state } }).range(
          newDoc.line(line).from,
        ),
      ),
      true,
    );
  },
  provide: (field) => EditorView.decorations.from(field),
});

export const highlighting: Extension = [colours, lines];

/** An error or a notice. */
interface Remark {
  readonly span: Span;
  readonly reason: string;
  readonly fixes: readonly Fix[];
}

export interface Marks {
  readonly error?: Remark;
  readonly notices: readonly Remark[];
  /** The statement being revised. */
  readonly running?: Span;
  /** Statements to point out, such as those of a conflict. */
  readonly marked?: readonly Span[];
}

export function markLines(view: EditorView, marks: Lines): void {
  view.dispatch({ effects: setLines.of(marks) });
}

/** Underlines each error and notice. Pointing at one shows its reason and its fixes. */
export function underline(view: EditorView, { error, notices }: Marks, onFix: (text: string) => void): void {
  const within = (offset: number): number => Math.min(offset, view.state.doc.length);
  const diagnostics = (error ? [error] : notices).map(({ span, reason, fixes }): Diagnostic => ({
    from: within(span.from),
    to: within(span.to),
    severity: error ? 'error' : 'warning',
    markClass: error ? styles.error : styles.doubt,
    message: reason,
    actions: fixes.map(({ label, text }) => ({ name: label, apply: () => onFix(text) })),
  }));
  view.dispatch(setDiagnostics(view.state, diagnostics));
}
