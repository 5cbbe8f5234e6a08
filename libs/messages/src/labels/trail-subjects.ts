import { formatCount, plural } from '../wording/format.ts';

/** Whose row it is: a motor with a serial number, or `count` without. Ages arrive with their units. */
interface Life {
  readonly serial: string | null;
  readonly count: number;
  readonly hasFailed: boolean;
  readonly start: string | null;
  readonly age: string;
}

type Ending = 'failed' | 'removed' | 'running';
type FileKind = 'life' | 'log' | 'events';

const ENDINGS_EN = { failed: 'failed', removed: 'removed', running: 'still running' };
const ENDINGS_KO = { failed: '고장으로', removed: '탈거로', running: '운전 중으로' };
const FILES_EN = { life: 'life table', log: 'log', events: 'events file' };
const FILES_KO = { life: '수명표', log: '로그', events: '이벤트 파일' };

const en = {
  person: (name: string) => name,
  server: 'The server',
  adminToken: 'The holder of the server’s admin token',
  design: (name: string) => `the design ${name}`,
  mission: (name: string) => `the mission ${name}`,
  dataset: (name: string) => `the dataset ${name}`,
  file: (name: string) => `the file ${name}`,
  imported: (kind: FileKind, name: string, motors: string | null) =>
    `the ${FILES_EN[kind]} ${name}${motors ? ` of ${motors}` : ''}`,
  replacing: (files: string) => `in place of ${files}`,
  extending: (files: string) => `as a longer version of ${files}`,
  namedMotors: (serials: readonly string[]) => `${serials.length === 1 ? 'motor' : 'motors'} ${serials.join(', ')}`,
  countedMotors: (count: number) => plural(count, 'motor'),
  withFailures: (motors: string, failures: number) => `${motors} (${formatCount(failures)} failed)`,
  rows: (count: number) => plural(count, 'row'),
  life({ serial, count, hasFailed, start, age }: Life) {
    const ending = hasFailed ? 'failure' : 'suspension';
    const when = start === null ? `at ${age}` : `between ${start} and ${age}`;
    if (count > 1) return `the ${ending} of ${plural(count, 'motor')}${serial ? ` (${serial})` : ''} ${when}`;
    return `${serial ? `motor ${serial}’s` : 'a'} ${ending} ${when}`;
  },
  onLine: (life: string, file: string, line: number) => `${life} (${file}, line ${formatCount(line)})`,
  ending: (serial: string, ending: Ending, age: string | null) =>
    `motor ${serial} as ${ENDINGS_EN[ending]} at ${age ?? 'its last sample'}`,
  badSensor: (serial: string, channel: string | null, from: string | null, until: string | null) =>
    `motor ${serial}’s ${channel ? `sensor ${channel}` : 'sensors'} as bad from ${from ?? 'the start'} to ${until ?? 'the end'}`,
  mark: (said: string) => `the mark of ${said}`,
  marks: (count: number, motors: string) => `${plural(count, 'mark')} of ${motors}`,
  testRun: (serial: string) => `the test run of motor ${serial}`,
  review: 'a fit’s review',
  analysis: (isTrial: boolean): string => (isTrial ? 'a trial analysis' : 'an analysis'),
  importOfFile: (name: string) => `the import of ${name}`,
  importOfFiles: (count: number) => `the import of ${plural(count, 'file')}`,
  fit: (dataset: string, isTrial: boolean, figures: string) =>
    `a ${isTrial ? 'trial ' : ''}fit of ${dataset} (${figures})`,
  failedOf: (failures: number, units: number) => `${formatCount(failures)} of ${plural(units, 'motor')} failed`,
  onlyMode: (mode: string) => `only the mode ${mode}`,
  atLevels: (levels: string) => `in use at ${levels}`,
  inUse: (temperature: string) => `in use at ${temperature}`,
  assumedShape: (shape: number) => `β = ${shape} assumed`,
  account: (name: string) => `the account ${name}`,
  newRole: (name: string, before: string, after: string) => `changed ${name}’s role from ${before} to ${after}`,
  lockedOut: (name: string) => `locked ${name} out`,
  letIn: (name: string) => `let ${name} in again`,
  both: (first: string, second: string) => `${first}, and ${second}`,
  token: (name: string, owner: string) => `${owner}’s API token “${name}”`,
  session: (owner: string, hasEnded: boolean) => `a session of ${owner}${hasEnded ? ', which ended' : ''}`,
  failedSignIns: (count: number) => plural(count, 'failed sign-in'),
  rules: 'the server’s rules',
  turned: (isOn: boolean): string => (isOn ? 'on' : 'off'),
  unknown: '(unknown)',
  continued: 'made a change that is too long for one entry, and this is more of it',
  damaged: 'This entry cannot be read. Open the raw entry, and verify the trail',
  withChanges: (sentence: string, changes: string) => `${sentence} (${changes})`,
};

