import { formatCount, plural } from '../wording/format.ts';

type Forecast = { survivors: number; horizon: string; range: string };

const en = {
  title: (survivors: number) => `Failures to come among ${plural(survivors, 'survivor')}`,
  answer: (p: Forecast, expected: string) =>
    `Of ${plural(p.survivors, 'survivor')}, ${expected} are expected to fail in the next ${p.horizon} (${p.range}).`,
  answerWithoutEstimate: (p: Forecast) =>
    `With no failure so far, the failures of ${plural(p.survivors, 'survivor')} in the next ${p.horizon} can only be bounded (${p.range}).`,
  noSurvivors: 'No unit is still running, so there are no failures to forecast.',
  range: {
    two: (level: string, lower: string, upper: string) => `${level} prediction interval ${lower} to ${upper}`,
    lower: (level: string, lower: string, upper: string) =>
      `at least ${lower} and at most ${upper}, each with ${level} confidence`,
  },
  horizon: 'Further time',
  expected: 'Expected',
  age: 'Age',
  predictions: (confidence: string) => `Chance of running on without failure, with ${confidence} bounds`,
};

const ko: typeof en = {
  title: (survivors) => `생존 시료 ${formatCount(survivors)}대의 고장 예측`,
  answer: (p, expected) =>
    `생존 시료 ${formatCount(p.survivors)}대 중 앞으로 ${p.horizon} 동안 ${expected}대가 고장 날 것으로 예상됩니다(${p.range}).`,
  answerWithoutEstimate: (p) =>
    `아직 고장이 없어, 생존 시료 ${formatCount(p.survivors)}대 중 앞으로 ${p.horizon} 동안 고장 날 대수는 범위만 알 수 있습니다(${p.range}).`,
  noSurvivors: '운전 중인 시료가 없어 예측할 고장이 없습니다.',
  range: {
    two: (level, lower, upper) => `${level} 예측구간 ${lower} ~ ${upper}대`,
    lower: (level, lower, upper) => `각각 신뢰수준 ${level}에서 ${lower}대 이상, ${upper}대 이하`,
  },
  horizon: '추가 운전',
  expected: '예상 대수',
  age: '현재 사용량',
  predictions: (confidence) => `고장 없이 더 운전할 확률과 ${confidence} 신뢰 한계`,
};

export const forecastLabels = { en, ko };
