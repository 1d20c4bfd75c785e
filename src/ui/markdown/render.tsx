import type { Definition, Nodes, Parents, Table, Text } from 'mdast';
import { Fragment, lazy, Suspense, type ReactNode } from 'react';
import { glossed } from '../glossary/Glossed.tsx';
import type { Term } from '../glossary/terms.ts';
import type { Formula } from './formulas.ts';
import { definitionsAmong } from './macros.ts';
import { PLACEHOLDER, type Parsed } from './parse.ts';

const Maths = lazy(() => import('./Maths.tsx'));

const SAFE_ADDRESS = /^(https?:\/\/|mailto:)/i;
/** Anything nested deeper is shown as it was typed, since a browser can crash on a very deep page. */
const DEEPEST = 16;

const TAGS = {
  paragraph: 'p',
  heading: 'h3',
  blockquote: 'blockquote',
  listItem: 'li',
  emphasis: 'em',
  strong: 'strong',
} as const;

interface Context {
  readonly source: string;
  readonly formulas: readonly Formula[];
  /** The formulas that define macros, from earlier texts. */
  readonly definitions: readonly string[];
  /** The definitions of links, as in “[1]: https://…”, that are safe and in use. */
  readonly links: ReadonlyMap<string, Definition>;
  /** The glossary terms linked so far, or null where none may be. */
  readonly seen: Set<Term> | null;
  readonly depth: number;
}

function descendants(node: Nodes): Nodes[] {
  return 'children' in node ? [node, ...node.children.flatMap(descendants)] : [node];
}

function linksIn(tree: Nodes): Map<string, Definition> {
  const nodes = descendants(tree);
  const used = new Set(nodes.flatMap((node) => (node.type === 'linkReference' ? node.identifier : [])));
  const safe = nodes
    .filter((node) => node.type === 'definition')
    .filter(({ identifier, url }) => used.has(identifier) && SAFE_ADDRESS.test(url));
  // The first definition of a name is the one that holds.
  return new Map(safe.reverse().map((definition) => [definition.identifier, definition]));
}

function renderText({ value, position }: Text, { formulas, definitions, seen }: Context): ReactNode {
  const first = formulas.findIndex(({ to }) => to > position!.start.offset!);
  return value.split(PLACEHOLDER).map((piece, i, pieces) => {
    const before = i > 0 ? formulas[first + i - 1] : undefined;
    const after = i < pieces.length - 1 ? formulas[first + i] : undefined;
    // A displayed formula breaks the line itself.
    const words = before?.isDisplayed ? piece.trimStart() : piece;
    return (
      <Fragment key={i}>
        {seen ? glossed(words, seen) : words}
        {after && (
          // A translator may move this text's nodes, so React swaps the fallback inside an element that it leaves alone.
          <span translate="no">
            <Suspense fallback={<code aria-busy>{after.tex}</code>}>
              <Maths
                tex={after.tex}
                isDisplayed={after.isDisplayed}
                definitions={[...definitions, ...definitionsAmong(formulas.slice(0, first + i))]}
              />
            </Suspense>
          </span>
        )}
      </Fragment>
    );
  });
}

function renderTable({ children: rows, align }: Table, context: Context): ReactNode {
  const [head, ...body] = rows.map((row, i) => {
    const Cell = i === 0 ? 'th' : 'td';
    return (
      <tr key={i}>
        {row.children.map((cell, column) => (
          <Cell key={column} style={{ textAlign: align?.[column] ?? undefined }}>
            {renderChildren(cell, context)}
          </Cell>
        ))}
      </tr>
    );
  });
  return (
    <table>
      <thead>{head}</thead>
      <tbody>{body}</tbody>
    </table>
  );
}

function renderChildren({ children }: Parents, context: Context): ReactNode {
  const inner = { ...context, depth: context.depth + 1 };
  return children.map((child, i) => <Fragment key={i}>{renderNode(child, inner)}</Fragment>);
}

function renderNode(node: Nodes, context: Context): ReactNode {
  const typed = context.source.slice(node.position!.start.offset, node.position!.end.offset);
  if (context.depth > DEEPEST) return typed;
  switch (node.type) {
    case 'text':
      return renderText(node, context);
    case 'break':
      return <br />;
    case 'thematicBreak':
      return <hr />;
    case 'inlineCode':
      return <code>{node.value}</code>;
    case 'code':
      return <pre>{node.value}</pre>;
    case 'table':
      return renderTable(node, context);
    case 'list': {
      const items = renderChildren(node, context);
      return node.ordered ? <ol start={node.start ?? 1}>{items}</ol> : <ul>{items}</ul>;
    }
    case 'definition':
      return context.links.get(node.identifier) === node ? null : typed;
    case 'link':
    case 'linkReference': {
      const url = node.type === 'link' ? node.url : context.links.get(node.identifier)?.url;
      if (!url || !SAFE_ADDRESS.test(url)) return typed;
      return (
        <a href={url} target="_blank" rel="noreferrer">
          {renderChildren(node, { ...context, seen: null })}
        </a>
      );
    }
    default: {
      // An image is among those left as typed, since it would have to be fetched.
      if (!(node.type in TAGS)) return typed;
      const Tag = TAGS[node.type as keyof typeof TAGS];
      return <Tag>{renderChildren(node as Parents, context)}</Tag>;
    }
  }
}

/** Makes React's elements for the children of a node of the tree, so no text is ever read as HTML. */
export function render(
  parent: Parents,
  { tree, formulas }: Parsed,
  given: Pick<Context, 'source' | 'definitions' | 'seen'>,
): ReactNode {
  return renderChildren(parent, { ...given, formulas, links: linksIn(tree), depth: 0 });
}
