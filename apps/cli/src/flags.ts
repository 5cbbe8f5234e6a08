/**
 * A flag as commander spells it, and its help. A setting's flag is its key in kebab case.
 * One that takes a single value refuses a second, unless it is `repeatable`: it then gives a list of one value for
 * each time that it is named. Unlike a flag with `...`, it leaves the words after its value alone.
 */
export type Flag = readonly [syntax: string, help: string, repetition?: 'repeatable'];
export type FlagGroups = Readonly<Record<string, readonly Flag[]>>;

const CONFIG: Flag = ['--config <file>', 'the same settings as JSON or YAML; flags win'];
const JSON_OUTPUT: Flag = ['--json', 'print JSON'];
const LANGUAGE: Flag = ['--language <code>', 'en (default) or ko'];
const CONFIDENCE: Flag = ['--confidence-level <level>', '0.80 to 0.99, or with a target from 0.50 (default 0.90)'];
const EQUIVALENT: Flag = ['--equivalent <unit=factor>', 'what one unit of test time stands for, such as km=40'];
const BY: Flag = ['--by <column>', 'take each value of a column apart'];

const REQUIRE_TARGET: Flag = ['--require-target', 'exit with 3 unless every target is met'];

const INPUT: Flag[] = [
  ['-i, --input <paths...>', 'files, folders, patterns, or - for standard input'],
  ['--where <column=value...>', 'keep only these rows'],
  CONFIG,
];

const OUTPUT: Flag[] = [JSON_OUTPUT, ['--export <folder>', 'also write the results there as files'], LANGUAGE];

const FIT: Flag[] = [
  CONFIDENCE,
  ['--sides <sides>', 'two (default), or lower for a lower bound alone'],
  ['--estimation-method <method>', 'mle (default), rr (rank regression, X on Y) or rry'],
  ['--ranks <kind>', 'median ranks: benard (default) or exact'],
  ['--ties <rule>', 'a point for each tied failure (each, default), or one (highest)'],
  ['--bounds <method>', 'conditional, likelihood_ratio or fisher (default: by the data)'],
  ['--shape <beta>', 'a known β, for few or no failures'],
  ['--mode <name>', 'fit one failure mode; the others become suspensions'],
  ['--monte-carlo', 'simulate the test again from the fit'],
  ['--no-monte-carlo', 'overrule a config file that asks for it'],
  ['--iterations <count>', 'of Monte Carlo (default 10000)'],
  ['--seed <number>', 'of Monte Carlo (default 1)'],
];

const QUESTIONS: Flag[] = [
  ['--b-life <percents...>', 'B-lives beside B1, B10 and B50'],
  ['--target <life>', 'does it reach b10=5000, r90=5000, or with its own confidence r90c80=5000?', 'repeatable'],
  EQUIVALENT,
  ['--age <times...>', 'reliability of a motor that has survived this long'],
  ['--horizon <times...>', '… over this much more time; also forecasts failures'],
];

const CRITERIA: Flag[] = [
  [
    '--failure-criteria <type>',
    'temperature (default), vibration, current_imbalance, efficiency_drop, or a group as JSON',
  ],
  ['--threshold <value>', 'by default 180 (°C), 4 (g), 15% and 10%'],
  ['--hold <seconds>', 'how long the condition must last (default 0)'],
  ['--only-when <ranges...>', 'judge only samples in a range: "speed=3900..4100"'],
  ['--running-when <ranges...>', 'count only hours in a range: "speed=100.."'],
  ['--rated-efficiency <ratio>', 'for efficiency_drop, such as 95%'],
  ['--min-current <amperes>', 'below this the motor is idle (default 1)'],
  ['--max-gap <seconds>', 'a longer step between timestamps is a pause'],
  ['--events <file>', 'what the lab knows: motor,event,time'],
  ['--motor <name>', 'all logs are of this one motor'],
  ['--motor-pattern <regexp>', "its first group finds the motor's name in a file's path"],
  ['--restarts <rule>', 'when the hour counter falls: error (default) or add'],
];

