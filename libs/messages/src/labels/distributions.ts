import { DISTRIBUTION_NAMES, type DistributionName } from '../wording/distributions.ts';
import { formatCount } from '../wording/format.ts';
import type { Voice } from '../wording/wording.ts';

type Populations = { share: string; first: string; second: string };

const en = {
  names: DISTRIBUTION_NAMES.en,
  named: (name: DistributionName) => `${DISTRIBUTION_NAMES.en[name]} distribution`,
  titles: {
    weibull: 'Weibull life analysis',
    lognormal: 'Lognormal life analysis',
    exponential: 'Exponential life analysis',
    weibull3: 'Three-parameter Weibull life analysis',
    defective: 'Life analysis with a defective fraction',
    mixture: 'Life analysis of two populations',
  },
  parameters: {
    shape: 'Shape',
    scale: 'Scale',
    mu: 'Log mean',
    sigma: 'Log SD',
    location: 'Location',
    fraction: 'Fraction',
    shape_1: 'Shape',
    scale_1: 'Scale',
    shape_2: 'Shape',
    scale_2: 'Scale',
  },
  parametersHead: 'Parameters',
  median: 'Median',
  doesNotExist: 'does not exist',
  neverReached: (name: string) => `${name} does not exist in this model, and has no bound`,
  notJudged: (target: string, name: string) =>
    `The target ${target} is not shown: in this model so many units never fail, so ${name} has no bound to judge it by.`,
  lowerLives: (names: string, v: Voice) =>
    `These lie beyond the defective fraction, and do not exist: ${names}. Ask for a lower B-life with ${v.setting('b_life')}.`,
  beyondFraction: (fraction: string, bounds: string) =>
    `B10 does not exist: in this model only ${fraction} of the units ever fail (${bounds}).`,
  couldBeReached: (bound: string) => `If 10% can fail after all, B10 is ${bound}.`,
  enteredLate: (count: number) => `${formatCount(count)} entered late`,
  inRange: (low: string, high: string) => `β from ${low} to ${high}`,
  rangeMethod: (low: string, high: string) => `β assumed to lie between ${low} and ${high}`,
  conditions: {
    shape: (shape: string) => `β is ${shape}`,
    range: (low: string, high: string) => `β lies between ${low} and ${high}`,
    constantRate: 'the failure rate is constant',
  },
  meanings: {
    lognormal: (spread: string) =>
      `σ measures the scatter of lives: B90 is ${spread} times B10. A lognormal expects fewer early failures than a Weibull fitted to the same data, so its low B-lives are usually the bolder.`,
    exponential:
      'The failure rate is assumed to be constant (β = 1), as for failures from shock or overload. If units wear out, lives beyond the ages tested are too long.',
    weibull3: (location: string) =>
      `In this model nothing fails before γ = ${location}, and β and η describe the time after that. γ is an estimate, and no guarantee.`,
    defective: (fraction: string) =>
      `In this model only ${fraction} of the units can fail, and β and η describe those alone. It says nothing of how the others wear out later. B-lives beyond that fraction, and the MTTF, do not exist.`,
    mixture: ({ share, first, second }: Populations) =>
      `In this model ${share} of the units belong to a weaker population, with η₁ = ${first}, and the others have η₂ = ${second}. Look for a cause, such as a batch or a supplier, before relying on it.`,
    range: (low: string, high: string) =>
      `β is assumed to lie between ${low} and ${high} with a chance of 90%, and any failures narrow that. The bounds include this doubt, and hold only if the range is right.`,
    entries:
      'Some units came under watch late. The fit allows for those like them that failed before, and so were never seen.',
  },
};

