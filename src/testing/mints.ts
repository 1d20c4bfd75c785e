/** A model with no solution: five friends cannot share five mints singly if one of them gets none. */
export const MINTS = `universe {mint:5, toffee:4, fudge:3}
var B[1..5]
sum(B) = U
forall(i in 1..5)(|B[i]| >= 2)
forall(i in 1..5)(occ(mint, B[i]) <= 1)
occ(mint, B[5]) = 0
forall(i in 1..4)(B[i] ⪯ B[i + 1])`;
