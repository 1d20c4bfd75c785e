import { useMemo, type ReactNode } from 'react';
import { definitionsIn } from './macros.ts';
import styles from './Markdown.module.css';
import { parse } from './parse.ts';
import { render } from './render.tsx';

interface MarkdownProps {
  readonly text: string;
  /** Shows the text as it was typed. */
  readonly plain?: boolean;
  /** The Markdown texts that come before this one in its deck. The macros that they define hold here. */
  readonly earlier?: readonly string[];
}

/** The earlier definitions, as one array for as long as they stay the same, so that nothing is typeset again. */
function useDefinitions(earlier: readonly string[] = []): readonly string[] {
  const json = JSON.stringify(earlier.flatMap(definitionsIn));
  return useMemo(() => JSON.parse(json) as string[], [json]);
}

/** Paragraphs of Markdown, with TeX maths. */
export function Markdown({ text, plain, earlier }: MarkdownProps): ReactNode {
  const definitions = useDefinitions(earlier);
  const content = useMemo(() => {
    if (plain) return <p>{text}</p>;
    const parsed = parse(text);
    return render(parsed.tree, parsed, { source: text, definitions, seen: new Set() });
  }, [text, plain, definitions]);
  // As in a Sentence, the element is replaced whole, since a translator may have replaced its text nodes.
  return (
    <div key={`${plain} ${text}`} className={styles.markdown} data-sentence>
      {content}
    </div>
  );
}

/** One line of Markdown, to stand inside a heading. */
export function MarkdownLine({ text, plain, earlier }: MarkdownProps): ReactNode {
  const definitions = useDefinitions(earlier);
  const content = useMemo(() => {
    if (plain) return text;
    const parsed = parse(text, 'line');
    const [line] = parsed.tree.children;
    return line?.type === 'paragraph'
      ? render(line, parsed, { source: text, definitions, seen: null })
      : text;
  }, [text, plain, definitions]);
  return (
    <span key={`${plain} ${text}`} className={styles.markdown} data-sentence>
      {content}
    </span>
  );
}
