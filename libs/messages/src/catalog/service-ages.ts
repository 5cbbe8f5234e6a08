import { formatLife } from '../wording/format.ts';
import { modeNames } from '../wording/names.ts';
import { warning, wording } from '../wording/wording.ts';

/** Where the records and the model that carries their ages to service do not suit each other. */
export const serviceAges = {
  mission_needs_time_ages: wording<{ mission: string; time_unit: string }>({
    en: (p, v) =>
      `The ages are in ${p.time_unit}, but ${p.mission} gives the time in each condition, which weighs them otherwise. Give the ages in hours, or as ${v.setting('mission')} a table whose "share" is that of the ${p.time_unit}, with no hours or vehicle speed.`,
    ko: (p, v) =>
      `수명의 단위(${p.time_unit})는 시간이 아닌데 미션(${p.mission})은 조건별 시간을 담고 있어 조건의 비중이 맞지 않습니다. 수명을 시간으로 입력하거나, ${v.setting('mission')} 설정에 시간과 차속 없이 ${p.time_unit} 기준 비율("share")만 적은 표를 지정하세요.`,
  }),
  use_temperature_beside_stress: wording({
    about: () => ['use_temperature'],
    en: (_, v) =>
      `With stresses, ${v.setting('use')} or ${v.setting('mission')} gives the temperature in service. Use that in place of ${v.setting('use_temperature')}.`,
    ko: (_, v) =>
      `스트레스를 지정했을 때는 사용 온도를 ${v.setting('use_temperature')} 대신 ${v.setting('use')} 또는 ${v.setting('mission')} 설정으로 지정하세요.`,
  }),
  shares_taken_by_age: warning<{ time_unit: string }>({
    consequence: 'caution',
    means: "The ages are in km or cycles, so a mission's shares are taken as shares of those.",
    en: (p) =>
      `The ages are in ${p.time_unit}, so each condition's share of the mission is taken as its share of the ${p.time_unit}. If they are shares of the time, the lives are wrong: convert them, or give the ages in hours.`,
    ko: (p) =>
      `수명의 단위(${p.time_unit})가 시간이 아니므로 미션의 조건별 비율을 ${p.time_unit} 기준 비율로 계산했습니다. 시간 비율이라면 수명이 틀리니, 비율을 환산하거나 수명을 시간으로 입력하세요.`,
  }),
  factor_given_by_order: warning<{ column: string; level: string; baseline: string; ratio: number }>({
    consequence: 'caution',
    means: "A factor's given coefficient counts from the value that comes first in the records.",
    en: (p, v) =>
      `For "${p.column}", life with "${p.level}" is taken as ${formatLife(p.ratio)} times that with "${p.baseline}", which comes first in the records. If you meant it the other way round, change the coefficient's sign in ${v.setting('stress')}.`,
    ko: (p, v) =>
      `"${p.column}" 값이 "${p.level}"일 때의 수명을, 기록에 먼저 나오는 "${p.baseline}"일 때의 ${formatLife(p.ratio)}배로 계산했습니다. 반대를 뜻했다면 ${v.setting('stress')} 설정에서 계수의 부호를 바꾸세요.`,
  }),
  modes_share_stresses: warning<{ modes: readonly string[] }>({
    consequence: 'caution',
    means: 'One stress model carries the failures of several modes.',
    en: (p, v) =>
      `The failures of ${modeNames(v, p.modes)} are all carried to service by the same stresses. A mode that ages by others may fail far sooner than shown: give each its own in ${v.setting('modes')}.`,
    ko: (p, v) =>
      `여러 고장 모드(${modeNames(v, p.modes)})를 모두 같은 스트레스로 실사용 조건에 환산했습니다. 다른 원인으로 열화하는 모드는 훨씬 일찍 고장 날 수 있으니 ${v.setting('modes')} 설정에서 모드마다 스트레스를 지정하세요.`,
  }),
};
