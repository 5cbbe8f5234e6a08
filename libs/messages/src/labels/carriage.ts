import { formatCount } from '../wording/format.ts';

type Index = { index: string; bound: string; hours: string; interval: string };

const en = {
  mission: 'Mission',
  inMission: (name: string) => `in the mission "${name}"`,
  atLevels: (levels: string) => `at ${levels}`,
  goal: (target: string, where: string) => `${target} ${where}`,
  scope: (where: string) => `Life ${where}`,
  answer: (where: string, life: string, bounds: string) => `B10 ${where} is ${life} (${bounds}).`,
  boundAlone: (where: string, bounds: string) =>
    `With no failure there is no estimate of life, but B10 ${where} is ${bounds}.`,
  beyondData: (longest: string) => `That is an extrapolation: no unit’s test stands for more than ${longest}.`,
  extrapolated: (names: string, longest: string) =>
    `Beyond what any unit’s test stands for (${longest}), and so extrapolated: ${names}.`,
  timeBase: (unit: string, worth: string) =>
    `Ages and lives are in mission time, not bench time: ${unit} on the bench stands for ${worth}.`,
  timeBaseOfModes: 'Ages and lives are in mission time, not bench time. Each mode ages at its own pace on the bench.',
  span: (low: string, high: string) => `${low} to ${high}`,
  ofMission: (time: string) => `${time} of the mission`,
  assumed: (what: string) => `Assumed, not estimated: ${what}`,
  restsOn: (what: string) => `Assumed, not estimated: ${what}. The bounds hold only if that is right.`,
  coefficient: (symbol: string, value: string, column: string) => `${symbol} = ${value} for ${column}`,
  lives: (confidence: string) => `Life in the mission, with ${confidence} bounds`,
  predictions: (confidence: string) =>
    `Chance of running on without failure, in mission time, with ${confidence} bounds`,
  horizon: 'Further mission time',
  model: (relations: string, distribution: string) => `${distribution} with stresses (${relations})`,

  terms: (confidence: string) => `Stress terms, with ${confidence} bounds`,
  stress: 'Stress',
  stresses: 'Stresses',
  relation: 'Relation',
  coefficientHead: 'Coefficient',
  lifeRatio: 'life ratio',
  pValues: 'A small p says that the stress has an effect (likelihood-ratio test).',
  temperatureIndex: ({ index, bound, hours, interval }: Index) =>
    `The temperature index, at which the median life is ${hours}, is ${index} (${bound}), and the halving interval there is ${interval}. Both come from a lognormal fit, and claim conformity with no standard.`,

  tests: 'What the tests stand for in the mission',
  benchTime: 'Longest bench time',
  standsFor: (unit: string) => `${unit} on the bench stands for`,
  missionTime: 'Longest mission time',
  unread: 'Unread',
  meanLevels: 'A logged motor’s levels are its means; its ageing is summed sample by sample.',
  mainCycles: 'Δ is the range of the cycles that did the most damage.',
  unreadNote: 'Unread hours had no reading of a stress, and count at the mean rate of the motor’s other hours.',
  someTests: (shown: number, all: number) =>
    `These are ${formatCount(shown)} of ${formatCount(all)} tests, from the mildest to the harshest.`,
  sameShape: (symbol: string, p: string) =>
    `The data agree with one ${symbol} in every test, as the model assumes (${p}).`,
  differentShape: (symbol: string, p: string) =>
    `${symbol} differs between the tests, though the model assumes that it does not (${p}).`,
  straight: (p: string) => `The lives agree with the stress terms (${p}).`,
  bent: (p: string) => `The lives stray from the stress terms (${p}).`,

  damage: 'Where the mission uses up life',
  timeShare: 'Share of time',
  cycleShare: 'Share of cycles',
  damageShare: 'Share of damage',
  otherConditions: (count: number) => `${formatCount(count)} others`,
  cycleRange: (column: string) => `Cycles of ${column}`,
  perHour: 'Per hour',

  byMode: 'What the test stands for in each mode',
  byHoursAlone: 'none',
  leastTested: (mode: string) =>
    `The test has exercised the mode "${mode}" least. It has not failed, yet it holds the motor’s bound down, which only more testing can raise.`,
  limiting: (mode: string) => `The mode "${mode}" limits the design: its failures hold the motor’s bound down.`,
  motorAnswer: (where: string, life: string, bounds: string) =>
    `With all modes acting, the motor's B10 ${where} is ${life} (${bounds}).`,
  motorBound: (bounds: string) => `With no failure there is no estimate of life, but the motor's B10 is ${bounds}.`,
  noFailure: 'With no failure there is no estimate of life, only a bound.',
};

