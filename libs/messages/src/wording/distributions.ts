/** Each distribution's name, as it reads before the word "distribution". */
export const DISTRIBUTION_NAMES = {
  en: {
    weibull: 'Weibull',
    lognormal: 'lognormal',
    exponential: 'exponential',
    weibull3: 'three-parameter Weibull',
    defective: 'defective-fraction',
    mixture: 'mixture',
  },
  ko: {
    weibull: '와이블',
    lognormal: '대수정규',
    exponential: '지수',
    weibull3: '3모수 와이블',
    defective: '결함 비율',
    mixture: '혼합',
  },
};

export type DistributionName = keyof typeof DISTRIBUTION_NAMES.en;
