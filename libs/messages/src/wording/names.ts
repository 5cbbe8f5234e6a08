// Parameters name arguments, types and settings as programs know them. These give the names that people know.
import { formatList } from './format.ts';
import type { Translated, Voice } from './wording.ts';

const snakeCase = (name: string): string => name.replace(/(?<=[a-z])[A-Z]/g, '_$&').toLowerCase();

/** `test run` for `TestRun`, `testRun` or `test_run`. */
export const inWords = (name: string): string => snakeCase(name).replaceAll('_', ' ');

const tableOf = (names: Record<string, readonly [en: string, ko: string]>): ReadonlyMap<string, Translated> =>
  new Map(Object.entries(names).map(([key, [en, ko]]) => [key, { en, ko }]));

/** The labels of the fields that fill arguments, by the end of an argument's path. */
const FIELDS = tableOf({
  acknowledge: ['Cautions', '주의 사항'],
  age: ['Age', '사용량'],
  attributes: ['Attributes', '속성'],
  before: ['Until', '종료일'],
  bench: ['Bench', '시험대'],
  channel: ['Channel', '채널'],
  checkpoint: ['Checkpoint', '체크포인트'],
  column: ['Column', '열'],
  confidence: ['Confidence', '신뢰수준'],
  count: ['Count', '수량'],
  description: ['Description', '설명'],
  entry: ['Age at entry', '투입 시점의 운전시간'],
  expires_at: ['Last day', '마지막 유효일'],
  file_ids: ['Files', '파일'],
  from: ['From', '시작'],
  horizon: ['Horizon', '예측 기간'],
  ids: ['What to compare', '비교 대상'],
  is_removed: ['Removed from the test', '시험에서 탈거됨'],
  life: ['At the age', '도달할 수명'],
  mission: ['Mission', '미션'],
  mode: ['Failure mode', '고장 모드'],
  motor_serial: ['Motor', '모터'],
  name: ['Name', '이름'],
  names: ['File name', '파일 이름'],
  note: ['Note', '메모'],
  password: ['Password', '비밀번호'],
  percent: ['Share that may fail', '허용 고장 비율'],
  reason: ['Reason', '사유'],
  records: ['Records', '기록'],
  reference: ['Customer’s reference', '고객 요구 근거'],
  reliability: ['Reliability', '신뢰도'],
  serial: ['Motor', '모터'],
  since: ['From', '시작일'],
  start: ['Last seen working', '마지막 정상 확인'],
  status: ['Status', '상태'],
  target: ['Life target', '목표 수명'],
  temperature: ['Test temperature', '시험 온도'],
  time: ['Age', '사용량'],
  time_unit: ['Unit of time', '시간 단위'],
  unit: ['Counted in', '수명 단위'],
  until: ['Until', '끝'],
  value: ['Value', '값'],
});

/** An argument such as `records.3.time`. On the screen it is its field, and the row if that is not the first. */
export function fieldName(v: Voice, path: string): string {
  const steps = path.split('.');
  const row = Number(steps.findLast((step) => /^\d+$/.test(step)) ?? 0) + 1;
  const label = FIELDS.get(snakeCase(steps.findLast((step) => /\D/.test(step)) ?? ''))?.[v.language];
  if (label === undefined) return v.either(path, { en: 'A field', ko: '입력란' }[v.language]);
  const inRow = { en: `“${label}” in row ${row}`, ko: `${row}번째 행의 “${label}”` }[v.language];
  return v.either(path, row === 1 ? `“${label}”` : inRow);
}

/** Types of GraphQL and of the trail, and a fit's answers. */
const THINGS = tableOf({
  api_token: ['token', '토큰'],
  attachment: ['attachment', '첨부 파일'],
  attachment_revision: ['change to an attachment', '첨부 파일 변경'],
  b_life: ['B-life', 'B 수명'],
  conditional_reliability: ['reliability from an age', '조건부 신뢰도'],
  dataset: ['dataset', '데이터셋'],
  design: ['design', '설계'],
  failure_record: ['record', '기록'],
  file: ['file', '파일'],
  fit: ['fit', '분석 결과'],
  hazard_rate: ['failure rate', '고장률'],
  import: ['imported file', '가져온 파일'],
  job: ['job', '작업'],
  mission: ['mission', '미션'],
  mission_revision: ['revision of a mission', '미션 개정판'],
  motor: ['motor', '모터'],
  motor_event: ['motor event', '모터 이벤트'],
  reliability: ['reliability', '신뢰도'],
  remaining_life: ['remaining life', '잔여 수명'],
  requirement: ['requirement', '요구사항'],
  review: ['review', '검토'],
  session: ['session', '세션'],
  settings: ['server setting', '서버 설정'],
  test_run: ['test run', '시험'],
  test_run_log: ['log of a test run', '시험의 로그'],
  url: ['address', '주소'],
  user: ['account', '계정'],
});

export const thingName = (v: Voice, type: string): string =>
  v.either(type, THINGS.get(snakeCase(type))?.[v.language] ?? inWords(type));

export const fieldNames = (v: Voice, keys: readonly string[]): string =>
  keys.map((key) => v.either(key, FIELDS.get(snakeCase(key))?.[v.language] ?? inWords(key))).join(', ');

const ACCOUNT_ROLES = tableOf({
  viewer: ['Viewer', '열람자'],
  engineer: ['Engineer', '엔지니어'],
  approver: ['Approver', '승인자'],
  administrator: ['Administrator', '관리자'],
});

export const accountRoleName = (v: Voice, role: string): string =>
  v.either(role, `“${ACCOUNT_ROLES.get(role)?.[v.language] ?? role}”`);

/** A declared setting, where the command gives its key as a config file has it. */
export const settingKey = (v: Voice, key: string): string => v.either(key, v.setting(key));

/** A type of condition, which is also the failure mode that it gives. */
export const conditionName = (v: Voice, type: string): string =>
  v.either(type, `“${v.choice('failure_criteria', type)}”`);

const UNSPECIFIED_MODE: Translated = { en: 'Unspecified', ko: '미지정' };

/** A failure mode is the user's own word, `unspecified`, or the types of the conditions that found it, joined by `+`. */
export function modeName(v: Voice, mode: string): string {
  if (mode === 'unspecified') return v.either(mode, UNSPECIFIED_MODE[v.language]);
  const types = mode.split('+');
  const labels = types.map((type) => v.choice('failure_criteria', type));
  return labels.some((label, index) => label !== types[index]) ? labels.join(' + ') : mode;
}

export const modeNames = (v: Voice, modes: readonly string[]): string =>
  formatList(modes.map((mode) => modeName(v, mode)));

/** How files were read, which the parameters hold as `key: value`. */
export function readings(v: Voice, pairs: readonly string[]): string {
  const texts = pairs.map((pair) => {
    const [, key, value] = /^(\w+): (.*)$/s.exec(pair) ?? [];
    return key === undefined ? pair : v.either(pair, `${v.setting(key)}: ${v.choice(key, value!)}`);
  });
  return texts.join('; ');
}
