import { quote, type Span } from './errors.ts';

export interface Edit extends Span {
  readonly insert: string;
}

/** A likely meaning of some text. It becomes a fix only if the edited text can be read. */
export interface Suggestion {
  readonly label: string;
  readonly edits: readonly Edit[];
  /** Suggestions of one kind are applied together, so that one click mends a repeated mistake. */
  readonly kind?: string;
  /** Other kinds that are applied with it, where its edits leave errors that they mend. */
  readonly followedBy?: readonly string[];
}

/** Text that can be read, but probably not as its writer meant. */
export interface Doubt {
  readonly span: Span;
  /** How the text was read. */
  readonly reason: string;
  readonly suggest: () => readonly Suggestion[];
}

export function replacement({ from, to }: Span, insert: string, label?: string): Suggestion {
  return { label: label ?? `Write ${quote(insert)}`, edits: [{ from, to, insert }] };
}

export function insertion(at: number, insert: string, label = `Add ${quote(insert.trim())}`): Suggestion {
  return { ...replacement({ from: at, to: at }, insert, label), kind: label };
}

export function ofKind(kind: string, suggestion: Suggestion): Suggestion {
  return { ...suggestion, kind };
}

/** The edits must be in the order of the text, and must not overlap. */
export function applyEdits(text: string, edits: readonly Edit[]): string {
  const pieces = edits.map(({ from, insert }, i) => text.slice(edits[i - 1]?.to ?? 0, from) + insert);
  return pieces.join('') + text.slice(edits.at(-1)?.to ?? 0);
}
