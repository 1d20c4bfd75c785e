import type { Chain, Cursor, Index } from './cursor.ts';
import { quote, type Span } from './errors.ts';
import { insertion, ofKind, replacement, type Suggestion } from './fixes.ts';
import { combine, PRODUCTS, SUMS, type Operand } from './grammar/arithmetic.ts';
import { connect, CONNECTIVES, negate } from './grammar/logic.ts';
import { atElementIn, membershipTokens, readMembership } from './grammar/membership.ts';
import { refusePartial } from './grammar/partial.ts';
import { readPrimary } from './grammar/primary.ts';
import type { Context, Reading } from './grammar/reading.ts';
import { chainOf, kindOfRelation, RELATIONS } from './grammar/relations.ts';
import { checkTree } from './grammar/treeLimits.ts';
import { LIMITS, TOO_MANY_CONSTRAINTS } from './limits.ts';
import { readOrder } from './orderGrammar.ts';
import { INFIX_WORDS, OPERATOR_WORDS, WORDS_AFTER_MULTISET } from './spellings.ts';
import type { IntegerTerm } from './syntax.ts';
import type { Phrase } from './typing.ts';

export type { Context };

const LOGIC = Object.keys(CONNECTIVES);

function asChain(first: Phrase, links: readonly Operand[]): Chain {
  return {
    terms: [first, ...links.map(({ operand }) => operand)],
    operators: links.map(({ token, operator }) => ({ ...token, text: operator })),
  };
}

/** Reads an expression by recursive descent, loosest binding first. The rest of the grammar is in grammar/. */
export class ExpressionReader implements Reading {
  indices: readonly Index[] = [];
  openBrackets = 0;
  readonly preconditions: Reading['preconditions'] = new Map();

  constructor(
    readonly cursor: Cursor,
    readonly context: Context,
    public counters: Reading['counters'] = null,
    readonly addRequirement?: Reading['addRequirement'],
  ) {}

  readonly expression = (): Phrase => this.logical(0);

  readonly term = (): Phrase => {
    const combined = (operators: readonly string[], readOperand: () => Phrase): Phrase => {
      const first = readOperand();
      const links = this.links(first, operators, readOperand);
      if (first.sort === 'multiset' && links.length > 0) this.cursor.operations.push(asChain(first, links));
      return combine(this, first, links);
    };
    return combined(SUMS, () => combined(PRODUCTS, () => readPrimary(this)));
  };

