import type { ReactNode } from 'react';
import type { Question } from '../../../analysis/question.ts';
import { isComfortable, isDecidable } from '../../../analysis/reach.ts';
import { ORDER_NAMES } from '../../../kernel/order.ts';
import { suits } from '../../../language/order.ts';
import { useMatrices } from '../../../store/analysis.ts';
import { useNameOf, useOwnDefinitions } from '../../../store/ownOrders.ts';
import { usePresenting } from '../../../store/presenting.ts';
import { useSorted } from '../../../store/sorted.ts';
import { useUniverse } from '../../../store/universe.ts';
import { JobStatus } from '../../../ui/JobStatus.tsx';
import { useWidth } from '../../../ui/useWidth.ts';
import { editCompare, pairSuiting, useCompareInputs } from '../inputs.ts';
import { Unsuited } from '../../common/Unsuited.tsx';
import { SceneSetting } from '../SceneSetting.tsx';
import { TooLarge } from '../TooLarge.tsx';
import { useEvidence } from '../useEvidence.tsx';
import { OVER } from '../words.ts';
import { HasseDiagram } from './HasseDiagram.tsx';
import { layOutMatrix } from './grid.ts';
import { MatrixFigure } from './MatrixFigure.tsx';
import { RelationPanel } from './RelationPanel.tsx';
import './matrix.css';

const NOTIONS = [
  ['expressiveness', 'Expressiveness'],
  ['compactness', 'Compactness'],
] as const;
const FIXED = [
  ['none', 'Nothing'],
  ['cardinality', 'Cardinality'],
  ['variety', 'Variety'],
  ['both', 'Both'],
] as const;
const READINGS = [
  ['all', 'All sets'],
  ['ranges', 'Ranges'],
] as const;

/** Presented, the matrix is drawn about as narrow as its words allow, and then enlarged to fill the slide. */
const PRESENTED_WIDTH = 660;

export function MatrixSection(): ReactNode {
  const universe = useUniverse();
  const { notion, fixed, over, ...scene } = useCompareInputs();
  const [a, b] = pairSuiting(universe, [scene.a, scene.b]);
  const wanted = [...new Set([...ORDER_NAMES, ...useOwnDefinitions(), ...[scene.a, scene.b].sort()])];
  const names = wanted.filter((name) => suits(name, universe));
  // Drawing a witness needs ranks, so orders with a computed key are sorted first.
  const [sorted] = useSorted(universe, names);
  const [matrixGauge, matrixWidth] = useWidth();
  const [diagramGauge, diagramWidth] = useWidth();
  const nameOf = useNameOf();
  const presenting = usePresenting();
  const asked: Question = { notion, fixed, over };
  const other: Question = { notion, fixed, over: over === 'all' ? 'ranges' : 'all' };
  // The other reading (all sets, or only ranges) is needed only for a remark, so
  // it is decided only where that is quick.
  const job = useMatrices(universe, isComfortable(universe) ? [asked, other] : [asked], names);
  const [matrix = null, otherMatrix = null] = job.result ?? [];
  const canDecide = isDecidable(universe, asked);
  const { showsFigure, showsSets, link } = useEvidence('matrix', canDecide && a !== b);

  return (
    <>
      <div className="settings controls">
        <SceneSetting label="Notion" field="notion" options={NOTIONS} />
        <SceneSetting label="Fixed" field="fixed" options={FIXED} />
        <SceneSetting label="Over" field="over" options={READINGS} />
      </div>
      <Unsuited universe={universe} names={wanted} />
      {canDecide ? (
        <div className="matrix-figures">
          <div className="matrix-slot" hidden={!showsFigure} ref={matrixGauge}>
            {matrixWidth > 0 && (
              <MatrixFigure
                {...{ matrix, names, notion, a, b }}
                width={presenting ? Math.min(matrixWidth, PRESENTED_WIDTH) : matrixWidth}
              />
            )}
          </div>
          <div className="diagram-slot" ref={diagramGauge}>
            {matrix && diagramWidth > 0 && (
              <HasseDiagram
                {...{ matrix, a, b }}
                width={diagramWidth}
                height={layOutMatrix(names.map(nameOf), matrixWidth).height}
              />
            )}
          </div>
          <div className="relation">
            <JobStatus doing="Comparing every pair of orders" {...job} />
            <RelationPanel
              {...{ matrix, otherMatrix, a, b }}
              showsSets={showsSets && sorted.includes(a) && sorted.includes(b)}
            />
            {link}
          </div>
        </div>
      ) : (
        <TooLarge task={`decide ${OVER[over].toLowerCase()}`} question={asked}>
          {isDecidable(universe, other) && (
            <button type="button" onClick={() => editCompare({ over: other.over })}>
              Decide {OVER[other.over].toLowerCase()} instead
            </button>
          )}
        </TooLarge>
      )}
    </>
  );
}
