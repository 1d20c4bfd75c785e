import { DEFAULT_SCENARIO } from '../../scenario/schema.ts';
import { pickFewestFails } from '../predictions/questions/contests.ts';
import { tapFittingBlock } from '../predictions/questions/puzzles.ts';
import { CHECK, type Lesson } from './lesson.ts';
import { predict } from './ownPictures.ts';

const TINY = { t: 2, k: 3, u: 3, b: 3, v: 2 };
const { golfers } = DEFAULT_SCENARIO.search;

/** The blocks that fit with another. */
const BLOCKS = { universe: `{1..${TINY.u}:${TINY.k}}`, set: `|x| = ${TINY.k} and ‖x‖ = ${TINY.v}` };

export const search: Lesson = {
  title: 'Guess, and count the dead ends',
  summary: 'Search trees, and what a better order does to them.',
  cover: 'two-trees',
  slides: [
    {
      id: 'steiner',
      heading: 'A puzzle: the Steiner system',
      text: () =>
        `Make ${TINY.b} multisets, called blocks. Each has cardinality ${TINY.k}, and variety at least ${TINY.v}. Any two must have fewer than ${TINY.t} copies in common. *Which of these can join the first?*`,
      notes: 'This is a tiny case of the paper’s first benchmark.',
      ...predict(tapFittingBlock('{1,1,2}', '{1,2,3}', '{3,3,3}', '{2,2,3}', '{1,1,3}')),
      picture: { universe: BLOCKS.universe, search: { steiner: TINY } },
    },
    {
      id: 'steiner-solution',
      heading: 'Easy to find, harder to prove',
      text: (facts) =>
        `A Steiner system is a list of multisets, called blocks. Here no two may share ${TINY.t} copies. The **objective**, the number to make as large as we can, is the sum of their varieties: ${facts.optimum()}. A solver has to *prove* that nothing beats it.`,
      notes:
        'This is a Steiner system, the paper’s first benchmark. Finding these blocks takes no time. All the work goes into the proof.',
      only: 'solution',
      picture: { tab: 'search', search: { steiner: TINY, racers: ['LVL'] } },
    },
    {
      id: 'guessing',
      heading: 'Guess, propagate, and go back',
      text: () =>
        'The solver guesses that a variable equals its lower bound, and later that it comes after (**≻**). Step on to grow the **search tree**. A branch that empties a domain is a **fail**.',
      notes:
        'After a solution the solver asks for a better one, so the fails that follow are the proof that there is none. Fails measure work, whatever the computer.',
      only: 'trees',
      stop: 5,
      picture: { tab: 'search', search: { steiner: TINY, racers: ['LVL'], fold: false, shown: 1 } },
    },
    {
      id: 'two-trees',
      heading: 'One problem, two orders',
      text: (facts) =>
        `Each **search tree** finds the best blocks at once. To prove that none beat ${facts.optimum()}, LVL meets ${facts.fails('LVL')} dead ends, or **fails**, and LL meets ${facts.fails('LL')}: it has to try the blocks one by one.`,
      notes:
        'Each node is a guess followed by propagation, and only the order differs. LVL keeps the blocks of one variety together, so one move of a bound drops them all.',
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
      id: 'golfers',
      heading: 'Another puzzle: the social golfers',
      text: () =>
        `In this club, ${golfers.m} teams of ${golfers.n} play for ${golfers.w} weeks, and a group is a multiset of teams. They want new company, so groups of different weeks should have as few teams in common as possible. This plan is the best.`,
      notes:
        'This is the paper’s second benchmark. The objective adds up the variety of what each two groups share.',
      only: 'solution',
      picture: { tab: 'search', search: { problem: 'golfers', racers: ['VL'] } },
    },
    {
      id: 'golfers-race',
      heading: 'A race on the golfers',
      text: () =>
        'The objective counts the teams that two groups share: a variety, whatever the length. *Which order proves the best plan with the fewest fails?*',
      notes:
        'Remind the room of the rule of thumb, and take a vote. The counts are computed in this browser.',
      ...predict(
        pickFewestFails(
          {
            LL: 'It does not sort by variety at all.',
            LVL: 'It sorts by length first, and the length of what is shared is free.',
            VLL: 'That is close, since it also puts variety first.',
          },
          ['LL', 'LVL', 'VL', 'VLL'],
        ),
        'The best order sorts first by what the problem is about.',
      ),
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
