import { formatCount, plural } from '../wording/format.ts';
import { ROLE_NAMES } from '../wording/columns.ts';

const KINDS_EN = { life: 'life table', log: 'log', events: 'events file' };
const KINDS_KO = { life: '수명표', log: '로그', events: '이벤트 파일' };
type Kind = keyof typeof KINDS_EN;

const en = {
  title: 'Columns read',
  oneFile: (kind: Kind, name: string) => `${name} (${KINDS_EN[kind]})`,
  manyFiles: (kind: Kind, count: number, names: string) => `${plural(count, KINDS_EN[kind])}: ${names}`,
  inUnit: (headers: string, unit: string) => `${headers} in ${unit}`,
  unused: 'Columns not used',
  roles: ROLE_NAMES.en,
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
  roles: ROLE_NAMES.ko,
  joins: { or: ' 또는 ', and: ' 그리고 ' },
  hold: (seconds) => ` ${seconds}초 지속`,
  onlyWhen: (ranges) => ` (${ranges}일 때)`,
};

export const inputLabels = { en, ko };
