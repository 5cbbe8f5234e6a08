import { column } from '../wording/columns.ts';
import { onImport } from '../wording/controls.ts';
import { formatCount, formatLife, formatList, formatPValue, quoted, tidy } from '../wording/format.ts';
import { modeName, modeNames } from '../wording/names.ts';
import { offScreen, warning, wording, type Params, type Translated } from '../wording/wording.ts';

type Place = { file: string | null; line: number | null };
const place = ({ file, line }: Place): string => (file === null ? '' : `${file}${line === null ? '' : `:${line}`}: `);

type Requirement = { percent: number; life: number; unit: string; confidence: number; mode: string | null };
const requirementName = ({ percent, life, unit, mode }: Requirement): string =>
  `B${percent} ≥ ${life} ${unit}${mode === null ? '' : ` (${mode})`}`;

const targets = {
  target_unit_unknown: wording<{ unit: string; time_unit: string }>({
    en: (p, v) =>
      `The target is in ${p.unit}, but the times are in ${p.time_unit}. Say what 1 ${p.time_unit} stands for, ${v.either(`with ${v.setting('equivalent', `${p.unit}=NUMBER`)}`, `in ${p.unit}, under ${v.setting('equivalent')}`)}.`,
    ko: (p, v) =>
      `목표의 단위는 ${p.unit}인데 시간의 단위는 ${p.time_unit}입니다. 1 ${p.time_unit}에 해당하는 값을 ${v.either(`${v.setting('equivalent', `${p.unit}=숫자`)} 형식으로`, `${v.setting('equivalent')}에 ${p.unit} 단위로`)} 지정하세요.`,
  }),
  target_unit_ambiguous: wording<{ unit: string }>({
    en: (p, v) =>
      `"${p.unit}" in the target could mean test time or its equivalent. Give the equivalent a name of its own, such as ${v.either(v.setting('equivalent', 'service_hours=8'), v.setting('equivalent', 'service hours'))}.`,
    ko: (p, v) =>
      `목표의 단위(${p.unit})가 시험 시간인지 환산값인지 알 수 없습니다. ${v.either(`${v.setting('equivalent', 'service_hours=8')}처럼`, `${v.setting('equivalent')}에서 “실사용 시간”처럼`)} 환산 단위에 다른 이름을 붙이세요.`,
  }),
  plan_needs_target_and_shape: wording({
    en: (_, v) =>
      `A plan needs the life to show and an assumed shape β${v.either(`, such as ${v.setting('target', 'b10=5000')} ${v.setting('shape', '2')}`, '')}.`,
    ko: (_, v) =>
      `시험 계획에는 입증할 수명과 가정한 형상 모수 β가 필요합니다.${v.either(` 예: ${v.setting('target', 'b10=5000')} ${v.setting('shape', '2')}`, '')}`,
  }),
  plan_takes_one_target: wording({
    en: (_, v) => `A plan is for one ${v.setting('target')}. Plan for each in turn, and run the longest test.`,
    ko: (_, v) =>
      `시험 계획에는 ${v.setting('target')}을 하나만 지정할 수 있습니다. 목표마다 계획을 세운 뒤 가장 긴 시험을 진행하세요.`,
  }),
  no_target_to_require: offScreen({
    en: () => '--require-target needs a target, such as --target b10=5000.',
    ko: () => '--require-target 옵션에는 목표가 필요합니다. 예: --target b10=5000',
  }),
  requirement_not_met: offScreen<Requirement & { mission: string | null; missed: boolean; bound: Translated | null }>({
    en: (p) =>
      `The design's requirement ${requirementName(p)}${p.mission ? ` under the mission "${p.mission}"` : ''}, with ${tidy(100 * p.confidence)}% confidence, is ${p.missed ? 'missed' : 'not shown'}.${p.bound ? ` ${p.bound.en}.` : ''}`,
    ko: (p) =>
      `설계의 요구사항 ${requirementName(p)}${p.mission ? `, "${p.mission}" 미션 기준` : ''}, 신뢰수준 ${tidy(100 * p.confidence)}%: ${p.missed ? '미달입니다' : '입증되지 않았습니다'}.${p.bound ? ` ${p.bound.ko}.` : ''}`,
  }),
  plan_needs_units_or_time: wording({
    en: (_, v) =>
      `Give exactly one of ${v.setting('units')} and ${v.setting('test_time')}. The plan works out the other.`,
    ko: (_, v) => `${v.setting('units')}와 ${v.setting('test_time')} 중 하나만 지정하세요. 나머지는 계산해 드립니다.`,
  }),
  plan_too_few_units: wording<{ units: number; failures_allowed: number }>({
    en: (p, v) =>
      `A test in which every unit may fail shows nothing. Make ${v.setting('units')} (${p.units}) greater than ${v.setting('failures_allowed')} (${p.failures_allowed}).`,
    ko: (p, v) =>
      `모든 시료가 고장 나도 되는 시험으로는 아무것도 입증할 수 없습니다. ${v.setting('units')}(${p.units}) 값을 ${v.setting('failures_allowed')}(${p.failures_allowed})보다 크게 하세요.`,
  }),
  plan_out_of_reach: wording({
    en: (_, v) =>
      `No test of a possible size would show this target. Check the units of ${v.setting('target')} and ${v.setting('test_time')}.`,
    ko: (_, v) =>
      `현실적인 규모의 시험으로는 이 목표를 입증할 수 없습니다. ${v.setting('target')}과 ${v.setting('test_time')}의 단위를 확인하세요.`,
  }),
};

