import { formatCount, formatLife, quoted, tidy } from '../wording/format.ts';
import { wording, type Voice } from '../wording/wording.ts';

type Place = { motor: string | null; file: string | null; line: number | null };
type Columns = { columns: readonly string[] };
type Setting = { setting: string; column: string };

function place({ motor, file, line }: Place): string {
  const row = file === null ? null : `${file}${line === null ? '' : `:${line}`}`;
  const names = [row, motor].filter((name) => name !== null);
  return names.length === 0 ? '' : `${names.join(', ')}: `;
}

/** A pair as a flag takes it. A form has a field for each column, so there the setting's name is enough. */
const withPair = (v: Voice, key: string, column: string, value: string): string =>
  v.either(
    v.setting(key, /^[\p{L}\p{N}_.-]+$/u.test(column) ? `${column}=${value}` : `"${column}=${value}"`),
    v.setting(key),
  );

const service = {
  equivalent_beside_mission: wording<{ unit: string; factor: number; given: number; time_unit: string }>({
    en: (p, v) =>
      `By the mission, 1 ${p.time_unit} stands for ${formatLife(p.factor)} ${p.unit}, and not for ${formatLife(p.given)}. Leave out ${v.setting('equivalent')}, or correct the mission.`,
    ko: (p, v) =>
      `미션에 따르면 1 ${p.time_unit}에 해당하는 값은 ${formatLife(p.factor)} ${p.unit}인데 지정한 값은 ${formatLife(p.given)}입니다. ${v.setting('equivalent')} 값을 빼거나 미션을 고치세요.`,
  }),
  service_needs_stress: wording<{ setting: string }>({
    about: (p) => [p.setting],
    en: (p, v) =>
      `${v.setting(p.setting)} has an effect only through stresses. Name them with ${v.setting('stress')}, or leave it out.`,
    ko: (p, v) =>
      `${v.setting(p.setting)} 설정은 스트레스가 있어야 쓰입니다. ${v.setting('stress')} 설정에 스트레스를 지정하거나 이 설정을 빼세요.`,
  }),
  level_of_no_stress: wording<Setting & Columns>({
    about: (p) => [p.setting],
    en: (p, v) =>
      `${v.setting(p.setting)} names "${p.column}", which is no stress of the model. Its stresses are ${quoted(p.columns)}. Correct the name, or add it to ${v.setting('stress')}.`,
    ko: (p, v) =>
      `${v.setting(p.setting)} 설정의 "${p.column}" 항목은 모형의 스트레스가 아닙니다. 모형의 스트레스: ${quoted(p.columns)}. 이름을 고치거나 ${v.setting('stress')} 설정에 추가하세요.`,
  }),
  level_twice: wording<Setting>({
    about: (p) => [p.setting],
    en: (p, v) =>
      `${v.setting(p.setting)} gives "${p.column}" twice. Keep one; for several conditions in service, use ${v.setting('mission')}.`,
    ko: (p, v) =>
      `${v.setting(p.setting)} 설정에 "${p.column}" 값이 두 번 있습니다. 하나만 남기세요. 사용 조건이 여러 가지라면 ${v.setting('mission')} 설정을 쓰세요.`,
  }),
  level_beside_mission: wording<{ column: string }>({
    en: (p, v) => `${v.setting('use')} gives "${p.column}", and so does the mission. Leave one of them out.`,
    ko: (p, v) => `"${p.column}" 값이 ${v.setting('use')} 설정과 미션에 모두 있습니다. 둘 중 하나를 빼세요.`,
  }),
  level_needed: wording<Setting & { mission: string | null }>({
    about: (p) => [p.setting],
    en: (p, v) =>
      p.setting === 'use'
        ? `The stress "${p.column}" has no value in service. Give it with ${withPair(v, 'use', p.column, 'VALUE')}, or ${p.mission === null ? `in a ${v.setting('mission')}` : `as a column of that name in ${p.mission}`}.`
        : `The stress "${p.column}" has no value on the bench. Give it with ${withPair(v, p.setting, p.column, 'VALUE')}.`,
    ko: (p, v) =>
      p.setting === 'use'
        ? `스트레스 "${p.column}"의 실사용 값이 없습니다. ${withPair(v, 'use', p.column, '값')} 설정으로 지정하거나, ${p.mission === null ? `${v.setting('mission')} 설정을 쓰세요` : `미션(${p.mission})에 같은 이름의 열을 넣으세요`}.`
        : `스트레스 "${p.column}"의 시험 조건이 없습니다. ${withPair(v, p.setting, p.column, '값')} 설정으로 지정하세요.`,
  }),
  level_unreadable: wording<Setting & { value: string }>({
    about: (p) => [p.setting],
    en: (p, v) =>
      `${v.setting(p.setting)} gives "${p.value}" for "${p.column}", which takes a number such as 130, 2.5 or 403 K. Write it with a decimal point, and with no separator of thousands.`,
    ko: (p, v) =>
      `${v.setting(p.setting)} 설정의 "${p.column}" 값("${p.value}")을 읽을 수 없습니다. 130, 2.5, 403 K처럼 천 단위 구분 없이 숫자로 쓰세요.`,
  }),
  level_unit_differs: wording<{ column: string; unit: string; data_unit: string | null }>({
    about: () => ['use', 'mission'],
    en: (p, v) =>
      p.data_unit === null
        ? `A value of "${p.column}" is in ${p.unit}, but the test's data name no unit for it. If both are in one unit, leave it off; otherwise name the data's in its header${v.either(`, or with ${withPair(v, 'unit', p.column, 'UNIT')}`, '')}.`
        : `A value of "${p.column}" is in ${p.unit}, which does not convert to the ${p.data_unit} of the test. Give it in ${p.data_unit}.`,
    ko: (p, v) =>
      p.data_unit === null
        ? `"${p.column}" 값의 단위는 ${p.unit}인데 시험 데이터에는 단위가 없습니다. 같은 단위라면 단위 표기를 빼고, 다르다면 데이터의 머리글${v.either(`이나 ${withPair(v, 'unit', p.column, '단위')} 옵션`, '')}에 단위를 적으세요.`
        : `"${p.column}" 값의 단위(${p.unit})를 시험 데이터의 단위(${p.data_unit})로 환산할 수 없습니다. ${p.data_unit} 단위로 지정하세요.`,
  }),
  level_too_cold: wording<{ column: string; level: number | string; unit: string; celsius: number }>({
    about: () => ['use', 'mission'],
    en: (p) =>
      `"${p.column}" is in ${p.unit}, so ${p.level} is ${p.celsius.toFixed(0)} °C, at which no motor runs. Correct it, or name its own unit, as in 130 °C.`,
    ko: (p) =>
      `"${p.column}"의 단위는 ${p.unit}이므로 지정한 값(${p.level})은 ${p.celsius.toFixed(0)} °C에 해당하며, 모터의 운전 온도일 수 없습니다. 값을 고치거나 130 °C처럼 단위를 함께 쓰세요.`,
  }),
  cycles_needed: wording<Setting>({
    about: (p) => [p.setting],
    en: (p, v) =>
      `The stress "${p.column}" counts cycles, and none are given ${p.setting === 'use' ? `for service. Give a drive's log as the ${v.setting('mission')}, or` : 'for the bench. Give'} a swing and its period with ${withPair(v, p.setting, p.column, '60..120/4h')}${v.either('', ', such as 60..120/4h')}.`,
    ko: (p, v) =>
      `스트레스 "${p.column}"에는 사이클 조건이 필요합니다. ${p.setting === 'use' ? `${v.setting('mission')} 설정에 주행 로그를 지정하거나, ` : ''}${withPair(v, p.setting, p.column, '60..120/4h')} 설정에 변동 범위와 주기를 지정하세요${v.either('', '(예: 60..120/4h)')}.`,
  }),
  service_uses_no_life: wording<Columns>({
    about: () => ['use', 'mission'],
    en: (p) =>
      `The conditions in service use up no life by ${quoted(p.columns)}: a load or a speed is always 0, or there are no cycles. Check the mission.`,
    ko: (p) =>
      `사용 조건에서는 ${quoted(p.columns)}에 의한 수명 소모가 없습니다. 하중이나 회전수가 항상 0이거나 사이클이 없는 경우입니다. 미션을 확인하세요.`,
  }),
};

