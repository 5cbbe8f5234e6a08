import { warning, wording } from '../wording/wording.ts';

/** Analysing a stored dataset. */
export const analyses = {
  events_without_log: warning<{ motor: string }>({
    consequence: 'bar',
    means: 'A motor is marked as failed, but its log is no longer in the dataset.',
    en: (p) =>
      `Motor "${p.motor}" has events but no log in this dataset any more, so it is not in the fit, even if it failed. To count it, import its log again, or enter a failure record for it. If it does not belong here, exclude its events.`,
    ko: (p) =>
      `"${p.motor}" 모터는 이벤트가 있지만 이 데이터셋에 더 이상 로그가 없어, 고장이 났더라도 분석에서 빠졌습니다. 포함하려면 로그를 다시 가져오거나 고장 기록을 입력하세요. 이 데이터셋의 모터가 아니라면 그 이벤트를 제외하세요.`,
  }),
  design_target_unused: warning<{ unit: string; time_unit: string }>({
    consequence: 'caution',
    means: 'A requirement is in a unit that the fit has no equivalent for, so it has no verdict.',
    en: (p, v) =>
      `A requirement of the design is in ${p.unit} and this dataset in ${p.time_unit}, so it has no verdict. ${v.either(`Set "equivalent" to ${p.unit}=N, where 1 ${p.time_unit} stands for N ${p.unit}, or`, `Run the analysis again, and say under ${v.setting('equivalent')} how many ${p.unit} 1 ${p.time_unit} stands for, or`)} give a target in ${p.time_unit}.`,
    ko: (p, v) =>
      `설계의 요구사항은 ${p.unit} 단위이고 이 데이터셋은 ${p.time_unit} 단위여서 판정하지 않았습니다. ${v.either(`"equivalent"를 ${p.unit}=N(1 ${p.time_unit} = N ${p.unit})으로 지정하거나`, `${v.setting('equivalent')}에 1 ${p.time_unit}의 ${p.unit} 환산값을 입력해 다시 분석하거나`)} 목표를 ${p.time_unit} 단위로 지정하세요.`,
  }),
  motor_needs_temperature: wording<{ motor: string }>({
    en: (p, v) =>
      `A fit across temperatures needs one test temperature for motor "${p.motor}", but one of its test runs has none, or they differ. Set it on each of its runs ${v.either('with testRunUpdate', 'under “Test runs” on the dataset’s page')}.`,
    ko: (p, v) =>
      `가속 수명 분석에는 "${p.motor}" 모터의 시험 온도가 하나로 정해져야 하는데, 온도가 없는 시험이 있거나 시험마다 다릅니다. ${v.either('testRunUpdate로', '데이터셋 페이지의 “시험 조건”에서')} 이 모터의 모든 시험에 온도를 지정하세요.`,
  }),
};
