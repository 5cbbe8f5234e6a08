import type { Language, Translated } from '@motorlife/messages';
import type { CommandName } from './flags.ts';
import { helpWords } from './help-words.ts';

interface CommandHelp {
  readonly summary: Translated;
  readonly examples: readonly string[];
  /** What its one argument is, if it takes one. */
  readonly file?: Translated;
}

export const COMMAND_HELP: Readonly<Record<CommandName, CommandHelp>> = {
  analyze: {
    summary: { en: 'fit the inputs and print the result (the default)', ko: '입력을 적합하고 결과를 출력 (기본 명령)' },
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
    summary: {
      en: 'print the life records in the inputs, with their evidence',
      ko: '입력에 든 수명 기록을 근거와 함께 출력',
    },
    examples: ['records --input logs/ --motor-pattern "(M\\d+)_part" --restarts add > lives.csv'],
  },
  compare: {
    summary: {
      en: 'compare designs: one for each file or folder, or each value of --by',
      ko: '설계를 비교. 파일, 폴더 또는 --by 열의 값마다 설계 하나',
    },
    examples: [
      'compare --input design_a.csv design_b.csv',
      'compare --input lives.csv --by design --export results/',
      'compare --input ours.csv supplier.csv --margin 0.8 --shape-of supplier=2.5',
    ],
  },
  plan: {
    summary: { en: 'size a test that is to show a life target', ko: '목표 수명을 입증할 시험의 규모를 계산' },
    examples: [
      'plan --target b10=5000 --shape 2 --units 6',
      'plan --target b10=5000 --shape 2 --test-time 8000',
      'plan --config design.yaml --units 6 --test-at temperature_c=180',
    ],
  },
  serve: {
    summary: {
      en: 'run the platform: the web client and the API, with their database and worker',
      ko: '플랫폼을 실행: 웹 클라이언트, API, 데이터베이스, 워커',
    },
    examples: ['serve --demo', 'serve --port 4000'],
  },
  worker: {
    summary: { en: 'run the jobs of the servers on DATABASE_URL', ko: 'DATABASE_URL을 쓰는 서버들의 작업을 실행' },
    examples: ['worker --data shared/motorlife'],
  },
  'reset-password': {
    summary: { en: 'on the server: give an account a new password', ko: '서버에서 계정의 비밀번호를 새로 설정' },
    examples: ['reset-password --user kim'],
  },
  verify: {
    summary: {
      en: 'check an audit trail or an evidence bundle, with no server',
      ko: '서버 없이 감사 추적이나 증빙 묶음을 검증',
    },
    file: { en: 'audit.jsonl or an evidence bundle', ko: 'audit.jsonl 또는 증빙 묶음' },
    examples: ['verify evidence.zip', 'verify audit.jsonl --checkpoint SEQUENCE:HASH', 'verify --stored'],
  },
  backup: {
    summary: {
      en: 'write all that a server keeps to one archive, even while it runs',
      ko: '서버의 모든 내용을 백업 파일 하나로 저장. 실행 중에도 가능',
    },
    file: { en: 'the archive to make', ko: '만들 백업 파일' },
    examples: ['backup motorlife.tar'],
  },
  restore: {
    summary: {
      en: 'fill an empty database of either kind from an archive, and verify it',
      ko: '백업 파일로 빈 데이터베이스(내장 또는 PostgreSQL)를 채우고 검증',
    },
    file: { en: 'the archive', ko: '백업 파일' },
    examples: ['restore motorlife.tar --data new-folder'],
  },
  push: {
    summary: {
      en: "send files to a server's dataset; nothing counts twice",
      ko: '서버의 데이터셋으로 파일을 보냄. 중복 집계하지 않음',
    },
    examples: ['push --input logs/ --design "Motor A" --dataset Endurance --create --wait'],
  },
};

export const examplesText = (examples: readonly string[], language: Language): string =>
  `\n${helpWords[language].examples}\n${examples.map((example) => `  motorlife ${example}`).join('\n')}`;