const models = {
  stress_needed: wording({
    en: (_, v) =>
      `Name what uses up life with ${v.setting('stress')}${v.either(`, such as ${v.setting('stress', 'temperature_c=arrhenius:0.9')}`, '')}.`,
    ko: (_, v) =>
      `수명을 소모하는 스트레스를 ${v.setting('stress')} 설정에 지정하세요.${v.either(` 예: ${v.setting('stress', 'temperature_c=arrhenius:0.9')}`, '')}`,
  }),
  stress_twice: wording<{ column: string }>({
    en: (p, v) =>
      `${v.setting('stress')} names "${p.column}" twice with one relation, which would count its effect twice. Keep one.`,
    ko: (p, v) =>
      `${v.setting('stress')} 설정에 "${p.column}" 열이 같은 관계식으로 두 번 있어 효과가 중복됩니다. 하나만 남기세요.`,
  }),
  coefficient_needed: wording<{ column: string; relation: string; example: number }>({
    en: (p, v) =>
      `The coefficient of "${p.column}" cannot be estimated with this relation. Give it in ${withPair(v, 'stress', p.column, `${p.relation}:${p.example}`)}, with your own value.`,
    ko: (p, v) =>
      `이 관계식으로는 "${p.column}"의 계수를 추정할 수 없습니다. ${withPair(v, 'stress', p.column, `${p.relation}:${p.example}`)} 설정에 알고 있는 계수를 지정하세요.`,
  }),
  estimated_term_rules_out: wording<{ setting: string }>({
    about: (p) => [p.setting],
    en: (p, v) =>
      `This choice of ${v.setting(p.setting)} needs every coefficient in ${v.setting('stress')} to be given. Give them, or leave it out.`,
    ko: (p, v) =>
      `이 ${v.setting(p.setting)} 설정은 ${v.setting('stress')}의 계수를 모두 지정했을 때만 쓸 수 있습니다. 계수를 지정하거나 이 설정을 빼세요.`,
  }),
  mode_declared_twice: wording<{ first: string; second: string }>({
    en: (p, v) => `${v.setting('modes')} has both "${p.first}" and "${p.second}", which are one mode. Keep one.`,
    ko: (p, v) => `${v.setting('modes')} 설정의 "${p.first}", "${p.second}" 항목은 같은 모드입니다. 하나만 남기세요.`,
  }),
  stress_needs_temperature: wording<{ column: string; relation: string; unit: string }>({
    en: (p, v) =>
      `"${p.column}" is in ${p.unit}, and its relation takes a temperature. Choose another in ${v.setting('stress')}, such as a power.`,
    ko: (p, v) =>
      `"${p.column}"의 단위는 ${p.unit}인데 이 관계식은 온도에만 쓸 수 있습니다. ${v.setting('stress')} 설정에서 역거듭제곱 같은 다른 관계식을 고르세요.`,
  }),
};

