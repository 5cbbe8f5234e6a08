import { formatList, formatPValue, quoted } from '../wording/format.ts';
import { modeName, modeNames } from '../wording/names.ts';
import { warning, type Voice } from '../wording/wording.ts';

type Given = { column: string; relation: string; coefficient: number; p_value: number; mode?: string };

/** Names the mode whose own model a sentence is about. */
export const ofMode = (v: Voice, mode: string | undefined): string => (mode ? ` (${modeName(v, mode)})` : '');

/** What may be wrong with lives that stresses have carried to the conditions in service. */
export const stressWarnings = {
  stress_does_not_shorten_life: warning<{ column: string; coefficient: number }>({
    consequence: 'bar',
    means: 'In a stress fit, units under a higher load, speed or voltage did not fail sooner.',
    en: (p, v) =>
      `Units under a higher "${p.column}" did not fail sooner (exponent ${p.coefficient.toFixed(2)}), so it may not drive these failures. Check its values; if more of it does lengthen life, choose the exponential relation in ${v.setting('stress')}.`,
    ko: (p, v) =>
      `"${p.column}" 값이 높은 시료가 더 빨리 고장 나지 않았습니다(지수 ${p.coefficient.toFixed(2)}). 고장 원인이 아닐 수 있으니 값을 확인하세요. 값이 클수록 수명이 길어지는 인자라면 ${v.setting('stress')} 설정에서 지수형 관계식을 고르세요.`,
  }),
  coefficient_contradicted: warning<Given & { target: string }>({
    consequence: 'bar',
    means: 'The failures reject a given coefficient, and their own gives another verdict.',
    en: (p, v) =>
      `The verdict on ${p.target} rests on the coefficient ${p.coefficient} of "${p.column}"${ofMode(v, p.mode)}, which the failures reject (${formatPValue(p.p_value)}). Have it estimated in ${v.setting('stress')}.`,
    ko: (p, v) =>
      `${p.target}의 판정은 "${p.column}"${ofMode(v, p.mode)}의 계수(${p.coefficient})에 달려 있는데, 고장 데이터는 이 값을 기각합니다(${formatPValue(p.p_value)}). ${v.setting('stress')} 설정에서 계수를 추정하도록 바꾸세요.`,
  }),
  coefficient_rejected: warning<Given>({
    consequence: 'caution',
    means: 'The failures reject a given coefficient.',
    en: (p, v) =>
      `The failures reject the coefficient ${p.coefficient} that was given for "${p.column}"${ofMode(v, p.mode)} (${formatPValue(p.p_value)}), so the lives in service may be far off. Compare with a fit that estimates it in ${v.setting('stress')}.`,
    ko: (p, v) =>
      `고장 데이터가 "${p.column}"${ofMode(v, p.mode)}에 지정한 계수(${p.coefficient})를 기각하므로(${formatPValue(p.p_value)}) 실사용 수명이 크게 틀릴 수 있습니다. ${v.setting('stress')} 설정에서 계수를 추정한 결과와 비교하세요.`,
  }),
  stress_unread: warning<{ columns: readonly string[]; names: readonly string[] }>({
    consequence: 'caution',
    means: "A stress had no reading in over a tenth of a motor's age, or of a drive.",
    en: (p) =>
      `${quoted(p.columns)} had no reading in over a tenth of the hours of ${formatList(p.names, 30)}. Those hours count at the mean rate of the others: check that the conditions were alike. A leap to 999 or 9999 counts as a logger's code, and so as no reading.`,
    ko: (p) =>
      `${quoted(p.columns)} 값이 없는 시간이 전체의 10%를 넘습니다: ${formatList(p.names, 30)}. 그 시간에는 나머지 시간의 평균 열화 속도를 적용했으니 운전 조건이 같았는지 확인하세요. 갑자기 나타난 999나 9999도 로거의 오류 코드로 보아 값이 없는 것으로 처리합니다.`,
  }),
  unread_hours_decide: warning<{ target: string; motors: readonly string[] }>({
    consequence: 'bar',
    means: 'The verdict changes if the hours in which a stress had no reading used up no life.',
    en: (p) =>
      `The verdict on ${p.target} rests on hours of ${formatList(p.motors, 30)} in which a stress had no reading. Add the missing readings, take the stress from a column that has them, such as its set point, or run on.`,
    ko: (p) =>
      `${p.target}의 판정이 ${formatList(p.motors, 30)} 모터에서 스트레스 값이 없는 시간에 따라 달라집니다. 빠진 값을 채우거나, 설정값처럼 값이 있는 열을 스트레스로 쓰거나, 시험을 더 진행하세요.`,
  }),
  exposure_from_spikes: warning<{ columns: readonly string[]; motors: readonly string[] }>({
    consequence: 'bar',
    means: "A few readings that stand far above all others carry much of a motor's exposure.",
    en: (p, v) =>
      `For ${formatList(p.motors, 30)}, a few readings of ${quoted(p.columns)} stand far above all others, and count for over a third of the life that was used up. If they are glitches, pass over them with ${v.either(`an ignore event in ${v.setting('events')}`, 'a mark on the dataset’s page')}. If they are real shocks, give each motor's equivalent steady level in a life table.`,
    ko: (p, v) =>
      `${formatList(p.motors, 30)} 모터에서 다른 값보다 훨씬 높은 ${quoted(p.columns)} 값 몇 개가 소모 수명의 3분의 1 넘게 차지합니다. 센서 오류라면 ${v.either(`${v.setting('events')} 파일의 ignore 이벤트로`, '데이터셋 페이지에서 표시해')} 그 구간을 제외하세요. 실제 충격이라면 모터별 등가 수준을 수명표에 적어 분석하세요.`,
  }),
  stress_is_symptom: warning<{ column: string; motors: readonly string[] }>({
    consequence: 'caution',
    means: 'A stress whose effect is estimated is also the reading by which motors were judged failed.',
    en: (p, v) =>
      `"${p.column}" is also the reading by which ${formatList(p.motors)} failed. Its last rise may be a sign of the failure and not a cause, so the fit passes over its value at that moment, and its coefficient is less certain than its bounds say. Prefer a stress that the bench sets, or a given coefficient in ${v.setting('stress')}.`,
    ko: (p, v) =>
      `"${p.column}" 값은 ${formatList(p.motors)} 모터의 고장 판정에도 쓰였습니다. 마지막 상승은 고장의 원인이 아니라 증상일 수 있어 고장 시점의 값은 쓰지 않았으며, 계수는 신뢰 한계가 나타내는 것보다 불확실합니다. ${v.setting('stress')} 설정에 시험대의 설정값을 쓰거나 계수를 지정하는 편이 좋습니다.`,
  }),
  modes_without_stress: warning<{ modes: readonly string[] }>({
    consequence: 'caution',
    means: 'A mode that has failed has no model of its own, so one test hour counts as one hour in service.',
    en: (p, v) =>
      `${v.setting('modes')} has no model for ${modeNames(v, p.modes)}, so there one test hour counts as one hour in service. Declare its stresses, or an empty list of them; if it is one of the declared modes, name both alike.`,
    ko: (p, v) =>
      `${v.setting('modes')} 설정에 없는 모드(${modeNames(v, p.modes)})는 시험 1시간을 실사용 1시간으로 계산했습니다. 이 모드의 스트레스를 지정하고, 없다면 빈 목록으로 선언하세요. 이미 선언한 모드와 같은 것이라면 이름을 맞추세요.`,
  }),
  no_forecast_under_stresses: warning({
    consequence: 'note',
    means: "A fit that estimates a stress's coefficient gives no forecast of the survivors' failures.",
    en: () =>
      "There is no forecast of failures, since the survivors' ages in service rest on an estimated coefficient. The predictions hold for a motor of a known age in service.",
    ko: () =>
      '생존 시료의 실사용 환산 시간이 추정한 계수에 달려 있어 고장 대수는 예측하지 않습니다. 신뢰도 예측은 실사용 시간을 아는 모터 기준입니다.',
  }),
  no_forecast_of_modes: warning({
    consequence: 'note',
    means: "Modes with stresses or compound distributions give no forecast of the whole motor's failures.",
    en: () =>
      "There is no forecast of the whole motor's failures, since a mode has stresses or a distribution of more than two parameters. See each mode's own.",
    ko: () =>
      '스트레스가 있거나 모수가 셋 이상인 모드가 있어 모터 전체의 고장 대수는 예측하지 않습니다. 모드별 예측을 보세요.',
  }),
};
