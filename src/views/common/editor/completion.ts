import {
  acceptCompletion,
  autocompletion,
  moveCompletionSelection,
  selectedCompletion,
  snippetCompletion,
  type Completion,
  type CompletionContext,
  type CompletionResult,
} from '@codemirror/autocomplete';
import { Prec, type Extension } from '@codemirror/state';
import { keymap, type EditorView } from '@codemirror/view';
import { declaredNames, type NameKind } from '../../../language/declared.ts';
import { KEYWORDS, type Keyword } from '../../../language/keywords.ts';
import { LIMITS } from '../../../language/limits.ts';
import { tokenize } from '../../../language/tokens.ts';

const KINDS: Record<NameKind, string> = {
  var: 'multiset variable',
  int: 'integer variable',
  let: 'constant',
  universe: 'element',
};

/** What is inserted for a word that has several places to fill in. */
const TEMPLATES: Readonly<Record<string, string | undefined>> = {
  universe: 'universe {${elements}}',
  let: 'let ${n} = ${value}',
  int: 'int ${k} in ${least}..${greatest}',
  occ: 'occ(${element}, ${X})',
  forall: 'forall(${i} in ${range})(${})',
  exists: 'exists(${i} in ${range})(${})',
};

function completionOf({ word, kind, meaning }: Keyword): Completion {
  const template = TEMPLATES[word] ?? (kind === 'function' ? `${word}(\${})` : `${word} `);
  return snippetCompletion(template, { label: word, detail: meaning });
}

/** The words that can stand after the text before them on the line. */
function keywordsAfter(before: string): Keyword[] {
  const startsStatement = /(^|;)\s*$/.test(before);
  const followsOperand = /[\p{L}\p{M}\d_)\]}⟩|‖∅"]\s*$/u.test(before);
  return KEYWORDS.filter(({ word, kind }) => {
    if (word === 'where') return followsOperand;
    if (kind === 'statement') return startsStatement || /\bsolve\s+$/i.test(before);
    return kind === 'function' || kind === 'value' || word === 'not' || followsOperand;
  });
}

/** Matches a line whose next word is a new name, for which there is nothing to complete. */
const NEW_NAME = /(?:^|;)\s*(?:universe\b.*|(?:var|int|let)\s[^[=]*)$/i;

function complete({ state, pos, explicit }: CompletionContext): CompletionResult | null {
  const line = state.doc.lineAt(pos);
  const before = line.text.slice(0, pos - line.from);
  if (state.doc.length > LIMITS.textBytes || [...tokenize(before)].some(({ kind }) => kind === 'comment'))
    return null;
  const typed = /[\p{L}\p{M}\d_]{0,100}$/u.exec(before.slice(-100))![0];
  const from = pos - typed.length;
  const others = `${state.sliceDoc(0, from)} ${state.sliceDoc(pos)}`;

  // Nothing pops up for a number, a new name or a word that is already whole.
  if (!explicit) {
    if (/^\d*$/.test(typed) || NEW_NAME.test(before) || KEYWORDS.some(({ word }) => word === typed))
      return null;
    for (const { kind, text } of tokenize(others)) if (kind === 'word' && text === typed) return null;
  }
  const names = Array.from(declaredNames(others), ([label, kind]) => ({ label, detail: KINDS[kind] }));
  const words = keywordsAfter(before.slice(-200, before.length - typed.length)).map(completionOf);
  const options = [...names, ...words].filter(({ label }) =>
    label.toLowerCase().startsWith(typed.toLowerCase()),
  );
  return { from, options, filter: false };
}

/** Takes the completion that is chosen, or else the first. */
function takeCompletion(view: EditorView): boolean {
  if (!selectedCompletion(view.state)) moveCompletionSelection(true)(view);
  return acceptCompletion(view);
}

export const completion: Extension = [
  // No completion is chosen until an arrow key chooses it, so until then Enter ends the line.
  autocompletion({ override: [complete], icons: false, interactionDelay: 0, selectOnOpen: false }),
  // This goes before the Tab that moves on to a function's next argument.
  Prec.highest(keymap.of([{ key: 'Tab', run: takeCompletion }])),
];
