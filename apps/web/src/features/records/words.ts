import { translated } from '../../shared/words/language.ts';

const en = {
  statuses: { FAILED: 'Failed', SUSPENDED: 'Suspended', INTERVAL: 'Found failed' },
  removed: 'Removed',
  nothingChanged: 'Nothing was saved, since every value is as it was. Change one, or cancel.',
  age: 'Age',
  count: 'Count',
  mode: 'Failure mode',
};

const ko: typeof en = {
  statuses: { FAILED: '고장', SUSPENDED: '관측 중단', INTERVAL: '점검 시 고장' },
  removed: '탈거',
  nothingChanged: '바뀐 값이 없어 아무것도 저장하지 않았습니다. 값을 고치거나 취소하세요.',
  age: '사용량',
  count: '수량',
  mode: '고장 모드',
};

export const recordWords = translated({ en, ko });
