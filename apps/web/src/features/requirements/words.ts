import { formatCount } from '@motorlife/messages';
import { translated } from '../../shared/words/language.ts';

const en = {
  title: 'Requirements',
  note: 'The headline fit is judged against each, at the requirement’s own confidence.',
  none: 'This design has no requirement yet, so there is no verdict.',
  requirement: 'Requirement',
  add: 'Add a requirement',
  full: (most: number) => `At most ${most} requirements`,
  edit: 'Edit the requirement',
  editNote: 'Stored fits never change. The design’s verdict follows at once.',
  remove: 'Remove the requirement',
  removeAction: 'Remove',
  removeNote: (name: string) => `${name} will no longer be judged. The audit trail keeps it.`,
  reliability: 'Reliability',
  reliabilityNote: '90% is B10.',
  life: 'At the age',
  unit: 'Counted in',
  otherUnit: (unit: string) =>
    `The data are in ${unit}. For a unit such as km, an analysis will ask for the equivalent.`,
  confidence: 'Confidence',
  reference: 'Customer’s reference',
  referenceNote: 'Optional. The document or clause that states it.',
  noVerdict: 'No verdict',
  failedBefore: (count: number) => `${formatCount(count)} failed before it`,
  furtherTime: (time: string) => `shown after ${time} more without a failure`,
  shownOn: (date: string) => `on ${date}`,
  barredByStale: 'The fit is stale: run it again.',
};

const ko: typeof en = {
  title: '요구사항',
  note: '대표 결과를 각 요구사항의 신뢰수준으로 판정합니다.',
  none: '요구사항이 아직 없어 판정하지 않습니다.',
  requirement: '요구사항',
  add: '요구사항 추가',
  full: (most) => `요구사항은 최대 ${most}개`,
  edit: '요구사항 수정',
  editNote: '저장된 결과는 바뀌지 않습니다. 설계의 판정에는 바로 반영됩니다.',
  remove: '요구사항 제거',
  removeAction: '삭제',
  removeNote: (name) => `${name} 요구사항을 더 이상 판정하지 않습니다. 감사 추적에는 남습니다.`,
  reliability: '신뢰도',
  reliabilityNote: '90%가 B10입니다.',
  life: '도달할 수명',
  unit: '수명 단위',
  otherUnit: (unit) => `데이터는 ${unit} 단위입니다. km 같은 단위를 쓰면 분석할 때 환산값을 묻습니다.`,
  confidence: '신뢰수준',
  reference: '고객 요구 근거',
  referenceNote: '선택 사항입니다. 이 요구사항이 적힌 문서나 조항입니다.',
  noVerdict: '판정 없음',
  failedBefore: (count) => `그 전에 ${formatCount(count)}대 고장`,
  furtherTime: (time) => `고장 없이 ${time} 더 운전하면 입증`,
  shownOn: (date) => `예정일 ${date}`,
  barredByStale: '재분석이 필요한 결과입니다. 다시 실행하세요.',
};

export const requirementWords = translated({ en, ko });
