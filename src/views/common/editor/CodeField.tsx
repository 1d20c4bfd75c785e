import { standardKeymap } from '@codemirror/commands';
import { Annotation } from '@codemirror/state';
import { EditorView, keymap, lineNumbers, tooltips } from '@codemirror/view';
import { useEffect, useEffectEvent, useImperativeHandle, useRef, type ReactNode, type Ref } from 'react';
import type { Span } from '../../../language/errors.ts';
import styles from './CodeField.module.css';
import { completion } from './completion.ts';
import { highlighting, markLines, underline, type Marks } from './highlight.ts';

export interface CodeFieldHandle {
  /** Types at the cursor, and wraps the selection if there is an `after`. */
  readonly insert: (before: string, after?: string) => void;
  /** Replaces the text, and selects a part of the new one. */
  readonly replace: (text: string, selected: Span) => void;
}

interface CodeFieldProps extends Marks {
  readonly ref: Ref<CodeFieldHandle>;
  readonly text: string;
  readonly onChange: (text: string) => void;
  readonly onFix: (text: string) => void;
}

const fromStore = Annotation.define<true>();

/** The end of the changed part of the new text, where the caret goes after a fix or an undo. */
function endOfChange(old: string, text: string): number {
  let start = 0;
  while (start < text.length && text[start] === old[start]) start++;
  let kept = 0;
  while (kept < Math.min(old.length, text.length) - start && text.at(-1 - kept) === old.at(-1 - kept)) kept++;
  return text.length - kept;
}

function showMarked(view: EditorView, marks: Omit<Marks, 'notices'>): void {
  markLines(view, marks);
  const first = marks.running ?? marks.marked?.[0];
  if (!first || view.hasFocus) return;
  // Scrolls the editor alone: asking CodeMirror to would scroll the page too.
  const { top, bottom } = view.lineBlockAt(Math.min(first.from, view.state.doc.length));
  const { scrollTop, clientHeight } = view.scrollDOM;
  if (top < scrollTop || bottom > scrollTop + clientHeight)
    view.scrollDOM.scrollTo({ top: top - clientHeight / 2 });
}

/** An error can take room from the field, and must not hide the line that is being typed. */
function keepCaretInSight(view: EditorView): void {
  const caret = view.hasFocus && view.coordsAtPos(view.state.selection.main.head);
  if (caret)
    view.scrollDOM.scrollTop += Math.max(0, caret.bottom - view.scrollDOM.getBoundingClientRect().bottom);
}

/** CodeMirror as a controlled field. It keeps no history of its own, so there is one Undo in the page. */
export default function CodeField({
  ref,
  text,
  error,
  notices,
  running,
  marked,
  onChange,
  onFix,
}: CodeFieldProps): ReactNode {
  const parent = useRef<HTMLDivElement>(null);
  const popups = useRef<HTMLDivElement>(null);
  const view = useRef<EditorView>(null);
  const report = useEffectEvent(onChange);

  useEffect(() => {
    const created = new EditorView({
      parent: parent.current!,
      extensions: [
        keymap.of(standardKeymap),
        lineNumbers(),
        highlighting,
        completion,
        // The editor's box clips its content, and a list of completions may not fit in it.
        tooltips({ parent: popups.current! }),
        EditorView.lineWrapping,
        EditorView.contentAttributes.of({
          'aria-label': 'Model',
          'aria-describedby': 'model-error',
          tabindex: '0',
        }),
        EditorView.updateListener.of(({ docChanged, transactions, state }) => {
          if (docChanged && !transactions.some((change) => change.annotation(fromStore)))
            report(state.doc.toString());
        }),
      ],
    });
    view.current = created;
    const observer = new ResizeObserver(() => keepCaretInSight(created));
    observer.observe(created.scrollDOM);
    return () => {
      observer.disconnect();
      created.destroy();
    };
  }, []);

  useEffect(() => {
    const { doc } = view.current!.state;
    if (doc.toString() === text) return;
    view.current!.dispatch({
      changes: { from: 0, to: doc.length, insert: text },
      selection: { anchor: endOfChange(doc.toString(), view.current!.state.toText(text).toString()) },
      annotations: fromStore.of(true),
    });
  }, [text]);

  useEffect(() => showMarked(view.current!, { error, running, marked }), [text, error, running, marked]);
  useEffect(() => underline(view.current!, { error, notices }, onFix), [text, error, notices, onFix]);

  useImperativeHandle(ref, () => ({
    insert(before, after = '') {
      const { from, to } = view.current!.state.selection.main;
      const inner = after ? view.current!.state.sliceDoc(from, to) : '';
      view.current!.dispatch({
        changes: { from, to, insert: before + inner + after },
        selection: { anchor: from + before.length + inner.length },
      });
      view.current!.focus();
    },
    replace(insert, { from, to }) {
      view.current!.dispatch({
        changes: { from: 0, to: view.current!.state.doc.length, insert },
        selection: { anchor: from, head: to },
        scrollIntoView: true,
        annotations: fromStore.of(true),
      });
      view.current!.focus();
      onFix(insert);
    },
  }));
  return (
    <>
      <div className={styles.field} translate="no" ref={parent} />
      <div className={styles.popups} translate="no" ref={popups} />
    </>
  );
}
