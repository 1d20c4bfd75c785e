import { DEFAULT_SCENARIO } from '../../scenario/schema.ts';
import { aims, bullets, CHECK, type Lesson } from './lesson.ts';

const TINY = { t: 2, k: 3, u: 3, b: 3, v: 2 };
const LARGER = { t: 3, k: 4, u: 4, b: 5, v: 2 };
const { golfers } = DEFAULT_SCENARIO.search;

/** The blocks that fit with another. */
const BLOCKS = { universe: `{1..${TINY.u}:${TINY.k}}`, set: `|x| = ${TINY.k} and ‖x‖ = ${TINY.v}` };

export const search: Lesson = {
  title: 'Guess, and count the dead ends',
  summary: 'What a better order does to the work of solving.',
  cover: 'two-trees',
  slides: [
    aims(
      'search-aims',
      'When propagation stops, the solver has to guess.',
      'how it guesses without missing a solution',
      'how to measure that work',
      'why LVL does less of it than LL, and when VL does less still',
    ),
    {
      id: 'steiner',
      kind: 'text',
      heading: 'A puzzle: the Steiner system',
      text: () => `Make ${TINY.b} multisets, called blocks, from ${TINY.u} elements.

${bullets(
  `Each block has cardinality ${TINY.k}, and variety at least ${TINY.v}.`,
  `Any two blocks have fewer than ${TINY.t} copies in common.`,
  'The **objective**, the number to make as large as we can, is the sum of their varieties.',
)}

*Predict: can one of the blocks be {1,2,3}?*`,
      notes:
        'This is a tiny case of the paper’s first benchmark. Let the room try a block beside {1,2,3}: any with two different elements shares both with it.',
    },
    {
      id: 'steiner-solution',
      heading: 'Easy to find, harder to prove',
      text: (facts) =>
        `No: {1,2,3} shares two elements with any other block. So these blocks, with an objective of ${facts.optimum()}, are the best. But a solver has to *prove* that nothing beats them.`,
      notes: 'Finding these blocks takes no time. All the work that follows goes into the proof.',
      only: 'solution',
      picture: { tab: 'search', search: { steiner: TINY, racers: ['LVL'] } },
    },
    {
      id: 'guessing',
      heading: 'Guess, propagate, and go back',
      text: (facts) =>
        `The solver guesses that a variable equals its lower bound, and later that it comes after (≻). That makes a **search tree**. A branch that empties a domain is a **fail**. LVL has ${facts.fails('LVL')}. *Predict: and LL?*`,
      notes:
        'Each node is a guess followed by propagation. After a solution the solver asks for a better one, so the fails that follow are the proof that there is none. Fails measure work, whatever the computer.',
      only: 'trees',
      picture: { tab: 'search', search: { steiner: TINY, racers: ['LVL'], fold: false } },
    },
    {
      id: 'two-trees',
      heading: 'One problem, two orders',
      text: (facts) =>
        `Both find the best blocks at once, and then ask for an objective above ${facts.optimum()}. To rule that out, LVL needs ${facts.fails('LVL')} fails and LL needs ${facts.fails('LL')}. LL has to try the blocks one by one. *Why?*`,
      notes: 'Only the order differs. Take a guess or two from the room before the next slide.',
      only: 'trees',
      picture: { tab: 'search', search: { steiner: TINY, fold: false } },
    },
    {
      id: 'why-lvl',
      heading: 'Why LVL fails less',
      text: () =>
        'Only the ringed {1,2,3} could raise the objective, but it clashes with every block. LVL puts it last, so propagation drops it, and the proof is done. In LL it stays as an extra value, until guesses rule it out for each block in turn.',
      notes:
        'All blocks have one length, so LL sorts them by lex alone and mixes their varieties. It keeps a block of one kind as well. In LVL, one move of a bound drops a whole variety.',
      only: 'picture',
      picture: {
        universe: BLOCKS.universe,
        orders: { set: BLOCKS.set, rows: ['LL', 'LVL'], focus: [1, 1, 1], centre: '15800' },
      },
    },
    {
      id: 'replay',
      heading: 'Better propagation, or luckier guesses?',
      text: (facts) =>
        `A **replay** makes LL’s guesses again, but propagates in LVL. One wipe-out high in the tree, marked A, takes the place of ${facts.saved('LL', 'LVL')} of LL’s ${facts.fails('LL')} fails. So here the gain comes from propagation.`,
      only: 'trees',
      picture: { tab: 'search', search: { section: 'replay', steiner: TINY, fold: false } },
    },
    {
      id: 'steiner-race',
      heading: 'The gap grows with the problem',
      text: () =>
        `This Steiner system, from the paper, has ${LARGER.b} blocks of cardinality ${LARGER.k}. Your browser is solving it in both orders. They end with the same best objective, but not after the same work.`,
      only: 'race',
      picture: { tab: 'search', search: { steiner: LARGER } },
    },
    {
      id: 'golfers',
      kind: 'text',
      heading: 'Another puzzle: the social golfers',
      text: () => `${golfers.m} teams of ${golfers.n} play golf for ${golfers.w} weeks. Each week has ${golfers.g} groups of ${golfers.p}, and a group is a multiset of teams.

They want new company. So for any two groups of different weeks, count the teams that are in both: the *variety* of what they share, whatever its length. Make the total as small as possible.

*Predict: which orders will fail least?*`,
      notes: 'This is the paper’s second benchmark. Remind the room of the rule of thumb, and take a vote.',
    },
    {
      id: 'golfers-race',
      heading: 'Now variety first wins',
      text: () =>
        'The objective is about the variety of what groups share, whatever its length. So VL and VLL fail least. Again, the best order sorts first by what the constraints are about.',
      notes:
        'These counts were computed a moment ago, in this browser. The winner of the last race is now behind.',
      only: 'race',
      picture: { tab: 'search', search: { problem: 'golfers', racers: ['VL', 'LL', 'VLL', 'LVL'] } },
    },
    {
      ...CHECK,
      id: 'search-check',
      text: () => 'Why does LVL fail less than LL on a Steiner system?',
      answers: () => [
        {
          text: 'It skips some of the solutions',
          feedback: 'Neither order ever loses a solution. Both prove the same best objective.',
        },
        {
          text: 'It knows the cardinality of a block, and LL does not',
          feedback: 'Both sort by length first. They differ in how they sort blocks of one length.',
        },
        {
          text: 'It keeps blocks of one variety together, so a bound can drop them all',
          feedback:
            'The constraints and the objective are about variety. LL mixes the varieties, so bad blocks stay between its bounds until a guess tries them.',
          isRight: true,
        },
      ],
    },
  ],
};