const UNLIKE = {
  criteria: { en: 'under different failure criteria', ko: '고장 판정 기준이' },
  temperature: { en: 'at different temperatures', ko: '시험 온도가' },
  stresses: {
    en: 'under stresses that only one of their models carries to service',
    ko: '실사용 조건으로 환산한 스트레스가',
  },
  speed: { en: 'at different speeds', ko: '회전수가' },
  load: { en: 'under different loads', ko: '부하가' },
};

const comparisons = {
  compare_needs_two: wording<{ designs: number }>({
    en: (p, v) =>
      `A comparison needs two designs or more, and there is ${p.designs}. ${v.either(`Give one file for each, or ${v.setting('by', 'COLUMN')}.`, 'Add another.')}`,
    ko: (p, v) =>
      `비교하려면 설계가 둘 이상 필요한데 ${p.designs}개뿐입니다. ${v.either(`설계마다 파일을 하나씩 주거나 ${v.setting('by')} 옵션으로 열을 지정하세요.`, '비교 대상을 추가하세요.')}`,
  }),
  compare_too_many: wording<{ designs: number; most: number }>({
    en: (p, v) =>
      `There are ${formatCount(p.designs)} designs, and a comparison takes at most ${p.most}. ${v.either(`Check ${v.setting('by')}, or use analyze to fit each apart.`, 'Remove some.')}`,
    ko: (p, v) =>
      `설계가 ${formatCount(p.designs)}개인데 비교는 최대 ${p.most}개까지 가능합니다. ${v.either(`${v.setting('by')} 옵션을 확인하거나 analyze로 따로 분석하세요.`, '일부를 빼세요.')}`,
  }),
  compare_time_units: wording<{ first: string; first_unit: string; second: string; second_unit: string }>({
    en: (p) =>
      `"${p.first}" is in ${p.first_unit} and "${p.second}" in ${p.second_unit}, so their lives do not compare. Bring both to one unit.`,
    ko: (p) =>
      `"${p.first}"의 단위는 ${p.first_unit}, "${p.second}"의 단위는 ${p.second_unit}이므로 수명을 비교할 수 없습니다. 단위를 통일하세요.`,
  }),
  design_not_fitted: wording<{ label: string; cause: { code: string; params: Params; en: string; ko: string } }>({
    en: (p) => `"${p.label}" cannot be compared. ${p.cause.en}`,
    ko: (p) => `"${p.label}" 설계를 비교할 수 없습니다. ${p.cause.ko}`,
  }),
  not_comparable: warning<{ reason: keyof typeof UNLIKE; first: string; second: string }>({
    consequence: 'bar',
    means: 'Compared designs differ in criteria, or in a condition of their tests that not both models account for.',
    en: (p) =>
      `"${p.first}" and "${p.second}" were tested ${UNLIKE[p.reason].en}, so a difference in life may come from the test and not from the design. The ratio is given, but no verdict.`,
    ko: (p) =>
      `"${p.first}", "${p.second}"의 ${UNLIKE[p.reason].ko} 서로 다르므로, 수명 차이가 설계가 아니라 시험 조건 때문일 수 있습니다. 수명비만 표시하고 판정은 하지 않습니다.`,
  }),
};