  /** A whole constraint, objective, rule or key. */
  statement(): Phrase {
    const { cursor } = this;
    const statement = {
      from: cursor.peek().from,
      to: Infinity,
      isInModel: this.context.declared !== undefined,
    };
    cursor.statements.push(statement);
    const phrase = this.expression();
    statement.to = cursor.peek(-1).to;
    if (cursor.symbol() === '|' && cursor.symbol(1) === '|') {
      const bars = { from: cursor.peek().from, to: cursor.peek(1).to };
      cursor.fail('To join conditions, write “or”.', bars, joining(cursor, bars, 'or'));
    }
    // After a number, ! would be a factorial and not the end of a sentence.
    if (
      cursor.peek().text === '!' &&
      cursor.punctuationAhead() > 0 &&
      /^(\d+|[|‖)\]])$/.test(cursor.peek(-1).text)
    )
      cursor.fail('The notation has no factorial.');
    return phrase;
  }

  private operator(ahead = 0, after?: Phrase): string {
    const [symbol, word] = [this.cursor.symbol(ahead), this.cursor.word(ahead)];
    if (symbol) return symbol === '<>' ? '≠' : symbol;
    const unreserved = after?.sort === 'multiset' ? WORDS_AFTER_MULTISET.get(word) : undefined;
    return OPERATOR_WORDS.get(word) ?? INFIX_WORDS.get(word) ?? unreserved ?? '';
  }

  private links(first: Phrase, operators: readonly string[], readOperand: () => Phrase): Operand[] {
    const links: Operand[] = [];
    for (;;) {
      const previous = links.at(-1)?.operand ?? first;
      this.skipLineBreakBeforeOperator(previous);
      const operator = this.operator(0, previous);
      if (!operators.includes(operator)) return links;
      const token = this.cursor.next();
      this.cursor.skipNewlines();
      const count = links.push({ operator, token, operand: readOperand() });
      if (operators === RELATIONS && count > LIMITS.constraints)
        this.cursor.fail(TOO_MANY_CONSTRAINTS, token);
    }
  }

  /** A line may start with a connective's sign. Inside brackets it may start with any operator. */
  private skipLineBreakBeforeOperator(after: Phrase): void {
    const { cursor } = this;
    const ahead = cursor.pastNewlines();
    if (ahead === 0) return;
    const continues =
      this.openBrackets > 0
        ? [LOGIC, RELATIONS, PRODUCTS, SUMS].some((operators) =>
            operators.includes(this.operator(ahead, after)),
          )
        : LOGIC.includes(cursor.symbol(ahead));
    if (continues) cursor.skipNewlines();
  }

  private logical(level: number): Phrase {
    if (level === LOGIC.length) return this.negation();
    const readOperand = (): Phrase => this.logical(level + 1);
    const first = readOperand();
    const links = this.links(first, [LOGIC[level]], readOperand);
    if (links.length === 0) return first;
    const chain = asChain(first, links);
    if (LOGIC[level] === '→' && links.length > 1) this.cursor.implications.push(chain);
    return connect(this, LOGIC[level], chain.terms);
  }

  private negation(): Phrase {
    const { cursor } = this;
    if (atElementIn(this)) return readMembership(this);
    if (this.operator() !== '¬') return this.chain();
    const sign = cursor.next();
    cursor.skipNewlines();
    const operand = cursor.nested(() => this.negation());
    cursor.negations.push({ sign, operand: operand.span });
    return negate(this, sign, operand);
  }

  private chain(): Phrase {
    const { cursor, context } = this;
    const first = this.term();
    const links = this.links(first, RELATIONS, this.term);
    if (links.length === 0) return membershipTokens(cursor) > 0 ? readMembership(this, first) : first;
    const named = context.orderName !== 'never' && this.operator() === '∈' && cursor.next();
    const order = named ? readOrder(cursor, context.universe, readExpression) : undefined;

    const { terms, operators } = asChain(first, links);
    cursor.chains.push({ terms, operators, namesOrder: order !== undefined });
    const phrase = chainOf(
      this,
      terms,
      links.map(({ operator }) => operator),
      order,
    );

    const positional = links.find(
      ({ operator, operand }, i) => kindOfRelation(terms[i], operator, operand) === 'position',
    );
    if (named && !positional) cursor.fail('Only a comparison of positions can name an order.', named);
    if (!named && positional && context.orderName === 'required') {
      cursor.fail(
        `Position depends on the order. Name one, as in ${quote(`${cursor.source(phrase.span)} in LL`)}.`,
        positional.token,
        insertion(cursor.peek(-1).to, ' in LL'),
      );
    }
    return phrase;
  }
}

/** Puts a word between two conditions, in place of a sign and with a space on each side. */
export function joining({ text }: Cursor, sign: Span, word: 'and' | 'or'): Suggestion {
  const [before, after] = [text[sign.from - 1], text[sign.to]].map((next) => (next === ' ' ? '' : ' '));
  return ofKind(word, replacement(sign, before + word + after, `Write ${quote(word)}`));
}

/** Reads an expression that stands alone, such as a rule, and builds it at once. */
export function readExpression(cursor: Cursor, context: Context): Phrase {
  const counters: (() => void)[] = [];
  const reader = new ExpressionReader(cursor, context, counters);
  const phrase = reader.statement();
  for (const count of counters) count();
  const tree = phrase.build();
  if (phrase.sort === 'number') refusePartial(reader, tree as IntegerTerm, phrase.span);
  checkTree(reader, tree, phrase.span);
  return { ...phrase, build: () => tree };
}
