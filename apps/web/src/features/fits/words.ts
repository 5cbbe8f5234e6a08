import { formatCount } from '@motorlife/messages';
import { translated } from '../../shared/words/language.ts';

const en = {
  statuses: { DRAFT: 'Draft', APPROVED: 'Approved', WITHDRAWN: 'Withdrawn' },
  stale: 'Stale',
  metButStale: 'Met, but stale',
  trial: 'Trial',
  assumedShape: (shape: number) => `β = ${shape} assumed`,
  assumedRange: (low: number, high: number) => `β of ${low} to ${high} assumed`,
  assumedCoefficient: (coefficient: string, column: string) => `${coefficient} assumed for ${column}`,
  mission: (name: string) => `mission “${name}”`,
  cautions: (count: number) => (count === 1 ? '1 caution' : `${count} cautions`),
  runAgain: 'Run again',
  verdicts: { MET: 'Target met', MISSED: 'Target missed', NOT_SHOWN: 'Not shown yet' },
  kinds: { WHOLE_MOTOR: 'Whole motor', ONE_MODE: 'One mode' },
  failedOf: (failures: number, units: number) => `${formatCount(failures)} of ${formatCount(units)} failed`,
  newerDraft: (life: string) => `Newer draft: ${life}`,
  disagreeing: (life: string) => `A newer draft disagrees: ${life}`,
  doubtRange: (range: string) => `${range} under open doubts`,
  whyBarred: (reasons: string) => `No verdict: ${reasons}`,
  estimate: 'estimate',
  verdictThen: 'Verdict when it was run',
  fit: 'Fit',
  changed: 'What changed',
};

const ko: typeof en = {
  statuses: { DRAFT: '초안', APPROVED: '승인됨', WITHDRAWN: '철회됨' },
  stale: '재분석 필요',
  metButStale: '이전 결과로는 충족',
  trial: '가정 분석',
  assumedShape: (shape) => `β = ${shape} 가정`,
  assumedRange: (low, high) => `β ${low}~${high} 가정`,
  assumedCoefficient: (coefficient, column) => `${column}의 ${coefficient} 가정`,
  mission: (name) => `미션 “${name}”`,
  cautions: (count) => `주의 ${count}건`,
  runAgain: '다시 분석',
  verdicts: { MET: '목표 충족', MISSED: '목표 미달', NOT_SHOWN: '입증 안 됨' },
  kinds: { WHOLE_MOTOR: '모터 전체', ONE_MODE: '단일 모드' },
  failedOf: (failures, units) => `${formatCount(units)}대 중 ${formatCount(failures)}대 고장`,
  newerDraft: (life) => `이후 초안: ${life}`,
  disagreeing: (life) => `이후 초안의 결과가 다릅니다: ${life}`,
  doubtRange: (range) => `미확인 기록에 따라 ${range}`,
  whyBarred: (reasons) => `판정 보류: ${reasons}`,
  estimate: '추정값',
  verdictThen: '분석 당시 판정',
  fit: '분석 결과',
  changed: '바뀐 내용',
};

export const fitWords = translated({ en, ko });