const ko: typeof en = {
  mission: '미션',
  inMission: (name) => `미션 "${name}" 기준`,
  atLevels: (levels) => `${levels} 기준`,
  goal: (target, where) => `${target}, ${where}`,
  scope: (where) => `${where} 수명`,
  answer: (where, life, bounds) => `${where} B10 수명은 ${life}입니다(${bounds}).`,
  boundAlone: (where, bounds) => `고장이 없어 수명을 추정할 수는 없지만, ${where} B10 수명은 ${bounds}입니다.`,
  beyondData: (longest) => `가장 긴 시험의 환산 시간(${longest})을 넘어선 외삽값입니다.`,
  extrapolated: (names, longest) => `${names} 값은 가장 긴 시험의 환산 시간(${longest})을 넘어선 외삽값입니다.`,
  timeBase: (unit, worth) =>
    `시간과 수명은 시험대가 아닌 미션 기준입니다. 시험대에서의 ${unit}는 ${worth}에 해당합니다.`,
  timeBaseOfModes: '시간과 수명은 시험대가 아닌 미션 기준입니다. 시험대에서 수명이 소모되는 속도는 모드마다 다릅니다.',
  span: (low, high) => `${low} ~ ${high}`,
  ofMission: (time) => `미션 기준 ${time}`,
  assumed: (what) => `추정값이 아닌 가정값: ${what}`,
  restsOn: (what) => `추정하지 않고 가정한 값: ${what}. 신뢰 한계는 이 가정이 맞을 때만 유효합니다.`,
  coefficient: (symbol, value, column) => `${column}의 ${symbol} = ${value}`,
  lives: (confidence) => `미션 기준 수명과 ${confidence} 신뢰 한계`,
  predictions: (confidence) => `고장 없이 더 운전할 확률(미션 기준 시간)과 ${confidence} 신뢰 한계`,
  horizon: '추가 운전(미션 기준)',
  model: (relations, distribution) => `스트레스 모형(${relations})과 ${distribution}`,

  terms: (confidence) => `스트레스 항과 ${confidence} 신뢰 한계`,
  stress: '스트레스',
  stresses: '스트레스',
  relation: '관계식',
  coefficientHead: '계수',
  lifeRatio: '수명비',
  pValues: 'p가 작으면 그 스트레스가 수명에 영향을 준다는 뜻입니다(우도비 검정).',
  temperatureIndex: ({ index, bound, hours, interval }) =>
    `중앙 수명이 ${hours}가 되는 온도 지수는 ${index}이고(${bound}), 그 온도에서의 수명 반감 온도차는 ${interval}입니다. 대수정규 분포로 구한 값이며, 어떤 규격에 대한 적합성도 뜻하지 않습니다.`,

  tests: '시험의 미션 환산',
  benchTime: '최장 시험 시간',
  standsFor: (unit) => `시험 ${unit}의 환산값`,
  missionTime: '최장 환산 시간',
  unread: '미측정',
  meanLevels: '로그가 있는 모터의 수준은 평균값이며, 수명 소모는 샘플마다 누적했습니다.',
  mainCycles: 'Δ는 손상을 가장 많이 준 사이클의 변동 폭입니다.',
  unreadNote:
    '미측정은 스트레스 측정값이 없는 시간으로, 그 모터의 나머지 시간의 평균 속도로 수명이 소모되었다고 보았습니다.',
  someTests: (shown, all) =>
    `시험 ${formatCount(all)}건 중 ${formatCount(shown)}건을 가장 약한 조건부터 가장 가혹한 조건까지 골라 실었습니다.`,
  sameShape: (symbol, p) => `모든 시험에서 ${symbol}가 같다는 모형의 가정은 데이터와 어긋나지 않습니다(${p}).`,
  differentShape: (symbol, p) => `모형의 가정과 달리 ${symbol}가 시험마다 다릅니다(${p}).`,
  straight: (p) => `시험별 수명은 스트레스 관계식과 어긋나지 않습니다(${p}).`,
  bent: (p) => `시험별 수명이 스트레스 관계식에서 벗어납니다(${p}).`,

  damage: '미션 조건별 수명 소모',
  timeShare: '시간 비율',
  cycleShare: '사이클 비율',
  damageShare: '손상 비율',
  otherConditions: (count) => `그 밖의 ${formatCount(count)}개`,
  cycleRange: (column) => `${column}의 사이클`,
  perHour: '시간당 횟수',

  byMode: '모드별 시험의 미션 환산',
  byHoursAlone: '없음',
  leastTested: (mode) =>
    `시험이 가장 덜 된 모드는 "${mode}"입니다. 아직 고장은 없지만 모터 전체의 하한을 이 모드가 제한하며, 시험을 더 해야만 하한이 올라갑니다.`,
  limiting: (mode) => `설계를 제한하는 모드는 "${mode}"입니다. 이 모드의 고장이 모터 전체의 하한을 낮춥니다.`,
  motorAnswer: (where, life, bounds) => `모든 모드를 합친 모터 전체의 B10 수명은 ${where} ${life}입니다(${bounds}).`,
  motorBound: (bounds) => `고장이 없어 수명을 추정할 수는 없지만, 모터 전체의 B10 수명은 ${bounds}입니다.`,
  noFailure: '고장이 없어 수명은 추정할 수 없고 하한만 알 수 있습니다.',
};

/** What is said where stresses carry the ages of a test to a mission. */
export const carriageLabels = { en, ko };
