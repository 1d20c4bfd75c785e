import type { Span } from '../errors.ts';
import { bracketStep, spanOver } from '../grammar/reading.ts';
import { tokenize, type Token } from '../tokens.ts';

// Splitting a text into statements as MiniZinc does, to find those that are not in our notation.

export interface PastedStatement extends Span {
  readonly tokens: readonly Token[];
  /** Its text on one line, without comments and annotations. */
  readonly plain: string;
  /** Where its semicolon ends, if it has one. */
  readonly end: number;
}

const GOES_ON = /^([-+*=:,]|\.\.|of|var|solve|output)$/;
const CARRIES_ON = /^([+=:]|of|satisfy)$/;

function endsAtLineBreak(tokens: readonly Token[], next: Token): boolean {
  const isUnfinishedGoal =
    tokens[0].text === 'solve' && !tokens.some(({ text }) => /^(satisfy|m(in|ax)imi[sz]e)$/.test(text));
  return !isUnfinishedGoal && !GOES_ON.test(tokens.at(-1)!.text) && !CARRIES_ON.test(next.text);
}

/** The stretches such as “:: int_search(…)”. */
export function annotationsIn(tokens: readonly Token[]): Span[] {
  const spans: Span[] = [];
  for (let i = 1; i + 2 < tokens.length; i++) {
    if (tokens[i].text !== ':' || tokens[i + 1].text !== ':') continue;
    let last = i + 2;
    // After a quoted name, a bracket opens the constraint itself.
    let depth =
      tokens[last].kind === 'word' && tokens[last + 1]?.text === '(' ? bracketStep(tokens[++last]) : 0;
    while (depth > 0 && last + 1 < tokens.length) depth += bracketStep(tokens[++last]);
    spans.push({ from: tokens[i - 1].to, to: tokens[last].to });
    i = last;
  }
  return spans;
}

function statementOf(text: string, tokens: readonly Token[], end?: number): PastedStatement {
  const annotations = annotationsIn(tokens);
  let next = 0;
  const kept = tokens.filter(({ from }) => {
    while (next < annotations.length && annotations[next].to <= from) next++;
    return next === annotations.length || from < annotations[next].from;
  });
  const plain = kept
    .map((token, i) => (i > 0 && kept[i - 1].to < token.from ? ' ' : '') + text.slice(token.from, token.to))
    .join('');
  const span = spanOver(tokens);
  return { ...span, tokens, plain, end: end ?? span.to };
}

/** A statement ends at a semicolon, or at a line break where it could, since a text may mix the two notations. */
export function statementsIn(text: string): PastedStatement[] {
  const statements: PastedStatement[] = [];
  let [tokens, depth, isNewLine]: [Token[], number, boolean] = [[], 0, false];
  const finish = (end?: number): void => {
    if (tokens.length > 0) statements.push(statementOf(text, tokens, end));
    tokens = [];
  };
  for (const token of tokenize(text)) {
    if (token.kind === 'comment') continue;
    if (token.kind === 'newline') {
      isNewLine = true;
      continue;
    }
    if (token.kind === 'end') finish();
    else if (depth <= 0 && token.kind === 'symbol' && token.text === ';') finish(token.to);
    else {
      if (depth <= 0 && isNewLine && tokens.length > 0 && endsAtLineBreak(tokens, token)) finish();
      tokens.push(token);
      depth += bracketStep(token);
    }
    isNewLine = false;
  }
  return statements;
}
