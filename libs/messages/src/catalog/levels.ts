import { column, roleName, unitOf } from '../wording/columns.ts';
import { formatList } from '../wording/format.ts';
import { at, atKo, type Cell } from '../wording/place.ts';
import { warning, wording } from '../wording/wording.ts';

type TwoUnits = { column: string; file: string; unit: string | null; other: string; other_unit: string | null };

const inUnit = (unit: string | null): string => (unit === null ? 'has no unit' : `is in ${unit}`);

/** Reading the levels of stresses. */
export const levels = {
  stress_column_not_found: wording<{ file: string; name: string; columns: readonly string[] }>({
    en: (p, v) =>
      `${p.file} has no column "${p.name}", which ${v.setting('stress')} names. Its columns are: ${formatList(p.columns, 40)}.`,
    ko: (p, v) =>
      `${p.file}에 ${v.setting('stress')}에서 지정한 "${p.name}" 열이 없습니다. 있는 열: ${formatList(p.columns, 40)}.`,
  }),
  level_missing: wording<Cell>({
    en: (p) =>
      `${at(p)}: column "${p.column}" ${p.value ? `has only "${p.value}"` : 'is empty'}, but every row needs a value in it. Fill it in, also under merged cells.`,
    ko: (p) =>
      `${atKo(p)}: "${p.column}" 열${p.value ? `에 "${p.value}"만 있습니다` : '이 비어 있습니다'}. 이 열에는 모든 행에 값이 있어야 합니다. 병합된 셀 아래도 채우세요.`,
  }),
  level_too_hot: wording<Cell & { limit: number }>({
    en: (p) =>
      `${at(p)}: "${p.value}" in column "${p.column}" is over ${p.limit} °C, at which no motor runs. Correct the cell, or name its unit in the header.`,
    ko: (p) =>
      `${atKo(p)}: "${p.column}" 열의 "${p.value}"은(는) ${p.limit} °C를 넘어 모터의 운전 온도일 수 없습니다. 셀을 고치거나 머리글에 단위를 적으세요.`,
  }),
  temperature_as_attribute: wording<{ file: string; line: number; name: string }>({
    en: (p) =>
      `${at(p)}: the record has an attribute "${p.name}", but this stress is read from its temperature. Correct the record's temperature, and remove the attribute.`,
    ko: (p) =>
      `${atKo(p)}: 기록에 "${p.name}" 속성이 있지만 이 스트레스는 기록의 온도에서 읽습니다. 기록의 온도를 정정하고 그 속성은 삭제하세요.`,
  }),
  level_not_a_number: wording<Cell>({
    en: (p) =>
      `${at(p)}: column "${p.column}" needs one number, but has "${p.value}". Correct the cell. A stress whose values are names takes the relation factor.`,
    ko: (p) =>
      `${atKo(p)}: "${p.column}" 열에는 숫자 하나가 필요한데 "${p.value}"이(가) 있습니다. 셀을 고치세요. 값이 이름인 스트레스에는 관계식 factor를 씁니다.`,
  }),
  level_unit_unclear: wording<Cell>({
    en: (p, v) =>
      `${at(p)}: column "${p.column}" has mixed units: some cells name one and others none, so "${p.value}" cannot be compared with the rest. Give the unit of the bare numbers with ${unitOf(v, p.column)}.`,
    ko: (p, v) =>
      `${atKo(p)}: "${p.column}" 열에 단위가 있는 셀과 없는 셀이 섞여 있어 "${p.value}"을(를) 다른 값과 비교할 수 없습니다. 숫자만 있는 셀의 단위를 ${unitOf(v, p.column)}(으)로 지정하세요.`,
  }),
  level_units_differ: wording<TwoUnits>({
    en: (p, v) =>
      `The stress "${p.column}" has mixed units: it ${inUnit(p.unit)} in ${p.file}, and ${inUnit(p.other_unit)} in ${p.other}. Name units that convert in each file's header. If all are in one unit, give it with ${unitOf(v, p.column)}.`,
    ko: (p, v) =>
      `스트레스 "${p.column}"의 단위가 섞여 있습니다(${p.file}: ${p.unit ?? '단위 없음'}, ${p.other}: ${p.other_unit ?? '단위 없음'}). 파일마다 머리글에 서로 환산되는 단위를 적으세요. 모두 같은 단위라면 ${unitOf(v, p.column)}(으)로 지정하세요.`,
  }),
  stress_has_role: wording<{ file: string; column: string; role: string }>({
    about: () => ['stress'],
    en: (p, v) =>
      `"${p.column}" was read as the ${roleName(v, p.role)} when ${p.file} was imported, so it cannot be a stress. If it is one, import the file again in place of the old, with ${column(v, 'stress', p.column)}.`,
    ko: (p, v) =>
      `${p.file}을(를) 가져올 때 "${p.column}" 열을 ${roleName(v, p.role)} 역할로 읽었으므로 스트레스로 쓸 수 없습니다. 스트레스가 맞다면 ${column(v, 'stress', p.column)}을 지정하고 파일을 다시 가져와 기존 파일을 대체하세요.`,
  }),
  attribute_not_a_number: wording<{ owner: string; name: string; value: string; unit: string | null }>({
    en: (p) =>
      `${p.owner}: the attribute "${p.name}" is "${p.value}", but as a stress it needs one number${p.unit === null ? '' : ` in ${p.unit}`}, such as 1500 or 4.5. Correct it. A stress whose values are names takes the relation factor.`,
    ko: (p) =>
      `${p.owner}: 속성 "${p.name}"의 값이 "${p.value}"인데, 스트레스로 쓰려면 1500, 4.5 같은 ${p.unit === null ? '' : `${p.unit} 단위의 `}숫자 하나여야 합니다. 값을 고치세요. 값이 이름인 스트레스에는 관계식 factor를 씁니다.`,
  }),
  run_levels_differ: wording<{ motor: string; column: string }>({
    en: (p) =>
      `The test runs of ${p.motor} differ in the stress "${p.column}", so no one value holds for its life. Give all its runs the same value, or name a column of its log as the stress, which then counts hour by hour.`,
    ko: (p) =>
      `${p.motor}의 시험 운전마다 스트레스 "${p.column}" 값이 달라 수명 전체를 대표하는 값이 없습니다. 모든 운전에 같은 값을 입력하거나, 시간별로 반영되도록 로그의 열을 스트레스로 지정하세요.`,
  }),
  levels_converted: warning<{ column: string; file: string; unit: string; to: string }>({
    consequence: 'note',
    means: 'Files have a stress in different units, and all were converted to that of the first.',
    en: (p) =>
      `${p.file} has the stress "${p.column}" in ${p.unit}. It was converted to ${p.to}, in which a level without a unit is read too.`,
    ko: (p) =>
      `${p.file}의 스트레스 "${p.column}"은(는) ${p.unit} 단위여서 ${p.to}(으)로 환산했습니다. 단위 없이 지정한 수준도 ${p.to}(으)로 읽습니다.`,
  }),
};
