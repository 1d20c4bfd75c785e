import { recentCache } from '../../kernel/cache.ts';
import type { Formula } from './formulas.ts';
import { parse } from './parse.ts';

const DEFINES = /\\(?:[gex]?def|let|(?:new|renew|provide)command|DeclareMathOperator)(?![a-z])/i;

/** The TeX of those formulas that define macros. */
export function definitionsAmong(formulas: readonly Formula[]): string[] {
  return formulas.map(({ tex }) => tex).filter((tex) => DEFINES.test(tex));
}

const cached = recentCache<string[]>(1000);

export function definitionsIn(text: string): string[] {
  return DEFINES.test(text) ? cached(text, () => definitionsAmong(parse(text).formulas)) : [];
}
