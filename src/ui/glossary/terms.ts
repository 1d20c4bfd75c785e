/** Each term of the glossary, with the words and symbols that are uses of it. They are in teaching order. */
const PATTERNS = {
  multiset: /\bmultisets?\b/i,
  universe: /\buniverses?\b/i,
  'occurrence vector': /\b(occurrence )?vectors?\b/i,
  occ: /\bocc\b/,
  cardinality: /\b(cardinalit(y|ies)|lengths?)\b|\|[^|\s]+\|/i,
  variety: /\bvariet(y|ies)\b|‖[^‖]+‖/i,
  '∅': /∅/,
  '∈': /[∈∉]/,
  '⊆': /[⊆⊂⊇⊃]/,
  '∩': /∩|\bintersections?\b/i,
  '∪': /∪/,
  '⊎': /⊎|\bunion-plus\b/i,
  '∖': /∖/,
  '△': /△/,
  variable: /\bvariables?\b/i,
  domain: /\bdomains?\b/i,
  constraint: /\bconstraints?\b/i,
  solution: /\bsolutions?\b/i,
  objective: /\bobjectives?\b/i,
  solver: /\bsolvers?\b/i,
  'subset bounds': /\b[Ss]ubset bounds\b|\bSB\b(?!\+)/,
  lattice: /\blattices?\b/i,
  bounds: /\bbounds?\b(?! consisten)/i,
  'total order': /\btotal orders?\b/i,
  '⪯': /[⪯≺⪰≻]/,
  lex: /\blex\b/i,
  colex: /\b[Cc]olex\b|\b(LC|VC|LVC|VLC)\b/,
  LL: /\bLL\b/,
  'length-lex': /\blength-lex\b/i,
  VL: /\bVL\b/,
  LVL: /\bLVL\b/,
  VLL: /\bVLL\b/,
  rank: /\branks?\b/i,
  interval: /\bintervals?\b/i,
  closure: /\bclosures?\b/i,
  'extra value': /\bextra values?\b/i,
  exact: /\bexact\b/i,
  density: /\bdensit(y|ies)\b/i,
  range: /\branges?\b/i,
  expressive: /\bexpressive(ness)?\b/i,
  compact: /\bcompact(ness)?\b/i,
  'linked pair': /\blinked pairs?\b/i,
  'SB+CR+VR': /\bSB\+CR\+VR\b/,
  HYBRID: /\bHYBRID\b/,
  support: /\bsupports?\b/i,
  revision: /\brevis(ions?|e[sd]?)\b|\barcs?\b/i,
  propagation: /\bpropagat(ion|e[sd]?|ing)\b/i,
  'bounds consistency': /\bbounds consisten(t|cy)\b|\bfixpoints?\b/i,
  'wipe-out': /\bwipe(-outs?|[sd] out)\b/i,
  'search tree': /\bsearch trees?\b/i,
  fail: /\bfails?\b/i,
  replay: /\breplay(s|ed)?\b/i,
} as const;

export type Term = keyof typeof PATTERNS;

export const TERMS = Object.keys(PATTERNS) as Term[];

export interface Use {
  readonly term: Term;
  readonly from: number;
  readonly to: number;
}

/** The first use of each term in a text, from left to right. Of two that overlap, the one that starts first stays. */
export function usesIn(text: string): Use[] {
  const uses = TERMS.flatMap((term) => {
    const match = PATTERNS[term].exec(text);
    return match ? [{ term, from: match.index, to: match.index + match[0].length }] : [];
  });
  let end = 0;
  return uses
    .sort((a, b) => a.from - b.from || b.to - a.to)
    .filter(({ from, to }) => from >= end && (end = to) > 0);
}

/** Every term that a text uses. */
export function termsIn(text: string): Term[] {
  return TERMS.filter((term) => PATTERNS[term].test(text));
}
