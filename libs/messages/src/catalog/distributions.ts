import { DISTRIBUTION_NAMES, type DistributionName } from '../wording/distributions.ts';
import { formatCount, formatLife, lifeWithUnit, plural } from '../wording/format.ts';
import { warning, wording } from '../wording/wording.ts';

const COMPOUNDS = {
  weibull3: { en: 'A three-parameter Weibull distribution', ko: '3모수 와이블 분포' },
  defective: { en: 'A defective fraction', ko: '결함 비율 모형' },
  mixture: { en: 'A mixture of two populations', ko: '두 모집단의 혼합 분포' },
};

const lifeOrNever = (life: number | null, unit: string, never: string): string =>
  life === null ? never : lifeWithUnit(life, unit);

export const distributions = {
  too_few_failure_times: wording<{ distribution: keyof typeof COMPOUNDS; times: number; needed: number }>({
    en: (p) =>
      `${COMPOUNDS[p.distribution].en} needs failures at ${p.needed} or more different times, and these records have ${formatCount(p.times)}. Fit a plain Weibull distribution, or wait for more failures.`,
    ko: (p) =>
      `${COMPOUNDS[p.distribution].ko} 적합에는 서로 다른 고장 시점이 ${p.needed}개 이상 필요한데, 이 기록에는 ${formatCount(p.times)}개가 있습니다. 일반 와이블 분포로 적합하거나 고장 데이터를 더 모으세요.`,
  }),
  no_location_peak: wording({
    en: () =>
      'The failure-free time γ cannot be estimated: the likelihood has no peak with a shape β above 1. Typically it keeps rising as γ nears the first failure, where β is 1 or less. Fit a plain Weibull or a lognormal distribution.',
    ko: () =>
      '형상 모수 β가 1보다 큰 범위에 우도의 극대점이 없어 무고장 기간 γ를 추정할 수 없습니다. 대개 γ가 첫 고장 시점에 가까워질수록 β가 1 이하로 내려가면서 우도가 계속 커지는 경우입니다. 일반 와이블 분포나 대수정규 분포로 적합하세요.',
  }),
  no_defective_peak: wording({
    en: () =>
      'A defective fraction cannot be estimated, because these records do not tell the shape β of the defective units: they could all have failed at one moment, or older units had not failed more often. Add records at other ages, or fit a plain Weibull distribution with a known β.',
    ko: () =>
      '이 기록으로는 결함품의 형상 모수 β를 알 수 없어 결함 비율을 추정할 수 없습니다. 모든 고장이 한 시점에 일어났을 수도 있거나, 오래 쓴 시료가 더 많이 고장 나지 않은 경우입니다. 다른 운전시간의 기록을 추가하거나, 알고 있는 β로 일반 와이블 분포를 적합하세요.',
  }),
  no_two_populations: wording({
    en: () =>
      'These records do not show two populations that both fail: a second one fits no better, or rests on only one or two failure times. Fit a plain Weibull distribution, or a defective fraction if the failures die away while many units run on.',
    ko: () =>
      '이 기록에서는 고장이 나는 두 모집단이 구분되지 않습니다. 두 번째 모집단을 넣어도 더 잘 맞지 않거나, 그 근거가 고장 시점 한두 개뿐입니다. 일반 와이블 분포로 적합하세요. 많은 시료가 계속 작동하는데 고장이 잦아든다면 결함 비율 모형을 쓰세요.',
  }),
  inspected_modes_too_complex: wording({
    en: (_, v) =>
      `Failures of several modes were found at inspections. Such modes cannot be told apart beside entry ages, or with a distribution of more than two parameters. Fit all failures together, or choose another ${v.setting('distribution')}.`,
    ko: (_, v) =>
      `여러 모드의 고장이 점검에서 발견되었습니다. 관측 시작 시점이 있거나 모수가 셋 이상인 분포에서는 이런 모드를 구분할 수 없습니다. 모든 고장을 함께 적합하거나 ${v.setting('distribution')} 설정을 바꾸세요.`,
  }),
  compound_small_sample: warning<{ distribution: keyof typeof COMPOUNDS; failures: number }>({
    consequence: 'caution',
    means: 'A distribution of three or five parameters is fitted to under 100 failures.',
    en: (p) =>
      `${COMPOUNDS[p.distribution].en} has many parameters for ${plural(p.failures, 'failure')}, and its bounds are approximate. Rely on it only if the failure mechanism calls for it.`,
    ko: (p) =>
      `${COMPOUNDS[p.distribution].ko} 적합은 고장 ${formatCount(p.failures)}건에 비해 모수가 많아 신뢰 한계가 근삿값입니다. 고장 메커니즘으로 뒷받침될 때만 쓰세요.`,
  }),
  /** A life is null where so many units never fail. */
  distribution_changes_life: warning<{
    distribution: DistributionName;
    percent: number;
    life: number | null;
    fitted_life: number | null;
    time_unit: string;
  }>({
    consequence: 'caution',
    means:
      'Another distribution than the fitted one gives a clearly different B-life, and fits as well or, if it has more parameters, clearly better.',
    en: (p, v) =>
      `The ${DISTRIBUTION_NAMES.en[p.distribution]} distribution fits these data as well or better. By it B${p.percent} is ${lifeOrNever(p.life, p.time_unit, 'never reached')}, and by this fit ${lifeOrNever(p.fitted_life, p.time_unit, 'never reached')}. See it with ${v.setting('distribution', p.distribution)}; unless the failure mechanism settles the choice, rely on the shorter life.`,
    ko: (p, v) =>
      `${DISTRIBUTION_NAMES.ko[p.distribution]} 분포가 이 데이터에 비슷하거나 더 잘 맞습니다. B${p.percent} 수명은 그 분포로 ${lifeOrNever(p.life, p.time_unit, '도달하지 않음')}, 이 적합으로 ${lifeOrNever(p.fitted_life, p.time_unit, '도달하지 않음')}입니다. ${v.setting('distribution', p.distribution)} 설정으로 확인하고, 고장 메커니즘으로 정할 수 없다면 짧은 쪽을 기준으로 삼으세요.`,
  }),
  distribution_changes_forecast: warning<{
    distribution: DistributionName;
    horizon: number;
    expected: number;
    fitted_expected: number;
    time_unit: string;
  }>({
    consequence: 'caution',
    means: 'Another distribution fits clearly better, and expects clearly another count of failures.',
    en: (p, v) =>
      `The ${DISTRIBUTION_NAMES.en[p.distribution]} distribution fits these data clearly better, and expects ${formatLife(p.expected)} failures within ${lifeWithUnit(p.horizon, p.time_unit)}, against ${formatLife(p.fitted_expected)} here. Choose it with ${v.setting('distribution', p.distribution)}.`,
    ko: (p, v) =>
      `${DISTRIBUTION_NAMES.ko[p.distribution]} 분포가 이 데이터에 뚜렷이 더 잘 맞으며, 그 분포로는 ${lifeWithUnit(p.horizon, p.time_unit)} 이내의 예상 고장이 ${formatLife(p.expected)}건입니다(이 적합은 ${formatLife(p.fitted_expected)}건). ${v.setting('distribution', p.distribution)} 설정으로 그 분포를 쓰세요.`,
  }),
};
