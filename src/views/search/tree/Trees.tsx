import { useMemo, type ReactNode } from 'react';
import { useFigure } from '../../../store/figures.ts';
import { useScene } from '../../../store/scene.ts';
import { PRESENTED_FONT, useDrawingMode } from '../../../ui/presented.ts';
import { Sentence } from '../../../ui/Sentence.tsx';
import { rem, useHeight, useWidth, type Size } from '../../../ui/useWidth.ts';
import { counted } from '../../../ui/words.ts';
import { Legend } from '../../common/Legend.tsx';
import { setViewpoint, useInput } from '../inputs.ts';
import { replayFacts } from '../replay/words.ts';
import { factsOf, isBusy, type RaceView } from '../useRace.ts';
import { layOutTrees, type TreeLayout } from './layout.ts';
import { markIdOf, TREE_LEGEND } from './legend.tsx';
import { openNode } from './nodes.ts';
import type { DrawnNode } from './outline.ts';
import styles from './tree.module.css';
import { TreePicture, type TreeActions } from './TreePicture.tsx';
import { flip, markedIn, type DrawnTree, type TreesView } from './useTrees.ts';

const [FONT_SIZE, LEAST_FONT_SIZE] = [12.5, 11];
const HEADING_HEIGHT = 28;
/** In a narrower room, trees stand one above the other. */
const NARROWEST_ROW = 480;
/** A clicker cannot scroll, so a presented tree shrinks much further than one on the page. */
const LEAST_SCALE = { page: 0.55, presented: 0.25 };
const MOST_SCALE = { page: 1.4, presented: 1.8 };

/** The entries of the legend that a tree needs. */
function marksIn({ root, hiddenFrom }: DrawnTree): string[] {
  const nodes = [root];
  for (const { children } of nodes) nodes.push(...children.filter(({ id }) => id < hiddenFrom));
  return [...new Set(nodes.map(markIdOf))];
}

interface TreesProps {
  readonly race: RaceView;
  readonly trees: TreesView;
  readonly size: Size;
  /** What a click on a node may do. `open` also leads to Propagate. */
  readonly clicks: 'nothing' | 'choose' | 'open';
}

interface TreePanelProps extends Pick<TreesProps, 'race' | 'clicks'> {
  readonly tree: DrawnTree;
  readonly layout: TreeLayout;
}

function TreePanel({ race, clicks, tree, layout }: TreePanelProps): ReactNode {
  const { side, standing, root } = tree;
  const [scene, chosen] = [useScene(), markedIn(tree, useInput('node'))];
  const follower = race.guide === undefined ? undefined : race.standings[1 - side];
  const name = follower ? `${standing.name}, replayed under ${follower.name}` : standing.name;
  const title = `Search tree in ${name}`;
  const figure = useFigure({
    picture: 'trees',
    title,
    marks: useMemo(() => marksIn(tree), [tree]),
    facts: [...factsOf([standing]), ...(follower ? replayFacts(race, root) : [])],
  });
  // The callbacks keep their identity, so that a tree of thousands of nodes is not redrawn with the rest of the page.
  const actions = useMemo(
    (): TreeActions => ({
      onChoose: ({ id }) => setViewpoint(scene, { node: [side, id] }),
      onFlip: ({ id }) => flip(scene, side, id),
    }),
    [scene, side],
  );
  const onOpen =
    follower && clicks === 'open' ? (node: DrawnNode) => openNode(scene, race, tree, node) : undefined;
  return (
    <section style={{ width: rem(layout.panel.width) }} aria-label={`Tree ${side + 1}`}>
      <Sentence as="h3" className={styles.heading} style={{ height: rem(HEADING_HEIGHT) }}>
        <b translate="no">{name}</b> {counted(standing.fails, 'fail')}
      </Sentence>
      <TreePicture
        ref={figure}
        {...{ layout, title, chosen, onOpen }}
        model={race.model}
        {...(clicks !== 'nothing' && actions)}
      />
    </section>
  );
}

/** The racers' trees, to one scale, fitted to a size. */
export function Trees({ race, trees: { drawn }, size: { width, height }, clicks }: TreesProps): ReactNode {
  const isPresented = useDrawingMode() !== 'page';
  const isStacked = width < NARROWEST_ROW;
  const layouts = useMemo(() => {
    if (drawn.length === 0 || width === 0) return [];
    const room = { width, height: Math.max(60, height - HEADING_HEIGHT * (isStacked ? drawn.length : 1)) };
    const whole = layOutTrees(
      drawn.map(({ root }) => root),
      room,
      {
        isStacked,
        fontSize: isPresented ? PRESENTED_FONT : FONT_SIZE,
        leastFontSize: isPresented ? PRESENTED_FONT : LEAST_FONT_SIZE,
        mostScale: isPresented ? MOST_SCALE.presented : MOST_SCALE.page,
        leastScale: isPresented ? LEAST_SCALE.presented : LEAST_SCALE.page,
      },
    );
    return whole.map((layout, i) => ({
      ...layout,
      placed: layout.placed.filter((node) => node.drawn.id < drawn[i].hiddenFrom),
    }));
  }, [drawn, width, height, isStacked, isPresented]);
  return (
    <div className={styles.trees} data-picture data-stacked={isStacked || undefined} aria-busy={isBusy(race)}>
      {layouts.map((layout, i) => (
        <TreePanel key={drawn[i].side} {...{ race, clicks, layout }} tree={drawn[i]} />
      ))}
    </div>
  );
}

/** The trees in the room that the page has left, over their legend. */
export function TreeRoom({ race, trees }: Pick<TreesProps, 'race' | 'trees'>): ReactNode {
  const [[widthRef, width], [heightRef, height]] = [useWidth(), useHeight()];
  const marks = useMemo(() => trees.drawn.flatMap(marksIn), [trees.drawn]);
  const summarised = trees.drawn.find(({ standing }) => standing.tree.summaries.length > 0);
  const count = race.guide === undefined ? Math.min(2, race.standings.length) : 1;
  return (
    <div ref={widthRef} className={styles.withLegend}>
      <div ref={heightRef} className={styles.room} data-trees={count}>
        <Trees {...{ race, trees }} size={{ width, height }} clicks="open" />
      </div>
      <div className={styles.legend}>
        <Legend legend={TREE_LEGEND} marks={marks} />
        {summarised && (
          <p className="quiet">{`Summarised past ${counted(summarised.standing.tree.nodes.length, 'node')}. Counts are exact.`}</p>
        )}
      </div>
    </div>
  );
}
