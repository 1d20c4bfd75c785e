/** The models that the lessons write for themselves. They are listed here so that every view knows their titles. */
export const LESSON_MODELS = {
  sumOfTwo: {
    title: 'Two digits and their sum',
    text: 'universe {1}\nint a in 1..9\nint b in 1..9\na + b = 15\n',
  },
  hole: { title: 'A digit other than 5', text: 'universe {1}\nint a in 1..9\na ≠ 5\n' },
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
