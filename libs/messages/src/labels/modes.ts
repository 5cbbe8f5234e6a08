const en = {
  mode: 'Mode',
  wholeMotor: 'Whole motor',
  modes: (confidence: string) => `Failure modes, with ${confidence} bounds`,
  first: (mode: string, life: string) => `The mode "${mode}" strikes first, with a B10 of ${life}.`,
  probablyFirst: (mode: string, life: string, others: string) =>
    `The mode "${mode}" has the shortest B10, ${life}, but its interval overlaps that of ${others}, so the order is not certain.`,
  answer: (life: string, bounds: string) => `With all modes acting, the motor's B10 is ${life} (${bounds}).`,
  ofFitted: (sentence: string) => `Only the modes that could be fitted are ranked. ${sentence}`,
  shortest: (mode: string, life: string) =>
    `Of the modes that could be fitted, "${mode}" has the shortest B10, ${life}.`,
  partialAnswer: (life: string, bounds: string) =>
    `The fitted modes alone give a B10 of ${life} (${bounds}); the motor's own is shorter.`,
  forecastAlone:
    "Each mode's forecast is what it would cause if no other mode took a unit first, so together they exceed the whole motor's.",
  note: "Each mode is fitted with the others' failures as suspensions. The whole motor's reliability is their product, which assumes that the modes act independently.",
  neverSoMany: "The motor's B10 does not exist: in these models, so many units never fail.",
  pattern: 'Pattern',
  patterns: { early: 'early', random: 'random or unclear', wear_out: 'wear-out' },
};

const ko: typeof en = {
  mode: '고장 모드',
  wholeMotor: '모터 전체',
  modes: (confidence) => `고장 모드별 결과와 ${confidence} 신뢰 한계`,
  first: (mode, life) => `가장 먼저 나타나는 고장 모드는 "${mode}"이며, B10 수명은 ${life}입니다.`,
  probablyFirst: (mode, life, others) =>
    `"${mode}" 모드의 B10 수명(${life})이 가장 짧지만, ${others} 모드와 신뢰구간이 겹쳐 순서는 확실하지 않습니다.`,
  answer: (life, bounds) => `모든 모드를 합친 모터 전체의 B10 수명은 ${life}입니다(${bounds}).`,
  ofFitted: (sentence) => `추정할 수 있었던 모드끼리만 비교했습니다. ${sentence}`,
  shortest: (mode, life) => `추정할 수 있었던 모드 중에서는 "${mode}" 모드의 B10 수명(${life})이 가장 짧습니다.`,
  partialAnswer: (life, bounds) =>
    `추정할 수 있었던 모드만 합친 B10 수명은 ${life}이며(${bounds}), 모터 전체의 수명은 이보다 짧습니다.`,
  forecastAlone:
    '모드별 예측은 다른 모드의 고장이 먼저 나지 않는다고 가정한 값이므로, 모두 더하면 모터 전체의 예측보다 많습니다.',
  note: '각 모드는 다른 모드의 고장을 관측 중단으로 보고 추정했습니다. 모터 전체의 신뢰도는 모드별 신뢰도의 곱이며, 모드가 서로 독립이라고 가정합니다.',
  neverSoMany: '이 모형들에서는 그만큼의 시료가 고장 나지 않으므로 모터 전체의 B10 수명은 존재하지 않습니다.',
  pattern: '고장 유형',
  patterns: { early: '초기 고장', random: '우발 또는 불명', wear_out: '마모 고장' },
};

export const modeLabels = { en, ko };
