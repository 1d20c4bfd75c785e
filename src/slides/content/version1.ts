/**
 * Version 1's links name a slide by its lesson and position. These are the ids of those slides, so this table never
 * changes. If no slide has that id or has replaced it, the link opens its picture alone.
 */
export const VERSION_1_SLIDES: Readonly<Record<string, readonly string[] | undefined>> = {
  multisets: ['multiset', 'occurrence-vector', 'cardinality', 'variety'],
  'subset-bounds': ['subset-bounds', 'subset-bounds-question', 'subset-bounds-lose'],
  lex: ['lex', 'colex', 'lex-for-sets'],
  orders: ['ll-and-vl', 'lvl', 'vll', 'eight-orders'],
  closures: ['interval', 'closure', 'exact', 'large-closures'],
  compactness: ['expressive', 'compact', 'compact-over-all-sets', 'experiment'],
  consistency: ['support', 'fixpoints-differ', 'wipe-out', 'consistent-not-solvable'],
  hardness: ['theorem-1', 'theorem-1-unsatisfiable', 'theorem-2', 'theorem-2-loses'],
  search: ['search-tree', 'two-trees', 'steiner-race', 'golfers-race', 'linked-orders', 'summary'],
};
