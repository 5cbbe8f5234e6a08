import { noColumn } from '../wording/columns.ts';
import { DISTRIBUTION_NAMES, type DistributionName } from '../wording/distributions.ts';
import { formatCount, lifeWithUnit, formatList, plural, tidy } from '../wording/format.ts';
import { warning, wording, type Voice } from '../wording/wording.ts';

/** How often a lower bound on B10 was too high, in percent of tests. From docs/validation.md. */
const MISS_RATES = { fisher: { few: 33, many: 11 }, likelihood_ratio: { few: 20, many: 7 } };

const toTenths = (degrees: number): number => Number(degrees.toFixed(1));

const keyOf = (flag: string): string => flag.split(' ')[0]!.replace(/^--/, '').replaceAll('-', '_');

/** The released parameters of a conflict are flags, such as `--bounds fisher`, or the command `compare`. */
function flagName(v: Voice, flag: string): string {
  if (flag === 'compare') return v.either(flag, v.language === 'en' ? 'A comparison' : '설계 비교');
  return v.setting(keyOf(flag), flag.split(' ')[1]);
}

export const fitting = {
  settings_conflict: wording<{ first: string; second: string }>({
    about: (p) => [keyOf(p.second)],
    en: (p, v) =>
      `${flagName(v, p.first)} cannot be used with ${flagName(v, p.second)}. ${v.either('Leave one of them out', 'Change one of them')}.`,
    ko: (p, v) =>
      `다음 두 설정은 함께 쓸 수 없습니다: ${flagName(v, p.first)}, ${flagName(v, p.second)}. 둘 중 하나를 ${v.either('빼세요', '바꾸세요')}.`,
  }),
  low_confidence_needs_target: wording<{ setting: string; level: number }>({
    about: () => ['confidence_level'],
    en: (p, v) =>
      v.either(
        `Bounds need a confidence level of 0.80 to 0.99. One of ${p.level} is only for a requirement that names it: add its ${v.setting('target')}.`,
        `${v.setting('confidence_level')} must be from 80% to 99%. One of ${tidy(100 * p.level)}% is only for a requirement that names it: add that as a ${v.setting('target')}.`,
      ),
    ko: (p, v) =>
      v.either(
        `신뢰 한계의 신뢰수준은 0.80~0.99여야 합니다. ${p.level}은(는) 그 수준을 명시한 요구사항에만 쓸 수 있으니 ${v.setting('target')}을 추가하세요.`,
        `${v.setting('confidence_level')}은 80%~99%여야 합니다. ${tidy(100 * p.level)}%는 그 수준을 명시한 요구사항에만 쓸 수 있으니 ${v.setting('target')}을 추가하세요.`,
      ),
  }),
  nothing_to_fit: wording({
    en: (_, v) =>
      `There are no records to fit. ${v.either(`Check the inputs, and any ${v.setting('where')}`, 'Import some, or restore those that were excluded')}.`,
    ko: (_, v) =>
      `분석할 기록이 없습니다. ${v.either(`입력 파일과 ${v.setting('where')} 조건을 확인하세요`, '데이터를 가져오거나 제외한 기록을 복원하세요')}.`,
  }),
  no_failures: wording<{ units: number }>({
    en: (p, v) =>
      `There is no failure among the units (${formatCount(p.units)}), so the shape β cannot be estimated. If β is known from earlier tests, ${v.setting('shape')} gives a lower bound on life.`,
    ko: (p, v) =>
      `시료 ${formatCount(p.units)}대 중 고장이 없어 형상 모수 β를 추정할 수 없습니다. 이전 시험으로 β를 알고 있다면 ${v.setting('shape')} 옵션으로 수명의 하한을 구할 수 있습니다.`,
  }),
  failures_at_longest_time: wording({
    en: (_, v) =>
      `Every failure is at the longest time, so the shape β cannot be estimated. ${v.either(`Give a known β with ${v.setting('shape')}`, `Fill in ${v.setting('shape')}`)}, or let the test run on.`,
    ko: (_, v) =>
      `모든 고장이 가장 긴 시간에 발생해 형상 모수 β를 추정할 수 없습니다. ${v.either(`알고 있는 β를 ${v.setting('shape')} 옵션으로 지정`, `${v.setting('shape')}를 입력`)}하거나 시험을 더 진행하세요.`,
  }),
  inspections_give_no_shape: wording({
    en: (_, v) =>
      `These inspections do not tell the shape β: all failures could have come at one moment, or older units had not failed more often. ${v.either(`Give a known β with ${v.setting('shape')}`, `Fill in ${v.setting('shape')}`)}, or add inspections at other ages.`,
    ko: (_, v) =>
      `이 점검 기록으로는 형상 모수 β를 알 수 없습니다. 모든 고장이 한 시점에 일어났을 수 있거나, 오래 쓴 시료의 고장 비율이 더 높지 않습니다. ${v.either(`알고 있는 β를 ${v.setting('shape')} 옵션으로 지정`, `${v.setting('shape')}를 입력`)}하거나 다른 시점의 점검 기록을 추가하세요.`,
  }),
  entries_give_no_shape: wording({
    en: (_, v) =>
      `From their entry ages on, these units do not tell the shape β: all failures could have come at one moment, or the risk falls faster with age than any such distribution allows. ${v.either(`Give a known β with ${v.setting('shape')}`, `Fill in ${v.setting('shape')}`)}, or add units that were watched from new.`,
    ko: (_, v) =>
      `관측 시작 이후의 기록만으로는 형상 모수 β를 알 수 없습니다. 모든 고장이 한 시점에 일어났을 수 있거나, 고장률이 이 분포로 설명할 수 없을 만큼 빠르게 줄어듭니다. ${v.either(`알고 있는 β를 ${v.setting('shape')} 옵션으로 지정`, `${v.setting('shape')}를 입력`)}하거나 처음부터 관측한 시료를 추가하세요.`,
  }),
  entries_rule_out: wording<{ second: string }>({
    about: (p) => [keyOf(p.second)],
    en: (p, v) =>
      `${flagName(v, p.second)} needs units that were watched from new, and some of these have an entry age. ${v.either('Leave it out', 'Change it')}.`,
    ko: (p, v) =>
      `관측 시작 시점이 있는 시료에는 다음 설정을 쓸 수 없습니다: ${flagName(v, p.second)}. 이 설정을 ${v.either('빼세요', '바꾸세요')}.`,
  }),
  never_seen_working: wording({
    en: () =>
      'Every unit had failed by its first inspection, so the life could be any amount shorter. Add the start of each interval, or inspect earlier.',
    ko: () =>
      '모든 시료가 첫 점검 전에 고장 나서 수명이 얼마나 짧은지 알 수 없습니다. 각 구간의 시작 시간을 넣거나 더 일찍 점검하세요.',
  }),
  intervals_need_mle: wording<{ method: string }>({
    en: (p, v) =>
      `Rank regression${v.either(` (${p.method})`, '')} cannot rank interval records. Use ${v.setting('estimation_method', 'mle')}.`,
    ko: (p, v) =>
      `구간 기록에는 순위 회귀${v.either(`(${p.method})`, '')}를 쓸 수 없습니다. ${v.setting('estimation_method', 'mle')}를 쓰세요.`,
  }),
  intervals_not_conditional: wording({
    en: (_, v) =>
      `Conditional bounds need exact failure times, and these are interval records. Use ${v.setting('bounds', 'adjusted')}.`,
    ko: (_, v) =>
      `조건부 신뢰 한계에는 정확한 고장 시간이 필요한데 구간 기록이 있습니다. ${v.setting('bounds', 'adjusted')}를 쓰세요.`,
  }),
  regression_needs_two_times: wording({
    en: (_, v) =>
      `Rank regression needs failures at two different times. Use ${v.setting('estimation_method', 'mle')}, or ${v.either(`a known ${v.setting('shape')}`, `fill in ${v.setting('shape')}`)}.`,
    ko: (_, v) =>
      `순위 회귀에는 서로 다른 고장 시간이 둘 이상 필요합니다. ${v.setting('estimation_method', 'mle')}를 쓰거나 ${v.either(`${v.setting('shape')} 옵션으로 β를 지정`, `${v.setting('shape')}를 입력`)}하세요.`,
  }),
  simulation_needs_failures: wording({
    en: (_, v) =>
      `With no failure there is no fitted life to simulate from. ${v.either(`Leave out ${v.setting('monte_carlo')}`, `Turn ${v.setting('monte_carlo')} off`)}.`,
    ko: (_, v) =>
      `고장이 없으면 시뮬레이션의 기준이 될 수명 추정값이 없습니다. ${v.either(`${v.setting('monte_carlo')} 옵션을 빼세요`, `${v.setting('monte_carlo')}를 끄세요`)}.`,
  }),
  simulation_too_large: wording<{ failures: number; most: number }>({
    en: (p, v) =>
      `Simulating tests of ${plural(p.failures, 'failure')} would take too long. ${p.most > 0 ? `${v.either(`Use at most ${v.setting('iterations', String(p.most))}`, `Lower ${v.setting('iterations')} to ${p.most}`)}, or leave` : 'Leave'} out ${v.setting('monte_carlo')}.`,
    ko: (p, v) =>
      `고장이 ${formatCount(p.failures)}건인 시험은 시뮬레이션에 너무 오래 걸립니다. ${p.most > 0 ? `${v.setting('iterations')} 값을 ${p.most} 이하로 줄이거나 ` : ''}${v.setting('monte_carlo')} 옵션을 빼세요.`,
  }),

  few_failures: warning<{ failures: number }>({
    consequence: 'note',
    means: 'β is barely known. The lower bounds allow for that.',
    en: (p, v) =>
      `With only ${plural(p.failures, 'failure')} the shape β is barely known, and the upper bounds can be too low. If β is known from earlier tests, a plain Weibull fit takes it with ${v.setting('shape')}.`,
    ko: (p, v) =>
      `고장이 ${p.failures}건뿐이어서 형상 모수 β가 매우 불확실하고 신뢰 상한이 실제보다 낮을 수 있습니다. 이전 시험으로 β를 알고 있다면 ${v.setting('shape')} 옵션으로 지정하세요.`,
  }),
  approximate_bounds: warning<{ method: keyof typeof MISS_RATES; failures: number }>({
    consequence: 'caution',
    means: 'The bounds are not exact ones, and can be optimistic in a small test.',
    en: (p) =>
      `With ${plural(p.failures, 'failure')}, ${p.method === 'fisher' ? 'Fisher' : 'likelihood-ratio'} bounds can be optimistic. In simulated tests their lower bound on B10 was too high in ${MISS_RATES[p.method].few}% of tests with 3 failures and ${MISS_RATES[p.method].many}% with 30, where 5% is right. Leave a margin.`,
    ko: (p) =>
      `고장이 ${p.failures}건일 때 ${p.method === 'fisher' ? '피셔' : '우도비'} 신뢰 한계는 낙관적일 수 있습니다. 모의 시험에서 B10 하한이 참값보다 높았던 비율은 고장 3건일 때 ${MISS_RATES[p.method].few}%, 30건일 때 ${MISS_RATES[p.method].many}%였습니다(5%가 정상). 여유를 두고 판단하세요.`,
  }),
  estimate_outside_bounds: warning<{ quantities: readonly string[] }>({
    consequence: 'caution',
    means: "A regression's estimate lies outside the likelihood's bounds.",
    en: (p, v) =>
      `The regression estimate of ${formatList(p.quantities)} lies outside its bounds, which come from the likelihood. Look at the probability plot, and compare with ${v.setting('estimation_method', 'mle')}.`,
    ko: (p, v) =>
      `${formatList(p.quantities)}의 회귀 추정값이 우도로 구한 신뢰 한계를 벗어납니다. 확률도를 확인하고 ${v.setting('estimation_method', 'mle')}의 결과와 비교하세요.`,
  }),
  /** `measured`: the temperatures are those of the logs' own sensors, which no fit across temperatures takes. */
  pooled_temperatures: warning<{ lowest: number; highest: number; measured?: boolean }>({
    consequence: 'bar',
    means: 'Motors that ran at different temperatures are fitted as one sample.',
    en: (p, v) =>
      p.measured
        ? `Motors that ran at ${p.lowest} to ${p.highest} °C are fitted as one sample, so the result holds at no one temperature. Fit each bench apart, ${v.either(`with ${v.setting('by')}, ${v.setting('where')} or its own files`, 'in a dataset of its own')}.`
        : `Units tested at ${toTenths(p.lowest)} to ${toTenths(p.highest)} °C are fitted as one sample, so the result holds at no one temperature. Use ${v.setting('analysis', 'arrhenius')} with ${v.setting('use_temperature')}, or ${v.either(`fit each temperature apart with ${v.setting('by')}`, 'keep each temperature in a dataset of its own')}. If these are only the room's temperatures, ${noColumn(v, 'temperature')}`,
    ko: (p, v) =>
      p.measured
        ? `${p.lowest}~${p.highest} °C로 운전한 모터를 한 표본으로 묶었으므로 이 결과는 어느 한 온도의 수명도 아닙니다. ${v.either(`${v.setting('by')}나 ${v.setting('where')} 옵션을 쓰거나 파일을 나누어`, '데이터셋을 나누어')} 시험대별로 분석하세요.`
        : `${toTenths(p.lowest)}~${toTenths(p.highest)} °C에서 시험한 시료를 한 표본으로 묶었으므로 이 결과는 어느 한 온도의 수명도 아닙니다. ${v.setting('analysis', 'arrhenius')}와 ${v.setting('use_temperature')}를 쓰거나 ${v.either(`${v.setting('by')} 옵션으로 온도별로`, '데이터셋을 나누어 온도별로')} 분석하세요. 단지 실내 온도라면 ${noColumn(v, 'temperature')}`,
  }),
  distribution_matters: warning<{
    distribution: DistributionName;
    percent: number;
    life: number;
    weibull_life: number;
    /** Release 0.1.0 gave none. */
    time_unit?: string;
  }>({
    consequence: 'caution',
    means: 'Another distribution fits as well, and gives a clearly different B-life.',
    en: (p, v) =>
      `The ${DISTRIBUTION_NAMES.en[p.distribution]} distribution fits these data about as well or better, and puts B${p.percent} at ${lifeWithUnit(p.life, p.time_unit)}, against ${lifeWithUnit(p.weibull_life, p.time_unit)} for the Weibull. The answer depends on that choice: unless the failure mechanism settles it, rely on the shorter life. See that fit with ${v.setting('distribution', p.distribution)}.`,
    ko: (p, v) =>
      `${DISTRIBUTION_NAMES.ko[p.distribution]} 분포도 이 데이터에 비슷하거나 더 잘 맞으며, B${p.percent} 수명이 ${lifeWithUnit(p.life, p.time_unit)}(와이블 분포는 ${lifeWithUnit(p.weibull_life, p.time_unit)})입니다. 분포 선택에 따라 결론이 달라지므로, 고장 메커니즘으로 정할 수 없다면 짧은 쪽을 기준으로 삼으세요. 그 적합은 ${v.setting('distribution', p.distribution)} 설정으로 볼 수 있습니다.`,
  }),
  many_unusable_iterations: warning<{ unusable: number; iterations: number }>({
    consequence: 'note',
    means: "Many of Monte Carlo's simulated tests had too few failures to fit.",
    en: (p) =>
      `${formatCount(p.unusable)} of ${formatCount(p.iterations)} simulated tests had too few failures to fit. The Monte Carlo figures describe only the rest; rely on the confidence bounds.`,
    ko: (p) =>
      `모의 시험 ${formatCount(p.iterations)}회 중 ${formatCount(p.unusable)}회는 고장이 너무 적어 추정하지 못했습니다. 몬테카를로 결과는 나머지만 반영하므로 신뢰 한계를 기준으로 판단하세요.`,
  }),
  schedule_assumed: warning({
    consequence: 'note',
    means: 'Monte Carlo inspects every unit at every time in the records.',
    en: () =>
      'The units were not inspected on one schedule. Monte Carlo inspects each at every time in the records, so its spread may be too narrow. The confidence bounds do not depend on this.',
    ko: () =>
      '시료마다 점검 일정이 다릅니다. 몬테카를로는 기록에 나온 모든 시점에 점검한다고 가정하므로 산포가 실제보다 좁을 수 있습니다. 신뢰 한계에는 영향이 없습니다.',
  }),
};