const ko: typeof en = {
  person: (name) => `${name} 님이`,
  server: '서버가',
  adminToken: '서버 관리자 토큰 사용자가',
  design: (name) => `${name} 설계`,
  mission: (name) => `${name} 미션`,
  dataset: (name) => `${name} 데이터셋`,
  file: (name) => `${name} 파일`,
  imported: (kind, name, motors) => `${motors ? `${motors}의 ` : ''}${name} ${FILES_KO[kind]}`,
  replacing: (files) => `기존 ${files} 교체`,
  extending: (files) => `기존 ${files}에서 늘어난 파일`,
  namedMotors: (serials) => `${serials.join(', ')} 모터`,
  countedMotors: (count) => `모터 ${formatCount(count)}대`,
  withFailures: (motors, failures) => `${motors}(고장 ${formatCount(failures)}대)`,
  rows: (count) => `${formatCount(count)}행`,
  life({ serial, count, hasFailed, start, age }) {
    const motors = count > 1 ? `모터 ${formatCount(count)}대` : '모터';
    const owner = serial || count > 1 ? `${serial ? `${serial} ` : ''}${motors}의 ` : '';
    return `${owner}${start === null ? age : `${start}~${age} 사이`} ${hasFailed ? '고장' : '관측 중단'} 기록`;
  },
  onLine: (life, file, line) => `${file} ${formatCount(line)}행에 있는 ${life}`,
  ending: (serial, ending, age) => `${serial} 모터를 ${age ?? '마지막 샘플'} 시점에 ${ENDINGS_KO[ending]}`,
  badSensor: (serial, channel, from, until) =>
    `${serial} 모터의 ${channel ?? '모든'} 센서를 ${from ?? '처음'}부터 ${until ?? '끝'}까지 불량으로`,
  mark: (said) => `${said} 표시한 이벤트`,
  marks: (count, motors) => `${motors}의 이벤트 ${formatCount(count)}건`,
  testRun: (serial) => `${serial} 모터의 시험`,
  review: '분석 결과의 검토 기록',
  analysis: (isTrial) => (isTrial ? '가정 분석' : '분석'),
  importOfFile: (name) => `${name} 가져오기`,
  importOfFiles: (count) => `파일 ${formatCount(count)}개 가져오기`,
  fit: (dataset, isTrial, figures) => `${dataset} 데이터셋의 ${isTrial ? '가정 ' : ''}분석 결과(${figures})`,
  failedOf: (failures, units) => `${formatCount(units)}대 중 ${formatCount(failures)}대 고장`,
  onlyMode: (mode) => `${mode} 모드만`,
  atLevels: (levels) => `사용 조건 ${levels}`,
  inUse: (temperature) => `사용 온도 ${temperature}`,
  assumedShape: (shape) => `β = ${shape} 가정`,
  account: (name) => `${name} 계정`,
  newRole: (name, before, after) => `${name} 님의 역할을 ${before}에서 ${after}로 바꿨습니다`,
  lockedOut: (name) => `${name} 계정을 잠갔습니다`,
  letIn: (name) => `${name} 계정의 잠금을 풀었습니다`,
  both: (first, second) => `${first}. 또 ${second}`,
  token: (name, owner) => `${owner} 님의 “${name}” API 토큰`,
  session: (owner, hasEnded) => `${owner} 님의 ${hasEnded ? '종료된 ' : ''}세션`,
  failedSignIns: (count) => `로그인 실패 ${formatCount(count)}건`,
  rules: '서버 규칙',
  turned: (isOn) => (isOn ? '켰습니다' : '껐습니다'),
  unknown: '(알 수 없음)',
  continued: '한 변경이 한 항목에 다 담기지 않아 이어서 기록했습니다',
  damaged: '이 항목은 읽을 수 없습니다. 원본 항목을 열어 보고 감사 추적을 검증하세요',
  withChanges: (sentence, changes) => `${sentence}(${changes})`,
};

/** The actors of the trail's sentences, and the things that they act on. */
export const trailSubjectLabels = { en, ko };
