import { formatList } from '../wording/format.ts';
import { offScreen, wording } from '../wording/wording.ts';

type Pair = { first: string; second: string };

/** Comparisons of designs that have models of their own. */
export const comparisons = {
  compared_life_never_reached: wording<{ label: string; percent: number }>({
    en: (p, v) =>
      `By its fit, fewer than ${p.percent}% of "${p.label}" ever fail, so it has no B${p.percent} to compare. Compare an earlier B-life${v.either(`, with ${v.setting('b_life')}`, '')}.`,
    ko: (p, v) =>
      `적합 결과에 따르면 "${p.label}" 설계에서 고장 날 수 있는 비율이 ${p.percent}% 미만이어서 비교할 B${p.percent} 수명이 없습니다. ${v.either(`${v.setting('b_life')} 옵션으로 `, '')}더 낮은 백분율의 B 수명을 비교하세요.`,
  }),
  compare_other_service: wording<Pair>({
    en: (p) =>
      `The lives of "${p.first}" and "${p.second}" do not hold for the same conditions in service, so their ratio would mean nothing. Carry both to one mission, or to the same steady conditions.`,
    ko: (p) =>
      `"${p.first}", "${p.second}"의 수명은 서로 다른 사용 조건의 값이어서 수명비에 의미가 없습니다. 두 설계를 같은 미션이나 같은 사용 조건으로 환산하세요.`,
  }),
  compare_mission_needs_stresses: wording<{ label: string }>({
    en: (p, v) =>
      `"${p.label}" was fitted without stresses, so nothing carries it to a mission. Analyse it with ${v.setting('stress')}, or compare without a mission.`,
    ko: (p, v) =>
      `"${p.label}" 결과는 스트레스 없이 분석해 미션으로 환산할 수 없습니다. ${v.setting('stress')} 설정을 넣어 분석하거나 미션 없이 비교하세요.`,
  }),
  compare_stress_units: wording<Pair & { column: string; first_unit: string; second_unit: string }>({
    en: (p) =>
      `"${p.first}" has "${p.column}" in ${p.first_unit} and "${p.second}" in ${p.second_unit}, so one level in service could mean two things. Bring both to one unit.`,
    ko: (p) =>
      `"${p.column}"의 단위가 "${p.first}"에서는 ${p.first_unit}, "${p.second}"에서는 ${p.second_unit}이므로 같은 사용 조건이 다르게 읽힐 수 있습니다. 단위를 통일하세요.`,
  }),
  compare_factor_order: wording<Pair & { column: string }>({
    about: () => ['stress'],
    en: (p) =>
      `The given coefficient of "${p.column}" counts from the first value in the data, and "${p.first}" and "${p.second}" begin with different ones. Code its two values as 0 and 1, and use the exponential relation.`,
    ko: (p) =>
      `"${p.column}"의 주어진 계수는 데이터의 첫 값을 기준으로 하는데, "${p.first}", "${p.second}"의 첫 값이 서로 다릅니다. 두 값을 0과 1로 적고 지수형 관계식을 쓰세요.`,
  }),
  shape_of_no_design: offScreen<{ label: string; designs: readonly string[] }>({
    en: (p, v) =>
      `${v.setting('shape_of')} names "${p.label}", which is none of the designs: ${formatList(p.designs)}.`,
    ko: (p, v) =>
      `${v.setting('shape_of')} 옵션의 "${p.label}" 설계가 없습니다. 비교하는 설계: ${formatList(p.designs)}.`,
  }),
  shape_of_twice: offScreen<{ label: string }>({
    en: (p, v) => `${v.setting('shape_of')} names "${p.label}" twice. Keep one.`,
    ko: (p, v) => `${v.setting('shape_of')} 옵션에 "${p.label}" 설계가 두 번 있습니다. 하나만 남기세요.`,
  }),
};
