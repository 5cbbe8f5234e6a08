import { setting, type ValuesOf } from './setting.ts';
import { choice } from './values.ts';

const STOP = { label: { en: 'Stop and ask', ko: '멈추고 묻기' } };
const DISTINCT = { label: { en: 'Different motors', ko: '서로 다른 모터' } };

/**
 * The answers to what reading asks when motors could count twice. Without an answer, it stops. A server asks at each
 * import instead.
 */
export const POOLING_SETTINGS = {
  repeated_serials: setting({
    type: choice({ error: STOP, same: { label: { en: 'The same motor', ko: '같은 모터' } }, distinct: DISTINCT }),
    section: 'pooling',
    label: { en: 'Repeated serials', ko: '중복된 일련번호' },
    help: { en: 'what records with one serial are', ko: '일련번호가 같은 기록의 처리' },
    isCommandOnly: true,
  }),
  similar_files: setting({
    type: choice({ error: STOP, distinct: DISTINCT }),
    section: 'pooling',
    label: { en: 'Similar files', ko: '비슷한 파일' },
    help: { en: 'what files hold that only look alike', ko: '비슷해 보이기만 하는 파일의 처리' },
    isCommandOnly: true,
  }),
};

export type PoolingSettings = ValuesOf<typeof POOLING_SETTINGS>;