const READING: Flag[] = [
  ['--kind <kind>', 'life or log'],
  [
    '--column <role=header...>',
    'time, start, status, count, mode, motor, temperature, vibration, current, current_imbalance, efficiency',
  ],
  ['--unit <header=unit...>', 'overrule the unit of a column'],
  ['--time-unit <unit>', 's, min, h, days, cycles, km, …'],
  ['--failed-value <value>', 'a status that means failed', 'repeatable'],
  ['--suspended-value <value>', 'a status that means not failed', 'repeatable'],
  ['--sheet <name>', 'of a workbook, or its number'],
  ['--encoding <name>', 'utf-8, cp949, windows-1252, …'],
  ['--decimal <mark>', 'point or comma'],
  ['--date-order <order>', 'dmy, mdy or ymd'],
];

const FILES: FlagGroups = {
  'When it asks whether motors would count twice:': [
    ['--repeated-serials <rule>', 'records with one serial are of the same motor (same), or of several (distinct)'],
    ['--similar-files <rule>', 'files that only look alike hold different motors (distinct)'],
  ],
  'Finding failures in logs:': [
    ...CRITERIA,
    ['--threads <count>', 'worker threads, 1 to 4 (default: one for each core)'],
  ],
  'For what a file does not say (all detected by default):': READING,
};

const ANALYSIS: Flag[] = [
  ['--analysis <kind>', 'weibull (default), modes or arrhenius'],
  ['--use-temperature <celsius>', 'for arrhenius: the temperature in service'],
];

const DATA: Flag = [
  '--data <folder>',
  'for files, and the embedded database (default: .motorlife in your home folder)',
];
const JOB_THREADS: Flag = ['--threads <count>', 'for each job, 1 to 4 (default: one for each core)'];

export const FLAGS = {
  analyze: {
    'Input:': [...INPUT, ['--batch', 'analyse each file apart, and end with a summary'], BY],
    'Output:': OUTPUT,
    'Questions:': [...ANALYSIS, ...QUESTIONS, REQUIRE_TARGET],
    'The fit:': FIT,
    ...FILES,
  },
  records: { 'Input:': INPUT, 'Output:': OUTPUT, ...FILES },
  compare: {
    'Input:': [...INPUT, BY],
    'Output:': OUTPUT,
    'Questions:': [ANALYSIS[0]!, ...QUESTIONS],
    'The fit:': FIT,
    ...FILES,
  },
  plan: {
    'The test:': [
      ['--target <life>', 'what it must show, such as b10=5000'],
      ['--shape <beta>', 'the β that is assumed'],
      ['--units <count>', 'motors on test; gives the time'],
      ['--test-time <time>', 'for each motor; gives their number'],
      ['--failures-allowed <count>', 'default 0'],
      CONFIDENCE,
      EQUIVALENT,
      ['--time-unit <unit>', 'default h'],
      CONFIG,
    ],
    'Output:': [JSON_OUTPUT, LANGUAGE],
  },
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
      ['--checkpoint <sequence:hash>', 'from a report or an earlier check; shows a cut tail', 'repeatable'],
      ['-i, --input <paths...>', 'source files that a bundle has only the hashes of'],
      ['--stored', 'in place of a file: what a server keeps, while it runs or not'],
      DATA,
    ],
    'Output:': [JSON_OUTPUT, LANGUAGE],
  },
  backup: { 'The server:': [DATA, LANGUAGE] },
  restore: { 'The new server:': [DATA, LANGUAGE] },
  push: {
    'Input:': INPUT,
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
    'Output:': [JSON_OUTPUT, LANGUAGE],
    'Questions:': [...ANALYSIS, ...QUESTIONS, REQUIRE_TARGET],
    'The fit:': FIT,
    'Finding failures in logs:': CRITERIA,
    'For what a file does not say (all detected by default):': READING,
  },
} as const satisfies Readonly<Record<string, FlagGroups>>;

export type CommandName = keyof typeof FLAGS;
