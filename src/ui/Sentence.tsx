import { Children, Fragment, isValidElement, type HTMLAttributes, type ReactNode } from 'react';
import { splitNotation } from './translation/notation.ts';

type Props = { readonly children?: ReactNode } & Readonly<Record<string, unknown>>;

const isText = (child: unknown): child is string | number | bigint =>
  typeof child === 'string' || typeof child === 'number' || typeof child === 'bigint';

/** A text that changes whenever what the children would show does. */
function contentOf(children: ReactNode): string {
  const parts = Children.toArray(children).map((child) => {
    if (!isValidElement<Props>(child)) return isText(child) ? String(child) : '';
    const { children: inner, ...props } = child.props;
    // A component may show any of its plain properties, where an element shows only its children.
    const shown = typeof child.type === 'string' ? [child.type] : Object.values(props).filter(isText);
    return `<${child.key} ${shown.join()}>${contentOf(inner)}</>`;
  });
  return parts.join('');
}

/** The children with fragments opened, and neighbouring texts joined so that a formula is one piece. */
function runsOf(children: ReactNode): ReactNode[] {
  const opened = (nodes: ReactNode): ReactNode[] =>
    Children.toArray(nodes).flatMap((child) =>
      isValidElement<Props>(child) && child.type === Fragment ? opened(child.props.children) : [child],
    );
  const runs: ReactNode[] = [];
  for (const child of opened(children)) {
    const last = runs.at(-1);
    if (isText(child) && isText(last)) runs[runs.length - 1] = `${last}${child}`;
    else runs.push(child);
  }
  return runs;
}

/** A formula up to this long stays on one line. */
const LONGEST_UNBROKEN = 14;

/** A text with its notation marked, so that a translator leaves that alone. It belongs in a `Sentence`. */
export function withNotation(text: string): ReactNode[] {
  return splitNotation(text).flatMap((part, i): ReactNode[] => {
    // The spaces around notation stay outside it, so that a line can break there.
    const notation = part.text.trim();
    const [before, after] = part.text.split(notation);
    if (!part.isNotation || !notation) return [part.text];
    const isUnbroken = notation.length <= LONGEST_UNBROKEN || undefined;
    return [
      before,
      <var key={i} translate="no" data-unbroken={isUnbroken}>
        {notation}
      </var>,
      after,
    ];
  });
}

interface SentenceProps extends HTMLAttributes<HTMLElement> {
  readonly as?:
    'p' | 'div' | 'span' | 'li' | 'h2' | 'h3' | 'dt' | 'dd' | 'b' | 'small' | 'figcaption' | 'caption';
}

/**
 * Computed text. A browser's translator replaces text nodes, so React would update ones that have left the page. This
 * element is therefore replaced whole whenever its content changes. A live region goes around it.
 */
export function Sentence({ as: Element = 'p', children, ...props }: SentenceProps): ReactNode {
  return (
    <Element key={contentOf(children)} data-sentence {...props}>
      {runsOf(children).map((run, i) => (
        <Fragment key={i}>{isText(run) ? withNotation(String(run)) : run}</Fragment>
      ))}
    </Element>
  );
}
