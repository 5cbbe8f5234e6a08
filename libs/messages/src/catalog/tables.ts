import { column, noColumn } from '../wording/columns.ts';
import { CONTROLS, hinted, onImport } from '../wording/controls.ts';
import { formatCount, formatList } from '../wording/format.ts';
import { at, atKo, type Cell, type Column, type Place } from '../wording/place.ts';
import { warning, wording } from '../wording/wording.ts';

type Arrival = { file: string | null; line: number | null; motor: string | null; channel: string | null };

function arrival({ file, line, motor, channel }: Arrival, place: typeof at): string {
  const where = file !== null && line !== null ? place({ file, line }) : null;
  return [motor, channel, where].filter((part) => part !== null).join(', ');
}

/** Life tables and the lab's events. */
export const tables = {
  negative_time: wording<Cell>({
    en: (p) =>
      `${at(p)}: "${p.column}" is ${p.value}, but an age cannot be negative. Correct the cell; mark a suspension in a status column.`,
    ko: (p) =>
      `${atKo(p)}: "${p.column}" 값이 ${p.value}인데 시간은 음수일 수 없습니다. 셀을 고치세요. 관측 중단은 상태 열에 표시합니다.`,
  }),
  bad_count: wording<Cell>({
    en: (p, v) =>
      `${at(p)}: the count in "${p.column}" must be a whole number of units, not "${p.value}". Correct it or, if this column is no count, ${noColumn(v, 'count')}`,
    ko: (p, v) =>
      `${atKo(p)}: "${p.column}" 열의 수량은 0 이상의 정수여야 하는데 "${p.value}"입니다. 값을 고치거나, 수량 열이 아니라면 ${noColumn(v, 'count')}`,
  }),
  mixed_units: wording<Cell & { unit: string; expected: string }>({
    en: (p) =>
      `${at(p)}: "${p.value}" is in ${p.unit}, which does not convert to the ${p.expected} of column "${p.column}". Use one unit throughout.`,
    ko: (p) =>
      `${atKo(p)}: "${p.value}"의 단위 ${p.unit}은(는) "${p.column}" 열의 단위 ${p.expected}(으)로 바꿀 수 없습니다. 단위를 통일하세요.`,
  }),
  unknown_status: wording<Cell>({
    en: (p, v) =>
      `${at(p)}: "${p.value}" in column "${p.column}" is not a known status. ${p.value ? `${v.either('If', `Choose what it means under “${CONTROLS.status_words.en}”, or under “More reading settings” if it is not listed there: if`)} such a unit failed, ${v.either('add', 'write')} ${v.setting('failed_value', `"${p.value}"`)}; if it did not, ${v.either('add', 'write')} ${v.setting('suspended_value', `"${p.value}"`)}.${v.either(' Both can be repeated.', '')}` : 'Write failed or suspended in the empty cell.'}`,
    ko: (p, v) =>
      `${atKo(p)}: "${p.column}" 열의 "${p.value}"은(는) 알 수 없는 상태입니다. ${p.value ? `${v.either('', `“${CONTROLS.status_words.ko}”에서 뜻을 고르세요. 거기에 없는 값이면 “읽기 설정 더 보기”를 열어, `)}고장을 뜻한다면 ${v.setting('failed_value', `"${p.value}"`)}을(를), 아니라면 ${v.setting('suspended_value', `"${p.value}"`)}을(를) 추가하세요.${v.either(' 둘 다 여러 번 쓸 수 있습니다.', '')}` : '빈 셀에 고장 또는 관측 중단을 적으세요.'}`,
  }),
  status_said_twice: wording<{ value: string }>({
    en: (p, v) =>
      `"${p.value}" is given both ${v.either('as', 'under')} ${v.setting('failed_value')} and ${v.either('as', 'under')} ${v.setting('suspended_value')}. Keep one.`,
    ko: (p, v) =>
      `"${p.value}"이(가) ${v.setting('failed_value')}와 ${v.setting('suspended_value')}에 모두 지정되었습니다. 하나만 남기세요.`,
  }),
  ambiguous_status: wording<Column & { values: readonly string[] }>({
    en: (p, v) =>
      `${p.file}: column "${p.column}" holds ${formatList(p.values)}, and tools differ on which means failed. Name each value that means failed ${v.either('with', 'under')} ${hinted(v, 'failed_value', 'VALUE')}.`,
    ko: (p, v) =>
      `${p.file}: "${p.column}" 열의 값(${formatList(p.values)}) 중 무엇이 고장인지는 도구마다 다릅니다. 고장을 뜻하는 값을 ${v.setting('failed_value')}${v.either('로', '에')} 모두 지정하세요.`,
  }),
  status_assumed: warning<Column>({
    consequence: 'note',
    means: "A `status` of 1/0 was read by the field's convention, with 1 as failed.",
    en: (p, v) =>
      `${p.file}: in column "${p.column}", 1 was read as failed and 0 as suspended, as R does. If it is the other way round, ${v.either('use', 'write')} ${v.setting('failed_value', '0')}${onImport(v)}.`,
    ko: (p, v) =>
      `${p.file}: "${p.column}" 열에서 R과 같이 1은 고장, 0은 관측 중단으로 읽었습니다. 반대라면 ${onImport(v)}${v.setting('failed_value', '0')}을 쓰세요.`,
  }),
  failed_value_absent: warning<Column & { value: string }>({
    consequence: 'caution',
    means: 'No row has the status that `--failed-value` names.',
    en: (p, v) =>
      `${p.file}: no row has "${p.value}" in column "${p.column}", so none failed. Check ${v.setting('failed_value')}${onImport(v)}.`,
    ko: (p, v) =>
      `${p.file}: "${p.column}" 열에 "${p.value}" 값이 없어 고장이 하나도 없습니다. ${onImport(v)}${v.setting('failed_value')}를 확인하세요.`,
  }),
  possible_status: wording<Column & { values: readonly string[] }>({
    en: (p, v) =>
      `${p.file} has no status column, but "${p.column}" (${formatList(p.values, 4)}) may be one. If it is, add ${column(v, 'status', p.column)}${v.either(` ${v.setting('failed_value', 'VALUE')}`, ', and say which of its values mean failed')}. If it takes free text or several columns to tell, add a status column to the file. If every row failed, ${noColumn(v, 'status')}`,
    ko: (p, v) =>
      `${p.file}에 상태 열이 없지만 "${p.column}" 열(${formatList(p.values, 4)})이 상태일 수 있습니다. 그렇다면 ${column(v, 'status', p.column)}${v.either(` ${v.setting('failed_value', '값')}을 추가하세요`, '을 지정하고 어느 값이 고장인지 고르세요')}. 자유 서술이나 여러 열을 보아야 알 수 있다면 파일에 상태 열을 추가하세요. 모든 행이 고장이라면 ${noColumn(v, 'status')}`,
  }),
  failure_time_of_survivor: wording<Cell>({
    en: (p) =>
      `${at(p)}: "${p.column}" has a failure at ${p.value}, but the status says that the unit did not fail. Correct the status, or empty that cell.`,
    ko: (p) =>
      `${atKo(p)}: "${p.column}" 열에는 고장 시간 ${p.value}이(가) 있는데 상태는 고장이 아닙니다. 상태를 고치거나 그 셀을 비우세요.`,
  }),
  possible_failure: wording<Cell & { remark: string }>({
    en: (p, v) =>
      `${at(p)}: "${p.value}" does not say whether the unit failed, and "${p.column}" has "${p.remark}". If all such units failed, ${v.either('add', 'write')} ${v.setting('failed_value', `"${p.value}"`)}; if none did, ${v.either('add', 'write')} ${v.setting('suspended_value', `"${p.value}"`)}. If only some did, write failed as their status.`,
    ko: (p, v) =>
      `${atKo(p)}: "${p.value}"만으로는 고장 여부를 알 수 없는데 "${p.column}" 열에 "${p.remark}"이(가) 적혀 있습니다. 이런 시료가 모두 고장이라면 ${v.setting('failed_value', `"${p.value}"`)}을(를), 모두 고장이 아니라면 ${v.setting('suspended_value', `"${p.value}"`)}을(를) 추가하세요. 일부만 고장이라면 그 시료의 상태를 고장으로 고치세요.`,
  }),
  all_failed_assumed: warning<{ file: string }>({
    consequence: 'caution',
    means: 'A table has no status, so every row was read as a failure.',
    en: (p) =>
      `${p.file} has no status column, so every row was read as a failure. If some units survived, add a status column.`,
    ko: (p) =>
      `${p.file}에 상태 열이 없어 모든 행을 고장으로 읽었습니다. 고장 나지 않은 시료가 있다면 상태 열을 추가하세요.`,
  }),
  conflicting_status: wording<Cell>({
    en: (p) =>
      `${at(p)}: "${p.value}" marks a unit that survived, but its status says that it failed. Correct one of them.`,
    ko: (p) => `${atKo(p)}: "${p.value}"은(는) 고장 나지 않았다는 표시인데 상태는 고장입니다. 둘 중 하나를 고치세요.`,
  }),
  interval_backwards: wording<Place & { start: number; time: number }>({
    en: (p) =>
      `${at(p)}: the interval's start (${p.start}) is after its end (${p.time}). The start is the last inspection at which the unit still worked.`,
    ko: (p) =>
      `${atKo(p)}: 구간의 시작(${p.start})이 끝(${p.time})보다 늦습니다. 시작에는 마지막으로 정상을 확인한 검사 시점을 적으세요.`,
  }),
  interval_without_start: wording<Place>({
    en: (p) =>
      `${at(p)}: an interval needs a start. Give the last inspection at which the unit worked in a column "start", or 0 if there was none.`,
    ko: (p) =>
      `${atKo(p)}: 구간 고장에는 시작 시점이 필요합니다. "start" 열에 마지막으로 정상을 확인한 검사 시점을, 없다면 0을 적으세요.`,
  }),
  intervals_assumed: warning<Column>({
    consequence: 'note',
    means: 'Failures with a start were read as having happened within an interval.',
    en: (p, v) =>
      `${p.file}: failures with a value in "${p.column}" were read as having happened between that and their time. If their times are exact, ${noColumn(v, 'start')}`,
    ko: (p, v) =>
      `${p.file}: "${p.column}" 값이 있는 고장은 그 시점과 고장 시간 사이에 일어난 것으로 읽었습니다. 고장 시간이 정확하다면 ${noColumn(v, 'start')}`,
  }),
  dead_on_arrival: warning<Arrival & { units?: number; mode?: string | null; group?: string | null }>({
    consequence: 'caution',
    means: 'A unit failed at age 0. It is left out of the fit, and counts against every target.',
    en: (p) =>
      `${arrival(p, at)}: ${(p.units ?? 1) > 1 ? `${formatCount(p.units!)} units ` : ''}failed at age 0, which cannot enter a Weibull fit, and was left out. Unless it was dead on arrival, look for a loose sensor or a wrong unit.`,
    ko: (p) =>
      `${arrival(p, atKo)}: ${(p.units ?? 1) > 1 ? `${formatCount(p.units!)}대가 ` : ''}운전시간 0에서 고장이어서 와이블 적합에 넣을 수 없으므로 제외했습니다. 초기 불량이 아니라면 센서 접촉이나 단위를 확인하세요.`,
  }),
  zero_age: warning<Place & { rows: number }>({
    consequence: 'note',
    means: 'A row that is suspended at age 0 was left out.',
    en: (p) =>
      `${at(p)}: a row of age 0 says nothing about life, and was left out (${formatCount(p.rows)} in this file).`,
    ko: (p) =>
      `${atKo(p)}: 시간이 0인 행은 수명에 대한 정보가 없어 제외했습니다(이 파일에서 ${formatCount(p.rows)}개).`,
  }),
  never_watched: warning<Place & { rows: number }>({
    consequence: 'note',
    means: 'A row that is suspended at its age of entry was left out.',
    en: (p) =>
      `${at(p)}: a unit that is suspended at its age of entry says nothing about life, and was left out (${formatCount(p.rows)} in this file).`,
    ko: (p) =>
      `${atKo(p)}: 투입 시점에 바로 관측이 중단된 행은 수명에 대한 정보가 없어 제외했습니다(이 파일에서 ${formatCount(p.rows)}개).`,
  }),
  too_many_records: wording<{ file: string; limit: number }>({
    en: (p, v) =>
      `${p.file} takes the life records past the limit of ${formatCount(p.limit)}. Merge equal rows into one with a count column. If it is a log, ${v.either('add', 'choose')} ${v.setting('kind', 'log')}.`,
    ko: (p, v) =>
      `${p.file}에서 수명 기록이 한도인 ${formatCount(p.limit)}건을 넘습니다. 같은 행은 수량 열로 합치세요. 로그라면 ${v.setting('kind', 'log')}를 ${v.either('추가', '선택')}하세요.`,
  }),
  time_units_differ: wording<{ file: string; unit: string; other: string; other_unit: string }>({
    en: (p, v) =>
      `${p.file} is in ${p.unit} and ${p.other} is in ${p.other_unit}, so they cannot be pooled. ${v.either('Analyse them apart with --batch', 'Keep each in a dataset of its own')}.`,
    ko: (p, v) =>
      `${p.file}의 단위는 ${p.unit}, ${p.other}의 단위는 ${p.other_unit}이어서 합칠 수 없습니다. ${v.either('--batch로 따로 분석하세요', '데이터셋을 따로 두세요')}.`,
  }),
  motor_repeated: warning<{ motors: readonly string[] }>({
    consequence: 'caution',
    means: 'A dataset has several records of one serial, through `APPEND`, entered records or 0.1.0.',
    en: (p) =>
      `These motors have several records, each counted as a unit of its own: ${formatList(p.motors)}. If they are the same motors, exclude all but one record of each, or remove the older file from the dataset.`,
    ko: (p) =>
      `다음 모터는 기록이 여러 개이며 각각 별개의 시료로 집계했습니다: ${formatList(p.motors)}. 같은 모터라면 기록을 하나만 남기고 나머지를 제외하거나, 예전 파일을 데이터셋에서 제거하세요.`,
  }),
  not_events: wording<{ file: string; columns: readonly string[] }>({
    en: (p) =>
      `${p.file} is not a table of events, which has the columns motor, event and time (hours). Its columns are: ${formatList(p.columns)}.`,
    ko: (p) =>
      `${p.file}은(는) 이벤트 표가 아닙니다. motor, event, time(시간 단위) 열이 필요합니다. 있는 열: ${formatList(p.columns)}.`,
  }),
  unknown_event: wording<Place & { value: string }>({
    en: (p) => `${at(p)}: "${p.value}" is not an event. Write failed, removed, running or ignore.`,
    ko: (p) =>
      `${atKo(p)}: "${p.value}"은(는) 알 수 없는 이벤트입니다. failed(고장), removed(제거), running(운전 중), ignore(무시) 중 하나를 적으세요.`,
  }),
  event_backwards: wording<Place>({
    en: (p) => `${at(p)}: "until" is before "time". Swap them.`,
    ko: (p) => `${atKo(p)}: "until"이 "time"보다 이릅니다. 두 값을 바꾸세요.`,
  }),
  event_unit_unclear: wording<Place & { column: string; motor: string; value: number; unit: string }>({
    en: (p) =>
      `${at(p)}: ${p.value} could be hours or ${p.unit}, since "${p.column}" names no unit and motor "${p.motor}" is logged in ${p.unit}. Name the unit in this file's header: "${p.column} [${p.unit}]" or "${p.column} [h]".`,
    ko: (p) =>
      `${atKo(p)}: "${p.column}" 열에 단위가 없고 "${p.motor}" 모터의 로그는 ${p.unit} 단위여서, 값 ${p.value}의 단위가 h인지 ${p.unit}인지 알 수 없습니다. 이 파일의 머리글에 "${p.column} [${p.unit}]" 또는 "${p.column} [h]"처럼 단위를 적으세요.`,
  }),
  event_motor_unknown: wording<Place & { motor: string; motors: readonly string[] }>({
    en: (p) =>
      `${at(p)}: motor "${p.motor}" is in no log. Correct the name or remove the row. The logs have: ${formatList(p.motors, 20) || 'no motors'}.`,
    ko: (p) =>
      `${atKo(p)}: "${p.motor}" 모터는 어느 로그에도 없습니다. 이름을 고치거나 행을 지우세요. 로그에 있는 모터: ${formatList(p.motors, 20) || '없음'}.`,
  }),
  event_channel_unknown: wording<Place & { channel: string; columns: readonly string[] }>({
    en: (p) =>
      `${at(p)}: channel "${p.channel}" is in no log of that motor. Write one of: ${formatList(p.columns, 40)}.`,
    ko: (p) =>
      `${atKo(p)}: "${p.channel}" 채널은 그 모터의 로그에 없습니다. 다음 중 하나를 적으세요: ${formatList(p.columns, 40)}.`,
  }),
};
