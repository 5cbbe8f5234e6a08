import type { StressRelation } from './relation.ts';

/** In eV/K. */
export const BOLTZMANN = 8.617333262e-5;
export const ABSOLUTE_ZERO = -273.15;

const EXPONENT = { symbol: 'n', unit: null, label: { en: 'exponent', ko: '지수' } };

const arrhenius: StressRelation = {
  takes: 'temperature',
  covariate: (celsius) => 1 / (BOLTZMANN * (celsius - ABSOLUTE_ZERO)),
  isEstimable: true,
  isHarmful: true,
  coefficient: { symbol: 'Ea', unit: 'eV', label: { en: 'activation energy', ko: '활성화 에너지' }, example: 0.9 },
  label: { en: 'Arrhenius', ko: '아레니우스' },
  note: { en: 'Ageing by heat, as of insulation or grease.', ko: '절연물이나 그리스의 열 열화에 씁니다.' },
  method: {
    en: 'Temperature acts on the scale alone: ln η = a + Ea/(k·T), with T in kelvin, k the Boltzmann constant and one β for all temperatures.',
    ko: '온도는 척도 모수에만 영향을 준다고 가정합니다. ln η = a + Ea/(k·T)에서 T는 절대 온도, k는 볼츠만 상수이며 β는 모든 온도에서 같습니다.',
  },
};

const halving: StressRelation = {
  takes: 'temperature',
  covariate: (celsius) => -celsius,
  effectOf: (interval) => Math.LN2 / interval,
  isEstimable: false,
  isHarmful: true,
  coefficient: { symbol: 'ΔT', unit: 'K', label: { en: 'halving interval', ko: '수명 반감 온도차' }, example: 10 },
  label: { en: 'Halving', ko: '수명 반감' },
  note: {
    en: 'The 10 K rule: so much more heat halves the life.',
    ko: '10 K 법칙: 온도가 이만큼 오르면 수명이 절반이 됩니다.',
  },
  method: {
    en: 'Life halves with each ΔT more of temperature: ln η = a − T·ln 2/ΔT.',
    ko: '온도가 ΔT 오를 때마다 수명이 절반이 된다고 가정합니다: ln η = a − T·ln 2/ΔT.',
  },
};

const power: StressRelation = {
  takes: 'number',
  covariate: (level) => -Math.log(Math.abs(level)),
  isEstimable: true,
  isHarmful: true,
  coefficient: { ...EXPONENT, example: 3 },
  label: { en: 'Inverse power', ko: '역거듭제곱' },
  note: {
    en: 'Load, speed or voltage. A ball bearing has 3 for load and 1 for speed.',
    ko: '하중, 회전수, 전압에 씁니다. 볼 베어링의 지수는 하중 3, 회전수 1입니다.',
  },
  method: {
    en: 'Life falls with a power of the stress x: ln η = a − n·ln |x|. At 0, no life is used.',
    ko: '수명이 스트레스 x의 거듭제곱에 반비례한다고 가정합니다: ln η = a − n·ln |x|. x가 0이면 수명이 소모되지 않습니다.',
  },
};

const cycling: StressRelation = {
  takes: 'swings',
  covariate: (range) => -Math.log(range),
  isEstimable: false,
  isHarmful: true,
  coefficient: { ...EXPONENT, example: 2 },
  label: { en: 'Thermal cycling', ko: '열 사이클' },
  note: {
    en: 'Fatigue by the swings of a logged temperature (Coffin–Manson).',
    ko: '로그의 온도 변동에 의한 피로에 씁니다(코핀-맨슨).',
  },
  method: {
    en: 'Each rainflow cycle of range ΔT uses up life in proportion to ΔTⁿ (Coffin–Manson). A half cycle counts ½.',
    ko: '레인플로 계수법으로 센 사이클마다 변동 폭 ΔT의 n제곱에 비례해 수명이 소모된다고 가정합니다(코핀-맨슨). 반 사이클은 ½로 셉니다.',
  },
};

const exponential: StressRelation = {
  takes: 'number',
  covariate: (level) => level,
  isEstimable: true,
  isHarmful: false,
  coefficient: { symbol: 'b', unit: null, label: { en: 'coefficient', ko: '계수' }, example: -0.02 },
  label: { en: 'Exponential', ko: '지수형' },
  note: {
    en: 'Each unit more changes life by one factor. A negative coefficient shortens it.',
    ko: '값이 1 오를 때마다 수명이 같은 비율로 변합니다. 계수가 음수이면 수명이 줄어듭니다.',
  },
  method: {
    en: 'Life changes by one factor for each unit of the stress x: ln η = a + b·x.',
    ko: '스트레스 x가 1 오를 때마다 수명이 같은 비율로 변한다고 가정합니다: ln η = a + b·x.',
  },
};

const factor: StressRelation = {
  takes: 'names',
  covariate: (isThatValue) => isThatValue,
  isEstimable: true,
  isHarmful: false,
  coefficient: { symbol: 'b', unit: null, label: { en: 'log of the life ratio', ko: '수명비의 로그' }, example: -0.5 },
  label: { en: 'Factor', ko: '범주형 인자' },
  note: {
    en: 'A supplier, a grease or a process: each value has a life of its own.',
    ko: '공급사, 그리스, 공정처럼 값마다 수명이 다른 인자입니다.',
  },
  method: {
    en: 'Each value of a factor but the first in the data multiplies life by exp(b), with a b of its own.',
    ko: '범주형 인자는 데이터의 첫 값을 기준으로, 다른 값마다 수명이 exp(b)배가 된다고 가정합니다.',
  },
};

/** Each key is what the setting `stress` calls the relation. */
export const STRESS_RELATIONS = { arrhenius, halving, power, cycling, exponential, factor };

export type RelationName = keyof typeof STRESS_RELATIONS;

export const RELATION_NAMES = Object.keys(STRESS_RELATIONS) as RelationName[];
