% ES(t,k,u,b,v) with one integer for each block and element. The search is by rows, least count first.
% This is the baseline that Gecode runs: it has no variables for the intersections.
include "lex_lesseq.mzn";
int: t; int: k; int: u; int: b; int: v; bool: symmetry;
array[1..b, 1..u] of var 0..k: occ;
constraint forall(i in 1..b)(sum(occ[i, ..]) = k /\ sum(e in 1..u)(occ[i, e] > 0) >= v);
constraint forall(i, j in 1..b where i < j)(sum(e in 1..u)(min(occ[i, e], occ[j, e])) < t);
constraint symmetry -> forall(i in 1..b - 1)(lex_lesseq(occ[i, ..], occ[i + 1, ..]));
var int: varieties = sum(i in 1..b, e in 1..u)(occ[i, e] > 0);
solve :: int_search(array1d(occ), input_order, indomain_min) maximize varieties;
output ["objective \(varieties)\n"];
