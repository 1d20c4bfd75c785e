/** The models that the lessons write for themselves. They are listed here so that every view knows their titles. */
export const LESSON_MODELS = {
  sumOfTwo: {
    title: 'Two digits and their sum',
    text: 'universe {1}\nint a in 1..9\nint b in 1..9\na + b = 15\n',
  },
  hole: { title: 'A digit other than 5', text: 'universe {1}\nint a in 1..9\na ≠ 5\n' },
  even: { title: 'An even digit', text: 'universe {1}\nint a in 1..9\na mod 2 = 0\n' },
  figInEach: {
    title: 'A fig in every box',
    text: `universe {fig:2, kiwi:2, lime:2}
var Box[1..3]
sum(Box) = U  # pack just this fruit
forall(i in 1..3)(|Box[i]| = 2)  # two to a box
forall(i in 1..3)(fig in Box[i])  # a fig in every box
lime in Box[1]  # a lime in the first
`,
  },
  kiwiAndLime: {
    title: 'A kiwi and a lime in every box',
    text: `universe {fig, kiwi:3, lime:3, pear}
var Box[1..3]
sum(Box) = U
forall(i in 1..3)({kiwi, lime} ⊆ Box[i])
`,
  },
  oneKind: {
    title: 'Two items from a bag of one kind',
    text: `# Two items, taken from a bag of one kind
universe {1,1,2,2}
var X, Y
|X| = 2
‖Y‖ = 1
X ⊆ Y
`,
  },
} as const satisfies Record<string, { readonly title: string; readonly text: string }>;