/** In percent, from docs/validation.md. */
const SPREAD_MISS_RATE = 7.4;

const modes = {
  no_modes: wording({
    en: (_, v) =>
      `No failure in the records names a mode. Name its column with ${column(v, 'mode')}${onImport(v)}, or use ${v.setting('analysis', 'weibull')}.`,
    ko: (_, v) =>
      `고장 모드가 적힌 고장 기록이 없습니다. ${onImport(v)}${column(v, 'mode')}로 열을 지정하거나 ${v.setting('analysis', 'weibull')}을 쓰세요.`,
  }),
  too_many_modes: wording<{ modes: number; most: number }>({
    en: (p) =>
      `The failures name ${formatCount(p.modes)} modes, and at most ${p.most} can be fitted. Check the mode column.`,
    ko: (p) =>
      `고장 모드가 ${formatCount(p.modes)}가지인데 최대 ${p.most}가지까지 분석할 수 있습니다. 모드 열을 확인하세요.`,
  }),
  unknown_mode: wording<{ mode: string; modes: readonly string[] }>({
    en: (p, v) =>
      `No failure has the mode "${modeName(v, p.mode)}". The modes are: ${modeNames(v, p.modes) || 'none'}. Check ${v.setting('mode')}; for a mode that has not struck yet, give ${v.setting('shape')}.`,
    ko: (p, v) =>
      `고장 모드가 "${modeName(v, p.mode)}"인 기록이 없습니다. 기록에 있는 모드: ${modeNames(v, p.modes) || '없음'}. ${v.setting('mode')} 값을 확인하세요. 아직 발생하지 않은 모드라면 ${v.setting('shape')} 옵션을 지정하세요.`,
  }),
  requirement_mode_absent: wording<{ mode: string; modes: readonly string[] }>({
    en: (p, v) =>
      `No failure has the mode "${modeName(v, p.mode)}", so this fit has no life for it. The modes are: ${modeNames(v, p.modes) || 'none'}. Correct the requirement's mode if it is misspelt, or set it for the whole motor, which no single mode falls short of.`,
    ko: (p, v) =>
      `고장 모드가 "${modeName(v, p.mode)}"인 기록이 없어 이 적합으로는 그 수명을 알 수 없습니다. 기록에 있는 모드: ${modeNames(v, p.modes) || '없음'}. 오타라면 요구사항의 모드를 고치고, 아니라면 모터 전체의 요구사항으로 바꾸세요. 모터 전체가 충족하면 각 모드도 충족합니다.`,
  }),
  mode_never_failed: warning<{ mode: string; modes: readonly string[] }>({
    consequence: 'bar',
    means: '`--mode` names a mode that no record has.',
    about: () => ['mode'],
    en: (p, v) =>
      `No failure has the mode "${modeName(v, p.mode)}", so every unit counts as a suspension. Check its spelling; the modes are: ${modeNames(v, p.modes) || 'none'}.`,
    ko: (p, v) =>
      `고장 모드가 "${modeName(v, p.mode)}"인 기록이 없어 모든 시료를 관측 중단으로 처리했습니다. 철자를 확인하세요. 기록에 있는 모드: ${modeNames(v, p.modes) || '없음'}.`,
  }),
  modes_counted_apart: warning<{ mode: string; modes: readonly string[] }>({
    consequence: 'caution',
    means: 'Failures of no stated mode, or of joint modes, count as suspensions for `--mode`.',
    en: (p, v) =>
      `Failures marked ${modeNames(v, p.modes)} count as suspensions, not as "${modeName(v, p.mode)}". If they were that mode, its life is shorter than shown: correct their mode in the records.`,
    ko: (p, v) =>
      `모드가 ${modeNames(v, p.modes)}인 고장은 "${modeName(v, p.mode)}" 고장이 아닌 관측 중단으로 처리했습니다. 실제로 이 모드였다면 수명은 표시된 것보다 짧으므로 기록의 모드를 고치세요.`,
  }),
  modes_spread: warning({
    consequence: 'caution',
    means: 'Failures of several modes were found at inspections, so the bounds can be optimistic.',
    en: (_, v) =>
      `Failures of several modes were found at inspections. When each struck within its interval is inferred from the fitted modes, and the bounds take that as known. In simulated tests a lower bound on B10 was too high in up to ${SPREAD_MISS_RATE}%, where 5% is right. Leave a margin; for the whole motor, ${v.setting('analysis', 'weibull')} needs no such step.`,
    ko: (_, v) =>
      `여러 모드의 고장이 점검에서 발견되었습니다. 구간 안의 고장 시점은 적합한 모형으로 추정했고, 신뢰 한계에는 그 불확실성이 빠져 있습니다. 모의 시험에서 B10 하한이 참값보다 높았던 비율은 최대 ${SPREAD_MISS_RATE}%였습니다(5%가 정상). 여유를 두고 판단하세요. 모터 전체의 수명은 ${v.setting('analysis', 'weibull')}로 이런 추정 없이 구할 수 있습니다.`,
  }),
  modes_not_separable: wording({
    en: (_, v) =>
      `These inspections are too far apart to tell the modes' lives from one another. Use ${v.setting('analysis', 'weibull')} ${v.either(`with no ${v.setting('mode')}`, `and leave ${v.setting('mode')} empty`)}, or inspect more often.`,
    ko: (_, v) =>
      `점검 간격이 너무 넓어 모드별 수명을 구분할 수 없습니다. ${v.setting('mode')} 없이 ${v.setting('analysis', 'weibull')}을 쓰거나 더 자주 점검하세요.`,
  }),
  simulation_of_inspected_modes: wording({
    en: (_, v) =>
      `One mode cannot be simulated apart from the others when failures are found at inspections. ${v.either(`Leave out ${v.setting('monte_carlo')}`, `Turn ${v.setting('monte_carlo')} off`)}.`,
    ko: (_, v) =>
      `점검에서 발견된 고장이 있으면 한 모드만 따로 시뮬레이션할 수 없습니다. ${v.either(`${v.setting('monte_carlo')} 옵션을 빼세요`, `${v.setting('monte_carlo')}를 끄세요`)}.`,
  }),
  modes_left_out: warning<{ modes: readonly string[] }>({
    consequence: 'bar',
    means: "A mode could not be fitted, so the whole motor's life is too long.",
    en: (p, v) =>
      `The whole motor's life leaves out ${modeNames(v, p.modes)}, which could not be fitted, so it is too long. ${v.setting('analysis', 'weibull')} counts every failure.`,
    ko: (p, v) =>
      `추정하지 못한 모드(${modeNames(v, p.modes)})가 빠져 있어 모터 전체의 수명이 실제보다 길게 나옵니다. ${v.setting('analysis', 'weibull')}은 모든 고장을 반영합니다.`,
  }),
};