const tests = {
  record_lacks_level: wording<Place & { column: string }>({
    en: (p, v) =>
      `${place(p)}There is no value of the stress "${p.column}". It must be a column of the table or the log${v.either(', or on a server', ',')} a condition of the test run or an attribute of the motor. Add it, or correct its name in ${v.setting('stress')}.`,
    ko: (p, v) =>
      `${place(p)}스트레스 "${p.column}"의 값이 없습니다. 수명표나 로그의 열, ${v.either('서버에서는 ', '')}시험 조건 또는 모터의 속성이어야 합니다. 값을 추가하거나 ${v.setting('stress')} 설정의 이름을 고치세요.`,
  }),
  cycling_needs_logs: wording<Place & { column: string }>({
    en: (p, v) =>
      `${place(p)}Cycles are counted in logs, and there is no log of "${p.column}". For a table with a column of swings, and ages in cycles, choose a power in ${v.setting('stress')}.`,
    ko: (p, v) =>
      `${place(p)}사이클은 로그에서 세는데 "${p.column}" 열이 있는 로그가 없습니다. 변동 폭 열이 있고 수명이 사이클 단위인 표라면 ${v.setting('stress')} 설정에서 역거듭제곱을 고르세요.`,
  }),
  stress_never_read: wording<Place & Columns>({
    en: (p) =>
      `${place(p)}The log never has a valid reading of ${quoted(p.columns)}, so the life that this motor used up is unknown. A steady 999 or 9999 counts as a logger's code. Check the sensor's column, or leave the motor out.`,
    ko: (p) =>
      `${place(p)}로그에 ${quoted(p.columns)}의 유효한 값이 없어 이 모터가 소모한 수명을 알 수 없습니다. 999나 9999가 계속되면 로거의 오류 코드로 봅니다. 센서 열을 확인하거나 이 모터를 빼세요.`,
  }),
  failed_without_wear: wording<Place & Columns>({
    en: (p, v) =>
      `${place(p)}A unit failed though it had used up no life by ${quoted(p.columns)}, so something else caused it. Check its levels, or give that failure a mode of its own and use ${v.setting('analysis', 'modes')}.`,
    ko: (p, v) =>
      `${place(p)}${quoted(p.columns)}에 의한 수명 소모가 없는 시료가 고장 났으므로 다른 원인이 있습니다. 스트레스 값을 확인하거나, 이 고장에 별도의 모드를 적고 ${v.setting('analysis', 'modes')} 설정을 쓰세요.`,
  }),
  tests_use_no_life: wording<Columns>({
    en: (p, v) =>
      `The test used up no life by ${quoted(p.columns)}: a load or a speed was always 0, or there were no cycles. It can show nothing of that kind of wear. Check ${v.setting('stress')}.`,
    ko: (p, v) =>
      `이 시험에서는 ${quoted(p.columns)}에 의한 수명 소모가 없어 해당 열화에 대해 아무것도 입증할 수 없습니다. 하중이나 회전수가 항상 0이거나 사이클이 없는 경우입니다. ${v.setting('stress')} 설정을 확인하세요.`,
  }),
  stress_one_level: wording<{ column: string; relation: string; example: number | null; among_failures: boolean }>({
    about: () => ['stress'],
    en: (p, v) =>
      `The effect of "${p.column}" cannot be estimated, since ${p.among_failures ? (p.example === null ? 'one of its values has no failure' : 'that takes failures at two clearly different levels') : 'all units were tested at about one level'}. ${p.example === null ? `Test on, or leave it out of ${v.setting('stress')}` : `Give its coefficient in ${withPair(v, 'stress', p.column, `${p.relation}:${tidy(p.example)}`)}, with your own value, or add a test at another level`}.`,
    ko: (p, v) =>
      `${p.among_failures ? (p.example === null ? '고장이 없는 값이 있어' : '뚜렷이 다른 두 수준에서 난 고장이 없어') : '모든 시료를 거의 같은 수준에서 시험해'} "${p.column}"의 효과를 추정할 수 없습니다. ${p.example === null ? `시험을 더 하거나 ${v.setting('stress')} 설정에서 빼세요` : `${withPair(v, 'stress', p.column, `${p.relation}:${tidy(p.example)}`)} 설정에 알고 있는 계수를 지정하거나 다른 수준의 시험을 추가하세요`}.`,
  }),
  stresses_tangled: wording<Columns & { among_failures: boolean }>({
    en: (p, v) =>
      `${quoted(p.columns)} move together in these tests${p.among_failures ? ' with failures' : ''}, so their effects cannot be told apart. Give the coefficient of one in ${v.setting('stress')}, or add a test that changes one alone.`,
    ko: (p, v) =>
      `${p.among_failures ? '고장이 난 ' : '이 '}시험들에서는 ${quoted(p.columns)} 값이 함께 변해 각각의 효과를 구분할 수 없습니다. ${v.setting('stress')} 설정에 그중 하나의 계수를 지정하거나, 하나만 바꾼 시험을 추가하세요.`,
  }),
  factor_value_untested: wording<{ column: string; value: string; values: readonly string[] }>({
    about: () => ['use', 'mission'],
    en: (p) =>
      `In service "${p.column}" is "${p.value}", which no unit was tested with. The tests have ${quoted(p.values)}. Check its spelling.`,
    ko: (p) =>
      `실사용 조건의 "${p.column}" 값("${p.value}")으로 시험한 시료가 없습니다. 시험한 값: ${quoted(p.values)}. 철자를 확인하세요.`,
  }),
  too_many_factor_values: wording<{ column: string; values: readonly string[]; most: number }>({
    en: (p, v) =>
      `"${p.column}" has the values ${quoted(p.values)}. ${p.most === 2 ? 'A given coefficient is for a factor of two values: have it estimated' : `A factor takes at most ${p.most}: for a measured quantity, choose another relation`} in ${v.setting('stress')}.`,
    ko: (p, v) =>
      `"${p.column}"의 값: ${quoted(p.values)}. ${p.most === 2 ? `계수는 값이 두 가지인 인자에만 지정할 수 있으니 ${v.setting('stress')} 설정에서 계수를 빼세요` : `범주형 인자의 값은 최대 ${p.most}가지입니다. 측정값이라면 ${v.setting('stress')} 설정에서 다른 관계식을 고르세요`}.`,
  }),
  too_many_levels: wording<Columns & { most: number }>({
    en: (p) =>
      `The records have over ${formatCount(p.most)} different sets of levels of ${quoted(p.columns)}, which is the most that can be fitted. Round the levels, so that units under nearly equal conditions share them.`,
    ko: (p) =>
      `${quoted(p.columns)} 수준의 조합이 적합할 수 있는 한도(${formatCount(p.most)}가지)를 넘습니다. 조건이 거의 같은 시료가 같은 값을 갖도록 수준을 반올림하세요.`,
  }),
  stress_no_estimate: wording<Columns>({
    en: (p, v) =>
      `These records fix no line of life against ${quoted(p.columns)}: there are too few failures, they show no scatter about the line, or a coefficient is so large that the lives overflow. Add failures, or give ${v.setting('shape')} or check the coefficients in ${v.setting('stress')}.`,
    ko: (p, v) =>
      `이 기록으로는 ${quoted(p.columns)}에 따른 수명 직선을 정할 수 없습니다. 고장이 너무 적거나, 고장 시간에 산포가 없거나, 계수가 너무 커서 수명을 계산할 수 없는 경우입니다. 고장 기록을 더 모으거나, ${v.setting('shape')} 값을 지정하거나, ${v.setting('stress')} 설정의 계수를 확인하세요.`,
  }),
};

/** What is refused of stress models, and of the conditions in service to which they carry a test. */
export const stresses = { ...models, ...service, ...tests };
