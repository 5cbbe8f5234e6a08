const en = {
  about: 'Weibull life analysis for electric-vehicle motors, from bench logs and life tables.',
  headings: {
    input: 'Input:',
    output: 'Output:',
    questions: 'Questions:',
    fit: 'The fit:',
    format: 'For what a file does not say (all detected by default):',
    pooling: 'When it asks whether motors would count twice:',
    logs: 'Finding failures in logs:',
    plan: 'The test:',
    server: 'The server:',
    worker: 'The worker:',
    account: 'The account:',
    checked: 'What to check:',
    newServer: 'The new server:',
  },
  /** Commander's own headings, by their English text. */
  titles: { 'Usage:': 'Usage:', 'Arguments:': 'Arguments:', 'Options:': 'Options:', 'Commands:': 'Commands:' },
  examples: 'Examples:',
  footer: 'All flags: motorlife analyze --help\n한국어 도움말: motorlife --help --language ko',
  help: 'display help for command',
  version: 'output the version number',
  byDefault: (value: string) => `default ${value}`,
  repeatable: 'repeatable',
  ranges: 'as in "speed=3900..4100" or "speed=100.."',
  turnOff: (flag: string) => `turn ${flag} off, whatever a config file says`,
};

const ko: typeof en = {
  about: '시험 로그와 수명표로 전기차 모터의 와이블 수명을 분석합니다.',
  headings: {
    input: '입력:',
    output: '출력:',
    questions: '알고 싶은 것:',
    fit: '적합:',
    format: '파일에 없는 정보 (기본은 모두 자동 인식):',
    pooling: '모터의 중복 집계 여부를 물을 때:',
    logs: '로그에서 고장 찾기:',
    plan: '시험:',
    server: '서버:',
    worker: '워커:',
    account: '계정:',
    checked: '검증 대상:',
    newServer: '새 서버:',
  },
  titles: { 'Usage:': '사용법:', 'Arguments:': '인수:', 'Options:': '옵션:', 'Commands:': '명령:' },
  examples: '예:',
  footer: '전체 옵션: motorlife analyze --help --language ko',
  help: '명령의 도움말을 표시',
  version: '버전을 표시',
  byDefault: (value) => `기본값 ${value}`,
  repeatable: '반복 가능',
  ranges: '예: "speed=3900..4100" 또는 "speed=100.."',
  turnOff: (flag) => `설정 파일의 값과 관계없이 ${flag} 옵션을 끔`,
};

/** What the help says besides the commands and their flags. */
export const helpWords = { en, ko };

export type Heading = keyof typeof en.headings;
