import { column, noColumn } from '../wording/columns.ts';
import { formatList } from '../wording/format.ts';
import { at, atKo, type Cell, type Column, type Place } from '../wording/place.ts';
import { warning, wording } from '../wording/wording.ts';

/** The ways in which a log lays out its motors, its sensors and its times. */
export const forms = {
  motors_side_by_side: warning<{ file: string; motors: readonly string[] }>({
    consequence: 'note',
    means: "A log's headers name several motors, and each was judged by its own columns.",
    en: (p, v) =>
      `${p.file}: the headers name ${p.motors.length} motors, and each was judged by its own columns: ${formatList(p.motors)}. If they are sensors of one motor, ${noColumn(v, 'motor')}`,
    ko: (p, v) =>
      `${p.file}: 머리글에 모터 ${p.motors.length}대가 있어 각각 자신의 열로 판정했습니다: ${formatList(p.motors)}. 한 모터의 센서들이라면 ${noColumn(v, 'motor')}`,
  }),
  motors_or_sensors: wording<{ file: string; names: readonly string[]; pattern: string; columns: readonly string[] }>({
    en: (p, v) =>
      `${p.file}: ${formatList(p.columns)} could be of ${p.names.length} motors, or of one. If each is a motor, ${v.either('add', 'write')} ${v.setting('motor_pattern', `"${p.pattern}"`)}. If they are sensors of one motor, ${noColumn(v, 'motor')}`,
    ko: (p, v) =>
      `${p.file}: ${formatList(p.columns)} 열이 모터 ${p.names.length}대의 것인지 한 대의 것인지 알 수 없습니다. 각각이 모터라면 ${v.setting('motor_pattern', `"${p.pattern}"`)}을${v.either(',', ' 입력하고,')} 한 모터의 센서들이라면 ${noColumn(v, 'motor')}`,
  }),
  motors_in_headers: wording<{ file: string; motors: readonly string[] }>({
    en: (p, v) =>
      `${p.file} was given one motor's name, but its headers name ${p.motors.length}: ${formatList(p.motors)}. To judge each, ${v.either('leave out', 'empty')} ${v.setting('motor')} and ${v.setting('motor_pattern')}. To judge one, pick its sensor, as with ${column(v, 'temperature')}. If they are sensors of one motor, ${noColumn(v, 'motor')}`,
    ko: (p, v) =>
      `${p.file}에 모터 이름 하나를 지정했지만 머리글에는 ${p.motors.length}대가 있습니다: ${formatList(p.motors)}. 각각 판정하려면 ${v.setting('motor')}와 ${v.setting('motor_pattern')}을 ${v.either('빼', '비우')}세요. 한 대만 판정하려면 ${column(v, 'temperature')}${v.either('처럼', '로')} 그 센서를 지정하세요. 한 모터의 센서들이라면 ${noColumn(v, 'motor')}`,
  }),
  hours_or_minutes: wording<Column & { value: string }>({
    en: (p, v) =>
      `${p.file}: "${p.value}" in "${p.column}" could be hours and minutes, or minutes and seconds. ${v.either(`Say which with ${v.setting('time_unit', 'h')} or ${v.setting('time_unit', 'min')}`, `Write h or min under ${v.setting('time_unit')}`)}.`,
    ko: (p, v) =>
      `${p.file}: "${p.column}" 열의 "${p.value}" 값이 시:분인지 분:초인지 알 수 없습니다. ${v.either(`${v.setting('time_unit', 'h')} 또는 ${v.setting('time_unit', 'min')}으로 지정`, `${v.setting('time_unit')}에 h 또는 min을 입력`)}하세요.`,
  }),
  newest_first: warning<{ file: string }>({
    consequence: 'note',
    means: 'A log was read from its last row up.',
    en: (p) => `${p.file} has its newest row first, and was read from its last row up.`,
    ko: (p) => `${p.file}은(는) 최신 행이 맨 위에 있어 마지막 행부터 거꾸로 읽었습니다.`,
  }),
  rows_unordered: wording<Place>({
    en: (p, v) =>
      `${at(p)}: the rows are in no order of time. Sort them by time. If they are of several motors, name the column that tells these apart with ${column(v, 'motor')}.`,
    ko: (p, v) =>
      `${atKo(p)}: 행이 시간순이 아닙니다. 시간순으로 정렬하세요. 여러 모터의 행이라면 ${column(v, 'motor')}로 모터를 구분하는 열을 지정하세요.`,
  }),
  series_turns_back: wording<Place & { series: string }>({
    en: (p) =>
      `${at(p)}: the time of "${p.series}" turns back, so its samples cannot be matched with those of the other channels. Export all channels on one time column, a row for each time.`,
    ko: (p) =>
      `${atKo(p)}: "${p.series}"의 시간이 되돌아가 다른 채널의 샘플과 맞출 수 없습니다. 모든 채널을 시간 열 하나에, 시간마다 한 행으로 내보내세요.`,
  }),
  no_room_to_sort: wording<{ file: string; folder: string; reason: string }>({
    en: (p) =>
      `${p.file} is not in the order of time, and ${p.folder}, where it is sorted, cannot be written (${p.reason}). Make room there, or export the log with its oldest row first.`,
    ko: (p) =>
      `${p.file}이(가) 시간순이 아닌데 정렬에 쓰는 ${p.folder}에 쓸 수 없습니다(${p.reason}). 공간을 확보하거나 오래된 행부터 내보내세요.`,
  }),
  time_counts_down: wording<Column & { clock: string }>({
    en: (p, v) =>
      `${p.file}: "${p.column}" counts down while "${p.clock}" goes on, so it is no age. Use ${column(v, 'time', p.clock)}.`,
    ko: (p, v) =>
      `${p.file}: "${p.clock}" 값은 늘어나는데 "${p.column}" 값은 줄어들어 운전시간으로 쓸 수 없습니다. ${column(v, 'time', p.clock)}을 ${v.either('쓰', '지정하')}세요.`,
  }),
  log_not_in_time: wording<Column & { unit: string }>({
    en: (p, v) =>
      `${p.file} was taken for a log, whose ages must be times, but "${p.column}" is in ${p.unit}. If it has a row for each motor, ${v.either('add', 'choose')} ${v.setting('kind', 'life')}. If it is a log, name a column of hours or timestamps with ${column(v, 'time')}.`,
    ko: (p, v) =>
      `${p.file}을(를) 로그로 보았는데, 로그의 운전시간은 시간이어야 하지만 "${p.column}" 열의 단위는 ${p.unit}입니다. 모터마다 한 행인 표라면 ${v.setting('kind', 'life')}를 ${v.either('추가', '선택')}하세요. 로그라면 ${column(v, 'time')}로 시간이나 시각 열을 지정하세요.`,
  }),
  no_such_time: wording<Place & { column: string }>({
    en: (p) => `${at(p)}: the cells of "${p.column}" make no date and time. Correct them, or remove the row.`,
    ko: (p) => `${atKo(p)}: "${p.column}" 값으로는 올바른 날짜와 시각이 되지 않습니다. 값을 고치거나 행을 지우세요.`,
  }),
  offset_changes: wording<Cell>({
    en: (p) =>
      `${at(p)}: of "${p.value}" and the first timestamp in "${p.column}", only one has a time zone's offset, so the time between them is unknown. Give every timestamp its offset, or write all in one local time.`,
    ko: (p) =>
      `${atKo(p)}: "${p.value}"와(과) "${p.column}" 열의 첫 시각 중 한쪽에만 시간대 오프셋이 있어 그 사이의 시간을 알 수 없습니다. 모든 시각에 오프셋을 적거나 모두 같은 현지 시각으로 적으세요.`,
  }),
  mixed_offsets: wording<{ motor: string; file: string; other: string }>({
    en: (p) =>
      `${p.motor}: the timestamps of ${p.file} have a time zone's offset or are in UTC, and those of ${p.other} have none, so the time between them is unknown. Give every timestamp its offset, or write all in one local time.`,
    ko: (p) =>
      `${p.motor}: ${p.file}의 시각은 시간대 오프셋이 있거나 UTC인데 ${p.other}의 시각에는 오프셋이 없어 그 사이의 시간을 알 수 없습니다. 모든 시각에 오프셋을 적거나 모두 같은 현지 시각으로 적으세요.`,
  }),
  unit_changes: wording<Cell & { unit: string }>({
    en: (p, v) =>
      `${at(p)}: the unit in "${p.column}" changes from ${p.unit} to ${p.value}. Split the file there, each part with the header, and name their one motor with ${v.setting('motor')}.`,
    ko: (p, v) =>
      `${atKo(p)}: "${p.column}" 열의 단위가 ${p.unit}에서 ${p.value}(으)로 바뀝니다. 그 위치에서 파일을 나눠 각각 머리글을 넣고, ${v.setting('motor')}로 한 모터임을 지정하세요.`,
  }),
};
