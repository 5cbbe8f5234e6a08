import { formatCount, plural } from '@motorlife/messages';
import { translated } from '../../shared/words/language.ts';

const was = (count: number) => (count === 1 ? 'was' : 'were');

const en = {
  first: 'The first fit.',
  nothing: 'Nothing: the same motors and settings.',
  lost: 'The motors cannot be compared, since a fit’s stored records are lost.',
  named: (serials: string, count: number) => `${count === 1 ? 'Motor' : 'Motors'} ${serials}`,
  counted: (count: number) => plural(count, 'motor'),
  motors: {
    ADDED: (who: string, count: number) => `${who} ${was(count)} added.`,
    FAILED: (who: string) => `${who} failed since.`,
    RAN_LONGER: (who: string) => `${who} ran longer.`,
    TAKEN_OFF: (who: string, count: number) => `${who} ${was(count)} removed from the test.`,
    CORRECTED: (who: string, count: number) => `${who} ${was(count)} corrected.`,
    COUNT_RAISED: (_: string, count: number) => `A count was corrected: ${plural(count, 'motor')} more.`,
    COUNT_LOWERED: (_: string, count: number) => `A count was corrected: ${plural(count, 'motor')} fewer.`,
    REJUDGED: (who: string, count: number) => `${who} ${was(count)} judged differently.`,
    EXCLUDED: (who: string, count: number) => `${who} ${was(count)} excluded.`,
    RESTORED: (who: string, count: number) => `${who} ${was(count)} restored.`,
    REMOVED: (who: string, count: number) => `${who} ${count === 1 ? 'is' : 'are'} no longer in the data.`,
  },
  marks: 'The lab’s marks changed.',
  runs: (count: number) => `Test conditions changed ${count === 1 ? 'once' : `${formatCount(count)} times`}.`,
  setting: (label: string, before: string, after: string) => `“${label}” went from ${before} to ${after}.`,
  release: (version: string) => `The fit before was made by release ${version}.`,
};

const ko: typeof en = {
  first: '첫 분석 결과입니다.',
  nothing: '모터와 설정이 이전과 같습니다.',
  lost: '저장된 기록이 유실되어 모터를 비교할 수 없습니다.',
  named: (serials) => `${serials} 모터`,
  counted: (count) => `모터 ${formatCount(count)}대`,
  motors: {
    ADDED: (who) => `${who}가 추가되었습니다.`,
    FAILED: (who) => `${who}가 그 뒤에 고장 났습니다.`,
    RAN_LONGER: (who) => `${who}가 더 운전되었습니다.`,
    TAKEN_OFF: (who) => `${who}가 시험에서 탈거되었습니다.`,
    CORRECTED: (who) => `${who}의 기록이 정정되었습니다.`,
    COUNT_RAISED: (_, count) => `수량이 정정되어 모터가 ${formatCount(count)}대 늘었습니다.`,
    COUNT_LOWERED: (_, count) => `수량이 정정되어 모터가 ${formatCount(count)}대 줄었습니다.`,
    REJUDGED: (who) => `${who}의 판정이 달라졌습니다.`,
    EXCLUDED: (who) => `${who}가 제외되었습니다.`,
    RESTORED: (who) => `${who}가 복원되었습니다.`,
    REMOVED: (who) => `${who}가 데이터에서 빠졌습니다.`,
  },
  marks: '모터 이벤트가 바뀌었습니다.',
  runs: (count) => `시험 조건이 ${formatCount(count)}건 바뀌었습니다.`,
  setting: (label, before, after) => `“${label}” 설정이 바뀌었습니다(${before} → ${after}).`,
  release: (version) => `이전 결과는 ${version} 버전으로 계산했습니다.`,
};

export const changeWords = translated({ en, ko });
