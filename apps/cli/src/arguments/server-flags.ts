import { JSON_OUTPUT, type Flag } from './setting-flags.ts';

const LANGUAGE: Flag = [
  '--language <choice>',
  { en: 'of what this command prints: en (the default) or ko', ko: '이 명령이 출력하는 언어: en(기본값) 또는 ko' },
];
const DATA: Flag = [
  '--data <folder>',
  {
    en: 'for files, unless MOTORLIFE_S3_BUCKET is set, and the database, unless DATABASE_URL is (default: .motorlife in your home folder)',
    ko: '파일과 내장 데이터베이스를 둘 폴더. MOTORLIFE_S3_BUCKET이 있으면 파일은 버킷에, DATABASE_URL이 있으면 데이터베이스는 그 서버에 둠 (기본값: 홈 폴더의 .motorlife)',
  },
];
const JOB_THREADS: Flag = [
  '--threads <count>',
  { en: 'for each job, 1 to 4 (default: one for each core)', ko: '작업당 스레드 수, 1~4 (기본값: 코어마다 하나)' },
];

/** The flags of the commands that run on a server's machine. */
export const SERVER_FLAGS = {
  serve: {
    server: [
      ['--port <number>', { en: 'default 4000', ko: '기본값 4000' }],
      [
        '--host <address>',
        {
          en: 'default 127.0.0.1, which only this machine can reach',
          ko: '기본값 127.0.0.1 (이 컴퓨터에서만 접속 가능)',
        },
      ],
      DATA,
      [
        '--demo',
        {
          en: 'with demo data, by default in .motorlife-demo; prints a link that signs in',
          ko: '데모 데이터로 시작하고 로그인 링크를 출력 (기본 폴더: .motorlife-demo)',
        },
      ],
      [
        '--no-worker',
        {
          en: 'leave the jobs to `motorlife worker`; needs DATABASE_URL',
          ko: '작업을 `motorlife worker`에 맡김. DATABASE_URL 필요',
        },
      ],
      JOB_THREADS,
      LANGUAGE,
    ],
  },
  worker: { worker: [DATA, JOB_THREADS, LANGUAGE] },
  'reset-password': {
    account: [['--user <name>', { en: 'whose password to reset', ko: '비밀번호를 새로 설정할 계정' }], DATA, LANGUAGE],
  },
  verify: {
    checked: [
      [
        '--checkpoint <sequence:hash>',
        {
          en: 'from a report or an earlier check; shows a cut tail (repeatable)',
          ko: '보고서나 이전 검증의 체크포인트. 뒷부분이 잘렸는지 확인함 (반복 가능)',
        },
        'repeatable',
      ],
      [
        '-i, --input <paths...>',
        { en: 'source files that a bundle has only the hashes of', ko: '증빙 묶음에 해시만 들어 있는 원본 파일' },
      ],
      [
        '--stored',
        {
          en: 'in place of a file: what a server keeps, while it runs or not',
          ko: '파일 대신 서버에 저장된 내용을 검증. 서버가 실행 중이어도 됨',
        },
      ],
      DATA,
    ],
    output: [JSON_OUTPUT, LANGUAGE],
  },
  backup: { server: [DATA, LANGUAGE] },
  restore: { newServer: [DATA, LANGUAGE] },
} as const;

/** Where `push` sends its files, and what it asks for there. */
export const PUSH_FLAGS: readonly Flag[] = [
  [
    '--server <url>',
    {
      en: 'default: MOTORLIFE_SERVER, else http://127.0.0.1:4000',
      ko: '기본값: MOTORLIFE_SERVER, 없으면 http://127.0.0.1:4000',
    },
  ],
  [
    '--token <token>',
    {
      en: 'an API token; MOTORLIFE_TOKEN keeps it out of the list of processes',
      ko: 'API 토큰. MOTORLIFE_TOKEN으로 주면 프로세스 목록에 드러나지 않음',
    },
  ],
  ['--design <name>', { en: 'the design', ko: '설계 이름' }],
  ['--dataset <name>', { en: 'its dataset', ko: '그 설계의 데이터셋 이름' }],
  ['--create', { en: 'make the design and the dataset if they are missing', ko: '설계와 데이터셋이 없으면 새로 만듦' }],
  [
    '--replace',
    { en: 'a file that overlaps an earlier one takes its place', ko: '기존 파일과 겹치면 기존 파일을 교체' },
  ],
  [
    '--append',
    {
      en: 'a file that overlaps an earlier one holds other units',
      ko: '기존 파일과 겹쳐도 다른 시료로 보고 둘 다 집계',
    },
  ],
  [
    '--read-anew',
    {
      en: "do not take reading settings from the dataset's earlier files",
      ko: '데이터셋에 있는 기존 파일의 읽기 설정을 쓰지 않음',
    },
  ],
  [
    '--drop-corrections',
    { en: 'let go of corrections and attachments that fit no new row', ko: '새 행에 맞지 않는 정정과 첨부를 버림' },
  ],
  ['--analyze', { en: 'then start an analysis', ko: '가져온 뒤 분석을 시작' }],
  ['--wait', { en: 'start it, wait for it and print its result', ko: '분석을 시작하고 끝나면 결과를 출력' }],
  [
    '--trial',
    {
      en: 'start it as a what-if, which is never the headline fit or a point of the history',
      ko: '가정 분석으로 시작. 대표 결과나 이력의 점이 되지 않음',
    },
  ],
];
