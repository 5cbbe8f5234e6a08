import { expect, test } from '@jest/globals';
import { PLAN_SETTINGS, SETTINGS } from '@motorlife/domain';
import { FLAGS } from './flags.ts';

// The build puts the version in.
globalThis.MOTORLIFE_VERSION = '0.0.0';
const { parseArguments } = await import('./parse-arguments.ts');

const declared = Object.entries(FLAGS).flatMap(([command, groups]) =>
  Object.values(groups)
    .flat()
    .filter(([syntax]) => syntax.includes('<'))
    .map(([syntax, , repetition]) => ({
      command,
      flag: /--[\w-]+/.exec(syntax)[0],
      takesSeveral: repetition === 'repeatable' || syntax.includes('...'),
    })),
);

function givenTwice({ command, flag }) {
  try {
    return Object.values(parseArguments([command, flag, 'a', `${flag}=b`]).flags)[0];
  } catch (error) {
    return error.detail;
  }
}

test('no flag that is given twice drops a value', () => {
  const expected = declared.map(({ flag, takesSeveral }) =>
    takesSeveral ? ['a', 'b'] : { code: 'flag_repeated', params: { flag } },
  );
  expect(declared.map(givenTwice)).toEqual(expected);
});

test('a repeatable flag leaves the word after its value alone', () => {
  expect(parseArguments(['verify', '--checkpoint', '1:a', 'audit.jsonl']).flags).toEqual({
    checkpoint: ['1:a'],
    file: 'audit.jsonl',
  });
});

test.each([
  ['analyze', SETTINGS, []],
  ['push', SETTINGS, ['by', 'repeated_serials', 'similar_files']],
  ['plan', PLAN_SETTINGS, []],
])('%s has a flag for each of its settings, which gives the key of a config file', (command, settings, leftOut) => {
  for (const [key, { type }] of Object.entries(settings)) {
    if (leftOut.includes(key)) continue;
    const value = type.kind === 'boolean' ? [] : ['a'];
    const { flags } = parseArguments([command, `--${key.replaceAll('_', '-')}`, ...value]);
    expect(Object.keys(flags)).toEqual([key]);
  }
});
