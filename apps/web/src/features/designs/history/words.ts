import { translated } from '../../../shared/words/language.ts';

const en = {
  historyNote: 'Each point is a fit. Point at one to see what changed, and click to open it.',
  noHistory: 'No fit of this kind yet',
  noHistoryNote: 'Each analysis adds a point to this history.',
  axis: 'Horizontal axis',
  axes: { date: 'By date', order: 'In order' },
  kind: 'Kind of fit',
  withPredecessors: 'With its predecessors',
  otherUnit: (names: string) => `Left out, since their lives are in another unit: ${names}.`,
  fits: 'Fits',
  csv: 'Download as CSV',
  trials: 'Trials',
  trialsNote: 'What-ifs. None is the headline fit, or a point of the history.',
};

const ko: typeof en = {
  historyNote: '점 하나가 분석 한 번입니다. 가리키면 바뀐 내용이 보이고, 클릭하면 결과가 열립니다.',
  noHistory: '이 종류의 결과가 아직 없습니다',
  noHistoryNote: '분석할 때마다 이력에 점이 하나씩 추가됩니다.',
  axis: '가로축',
  axes: { date: '날짜별', order: '순서대로' },
  kind: '결과 종류',
  withPredecessors: '선행 설계 함께 표시',
  otherUnit: (names) => `수명 단위가 달라 제외했습니다: ${names}.`,
  fits: '분석 결과',
  csv: 'CSV로 내려받기',
  trials: '가정 분석',
  trialsNote: '조건을 바꿔 본 분석입니다. 대표 결과나 이력의 점이 되지 않습니다.',
};

export const historyWords = translated({ en, ko });
