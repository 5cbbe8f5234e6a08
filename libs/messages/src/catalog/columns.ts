import { column, noColumn, roleName, unitOf } from '../wording/columns.ts';
import { hinted, onImport } from '../wording/controls.ts';
import { formatList } from '../wording/format.ts';
import { at, atKo, type Cell, type Column } from '../wording/place.ts';
import { warning, wording, type Language, type Voice } from '../wording/wording.ts';

type Found = { file: string; columns: readonly string[] };
const columnList = ({ columns }: Found): string => formatList(columns, 40);

const CHANNELS: Readonly<Record<string, Readonly<Record<Language, string>>>> = {
  temperature: { en: 'a winding temperature', ko: '권선 온도' },
  vibration: {
    en: 'an acceleration (g or m/s²; a velocity in mm/s is not one)',
    ko: '가속도(g 또는 m/s². mm/s 단위의 속도는 해당하지 않음)',
  },
  current: { en: 'a phase current', ko: '상전류' },
  current_imbalance: { en: 'three RMS phase currents or a current imbalance', ko: '3상 RMS 전류 또는 전류 불평형' },
  efficiency: { en: 'an efficiency', ko: '효율' },
};
const channel = (role: string, language: Language): string => CHANNELS[role]?.[language] ?? role;
const roleOfChannel = (v: Voice, role: string): string =>
  role === 'current_imbalance' ? `${column(v, 'current')} (×3), ${column(v, role)}` : column(v, role);

const roleForEach = (v: Voice, role: string, headers: readonly string[]): string =>
  headers.map((header) => column(v, role, header)).join(v.either(' ', ', '));