/** Those that name `columns` or a `column` serve every stress. The codes keep their released names. */
const stress = {
  arrhenius_needs_use_temperature: wording({
    en: (_, v) =>
      `A fit across temperatures needs the temperature in service, in °C${v.either(`, such as ${v.setting('use_temperature', '130')}`, `. Fill in ${v.setting('use_temperature')}`)}.`,
    ko: (_, v) =>
      `가속 수명 분석에는 사용 온도(°C)가 필요합니다. ${v.either(`예: ${v.setting('use_temperature', '130')}`, `${v.setting('use_temperature')}를 입력하세요.`)}`,
  }),
  use_temperature_needs_arrhenius: wording({
    en: (_, v) =>
      `${v.setting('use_temperature')} has an effect only with ${v.setting('analysis', 'arrhenius')}. ${v.either('Add that, or leave it out', 'Choose that, or leave it empty')}.`,
    ko: (_, v) =>
      `${v.setting('use_temperature')}는 ${v.setting('analysis', 'arrhenius')}에서만 쓰입니다. ${v.either('이 옵션을 추가하거나', '그것을 고르거나')} 사용 온도를 빼세요.`,
  }),
  arrhenius_needs_temperatures: wording<Place>({
    en: (p, v) =>
      `${place(p)}A record has no test temperature. A fit across temperatures needs a life table with one in every row; name its column with ${column(v, 'temperature')}${onImport(v)}.`,
    ko: (p, v) =>
      `${place(p)}시험 온도가 없는 기록이 있습니다. 가속 수명 분석에는 모든 행에 시험 온도가 있는 수명표가 필요합니다. ${onImport(v)}${column(v, 'temperature')}로 열을 지정하세요.`,
  }),
  temperature_impossible: wording<Place & { temperature: number }>({
    en: (p) => `${place(p)}A test temperature of ${p.temperature} °C is not above absolute zero. Correct it.`,
    ko: (p) => `${place(p)}시험 온도(${p.temperature} °C)가 절대 영도 이하입니다. 값을 고치세요.`,
  }),
  arrhenius_needs_two_temperatures: wording<{ temperatures: readonly number[] }>({
    en: (p, v) =>
      `A fit across temperatures needs failures at two or more of them, and there are ${p.temperatures.length === 0 ? 'none' : `failures only at ${p.temperatures[0]} °C`}. Add a test at another temperature, or use ${v.setting('analysis', 'weibull')}.`,
    ko: (p, v) =>
      `가속 수명 분석에는 둘 이상의 온도에서 발생한 고장이 필요한데 ${p.temperatures.length === 0 ? '고장이 없습니다' : `${p.temperatures[0]} °C의 고장만 있습니다`}. 다른 온도의 시험을 추가하거나 ${v.setting('analysis', 'weibull')}을 쓰세요.`,
  }),
  temperatures_joined: warning<{ within: number; temperatures: readonly number[] }>({
    consequence: 'note',
    means: 'Test temperatures that lie close together count as one.',
    en: (p) =>
      `Test temperatures within ${p.within} °C count as one, at their mean: ${formatList(p.temperatures.map(String))} °C.`,
    ko: (p) =>
      `차이가 ${p.within} °C 이내인 시험 온도는 같은 온도로 보고 평균값을 썼습니다: ${formatList(p.temperatures.map(String))} °C.`,
  }),
  arrhenius_no_estimate: wording({
    en: () =>
      'These records fix no line of life against temperature, and no shape: the failures show no scatter about the line, the temperatures are too close, or at one of them all units failed before their first inspection. Add failures, or temperatures further apart.',
    ko: () =>
      '이 기록으로는 온도에 따른 수명 직선과 형상 모수를 정할 수 없습니다. 고장 시간에 산포가 없거나, 온도 간격이 너무 좁거나, 한 온도의 시료가 모두 첫 점검 전에 고장 났습니다. 고장 기록을 늘리거나 온도 간격을 넓히세요.',
  }),
  heat_does_not_shorten_life: warning<{ activation_energy_ev: number }>({
    consequence: 'bar',
    means: 'In a fit across temperatures, hotter units did not fail sooner.',
    en: (p) =>
      `Hotter units did not fail sooner (activation energy ${p.activation_energy_ev.toFixed(2)} eV), so heat may not drive these failures. Check the temperatures before using this life.`,
    ko: (p) =>
      `온도가 높은 시료가 더 빨리 고장 나지 않았습니다(활성화 에너지 ${p.activation_energy_ev.toFixed(2)} eV). 열이 고장 원인이 아닐 수 있으니 이 수명을 쓰기 전에 온도 값을 확인하세요.`,
  }),
  shape_varies_with_temperature: warning<{ p_value: number; columns?: readonly string[] }>({
    consequence: 'caution',
    means: 'β differs between the test temperatures, or the levels of the stresses, of a fit.',
    en: (p, v) =>
      `The shape β differs between ${p.columns ? `the levels of ${quoted(p.columns)}` : 'temperatures'} (${formatPValue(p.p_value)}), but the model assumes one. The failure mechanism may change with ${p.columns ? 'the stress: fit each level' : 'heat: fit each temperature'} ${v.either(`with ${v.setting('by')}`, 'in a dataset of its own')}, and check.`,
    ko: (p, v) =>
      `모형은 형상 모수 β가 같다고 가정하지만 ${p.columns ? `${quoted(p.columns)}의 수준` : '온도'}마다 다릅니다(${formatPValue(p.p_value)}). ${p.columns ? '수준' : '온도'}에 따라 고장 메커니즘이 바뀔 수 있으니 ${v.either(`${v.setting('by')} 옵션으로`, '데이터셋을 나누어')} ${p.columns ? '수준' : '온도'}별로 분석해 확인하세요.`,
  }),
  arrhenius_line_bends: warning<{ p_value: number; columns?: readonly string[] }>({
    consequence: 'caution',
    means: 'The lives at the test temperatures, or the levels of the stresses, do not lie on one line.',
    en: (p) =>
      p.columns
        ? `The lives at the tested levels of ${quoted(p.columns)} do not lie on one line (${formatPValue(p.p_value)}), so the life in service may be far off. Try the fit without the harshest test.`
        : `The lives at the test temperatures do not lie on one line (${formatPValue(p.p_value)}), so the life at the use temperature may be far off. Try the fit without the hottest test.`,
    ko: (p) =>
      p.columns
        ? `${quoted(p.columns)}의 수준별 수명이 하나의 직선 위에 있지 않아(${formatPValue(p.p_value)}) 실사용 수명이 크게 틀릴 수 있습니다. 가장 가혹한 시험을 빼고 다시 분석해 보세요.`
        : `온도별 수명이 하나의 직선 위에 있지 않아(${formatPValue(p.p_value)}) 사용 온도의 수명이 크게 틀릴 수 있습니다. 가장 높은 온도의 시험을 빼고 다시 분석해 보세요.`,
  }),
  /** It has `use_temperature` and `coolest` for use far below the tests' temperatures, and otherwise the other two. */
  far_extrapolation: warning<{ use_temperature?: number; coolest?: number; column?: string; factor?: number }>({
    consequence: 'caution',
    means: 'The temperature or another stress in service is far from the tests with a failure.',
    en: (p) =>
      `${p.column ? `In service "${p.column}" is far from the tests with a failure: it changes life by a factor of ${formatLife(p.factor!)} beyond the nearest` : `${p.use_temperature} °C is far below ${p.coolest} °C, the coolest test with a failure`}. The bounds assume that the same mechanism rules there, which these data cannot show.`,
    ko: (p) =>
      `${p.column ? `실사용의 "${p.column}" 값이 고장이 발생한 시험 조건에서 멀어, 가장 가까운 시험과 수명이 ${formatLife(p.factor!)}배 차이 납니다. 신뢰 한계는 그 조건` : `사용 온도(${p.use_temperature} °C)가 고장이 발생한 가장 낮은 시험 온도(${p.coolest} °C)보다 훨씬 낮습니다. 신뢰 한계는 그 온도`}에서도 고장 메커니즘이 같다고 가정하며, 이 데이터로는 이를 확인할 수 없습니다.`,
  }),
  no_forecast_across_temperatures: warning({
    consequence: 'note',
    means: "A fit across temperatures gives no forecast of the survivors' failures.",
    en: () =>
      'There is no forecast of failures, since the survivors aged at other temperatures than that of use. The predictions hold at the use temperature.',
    ko: () =>
      '생존 시료는 사용 온도와 다른 온도에서 열화되었으므로 고장 대수는 예측하지 않습니다. 신뢰도 예측은 사용 온도 기준입니다.',
  }),
};

export const questions = { ...targets, ...comparisons, ...modes, ...stress };
