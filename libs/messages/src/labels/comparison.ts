import { formatCount, plural } from '../wording/format.ts';

type Pair = { first: string; second: string; name: string; bounds: string };

const en = {
  trial: 'trial',
  design: 'Design',
  designs: (confidence: string) => `Designs, with ${confidence} bounds`,
  longer: (p: Pair, ratio: string) =>
    `"${p.second}" outlives "${p.first}": its ${p.name} is ${ratio} times as long (${p.bounds}).`,
  shorter: (p: Pair, ratio: string) =>
    `"${p.second}" fails sooner than "${p.first}": its ${p.name} is ${ratio} times as long (${p.bounds}).`,
  undecided: (p: Pair, ratio: string) =>
    `The data cannot tell whether "${p.second}" outlives "${p.first}": its ${p.name} is estimated at ${ratio} times as long (${p.bounds}).`,
  disputed: (p: Pair, ratio: string) =>
    `The methods disagree on whether "${p.second}" outlives "${p.first}": the fitted lines put its ${p.name} at ${ratio} times as long, but the likelihood points the other way (${p.bounds}). Look at the probability plot.`,
  barred: (p: Pair, reasons: string) =>
    `There is no verdict on whether "${p.second}" outlives "${p.first}": ${reasons}.`,
  someBarred: (pairs: number, reasons: string) => `${plural(pairs, 'pair')} can have no verdict: ${reasons}.`,
  withoutRatio: {
    longer: (p: Pair) => `"${p.second}" outlives "${p.first}" (ratio of ${p.name}: ${p.bounds}).`,
    shorter: (p: Pair) => `"${p.second}" fails sooner than "${p.first}" (ratio of ${p.name}: ${p.bounds}).`,
    undecided: (p: Pair) =>
      `The data cannot tell whether "${p.second}" outlives "${p.first}" (ratio of ${p.name}: ${p.bounds}).`,
  },
  noneDiffer: (designs: number, name: string) => `The data cannot tell any of the ${designs} designs apart at ${name}.`,
  someDiffer: (decided: number, pairs: number, name: string) =>
    `At ${name}, the data tell ${formatCount(decided)} of the ${formatCount(pairs)} pairs apart.`,
  outlives: (winner: string, losers: string) => `"${winner}" outlives ${losers}.`,
  pairs: (name: string, level: string) => `Ratio of ${name}, second over first, with ${level} two-sided bounds`,
  first: 'First',
  second: 'Second',
  ratio: 'Ratio',
  probabilityLonger: 'P(longer)',
  verdict: 'Second is',
  verdicts: { longer: 'longer', shorter: 'shorter', undecided: 'undecided' },
  overruled: {
    disputed: 'the fitted lines and the likelihood disagree',
    manyPairs: 'among this many pairs, such a difference may be chance',
  },
  pairsNote: 'P(longer) is the confidence that the second has the longer life.',
  holm: 'Each p is adjusted for the number of pairs (Holm), so a pair can be undecided although its interval excludes 1.',
  sameShape: (p: string) => `The data do not show that the shapes β differ (${p}).`,
  differentShape: (p: string) =>
    `The shapes β differ (${p}): the designs may fail in different ways, and may rank otherwise at another B-life.`,
  sameDistribution: (p: string) => `One Weibull distribution could describe all the designs (${p}).`,
  differentDistribution: (p: string) => `One Weibull distribution does not describe all the designs (${p}).`,
};

const ko: typeof en = {
  trial: '가정 분석',
  design: '설계',
  designs: (confidence) => `설계별 결과와 ${confidence} 신뢰 한계`,
  longer: (p, ratio) => `"${p.second}"의 ${p.name} 수명은 "${p.first}"의 ${ratio}배로 더 깁니다(${p.bounds}).`,
  shorter: (p, ratio) => `"${p.second}"의 ${p.name} 수명은 "${p.first}"의 ${ratio}배로 더 짧습니다(${p.bounds}).`,
  undecided: (p, ratio) =>
    `"${p.second}"의 ${p.name} 수명은 "${p.first}"의 ${ratio}배로 추정되지만, 이 데이터로는 어느 쪽이 더 긴지 판단할 수 없습니다(${p.bounds}).`,
  disputed: (p, ratio) =>
    `적합한 직선으로는 "${p.second}"의 ${p.name} 수명이 "${p.first}"의 ${ratio}배이지만, 우도로 구한 결과는 그 반대여서 판단할 수 없습니다(${p.bounds}). 확률도를 확인하세요.`,
  barred: (p, reasons) => `"${p.second}"의 수명이 "${p.first}"보다 긴지는 판정하지 않았습니다. 이유: ${reasons}.`,
  someBarred: (pairs, reasons) => `${formatCount(pairs)}쌍은 판정하지 않았습니다. 이유: ${reasons}.`,
  withoutRatio: {
    longer: (p) => `"${p.second}"의 ${p.name} 수명이 "${p.first}"보다 깁니다(수명비: ${p.bounds}).`,
    shorter: (p) => `"${p.second}"의 ${p.name} 수명이 "${p.first}"보다 짧습니다(수명비: ${p.bounds}).`,
    undecided: (p) =>
      `이 데이터로는 "${p.second}"의 ${p.name} 수명이 "${p.first}"보다 긴지 판단할 수 없습니다(수명비: ${p.bounds}).`,
  },
  noneDiffer: (designs, name) =>
    `이 데이터로는 ${designs}개 설계 중 어느 것의 ${name} 수명이 더 긴지 판단할 수 없습니다.`,
  someDiffer: (decided, pairs, name) =>
    `${formatCount(pairs)}쌍 중 ${formatCount(decided)}쌍에서 ${name} 수명의 차이가 확인됩니다.`,
  outlives: (winner, losers) => `"${winner}"의 수명이 ${losers}보다 깁니다.`,
  pairs: (name, level) => `${name} 수명비(대상 ÷ 기준)와 ${level} 양측 신뢰 한계`,
  first: '기준',
  second: '대상',
  ratio: '수명비',
  probabilityLonger: '더 오래갈 확률',
  verdict: '판정',
  verdicts: { longer: '더 긺', shorter: '더 짧음', undecided: '판단 불가' },
  overruled: {
    disputed: '적합한 직선과 우도의 결과가 서로 다름',
    manyPairs: '비교한 쌍의 수를 감안하면 우연한 차이일 수 있음',
  },
  pairsNote: '더 오래갈 확률은 대상의 수명이 기준보다 길다고 볼 수 있는 신뢰수준입니다.',
  holm: 'p값은 비교한 쌍의 수에 맞춰 보정(Holm)했으므로, 신뢰구간이 1을 포함하지 않아도 판단 불가일 수 있습니다.',
  sameShape: (p) => `형상 모수 β가 설계마다 다르다는 근거는 없습니다(${p}).`,
  differentShape: (p) =>
    `형상 모수 β가 설계마다 다릅니다(${p}). 고장 메커니즘이 다를 수 있고, 다른 B 수명에서는 순위가 바뀔 수 있습니다.`,
  sameDistribution: (p) => `모든 설계가 하나의 와이블 분포를 따른다고 보아도 데이터와 어긋나지 않습니다(${p}).`,
  differentDistribution: (p) => `모든 설계를 하나의 와이블 분포로 설명할 수는 없습니다(${p}).`,
};

export const comparisonLabels = { en, ko };
