import { translated } from '../../shared/words/language.ts';

const en = {
  statuses: { FAILED: 'Failed', SUSPENDED: 'Suspended', INTERVAL: 'Found failed' },
  age: 'Age',
  count: 'Count',
  mode: 'Failure mode',
};

const ko: typeof en = {
  statuses: { FAILED: '고장', SUSPENDED: '관측 중단', INTERVAL: '점검 시 고장' },
  age: '사용량',
  count: '수량',
  mode: '고장 모드',
};

export const recordWords = translated({ en, ko });
