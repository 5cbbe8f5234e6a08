import { COMPARISON_SETTINGS, PLAN_SETTINGS, SETTINGS } from '@motorlife/domain';
import type { Heading } from './help-words.ts';
import { PUSH_FLAGS, SERVER_FLAGS } from './server-flags.ts';
import { JSON_OUTPUT, LANGUAGE, sectionFlags, type Flag } from './setting-flags.ts';

const INPUT: Flag = [
  '-i, --input <paths...>',
  { en: 'files, folders, patterns, or - for standard input', ko: '파일, 폴더, 패턴, 또는 표준 입력을 뜻하는 -' },
];
const CONFIG: Flag = [
  '--config <file>',
  { en: 'the same settings as JSON or YAML; flags win', ko: '같은 설정을 적은 JSON 또는 YAML 파일. 옵션이 우선함' },
];
const EXPORT: Flag = [
  '--export <folder>',
  { en: 'also write the results there as files', ko: '결과를 이 폴더에 파일로도 저장' },
];
const REQUIRE_TARGET: Flag = [
  '--require-target',
  { en: 'exit with 3 unless every target is met', ko: '목표를 하나라도 충족하지 못하면 종료 코드 3' },
];

const GROUPED_INPUT = [INPUT, ...sectionFlags(SETTINGS, 'input'), CONFIG];
const UNGROUPED_INPUT = [INPUT, ...sectionFlags(SETTINGS, 'input', ['by']), CONFIG];
const OUTPUT = [JSON_OUTPUT, ...sectionFlags(SETTINGS, 'output')];
const QUESTIONS = [...sectionFlags(SETTINGS, 'questions'), REQUIRE_TARGET];
const FIT = sectionFlags(SETTINGS, 'fit');
const LOGS = sectionFlags(SETTINGS, 'logs');
const FORMAT = { format: sectionFlags(SETTINGS, 'format') };

/** The flags of each command that reads files on this machine. */
const FILES = {
  pooling: sectionFlags(SETTINGS, 'pooling'),
  logs: [
    ...LOGS,
    [
      '--threads <count>',
      { en: 'worker threads, 1 to 4 (default: one for each core)', ko: '작업 스레드 수, 1~4 (기본값: 코어마다 하나)' },
    ],
  ],
  ...FORMAT,
} as const;

/** Each command's flags, under the headings of its help. */
export const FLAGS = {
  analyze: {
    input: [
      ...GROUPED_INPUT,
      [
        '--batch',
        { en: 'analyse each file apart, and end with a summary', ko: '파일마다 따로 분석하고 끝에 요약을 출력' },
      ],
    ],
    output: [...OUTPUT, EXPORT],
    questions: QUESTIONS,
    fit: FIT,
    ...FILES,
  },
  records: { input: UNGROUPED_INPUT, output: [...OUTPUT, EXPORT], ...FILES },
  compare: {
    input: GROUPED_INPUT,
    output: [...OUTPUT, EXPORT],
    questions: sectionFlags({ ...COMPARISON_SETTINGS, ...SETTINGS }, 'questions'),
    fit: [...FIT, ...sectionFlags(COMPARISON_SETTINGS, 'fit')],
    ...FILES,
  },
  plan: { plan: [...sectionFlags(PLAN_SETTINGS, 'plan'), CONFIG], output: [JSON_OUTPUT, LANGUAGE] },
  ...SERVER_FLAGS,
  push: {
    input: UNGROUPED_INPUT,
    server: PUSH_FLAGS,
    output: OUTPUT,
    questions: QUESTIONS,
    fit: FIT,
    logs: LOGS,
    ...FORMAT,
  },
} as const satisfies Record<string, Partial<Record<Heading, readonly Flag[]>>>;

export type CommandName = keyof typeof FLAGS;
