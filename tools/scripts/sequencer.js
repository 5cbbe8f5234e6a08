import Sequencer from '@jest/test-sequencer';

/** The files that take a minute or more, and then the others that start servers. */
const FIRST = [/\b(kills|views|upgrade|flows)\.test/, /[\\/](apps[\\/]api|tools)[\\/]src[\\/]/];

function rankOf({ path }) {
  const rank = FIRST.findIndex((pattern) => pattern.test(path));
  return rank === -1 ? FIRST.length : rank;
}

/** On a new machine Jest knows no durations, and would start the longest test late since its file is small. */
export default class LongestFirst extends Sequencer {
  sort(tests) {
    return super.sort(tests).toSorted((one, other) => rankOf(one) - rankOf(other));
  }
}
