import { ROLES } from '../records/record.ts';
import { setting, type ValuesOf } from './setting.ts';
import { choice, pairs, repeatableSet, text, textOfForm } from './values.ts';

const DECIMAL_MARKS = new Map(Object.entries({ '.': '.', point: '.', dot: '.', ',': ',', comma: ',' } as const));

function hasGroup(pattern: string): boolean {
  try {
    // With an empty alternative the pattern always matches, and the match has a slot for each group.
    return new RegExp(`${new RegExp(pattern).source}|`).exec('')!.length > 1;
  } catch {
    return false;
  }
}

/** What a file does not say about itself. These belong to a file's import. */
export const READING_SETTINGS = {
  kind: setting({
    type: choice({
      life: { label: { en: 'Life table', ko: '수명표' } },
      log: { label: { en: 'Bench log', ko: '시험 로그' } },
    }),
    section: 'format',
    label: { en: 'These files are', ko: '파일 종류' },
    note: {
      en: 'Import lab events on their own, after their motors’ logs.',
      ko: '시험실 이벤트는 모터의 로그를 가져온 뒤에 따로 가져오세요.',
    },
    help: { en: 'what a file holds', ko: '파일의 종류' },
  }),
  column: setting({
    type: pairs(`ROLE=HEADER (ROLE: ${ROLES.join(', ')})`, ROLES),
    default: [],
    section: 'format',
    label: { en: 'Roles of columns', ko: '열의 역할' },
    help: {
      en: `the roles of columns, each as ROLE=HEADER; the roles are ${ROLES.join(', ')}`,
      ko: `열의 역할을 각각 역할=머리글 형식으로 지정. 역할: ${ROLES.join(', ')}`,
    },
    placeholder: 'role=header',
  }),
  unit: setting({
    type: pairs('HEADER=UNIT'),
    default: [],
    section: 'format',
    label: { en: 'Units of columns', ko: '열의 단위' },
    help: {
      en: 'overrule the units of columns, each as HEADER=UNIT',
      ko: '열의 단위를 각각 머리글=단위 형식으로 바로잡음',
    },
    placeholder: 'header=unit',
  }),
  time_unit: setting({
    type: text('s, min, h, days, cycles, km, …'),
    section: 'format',
    label: { en: 'Unit of time', ko: '시간 단위' },
    note: {
      en: 'If the header names none: h, min, s, km, cycles, …',
      ko: '머리글에 없을 때: h, min, s, km, cycles, …',
    },
    help: {
      en: 'for a time column that names no unit, such as s, min, h, days, cycles or km',
      ko: '시간 열에 단위가 없을 때의 단위. 예: s, min, h, days, cycles, km',
    },
    placeholder: 'unit',
  }),
  failed_value: setting({
    type: repeatableSet(text('1, 0, F, …')),
    section: 'format',
    label: { en: 'Statuses that mean failed', ko: '고장을 뜻하는 상태값' },
    help: { en: 'a status that means failed', ko: '고장을 뜻하는 상태값' },
    placeholder: 'value',
    listField: 'failedValues',
  }),
  suspended_value: setting({
    type: repeatableSet(text('0, S, OK, …')),
    section: 'format',
    label: { en: 'Statuses that mean not failed', ko: '고장이 아님을 뜻하는 상태값' },
    help: { en: 'a status that means not failed', ko: '고장이 아님을 뜻하는 상태값' },
    placeholder: 'value',
  }),
  sheet: setting({
    type: text('NAME, 1, 2, …'),
    section: 'format',
    label: { en: 'Sheet', ko: '시트' },
    help: { en: "a workbook's sheet, by name or number", ko: '통합 문서에서 읽을 시트의 이름이나 번호' },
    placeholder: 'name',
  }),
  encoding: setting({
    type: text('utf-8, utf-16le, cp949, windows-1252, …'),
    section: 'format',
    label: { en: 'Encoding', ko: '인코딩' },
    help: { en: 'such as utf-8, cp949 or windows-1252', ko: '파일의 인코딩. 예: utf-8, cp949, windows-1252' },
    placeholder: 'name',
  }),
  decimal: setting({
    type: {
      ...textOfForm('point (.), comma (,)', (name) => DECIMAL_MARKS.get(name)),
      choices: {
        point: { label: { en: 'Point (1.5)', ko: '마침표 (1.5)' } },
        comma: { label: { en: 'Comma (1,5)', ko: '쉼표 (1,5)' } },
      },
    },
    section: 'format',
    label: { en: 'Decimal mark', ko: '소수점 기호' },
    help: { en: 'the decimal mark', ko: '소수점 기호' },
    placeholder: 'mark',
  }),
  date_order: setting({
    type: choice({
      dmy: { label: { en: 'Day first', ko: '일-월-년' } },
      mdy: { label: { en: 'Month first', ko: '월-일-년' } },
      ymd: { label: { en: 'Year first', ko: '년-월-일' } },
    }),
    section: 'format',
    label: { en: 'Order of dates', ko: '날짜 순서' },
    help: { en: 'the order within dates that do not show it', ko: '값만으로 알 수 없는 날짜의 순서' },
  }),
  motor: setting({
    type: text('NAME'),
    section: 'logs',
    label: { en: 'One motor for all logs', ko: '모든 로그의 모터' },
    help: { en: 'all logs are of this one motor', ko: '모든 로그를 이 모터 한 대의 것으로 봄' },
    placeholder: 'name',
  }),
  motor_pattern: setting({
    type: textOfForm('REGEXP + (…), "(M\\d+)_part"', (pattern) => (hasGroup(pattern) ? pattern : undefined)),
    section: 'logs',
    label: { en: 'Motor in the file name', ko: '파일 이름 속 모터' },
    note: {
      en: 'A regular expression whose first group is the motor, such as (M\\d+)_part.',
      ko: '첫 그룹이 모터 이름인 정규식입니다. 예: (M\\d+)_part',
    },
    help: {
      en: "a regular expression whose first group finds the motor's name in a file's path",
      ko: '파일 경로에서 첫 그룹으로 모터 이름을 찾는 정규식',
    },
    placeholder: 'regexp',
  }),
  restarts: setting({
    type: choice({
      error: { label: { en: 'Is a mistake', ko: '오류로 처리' } },
      add: { label: { en: 'Started again: add it on', ko: '재시작으로 보고 누적' } },
    }),
    default: 'error',
    section: 'logs',
    label: { en: 'A falling hour counter', ko: '운전 시간이 줄어들 때' },
    help: { en: 'what a falling hour counter means', ko: '운전 시간이 줄어들 때의 처리' },
  }),
  where: setting({
    type: pairs('COLUMN=VALUE'),
    default: [],
    section: 'input',
    label: { en: 'Keep only rows where', ko: '남길 행의 조건' },
    note: { en: 'Such as design=A. Several: with ; between.', ko: '예: design=A. 여러 개는 ;로 구분합니다.' },
    help: { en: 'the rows to keep, each as COLUMN=VALUE', ko: '남길 행의 조건을 각각 열=값 형식으로 지정' },
    placeholder: 'column=value',
  }),
  by: setting({
    type: text('COLUMN'),
    section: 'input',
    label: { en: 'Split by the column', ko: '구분할 열' },
    help: { en: 'take each value of a column apart', ko: '이 열의 값마다 따로 분석' },
    placeholder: 'column',
    // On a server, a dataset is one sample.
    isCommandOnly: true,
  }),
};

export type ReadingSettings = ValuesOf<typeof READING_SETTINGS>;
