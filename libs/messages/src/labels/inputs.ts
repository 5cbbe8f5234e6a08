import { formatCount, plural } from '../wording/format.ts';

const KINDS_EN = { life: 'life table', log: 'log', events: 'events file' };
const KINDS_KO = { life: '수명표', log: '로그', events: '이벤트 파일' };
type Kind = keyof typeof KINDS_EN;

const en = {
  title: 'Columns read',
  oneFile: (kind: Kind, name: string) => `${name} (${KINDS_EN[kind]})`,
  manyFiles: (kind: Kind, count: number, names: string) => `${plural(count, KINDS_EN[kind])}: ${names}`,
  inUnit: (headers: string, unit: string) => `${headers} in ${unit}`,
  unused: 'Columns not used',
  roles: {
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
  },
  joins: { or: ' or ', and: ' and ' },
  hold: (seconds: number) => ` for ${seconds} s`,
  onlyWhen: (ranges: string) => ` while ${ranges}`,
};

const ko: typeof en = {
  title: '사용한 열',
  oneFile: (kind, name) => `${name} (${KINDS_KO[kind]})`,
  manyFiles: (kind, count, names) => `${KINDS_KO[kind]} ${formatCount(count)}개: ${names}`,
  inUnit: (headers, unit) => `${headers} (단위 ${unit})`,
  unused: '사용하지 않은 열',
  roles: {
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
  },
  joins: { or: ' 또는 ', and: ' 그리고 ' },
  hold: (seconds) => ` ${seconds}초 지속`,
  onlyWhen: (ranges) => ` (${ranges}일 때)`,
};

export const inputLabels = { en, ko };
