import type { ReactNode } from 'react';
import { Glossed } from '../../../ui/glossary/Glossed.tsx';
import type { Question } from '../../../analysis/question.ts';
import { relationIn, verdictIn, type Matrix, type Verdict } from '../../../analysis/relate.ts';
import { useNameOf } from '../../../store/ownOrders.ts';
import { editCompare } from '../inputs.ts';
import { SetCard } from '../SetCard.tsx';
import { kindOfSet, OVER, verdictText } from '../words.ts';

/** Explains a verdict by applying the definition of expressiveness or compactness to this pair. */
function reason(a: string, verdict: Verdict, b: string, { notion, fixed, over }: Question): string {
  const kind = `${kindOfSet(over, fixed)} in this universe`;
  const [better, worse] = verdict === 'less' ? [b, a] : [a, b];
  const byExactness = notion === 'expressiveness';
  if (a === b) return 'It is the same order. Choose a cell off the diagonal.';
  if (verdict === 'same')
    return byExactness
      ? `Every ${kind} is exact in both or in neither.`
      : `Every ${kind} has closures of one size in both.`;
  if (verdict === 'incomparable')
    return `Each ${byExactness ? 'is exact where the other is not' : 'has the smaller closure'} on some ${kind}.`;
  return byExactness
    ? `Every ${kind} that is exact in ${worse} is exact in ${better}, but not the other way round.`
    : `No ${kind} has a larger closure in ${better}, and at least one has a smaller.`;
}

interface RelationPanelProps {
  readonly matrix: Matrix | null;
  /** The matrix under the other reading (all sets, or only ranges), if it has been decided. */
  readonly otherMatrix: Matrix | null;
  readonly a: string;
  readonly b: string;
}

function Direction({
  matrix,
  otherMatrix,
  a,
  b,
}: RelationPanelProps & { readonly matrix: Matrix }): ReactNode {
  const { universe, question } = matrix;
  const nameOf = useNameOf();
  const kind = kindOfSet(question.over, question.fixed);
  const witness = relationIn(matrix, a, b).forA;
  if (witness) return <SetCard title={`Favours ${a}`} text={witness.text} {...{ universe, a, b }} />;
  const beyond = otherMatrix && relationIn(otherMatrix, a, b).forA;
  if (beyond)
    return (
      <SetCard aside title={`Not a range, but favours ${a}`} text={beyond.text} {...{ universe, a, b }} />
    );
  return (
    <section className="card set-card aside empty" aria-label={`Nothing favours ${nameOf(a)}`}>
      <h3>Nothing favours {nameOf(a)}</h3>
      <p className="quiet">
        No {kind} in this universe{' '}
        {question.notion === 'expressiveness'
          ? `is exact in ${nameOf(a)} and not in ${nameOf(b)}`
          : `has a smaller closure in ${nameOf(a)} than in ${nameOf(b)}`}
        .
      </p>
    </section>
  );
}

function Sentence({
  matrix,
  otherMatrix,
  a,
  b,
}: RelationPanelProps & { readonly matrix: Matrix }): ReactNode {
  const { question } = matrix;
  const [first, second] = [a, b].map(useNameOf());
  const verdict = verdictIn(matrix, a, b);
  const otherVerdict = otherMatrix ? verdictIn(otherMatrix, a, b) : verdict;
  const otherReading = question.over === 'all' ? 'ranges' : 'all';
  return (
    <>
      <h2>
        {OVER[question.over]}, <Glossed>{verdictText(first, verdict, second, question.notion)}</Glossed>.
      </h2>{' '}
      <span>
        <Glossed>{reason(first, verdict, second, question)}</Glossed>
      </span>{' '}
      {otherVerdict !== verdict && (
        <button type="button" className="link" onClick={() => editCompare({ over: otherReading })}>
          {OVER[otherReading]}, {verdictText(first, otherVerdict, second, question.notion)}.
        </button>
      )}
    </>
  );
}

/** The chosen cell: its verdict, the reason, and a witness for each direction. */
export function RelationPanel({
  matrix,
  otherMatrix,
  a,
  b,
  showsSets,
}: RelationPanelProps & { readonly showsSets: boolean }): ReactNode {
  return (
    <>
      <div className="finding" role="status">
        {matrix && <Sentence {...{ matrix, otherMatrix, a, b }} />}
      </div>
      {matrix && showsSets && (
        <div className="witnesses">
          <Direction {...{ matrix, otherMatrix, a, b }} />
          <Direction {...{ matrix, otherMatrix }} a={b} b={a} />
        </div>
      )}
      <p className="quiet">
        {matrix && `Definition ${matrix.question.notion === 'expressiveness' ? 7 : 8} speaks of all sets. `}A
        range, as in the paper’s examples, is all the multisets whose cardinality and variety lie within given
        bounds.
      </p>
    </>
  );
}
