import { PLAN_SETTINGS, SETTINGS } from '@motorlife/domain';
import { flagsOf, sectionFlags, type Flag } from './setting-flags.ts';

const INPUT: Flag = ['-i, --input <paths...>', 'files, folders, patterns, or - for standard input'];
const CONFIG: Flag = ['--config <file>', 'the same settings as JSON or YAML; flags win'];
const JSON_OUTPUT: Flag = ['--json', 'print JSON'];
const EXPORT: Flag = ['--export <folder>', 'also write the results there as files'];
const REQUIRE_TARGET: Flag = ['--require-target', 'exit with 3 unless every target is met'];
const LANGUAGE = flagsOf('language', SETTINGS.language)[0]!;

const GROUPED_INPUT = [INPUT, ...sectionFlags(SETTINGS, 'input'), CONFIG];
const UNGROUPED_INPUT = [INPUT, ...sectionFlags(SETTINGS, 'input', ['by']), CONFIG];
const OUTPUT = [JSON_OUTPUT, ...sectionFlags(SETTINGS, 'output')];
const QUESTIONS = [...sectionFlags(SETTINGS, 'questions'), REQUIRE_TARGET];
const FIT = sectionFlags(SETTINGS, 'fit');
const LOGS = sectionFlags(SETTINGS, 'logs');
const FORMAT = { 'For what a file does not say (all detected by default):': sectionFlags(SETTINGS, 'format') };

/** The flags of each command that reads files on this machine. */
const FILES = {
  'When it asks whether motors would count twice:': sectionFlags(SETTINGS, 'pooling'),
  'Finding failures in logs:': [...LOGS, ['--threads <count>', 'worker threads, 1 to 4 (default: one for each core)']],
  ...FORMAT,
} as const;

const DATA: Flag = [
  '--data <folder>',
  'for files, and the embedded database (default: .motorlife in your home folder)',
];
const JOB_THREADS: Flag = ['--threads <count>', 'for each job, 1 to 4 (default: one for each core)'];

/** Each command's flags, under the headings of its help. */
export const FLAGS = {
  analyze: {
    'Input:': [...GROUPED_INPUT, ['--batch', 'analyse each file apart, and end with a summary']],
    'Output:': [...OUTPUT, EXPORT],
    'Questions:': QUESTIONS,
    'The fit:': FIT,
    ...FILES,
  },
  records: { 'Input:': UNGROUPED_INPUT, 'Output:': [...OUTPUT, EXPORT], ...FILES },
  compare: {
    'Input:': GROUPED_INPUT,
    'Output:': [...OUTPUT, EXPORT],
    'Questions:': sectionFlags(SETTINGS, 'questions', ['use_temperature']),
    'The fit:': FIT,
    ...FILES,
  },
  plan: { 'The test:': [...sectionFlags(PLAN_SETTINGS, 'plan'), CONFIG], 'Output:': [JSON_OUTPUT, LANGUAGE] },
  serve: {
    'The server:': [
      ['--port <number>', 'default 4000'],
      ['--host <address>', 'default 127.0.0.1, which only this machine can reach'],
      DATA,
      ['--demo', 'with demo data, by default in .motorlife-demo; prints a link that signs in'],
      ['--no-worker', 'leave the jobs to `motorlife worker`; needs DATABASE_URL'],
      JOB_THREADS,
      LANGUAGE,
    ],
  },
  worker: { 'The worker:': [DATA, JOB_THREADS, LANGUAGE] },
  'reset-password': { 'The account:': [['--user <name>', 'whose password to reset'], DATA, LANGUAGE] },
  verify: {
    'What to check:': [
      [
        '--checkpoint <sequence:hash>',
        'from a report or an earlier check; shows a cut tail (repeatable)',
        'repeatable',
      ],
      ['-i, --input <paths...>', 'source files that a bundle has only the hashes of'],
      ['--stored', 'in place of a file: what a server keeps, while it runs or not'],
      DATA,
    ],
    'Output:': [JSON_OUTPUT, LANGUAGE],
  },
  backup: { 'The server:': [DATA, LANGUAGE] },
  restore: { 'The new server:': [DATA, LANGUAGE] },
  push: {
    'Input:': UNGROUPED_INPUT,
    'The server:': [
      ['--server <url>', 'default: MOTORLIFE_SERVER, else http://127.0.0.1:4000'],
      ['--token <token>', 'an API token; MOTORLIFE_TOKEN keeps it out of the list of processes'],
      ['--design <name>', 'the design'],
      ['--dataset <name>', 'its dataset'],
      ['--create', 'make the design and the dataset if they are missing'],
      ['--replace', 'a file that overlaps an earlier one takes its place'],
      ['--append', 'a file that overlaps an earlier one holds other units'],
      ['--read-anew', "do not take reading settings from the dataset's earlier files"],
      ['--drop-corrections', 'let go of corrections and attachments that fit no new row'],
      ['--analyze', 'then start an analysis'],
      ['--wait', 'start it, wait for it and print its result'],
      ['--trial', 'start it as a what-if, which is never the headline fit or a point of the history'],
    ],
    'Output:': OUTPUT,
    'Questions:': QUESTIONS,
    'The fit:': FIT,
    'Finding failures in logs:': LOGS,
    ...FORMAT,
  },
} as const satisfies Record<string, Record<string, readonly Flag[]>>;

export type CommandName = keyof typeof FLAGS;
