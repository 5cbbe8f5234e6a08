import { formatCount, plural } from '../wording/format.ts';

type Pair = { first: string; second: string; name: string; bounds: string };
type Margin = { first: string; second: string; name: string; margin: string; level: string; lower: string | null };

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
  notWorse: (m: Margin) =>
    `"${m.second}" is not worse than "${m.first}": with ${m.level} confidence its ${m.name} is at least ${m.lower} times as long, and the margin is ${m.margin}.`,
  withinMargin: 'It is shorter, but within that margin.',
  marginNotShown: (m: Margin) =>
    `"${m.second}" is not shown to reach ${m.margin} times the ${m.name} of "${m.first}": ${m.lower === null ? 'the data set no lower bound on the ratio' : `with ${m.level} confidence it has at least ${m.lower} times`}.`,
  marginBarred: (m: Margin, reasons: string) =>
    `There is no verdict on whether "${m.second}" reaches ${m.margin} times the ${m.name} of "${m.first}": ${reasons}.`,
  someNotWorse: (shown: number, pairs: number, margin: string) =>
    `In ${formatCount(shown)} of the ${formatCount(pairs)} pairs, the second is shown to reach ${margin} times the life of the first.`,
  reach: (first: string, seconds: string) => `Not worse than "${first}": ${seconds}.`,
  holdsForCoefficients: 'That holds with each given coefficient a fifth lower or higher.',
  hangsOnCoefficients: (changes: string) => `That rests on a given coefficient. The verdict changes with ${changes}.`,
  someHang: (pairs: number) => `The verdict of ${plural(pairs, 'pair')} changes with a given coefficient a fifth off.`,
  otherCoefficients: 'If a given coefficient is a fifth off',
  coefficientSheet: 'Other coefficients',
  inService: (where: string) => `The lives are those ${where}, not on the bench.`,
  marginMethod: 'It is called not worse when the one-sided lower bound of the ratio reaches the margin.',
  coefficient: 'Coefficient',
  oneSidedLower: 'One-sided lower',
  marginNote: (margin: string) =>
    `The second is not worse where the one-sided lower bound reaches ${margin}, and p is that of a ratio below it.`,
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
  verdicts: { longer: 'longer', not_worse: 'not worse', shorter: 'shorter', undecided: 'undecided' },
  overruled: {
    disputed: 'the fitted lines and the likelihood disagree',
    manyPairs: 'among this many pairs, such a difference may be chance',
  },
  pairsNote: 'P(longer) is the confidence that the second has the longer life.',
  holm: {
    interval:
      'Each p is adjusted for the number of pairs (Holm), so a pair can be undecided although its interval excludes 1.',
    margin:
      'Each p is adjusted for the number of pairs (Holm), so a pair can be undecided although that bound reaches it.',
  },
  sameShape: (p: string, shape: string) => `The data do not show that the shapes ${shape} differ (${p}).`,
  differentShape: (p: string, shape: string) =>
    `The shapes ${shape} differ (${p}): the designs may fail in different ways, and may rank otherwise at another B-life.`,
  sameDistribution: (p: string, family: string) => `One ${family} distribution could describe all the designs (${p}).`,
  differentDistribution: (p: string, family: string) =>
    `One ${family} distribution does not describe all the designs (${p}).`,
  families: { weibull: { name: 'Weibull', shape: 'β' }, lognormal: { name: 'lognormal', shape: 'σ' } },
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
  notWorse: (m) =>
    `"${m.second}"의 ${m.name} 수명은 신뢰수준 ${m.level}에서 "${m.first}"의 ${m.lower}배 이상이므로, 요구 수명비 ${m.margin}배를 충족해 동등 이상입니다.`,
  withinMargin: '수명은 더 짧지만 허용 범위 안입니다.',
  marginNotShown: (m) =>
    `"${m.second}"의 ${m.name} 수명이 "${m.first}"의 ${m.margin}배 이상인지는 입증되지 않았습니다. ${m.lower === null ? '이 데이터로는 수명비의 하한을 정할 수 없습니다' : `신뢰수준 ${m.level}에서 하한은 ${m.lower}배입니다`}.`,
  marginBarred: (m, reasons) =>
    `"${m.second}"의 ${m.name} 수명이 "${m.first}"의 ${m.margin}배 이상인지는 판정하지 않았습니다. 이유: ${reasons}.`,
  someNotWorse: (shown, pairs, margin) =>
    `${formatCount(pairs)}쌍 중 ${formatCount(shown)}쌍에서 대상의 수명이 기준의 ${margin}배 이상임이 입증됩니다.`,
  reach: (first, seconds) => `"${first}" 대비 동등 이상인 설계: ${seconds}.`,
  holdsForCoefficients: '주어진 계수가 20% 낮거나 높아도 이 판정은 유지됩니다.',
  hangsOnCoefficients: (changes) => `이 판정은 주어진 계수에 좌우됩니다. 다음 값에서는 판정이 달라집니다: ${changes}.`,
  someHang: (pairs) => `주어진 계수가 20% 달라지면 ${formatCount(pairs)}쌍의 판정이 바뀝니다.`,
  otherCoefficients: '주어진 계수가 20% 틀렸을 때',
  coefficientSheet: '계수 민감도',
  inService: (where) => `비교한 수명은 시험대가 아닌 ${where}입니다.`,
  marginMethod: '수명비의 단측 하한이 요구 수명비 이상이면 동등 이상으로 판정합니다.',
  coefficient: '계수',
  oneSidedLower: '단측 하한',
  marginNote: (margin) =>
    `단측 하한이 ${margin}배 이상이면 동등 이상으로 판정합니다. p값은 수명비가 그보다 낮다는 가설에 대한 것입니다.`,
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
  verdicts: { longer: '더 긺', not_worse: '동등 이상', shorter: '더 짧음', undecided: '판단 불가' },
  overruled: {
    disputed: '적합한 직선과 우도의 결과가 서로 다름',
    manyPairs: '비교한 쌍의 수를 감안하면 우연한 차이일 수 있음',
  },
  pairsNote: '더 오래갈 확률은 대상의 수명이 기준보다 길다고 볼 수 있는 신뢰수준입니다.',
  holm: {
    interval: 'p값은 비교한 쌍의 수에 맞춰 보정(Holm)했으므로, 신뢰구간이 1을 포함하지 않아도 판단 불가일 수 있습니다.',
    margin: 'p값은 비교한 쌍의 수에 맞춰 보정(Holm)했으므로, 하한이 요구 수명비 이상이어도 판단 불가일 수 있습니다.',
  },
  sameShape: (p, shape) => `형상 모수 ${shape}가 설계마다 다르다는 근거는 없습니다(${p}).`,
  differentShape: (p, shape) =>
    `형상 모수 ${shape}가 설계마다 다릅니다(${p}). 고장 메커니즘이 다를 수 있고, 다른 B 수명에서는 순위가 바뀔 수 있습니다.`,
  sameDistribution: (p, family) =>
    `모든 설계가 하나의 ${family} 분포를 따른다고 보아도 데이터와 어긋나지 않습니다(${p}).`,
  differentDistribution: (p, family) => `모든 설계를 하나의 ${family} 분포로 설명할 수는 없습니다(${p}).`,
  families: { weibull: { name: '와이블', shape: 'β' }, lognormal: { name: '대수정규', shape: 'σ' } },
};

export const comparisonLabels = { en, ko };
