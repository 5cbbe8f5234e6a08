import { CONTROLS } from './controls.ts';
import { inWords } from './names.ts';
import type { Voice } from './wording.ts';

export const ROLE_NAMES = {
  en: {
    time: 'time',
    start: 'start',
    entry: 'age at entry',
    status: 'status',
    count: 'count',
    mode: 'mode',
    motor: 'motor',
    temperature: 'temperature',
    vibration: 'vibration',
    current: 'current',
    current_imbalance: 'current imbalance',
    efficiency: 'efficiency',
    efficiency_drop: 'efficiency drop',
    failures: 'failures',
    suspensions: 'suspensions',
    condition: 'condition',
    stress: 'stress',
  },
  ko: {
    time: '시간',
    start: '구간 시작',
    entry: '투입 시점의 운전시간',
    status: '상태',
    count: '수량',
    mode: '고장 모드',
    motor: '모터',
    temperature: '온도',
    vibration: '진동',
    current: '전류',
    current_imbalance: '전류 불평형',
    efficiency: '효율',
    efficiency_drop: '효율 저하',
    failures: '고장',
    suspensions: '관측 중단',
    condition: '운전 조건',
    stress: '스트레스',
  },
};

function roleLabel({ language }: Voice, role: string): string {
  const names: Partial<Record<string, string>> = ROLE_NAMES[language];
  return `“${names[role] ?? inWords(role)}”`;
}

export const roleName = (v: Voice, role: string): string => v.either(role, roleLabel(v, role));

/** A role that is given to a column. Without a header, the user is to choose the column. */
export function column(v: Voice, role: string, header?: string): string {
  const label = roleLabel(v, role);
  const { blank, screen } = {
    en: { blank: 'HEADER', screen: `the role ${label}${header === undefined ? '' : ` for "${header}"`}` },
    ko: { blank: '머리글', screen: `${header === undefined ? '' : `"${header}" 열에 `}${label} 역할` },
  }[v.language];
  return v.either(v.setting('column', `"${role}=${header ?? blank}"`), screen);
}

/** The end of a sentence, which says to give a role to no column. No full stop follows the flag, which may be copied. */
export function noColumn(v: Voice, role: string): string {
  const flag = v.setting('column', `${role}=`);
  const control = CONTROLS.no_column[v.language];
  if (v.language === 'en')
    return v.either(`add ${flag}`, `tick ${roleLabel(v, role)} under “${control}” when you import.`);
  return v.either(`다음을 추가하세요: ${flag}`, `가져올 때 “${control}”에서 ${roleLabel(v, role)}을 선택하세요.`);
}

/** Where a column's unit is given. Without a header, the user is to choose the column. */
export function unitOf(v: Voice, header?: string): string {
  if (v.language === 'en') {
    const place = header === undefined ? 'its column' : `"${header}"`;
    return v.either(v.setting('unit', `"${header ?? 'HEADER'}=UNIT"`), `the unit box above ${place}`);
  }
  const place = header === undefined ? '해당' : `"${header}"`;
  return v.either(v.setting('unit', `"${header ?? '머리글'}=단위"`), `${place} 열 위의 단위 입력 상자`);
}
