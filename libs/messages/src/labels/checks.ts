import { DISTRIBUTION_NAMES } from '../wording/distributions.ts';
import { formatCount, plural } from '../wording/format.ts';

const en = {
  modelCheck: 'Other distributions',
  distribution: 'Distribution',
  distributions: DISTRIBUTION_NAMES.en,
  logLikelihood: 'Log-likelihood',
  clearlyBest: (name: string) => `The ${name} distribution fits best: its AICc is the lowest by more than 2.`,
  preferred: (name: string) => `The ${name} distribution is the one to prefer.`,
  tied: (names: string) => `The data cannot tell these apart, as their AICc is within 2 of the lowest: ${names}.`,
  notExponential: 'The exponential has β = 1, which the interval on β excludes, so only the others are ranked.',
  needsLead: 'A distribution with more parameters can bend to chance, so it counts only when it leads by far.',
  tooFew: 'The sample is too small to rank the distributions by AICc.',
  byLikelihood: 'All are fitted by maximum likelihood, so this Weibull B10 is not that of the regression.',
  monteCarlo: (iterations: number, seed: number) =>
    `Monte Carlo: ${plural(iterations, 'simulated test')}, seed ${seed}`,
  mean: 'Mean',
  median: 'Median',
  spread: (level: string) =>
    `${level} of the estimates from tests simulated like this one lie in that range. It shows their scatter; for a claim about the true life, use the confidence bounds.`,
  unusable: (count: number) => `${plural(count, 'simulated test')} gave no estimate.`,
  usualCorrelation: (share: string) =>
    `${share} of them had a lower correlation: this one is ordinary for such a test.`,
  unusualCorrelation: (share: string, name: string) =>
    `Only ${share} of them had a lower correlation, which speaks against a single ${name} distribution.`,
};

const ko: typeof en = {
  modelCheck: '다른 분포와의 비교',
  distribution: '분포',
  distributions: DISTRIBUTION_NAMES.ko,
  logLikelihood: '로그 우도',
  clearlyBest: (name) => `${name} 분포가 가장 잘 맞습니다. AICc가 다른 분포보다 2 넘게 낮습니다.`,
  preferred: (name) => `${name} 분포가 가장 알맞습니다.`,
  tied: (names) => `${names} 분포는 AICc 차이가 2 이내여서 이 데이터로는 우열을 가릴 수 없습니다.`,
  notExponential: '지수 분포는 β = 1인 경우인데 β의 신뢰구간이 1을 포함하지 않으므로, 나머지 분포만 비교합니다.',
  needsLead: '모수가 더 많은 분포는 우연한 변동에도 맞춰지므로 크게 앞설 때만 더 낫다고 봅니다.',
  tooFew: '표본이 너무 작아 AICc로 분포의 순위를 매길 수 없습니다.',
  byLikelihood: '모두 최대우도법으로 추정했으므로 여기의 와이블 B10은 순위 회귀의 값과 다릅니다.',
  monteCarlo: (iterations, seed) => `몬테카를로: 모의 시험 ${formatCount(iterations)}회, 시드 ${seed}`,
  mean: '평균',
  median: '중앙값',
  spread: (level) =>
    `같은 조건의 모의 시험에서 얻은 추정값의 ${level}가 이 범위에 듭니다. 추정값의 산포를 보여 줄 뿐이므로, 실제 수명을 말할 때는 신뢰 한계를 쓰세요.`,
  unusable: (count) => `${formatCount(count)}회는 추정값을 얻지 못했습니다.`,
  usualCorrelation: (share) =>
    `상관계수가 더 낮았던 모의 시험은 ${share}로, 관측된 상관계수는 이런 시험에서 흔한 수준입니다.`,
  unusualCorrelation: (share, name) =>
    `상관계수가 더 낮았던 모의 시험은 ${share}뿐이어서, 하나의 ${name} 분포로 보기 어렵습니다.`,
};

export const checkLabels = { en, ko };
