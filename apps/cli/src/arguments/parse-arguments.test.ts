import { expect, jest, test } from '@jest/globals';
import { PLAN_SETTINGS, SETTINGS } from '@motorlife/domain';
import { widthOf } from '@motorlife/export';
import { FLAGS } from './flags.ts';
import { COMMAND_HELP } from './help.ts';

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

function helpOf(args: string[], language): string {
  const write = jest.spyOn(process.stdout, 'write').mockReturnValue(true);
  parseArguments([...args, '--help'], language);
  const text = write.mock.calls.map(([piece]) => piece).join('');
  write.mockRestore();
  return text;
}

test('every flag and command has help in Korean, which names the same flags and variables', () => {
  const flags = Object.values(FLAGS).flatMap((groups) => Object.values(groups).flat());
  const commands = Object.values(COMMAND_HELP).flatMap(({ summary, file }) => (file ? [summary, file] : [summary]));
  const names = (text: string) => text.match(/--[a-z-]+|[A-Z]+_[A-Z_]+/g)?.sort();
  const helps = [...flags.map(([, help]) => help), ...commands];
  expect(helps.filter(({ ko }) => !/[가-힣]/.test(ko.split('\n')[0]))).toEqual([]);
  expect(helps.map(({ ko }) => names(ko))).toEqual(helps.map(({ en }) => names(en)));
});

test.each(['', ...Object.keys(FLAGS)])(
  'the Korean help of "%s" has no English heading, and fits 80 columns',
  (name) => {
    const help = helpOf(name ? [name] : [], 'ko');
    expect(help).toMatch(/^사용법: motorlife/);
    expect(help).not.toMatch(/^[A-Z][a-z]|display help/m);
    const lines = help.slice(0, help.indexOf('\n예:\n')).split('\n');
    expect(lines.filter((line) => widthOf(line) > 80)).toEqual([]);
  },
);

test('a flag that takes no value says so', () => {
  expect(() => parseArguments(['plan', '--json=1'])).toThrow('--json takes no value');
});

test('only --language may stand before a command, and any other flag there is told its place', () => {
  const expected = { command: 'backup', flags: { language: 'ko', file: 'a.tar' } };
  expect(parseArguments(['--language', 'ko', 'backup', 'a.tar'])).toEqual(expected);
  expect(parseArguments(['--language=ko', 'backup', 'a.tar'])).toEqual(expected);
  expect(() => parseArguments(['--json', 'plan'])).toThrow('The command comes before its flags');
});
