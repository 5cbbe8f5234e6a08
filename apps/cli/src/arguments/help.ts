import type { CommandName } from './flags.ts';

export const ABOUT = 'Weibull life analysis for electric-vehicle motors, from bench logs and life tables.';

interface CommandHelp {
  readonly summary: string;
  readonly examples: readonly string[];
  /** What its one argument is, if it takes one. */
  readonly file?: string;
}

export const COMMAND_HELP: Readonly<Record<CommandName, CommandHelp>> = {
  analyze: {
    summary: 'fit the inputs and print the result (the default)',
    examples: [
      '--input data/test_001.csv --analysis weibull',
      '--input data/*.csv --batch',
      '--input data/test_001.csv --monte-carlo --iterations 10000',
      '--input data/test_001.csv --export results/',
      '--input logs/ --failure-criteria vibration --hold 60 --events events.csv',
      '--input lives.csv --target b10=200000km --equivalent km=40',
      '--input lives.csv --analysis arrhenius --use-temperature 130',
    ],
  },
  records: {
    summary: 'print the life records in the inputs, with their evidence',
    examples: ['records --input logs/ --motor-pattern "(M\\d+)_part" --restarts add > lives.csv'],
  },
  compare: {
    summary: 'compare designs: one for each file or folder, or each value of --by',
    examples: ['compare --input design_a.csv design_b.csv', 'compare --input lives.csv --by design --export results/'],
  },
  plan: {
    summary: 'size a test that is to show a life target',
    examples: ['plan --target b10=5000 --shape 2 --units 6', 'plan --target b10=5000 --shape 2 --test-time 8000'],
  },
  serve: {
    summary: 'run the platform: the web client and the API, with their database and worker',
    examples: ['serve --demo', 'serve --port 4000'],
  },
  worker: { summary: 'run the jobs of the servers on DATABASE_URL', examples: ['worker --data shared/motorlife'] },
  'reset-password': {
    summary: 'on the server: give an account a new password',
    examples: ['reset-password --user kim'],
  },
  verify: {
    summary: 'check an audit trail or an evidence bundle, with no server',
    file: 'audit.jsonl or an evidence bundle',
    examples: ['verify evidence.zip', 'verify audit.jsonl --checkpoint SEQUENCE:HASH', 'verify --stored'],
  },
  backup: {
    summary: 'write all that a server keeps to one archive, even while it runs',
    file: 'the archive to make',
    examples: ['backup motorlife.tar'],
  },
  restore: {
    summary: 'fill an empty database of either kind from an archive, and verify it',
    file: 'the archive',
    examples: ['restore motorlife.tar --data new-folder'],
  },
  push: {
    summary: "send files to a server's dataset; nothing counts twice",
    examples: ['push --input logs/ --design "Motor A" --dataset Endurance --create --wait'],
  },
};

export const examplesText = (examples: readonly string[]): string =>
  `\nExamples:\n${examples.map((example) => `  motorlife ${example}`).join('\n')}`;
