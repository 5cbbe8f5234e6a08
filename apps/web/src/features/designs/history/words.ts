import { translated } from '../../../shared/words/language.ts';

const en = {
  historyNote: 'Each point is a fit. Point at one or tap it to see what changed. Click it or tap again to open it.',
  noHistory: 'No fit of this kind yet',
  noHistoryNote: 'Each analysis adds a point to this history.',
  axis: 'Horizontal axis',
  axes: { date: 'By date', order: 'In order' },
  kind: 'Kind of fit',
  withPredecessors: 'With its predecessors',
  leftOut: {
    noFit: (name: string) => `${name} has no fit of this kind to draw.`,
    otherUnit: (name: string) => `${name} has fits in a unit that does not convert, which are left out.`,
  },
  otherSeries: (name: string, kind: string) =>
    `${name} is drawn from fits of another kind (${kind}), so its lives may hold for other conditions.`,
  fits: 'Fits',
  csv: 'Download as CSV',
  trials: 'Trials',
  trialsNote: 'What-ifs. None is the headline fit, or a point of the history.',
};

const ko: typeof en = {
  historyNote:
    '점 하나가 분석 한 번입니다. 가리키거나 탭하면 바뀐 내용이 보이고, 클릭하거나 한 번 더 탭하면 결과가 열립니다.',
  noHistory: '이 종류의 결과가 아직 없습니다',
  noHistoryNote: '분석할 때마다 이력에 점이 하나씩 추가됩니다.',
  axis: '가로축',
  axes: { date: '날짜별', order: '순서대로' },
  kind: '결과 종류',
  withPredecessors: '선행 설계 함께 표시',
  leftOut: {
    noFit: (name) => `${name}에는 표시할 이 종류의 결과가 없습니다.`,
    otherUnit: (name) => `${name}의 결과 중 단위를 환산할 수 없는 것은 제외했습니다.`,
  },
  otherSeries: (name, kind) => `${name}의 선은 종류가 다른 결과(${kind})로 그렸으므로 수명의 조건이 다를 수 있습니다.`,
  fits: '분석 결과',
  csv: 'CSV로 내려받기',
  trials: '가정 분석',
  trialsNote: '조건을 바꿔 본 분석입니다. 대표 결과나 이력의 점이 되지 않습니다.',
};

export const historyWords = translated({ en, ko });