/** What the columns mean, and how their values are written. */
export const columns = {
  column_not_found: wording<Found & { name: string }>({
    about: () => ['column'],
    en: (p) => `${p.file} has no column "${p.name}". Its columns are: ${columnList(p)}.`,
    ko: (p) => `${p.file}에 "${p.name}" 열이 없습니다. 있는 열: ${columnList(p)}.`,
  }),
  ambiguous_name: wording<Found & { name: string }>({
    about: () => ['column'],
    en: (p) => `${p.file}: "${p.name}" fits several columns. Write one of these in full: ${columnList(p)}.`,
    ko: (p) =>
      `${p.file}: "${p.name}"에 해당하는 열이 여러 개입니다. 다음 중 하나를 그대로 적으세요: ${columnList(p)}.`,
  }),
  ambiguous_column: wording<Found & { role: string }>({
    en: (p, v) =>
      `${p.file}: several columns could ${v.either('be the', 'have the role')} ${roleName(v, p.role)}, and the result depends on which: ${columnList(p)}. ${v.either('Choose with', 'Give only one of them')} ${column(v, p.role)}.`,
    ko: (p, v) =>
      `${p.file}: ${roleName(v, p.role)} 역할에 맞는 열이 여러 개이며 어느 열인지에 따라 결과가 달라집니다: ${columnList(p)}. ${v.either(`${column(v, p.role)}로 고르세요`, `그중 하나에만 ${column(v, p.role)}을 지정하세요`)}.`,
  }),
  possible_count_column: wording<Column>({
    en: (p, v) =>
      `${p.file}: "${p.column}" could be the number of units in each row. If it is, add ${column(v, 'count', p.column)}. If each row is one unit, ${noColumn(v, 'count')}`,
    ko: (p, v) =>
      `${p.file}: "${p.column}" 열이 각 행의 시료 수일 수 있습니다. 그렇다면 ${column(v, 'count', p.column)}을${v.either(',', ' 지정하고,')} 각 행이 시료 1대라면 ${noColumn(v, 'count')}`,
  }),
  possible_entry: wording<Column>({
    about: () => ['column'],
    en: (p, v) =>
      `${p.file}: "${p.column}" could be the age that units already had at their entry into the test, and taking them for new ones would give a wrong life. If it is, and each unit's time is its whole age from new, add ${column(v, 'entry', p.column)}. If the times count only from the entry, first add the entry to them. If it is a bench's meter, give each unit's own hours in place of the two readings. If it is no entry age, ${noColumn(v, 'entry')}`,
    ko: (p, v) =>
      `${p.file}: "${p.column}" 열이 시험 투입 시점에 이미 지난 운전시간일 수 있으며, 이런 시료를 새 시료로 보면 수명이 틀리게 나옵니다. 그 값이 맞고 각 시료의 시간이 신품 때부터의 전체 운전시간이라면 ${column(v, 'entry', p.column)}을 추가하세요. 시간이 투입 이후만 센 값이라면 먼저 투입 시점의 운전시간을 더하세요. 시험기의 적산계라면 두 지시값 대신 각 시료의 운전시간을 적으세요. 투입 시점의 운전시간이 아니라면 ${noColumn(v, 'entry')}`,
  }),
  entry_after_age: wording<Column & { line: number; entry: number; time: number }>({
    about: () => ['column'],
    en: (p, v) =>
      `${at(p)}: the entry age in "${p.column}", ${p.entry}, is not before the unit's age, ${p.time}. An age counts from new, so add the entry to one that counts from the entry. If this column is no entry age, ${noColumn(v, 'entry')}`,
    ko: (p, v) =>
      `${atKo(p)}: "${p.column}" 열의 투입 시점(${p.entry})이 시료의 운전시간(${p.time})보다 앞서지 않습니다. 운전시간은 신품 때부터 세므로, 투입 이후만 센 값이라면 투입 시점의 운전시간을 더하세요. 이 열이 투입 시점의 운전시간이 아니라면 ${noColumn(v, 'entry')}`,
  }),
  entry_after_start: wording<Column & { line: number; entry: number; start: number }>({
    en: (p) =>
      `${at(p)}: the unit was last seen working at ${p.start}, which is before its entry at ${p.entry} in "${p.column}". It worked when it entered, so correct one of the two.`,
    ko: (p) =>
      `${atKo(p)}: 마지막 정상 확인 시점(${p.start})이 "${p.column}" 열의 투입 시점(${p.entry})보다 앞섭니다. 투입 시점에는 정상이었으므로 둘 중 하나를 고치세요.`,
  }),
  ambiguous_start: wording<Column>({
    about: () => ['column'],
    en: (p, v) =>
      `${p.file}: "${p.column}" could be the last inspection before a failure, or the age at entry into the test. If units failed somewhere between it and their time, add ${column(v, 'start', p.column)}. If their times are exact and they were watched from that age on, add ${column(v, 'entry', p.column)}. If it is neither, ${noColumn(v, 'start')}`,
    ko: (p, v) =>
      `${p.file}: "${p.column}" 열이 고장 전 마지막 검사 시점인지, 투입 시점의 운전시간인지 알 수 없습니다. 그 시점과 고장 시간 사이에 고장이 났다면 ${column(v, 'start', p.column)}을, 고장 시간이 정확하고 그 시점부터 관측한 시료라면 ${column(v, 'entry', p.column)}을 추가하세요. 둘 다 아니라면 ${noColumn(v, 'start')}`,
  }),
  possible_survivors: wording<{ file: string; age: number; units: number }>({
    en: (p, v) =>
      `${p.file} has no status column, and ${p.units} units end at its longest age, ${p.age}, as survivors do when a test is stopped. If they had not failed, add a status column, or write ${p.age}+ for them. If every row failed, ${noColumn(v, 'status')}`,
    ko: (p, v) =>
      `${p.file}에 상태 열이 없는데 ${p.units}대가 가장 긴 시간인 ${p.age}에서 끝납니다. 시험 종료까지 고장 나지 않은 시료라면 상태 열을 추가하거나 ${p.age}+로 적으세요. 모든 행이 고장이라면 ${noColumn(v, 'status')}`,
  }),
  units_at_risk: wording<Column & { failures: string }>({
    en: (p, v) =>
      `${p.file}: "${p.column}" seems to count the units still on test, of which "${p.failures}" counts only those that failed. Put a column "suspensions" in its place, with the units that left the test unfailed at each age, and all that remain in the last row. If the table is right without it, ${noColumn(v, 'status')}`,
    ko: (p, v) =>
      `${p.file}: "${p.column}" 열은 아직 시험 중인 시료 수로 보이며 "${p.failures}" 열은 그중 고장만 셉니다. 이 열 대신 "관측중단수" 열에 각 시점에 고장 없이 시험을 마친 시료 수를 적고, 남은 시료는 모두 마지막 행에 적으세요. 지금 그대로가 맞다면 ${noColumn(v, 'status')}`,
  }),
  two_ages_in_row: wording<Found & { line: number }>({
    en: (p, v) =>
      `${at(p)}: one motor has an age in both of ${columnList(p)}. Empty the cell that does not apply. If the two columns are lists of different units, ${noColumn(v, 'motor')}`,
    ko: (p, v) =>
      `${atKo(p)}: 모터 하나에 ${columnList(p)} 열의 시간이 모두 적혀 있습니다. 해당하지 않는 셀을 비우세요. 두 열이 서로 다른 시료의 목록이라면 ${noColumn(v, 'motor')}`,
  }),
  possible_channel: wording<
    Column & { line: number; role: string; value: number; unit: string; threshold: number; judged: readonly string[] }
  >({
    en: (p, v) =>
      `${at(p)}: "${p.column}" reaches ${p.value} ${p.unit}, over the threshold of ${p.threshold} ${p.unit}, and could be ${p.role === 'temperature' ? "a winding's temperature" : "the motor's vibration"}. Say which channels are judged: add ${roleForEach(v, p.role, p.judged)}${onImport(v)}, and if this one counts too, also ${roleForEach(v, p.role, [p.column])}.`,
    ko: (p, v) =>
      `${atKo(p)}: "${p.column}" 열이 ${p.value} ${p.unit}(으)로 기준값 ${p.threshold} ${p.unit}을(를) 넘으며 ${p.role === 'temperature' ? '권선 온도' : '모터의 진동'}일 수 있습니다. 판정할 채널을 지정하세요. ${onImport(v)}${roleForEach(v, p.role, p.judged)}을(를) 추가하고, 이 열도 판정하려면 ${roleForEach(v, p.role, [p.column])}도 추가하세요.`,
  }),
  possible_merged_cells: wording<Column & { line: number }>({
    en: (p, v) =>
      `${at(p)}: "${p.column}" is empty under a value that ${v.setting('where')} asks for, as it is under a merged cell, so the row may belong to that value. Fill the column in on every row, with "none" where a row has no value.`,
    ko: (p, v) =>
      `${atKo(p)}: ${v.setting('where')}로 고른 값 아래의 "${p.column}" 셀이 병합된 셀처럼 비어 있어 이 행도 그 값에 속할 수 있습니다. 모든 행에 값을 채우고, 값이 없는 행에는 "없음"이라고 적으세요.`,
  }),
  possible_fahrenheit: wording<Column>({
    en: (p, v) =>
      `${p.file}: "${p.column}" names no unit, and its values are high for a winding in °C. Give its unit with ${unitOf(v, p.column)} (°C, °F, K).`,
    ko: (p, v) =>
      `${p.file}: "${p.column}" 열에 단위가 없고 값이 °C 단위의 권선 온도로 보기에는 높습니다. ${unitOf(v, p.column)}(°C, °F, K)로 지정하세요.`,
  }),
  no_time_column: wording<Found>({
    en: (p, v) =>
      `${p.file} has no column that is known to hold times (hours, cycles, km). Its columns are: ${columnList(p)}. ${v.either('Name it with', 'Give the right one')} ${column(v, 'time')}.`,
    ko: (p, v) =>
      `${p.file}에서 시간(운전시간, 사이클, km) 열을 찾지 못했습니다. 있는 열: ${columnList(p)}. ${column(v, 'time')}로 지정하세요.`,
  }),
  missing_channel: wording<Found & { role: string }>({
    about: () => ['column'],
    en: (p, v) =>
      `${p.file} has no column known as ${channel(p.role, 'en')}, so it cannot be judged. Its columns are: ${columnList(p)}. Name the channel with ${roleOfChannel(v, p.role)}${onImport(v)}, or ${v.either(`choose another ${v.setting('failure_criteria')}`, `choose other ${v.setting('failure_criteria')}`)}. If it is a life table, with a row for each motor, ${v.either('add', 'choose')} ${v.setting('kind', 'life')}.`,
    ko: (p, v) =>
      `${p.file}에 ${channel(p.role, 'ko')} 열이 없어 판정할 수 없습니다. 있는 열: ${columnList(p)}. ${onImport(v)}${roleOfChannel(v, p.role)}로 채널을 지정하거나 다른 ${v.setting('failure_criteria')}를 고르세요. 모터마다 한 행인 수명표라면 ${v.setting('kind', 'life')}를 ${v.either('추가', '선택')}하세요.`,
  }),
  ambiguous_kind: wording<{ file: string }>({
    en: (p, v) =>
      `${p.file} could be a life table (a row for each motor) or a log (a row for each sample). Say which ${v.either(`with ${v.setting('kind', 'life')} or ${v.setting('kind', 'log')}`, `under ${v.setting('kind')}`)}.`,
    ko: (p, v) =>
      `${p.file}이(가) 수명표(모터마다 한 행)인지 로그(샘플마다 한 행)인지 알 수 없습니다. ${v.either(`${v.setting('kind', 'life')} 또는 ${v.setting('kind', 'log')}로`, `${v.setting('kind')}에서`)} 지정하세요.`,
  }),
  no_time_unit: wording<Column>({
    en: (p, v) =>
      `${p.file}: column "${p.column}" does not say whether it counts seconds, minutes or hours. Say so ${v.either(`with ${v.setting('time_unit')} s, min, h or days`, `under ${v.setting('time_unit')}: s, min, h or days`)}.`,
    ko: (p, v) =>
      `${p.file}: "${p.column}" 열의 단위가 초인지 분인지 시간인지 알 수 없습니다. ${v.either(`${v.setting('time_unit')} s, min, h 또는 days로`, `${v.setting('time_unit')}에 s, min, h 또는 days로`)} 지정하세요.`,
  }),
  time_unit_ignored: warning<{ file: string; unit: string }>({
    consequence: 'note',
    means: 'The file names its own unit of time, which goes before `--time-unit`.',
    en: (p, v) =>
      `${p.file} says that its times are in ${p.unit}, so ${v.setting('time_unit')} was not applied to it. To overrule the file, use ${unitOf(v)}.`,
    ko: (p, v) =>
      `${p.file}에 시간 단위가 ${p.unit}(으)로 적혀 있어 ${v.setting('time_unit')}을 적용하지 않았습니다. 바꾸려면 ${unitOf(v)}를 쓰세요.`,
  }),
  time_of_day_assumed: warning<Column>({
    consequence: 'note',
    means: 'A column of h:mm:ss was read as the time of day.',
    en: (p, v) =>
      `${p.file}: "${p.column}" was read as the time of day, so age counts from the first sample. If it is elapsed time, ${v.either('add', 'write')} ${v.setting('time_unit', 'h')}${onImport(v)}.`,
    ko: (p, v) =>
      `${p.file}: "${p.column}" 열을 하루 중 시각으로 읽어 첫 샘플부터 운전시간을 셉니다. 경과 시간이라면 ${onImport(v)}${v.setting('time_unit', 'h')}를 ${v.either('추가', '입력')}하세요.`,
  }),
  wrong_unit: wording<Column & { role: string; unit: string }>({
    en: (p, v) =>
      `${p.file}: "${p.column}" is in ${p.unit}, which is not a known unit of ${channel(p.role, 'en')}. Choose another column, or correct it with ${unitOf(v, p.column)}.`,
    ko: (p, v) =>
      `${p.file}: "${p.column}" 열의 단위 ${p.unit}은(는) ${channel(p.role, 'ko')}의 단위가 아닙니다. 다른 열을 고르거나 ${unitOf(v, p.column)}로 바로잡으세요.`,
  }),
  doubtful_unit: wording<Column & { role: string; unit: string }>({
    en: (p, v) =>
      `${p.file}: the values of "${p.column}" are too low for ${channel(p.role, 'en')} in ${p.unit}. Give its unit with ${unitOf(v, p.column)} (°C, K, %, fraction).`,
    ko: (p, v) =>
      `${p.file}: "${p.column}" 열의 값이 ${p.unit} 단위의 ${channel(p.role, 'ko')}(으)로 보기에는 너무 낮습니다. ${unitOf(v, p.column)}(°C, K, %, fraction)로 지정하세요.`,
  }),
  unit_assumed: warning<Column & { unit: string }>({
    consequence: 'caution',
    means: 'A sensor, or a column of ages under an unknown name, names no unit and was read in the usual one.',
    en: (p, v) =>
      `${p.file}: "${p.column}" names no unit, and was read as ${p.unit}. If that is wrong, use ${unitOf(v, p.column)}${onImport(v)}.`,
    ko: (p, v) =>
      `${p.file}: "${p.column}" 열에 단위가 없어 ${p.unit}(으)로 읽었습니다. 다르다면 ${onImport(v)}${unitOf(v, p.column)}를 쓰세요.`,
  }),
  ambiguous_ratio: wording<Column>({
    en: (p, v) =>
      `${p.file}: "${p.column}" could be in percent or a fraction. ${v.either(`Say which with ${v.setting('unit', `"${p.column}=%"`)} or ${v.setting('unit', `"${p.column}=fraction"`)}`, `Write % or fraction in ${unitOf(v, p.column)}`)}.`,
    ko: (p, v) =>
      `${p.file}: "${p.column}" 열이 백분율인지 비율인지 알 수 없습니다. ${v.either(`${v.setting('unit', `"${p.column}=%"`)} 또는 ${v.setting('unit', `"${p.column}=fraction"`)}으로 지정`, `${unitOf(v, p.column)}에 % 또는 fraction을 입력`)}하세요.`,
  }),
  ambiguous_decimal: wording<Cell>({
    en: (p, v) =>
      `${at(p)}: "${p.value}" in column "${p.column}" could have a decimal mark or a thousands separator. ${v.either(`Name the decimal mark with ${v.setting('decimal', 'point')} or ${v.setting('decimal', 'comma')}`, `Say which under ${v.setting('decimal')}`)}.`,
    ko: (p, v) =>
      `${atKo(p)}: "${p.column}" 열의 "${p.value}"에 쓰인 기호가 소수점인지 천 단위 구분인지 알 수 없습니다. ${v.either(`${v.setting('decimal', 'point')} 또는 ${v.setting('decimal', 'comma')}로 소수점 기호를`, `${v.setting('decimal')}를`)} 지정하세요.`,
  }),
  decimal_assumed: warning<Cell & { mark: string }>({
    consequence: 'caution',
    means: 'A number such as 1,234 was read with the decimal mark of the rest of its file.',
    en: (p, v) =>
      `${at(p)}: "${p.value}" in column "${p.column}" could be read two ways, and was read with "${p.mark}" as the decimal mark. If that is wrong, use ${v.setting('decimal', p.mark === '.' ? 'comma' : 'point')}${onImport(v)}.`,
    ko: (p, v) =>
      `${atKo(p)}: "${p.column}" 열의 "${p.value}"은(는) 두 가지로 읽힐 수 있으며 "${p.mark}"을(를) 소수점으로 읽었습니다. 다르다면 ${onImport(v)}${v.setting('decimal', p.mark === '.' ? 'comma' : 'point')}를 쓰세요.`,
  }),
  other_time_columns: warning<Found & Column>({
    consequence: 'note',
    means: 'Another column holds times, and was clearly outweighed as the age.',
    en: (p, v) =>
      `${p.file}: the age was read from "${p.column}", not from ${columnList(p)}. To choose, use ${column(v, 'time')}${onImport(v)}.`,
    ko: (p, v) =>
      `${p.file}: 운전시간을 ${columnList(p)} 대신 "${p.column}" 열에서 읽었습니다. 직접 고르려면 ${onImport(v)}${column(v, 'time')}을 쓰세요.`,
  }),
  // Only results that 0.1.0 stored hold this code and the next.
  channels_left_out: warning<Found>({
    consequence: 'caution',
    means: 'Only in fits of 0.1.0: a temperature was not judged. One that would change the result is now refused.',
    en: (p, v) =>
      `${p.file}: ${columnList(p)} did not look like a winding's measured temperature, and was not judged. To judge it, name every channel with ${column(v, 'temperature')}${onImport(v)}.`,
    ko: (p, v) =>
      `${p.file}: ${columnList(p)} 열은 권선의 측정 온도로 보이지 않아 판정하지 않았습니다. 판정하려면 ${onImport(v)}모든 채널을 ${column(v, 'temperature')}로 지정하세요.`,
  }),
  possible_count: warning<Column>({
    consequence: 'caution',
    means: 'Only in fits of 0.1.0: a column may hold counts. Such a table is now refused.',
    en: (p, v) =>
      `${p.file}: each row was read as one unit. If "${p.column}" is the number of units in a row, add ${column(v, 'count', p.column)}.`,
    ko: (p, v) =>
      `${p.file}: 각 행을 시료 1대로 읽었습니다. "${p.column}" 열이 행의 시료 수라면 ${column(v, 'count', p.column)}을 추가하세요.`,
  }),
  possible_motor: wording<Column>({
    en: (p, v) =>
      `${p.file} has rows that take turns in "${p.column}". If that names the motors, add ${column(v, 'motor', p.column)}. If it is all one motor, ${noColumn(v, 'motor')}`,
    ko: (p, v) =>
      `${p.file}에는 "${p.column}" 값이 다른 행이 번갈아 나옵니다. 모터 이름 열이라면 ${column(v, 'motor', p.column)}을${v.either(',', ' 지정하고,')} 모두 한 모터라면 ${noColumn(v, 'motor')}`,
  }),
  blank_not_matched: warning<Column & { line: number }>({
    consequence: 'caution',
    means: '`--where` left out a row whose cell is empty.',
    en: (p, v) =>
      `${at(p)}: "${p.column}" is empty, so ${v.setting('where')} left the row out. If it lies under a merged cell, fill the value in.`,
    ko: (p, v) =>
      `${atKo(p)}: "${p.column}" 열이 비어 있어 ${v.setting('where')}가 이 행을 제외했습니다. 병합된 셀 아래라면 값을 채우세요.`,
  }),
  mixed_decimal: wording<Cell>({
    en: (p, v) =>
      `${at(p)}: "${p.value}" has another decimal mark than the rest of column "${p.column}", or than ${v.setting('decimal')} says. Use one mark throughout.`,
    ko: (p, v) =>
      `${atKo(p)}: "${p.value}"의 소수점 기호가 "${p.column}" 열의 다른 값이나 ${v.setting('decimal')} 설정과 다릅니다. 기호를 하나로 통일하세요.`,
  }),
  not_a_number: wording<Cell>({
    en: (p) =>
      `${at(p)}: column "${p.column}" needs a number in its unit, but ${p.value ? `has "${p.value}"` : 'is empty'}. Correct the cell. In a life table, a unit that has not failed needs the age that it has reached; in a log, the row may be removed.`,
    ko: (p) =>
      `${atKo(p)}: "${p.column}" 열에는 해당 단위의 숫자가 필요한데 ${p.value ? `"${p.value}"이(가) 있습니다` : '비어 있습니다'}. 셀을 고치세요. 수명 표에서 고장 나지 않은 시료에는 지금까지의 운전시간을 적고, 로그에서는 그 행을 지워도 됩니다.`,
  }),
  not_a_timestamp: wording<Cell>({
    en: (p, v) =>
      `${at(p)}: "${p.value}" in column "${p.column}" is not a valid date and time. Correct the cell, or set ${hinted(v, 'date_order', 'dmy, mdy or ymd')}.`,
    ko: (p, v) =>
      `${atKo(p)}: "${p.column}" 열의 "${p.value}"은(는) 올바른 날짜와 시각이 아닙니다. 셀을 고치거나 ${hinted(v, 'date_order', 'dmy, mdy, ymd')}를 지정하세요.`,
  }),
  ambiguous_dates: wording<Cell & { orders: readonly string[] }>({
    en: (p, v) =>
      `${at(p)}: no date in column "${p.column}" shows which number of "${p.value}" is the day. Say so with ${hinted(v, 'date_order', p.orders.join(' or '))}.`,
    ko: (p, v) =>
      `${atKo(p)}: "${p.column}" 열만으로는 "${p.value}"의 어느 숫자가 일인지 알 수 없습니다. ${hinted(v, 'date_order', p.orders.join(' 또는 '))}로 지정하세요.`,
  }),
  no_rows_match: wording<{ file: string; where: readonly string[]; values: readonly string[] }>({
    en: (p, v) =>
      `${p.file}: no row has ${p.where.join(' and ')}. Give ${v.setting('where')} a value that occurs, such as: ${formatList(p.values)}.`,
    ko: (p, v) =>
      `${p.file}: ${p.where.join(', ')}에 맞는 행이 없습니다. ${v.setting('where')}에 실제로 있는 값을 지정하세요. 예: ${formatList(p.values)}.`,
  }),
};
