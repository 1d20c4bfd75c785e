import {
  FUNCTION_WORDS,
  OPERATOR_WORDS,
  STATEMENT_WORDS,
  TRUTH_WORDS,
  WORDS_AFTER_MULTISET,
} from '../../../language/spellings.ts';
import type { Token } from '../../../language/tokens.ts';
import styles from './code.module.css';

/** The class that colours a token. Tokens are the parser's own, so colour and meaning cannot disagree. */
export function classOf({ kind, text }: Token): string | null {
  const word = text.toLowerCase();
  if (kind === 'comment') return styles.comment;
  if (kind === 'quoted' || kind === 'power' || /^\d+$/.test(text)) return styles.number;
  if (TRUTH_WORDS.includes(word)) return styles.number;
  if (kind === 'symbol') return /[{}()[\],;:⟨⟩]/.test(text) ? null : styles.operator;
  if (STATEMENT_WORDS.includes(word)) return styles.keyword;
  return OPERATOR_WORDS.has(word) || WORDS_AFTER_MULTISET.has(word) || FUNCTION_WORDS.includes(word)
    ? styles.operator
    : null;
}
