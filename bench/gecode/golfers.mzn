% SG(w,m,n,g,p,v) with one integer for each week, group and team. The search is by rows, least count first.
% This is the baseline that Gecode runs: it has no variables for the intersections.
include "lex_lesseq.mzn";
int: w; int: m; int: n; int: g; int: p; int: v; bool: symmetry;
array[1..w, 1..g, 1..m] of var 0..n: occ;
constraint forall(i in 1..w, j in 1..g)(sum(occ[i, j, ..]) = p /\ sum(e in 1..m)(occ[i, j, e] > 0) >= v);
constraint forall(i in 1..w, e in 1..m)(sum(occ[i, .., e]) <= n);
constraint symmetry -> forall(i in 1..w, j in 1..g - 1)(lex_lesseq(occ[i, j, ..], occ[i, j + 1, ..]));
constraint symmetry -> forall(i in 1..w - 1)(lex_lesseq(occ[i, 1, ..], occ[i + 1, 1, ..]));
var int: shared = sum(a, b in 1..w where a < b, i, j in 1..g, e in 1..m)(occ[a, i, e] > 0 /\ occ[b, j, e] > 0);
solve :: int_search(array1d(occ), input_order, indomain_min) minimize shared;
output ["objective \(shared)\n"];