const ko: typeof en = {
  names: DISTRIBUTION_NAMES.ko,
  named: (name) => `${DISTRIBUTION_NAMES.ko[name]} 분포`,
  titles: {
    weibull: '와이블 수명 분석 보고서',
    lognormal: '대수정규 수명 분석 보고서',
    exponential: '지수 분포 수명 분석 보고서',
    weibull3: '3모수 와이블 수명 분석 보고서',
    defective: '결함 비율 모형 수명 분석 보고서',
    mixture: '혼합 분포 수명 분석 보고서',
  },
  parameters: {
    shape: '형상 모수',
    scale: '척도 모수',
    mu: '로그 평균',
    sigma: '로그 표준편차',
    location: '위치 모수',
    fraction: '비율',
    shape_1: '형상 모수',
    scale_1: '척도 모수',
    shape_2: '형상 모수',
    scale_2: '척도 모수',
  },
  parametersHead: '모수',
  median: '중앙 수명',
  doesNotExist: '존재하지 않음',
  neverReached: (name) => `이 모형에서 ${name} 수명은 존재하지 않으며 신뢰 한계도 없음`,
  notJudged: (target, name) =>
    `이 모형에서는 그만큼의 시료가 고장 나지 않아 판정에 쓸 ${name} 수명의 한계가 없으므로, 목표(${target})는 입증되지 않았습니다.`,
  lowerLives: (names, v) =>
    `결함 비율을 넘어 존재하지 않는 수명: ${names}. 더 낮은 B 수명은 ${v.setting('b_life')} 옵션으로 구하세요.`,
  beyondFraction: (fraction, bounds) =>
    `이 모형에서는 전체의 ${fraction}만 고장 나므로(${bounds}) B10 수명은 존재하지 않습니다.`,
  couldBeReached: (bound) => `실제로는 10%가 고장 날 수 있다 해도 B10 수명은 ${bound}입니다.`,
  enteredLate: (count) => `${formatCount(count)}대는 도중에 관측 시작`,
  inRange: (low, high) => `β = ${low} ~ ${high}`,
  rangeMethod: (low, high) => `β의 범위 ${low} ~ ${high} 가정`,
  conditions: {
    shape: (shape) => `β = ${shape}`,
    range: (low, high) => `β = ${low} ~ ${high}`,
    constantRate: '고장률이 일정하다는',
  },
  meanings: {
    lognormal: (spread) =>
      `σ는 수명의 산포를 나타내며, B90은 B10의 ${spread}배입니다. 대수정규 분포는 같은 데이터의 와이블 분포보다 이른 고장을 적게 예측하므로, 낮은 B 수명이 대체로 더 낙관적입니다.`,
    exponential:
      '충격이나 과부하에 의한 고장처럼 고장률이 일정하다고(β = 1) 가정했습니다. 실제로 마모가 있다면 시험한 시간을 넘어서는 수명은 실제보다 길게 나옵니다.',
    weibull3: (location) =>
      `이 모형에서는 γ = ${location} 이전에 고장이 없으며, β와 η는 그 이후의 시간에 대한 값입니다. γ는 추정값일 뿐 보증할 수 있는 값이 아닙니다.`,
    defective: (fraction) =>
      `이 모형에서는 전체의 ${fraction}만 고장 날 수 있으며, β와 η는 그 시료들만의 값입니다. 나머지 시료가 나중에 마모되는 것은 다루지 않습니다. 이 비율을 넘는 B 수명과 MTTF는 존재하지 않습니다.`,
    mixture: ({ share, first, second }) =>
      `이 모형에서는 전체의 ${share}가 η₁ = ${first}인 약한 모집단이고, 나머지는 η₂ = ${second}입니다. 결과를 쓰기 전에 로트나 공급사 같은 원인이 있는지 확인하세요.`,
    range: (low, high) =>
      `β가 90% 확률로 ${low} ~ ${high}에 있다고 가정했으며, 고장이 있으면 그만큼 범위가 좁아집니다. 신뢰 한계는 이 불확실성을 포함하며, 범위가 맞을 때만 유효합니다.`,
    entries:
      '일부 시료는 도중에 관측을 시작했습니다. 그 전에 고장 나 관측되지 못한 시료가 있을 수 있다는 점을 반영했습니다.',
  },
};

/** What is said of each distribution, of a range for β, and of entry ages. */
export const distributionLabels = { en, ko };
