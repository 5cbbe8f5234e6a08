import { formatCount, formatList } from '../wording/format.ts';
import { at, atKo, type Cell, type Column, type Place } from '../wording/place.ts';
import { wording } from '../wording/wording.ts';

type Columns = { file: string; columns: readonly string[] };

const quoted = ({ columns }: Columns): string => columns.map((column) => `"${column}"`).join(', ');

/** Reading a mission's table of conditions. */
export const missionTables = {
  mission_without_weights: wording<Columns>({
    en: (p) =>
      `The mission ${p.file} does not say how much time each condition takes. Give it a column "share", "hours" or "hours per year", or a distance and a speed in km/h; the log of a drive needs a column of times. Its columns are: ${formatList(p.columns, 40)}.`,
    ko: (p) =>
      `미션 ${p.file}에 각 조건이 차지하는 시간이 없습니다. "비율", "시간", "연간 시간" 열 중 하나를 추가하거나, 거리와 차속(km/h) 열을 함께 적으세요. 주행 로그라면 시간 열이 필요합니다. 있는 열: ${formatList(p.columns, 40)}.`,
  }),
  mission_kind_unclear: wording<Column>({
    en: (p) =>
      `In the mission ${p.file}, "${p.column}" could be the hours of each condition, or the clock of a log. Name the column "duration (h)" if it is the first, or "elapsed (h)" if it is the second, with its own unit in the brackets.`,
    ko: (p) =>
      `미션 ${p.file}의 "${p.column}" 열이 조건별 시간인지 로그의 경과 시간인지 알 수 없습니다. 조건별 시간이면 열 이름을 "지속 시간 (h)"으로, 경과 시간이면 "경과 시간 (h)"으로 바꾸고 괄호에는 실제 단위를 적으세요.`,
  }),
  mission_like_lives: wording<{ file: string }>({
    en: (p) =>
      `${p.file} holds motors or their failures, as a life table does, and so is no mission. A mission has a row for each condition in service, with its share or its hours.`,
    ko: (p) =>
      `${p.file}은(는) 모터나 고장 기록이 있는 수명표로 보여 미션으로 쓸 수 없습니다. 미션에는 실사용 조건마다 한 행씩 비율이나 시간을 적습니다.`,
  }),
  mission_in_several_sheets: wording<{ file: string; sheets: readonly string[] }>({
    en: (p) =>
      `Several sheets of ${p.file} could be the mission: ${formatList(p.sheets)}. Save the one that is as a file of its own.`,
    ko: (p) =>
      `${p.file}에 미션일 수 있는 시트가 여러 개입니다: ${formatList(p.sheets)}. 미션인 시트만 별도 파일로 저장하세요.`,
  }),
  mission_columns_alike: wording<Columns>({
    en: (p) => `In the mission ${p.file}, these columns could mean the same: ${quoted(p)}. Keep only one of them.`,
    ko: (p) => `미션 ${p.file}에 같은 뜻일 수 있는 열이 여러 개입니다: ${quoted(p)}. 하나만 남기세요.`,
  }),
  mission_columns_differ: wording<Columns>({
    en: (p) => `In the mission ${p.file}, these columns contradict each other: ${quoted(p)}. Correct or remove one.`,
    ko: (p) => `미션 ${p.file}의 다음 열이 서로 맞지 않습니다: ${quoted(p)}. 한쪽을 고치거나 지우세요.`,
  }),
  mission_repeats: wording<Column & { hours: string }>({
    en: (p) =>
      `In the mission ${p.file}, "${p.hours}" could be the time of one repeat or of all that "${p.column}" counts. Give each condition's whole time, and remove "${p.column}".`,
    ko: (p) =>
      `미션 ${p.file}의 "${p.hours}" 열이 한 번의 시간인지 "${p.column}"만큼 반복한 전체 시간인지 알 수 없습니다. 조건별 전체 시간을 적고 "${p.column}" 열은 지우세요.`,
  }),
  mission_cell_unclear: wording<Cell>({
    en: (p) =>
      `${at(p)}: "${p.value}" in column "${p.column}" can be read in two ways. Write the mission's numbers without a mark for thousands, all in one unit, and name that unit in the header.`,
    ko: (p) =>
      `${atKo(p)}: "${p.column}" 열의 "${p.value}"은(는) 두 가지로 읽힐 수 있습니다. 미션의 숫자는 천 단위 구분 기호 없이 한 가지 단위로 적고, 그 단위를 머리글에 적으세요.`,
  }),
  mission_row_unclear: wording<Place & { value: string }>({
    en: (p) =>
      `${at(p)}: "${p.value}" could be a condition, or sum up other rows. If it is a condition, give it another name and move it to the top. If not, remove it.`,
    ko: (p) =>
      `${atKo(p)}: "${p.value}" 행이 조건인지 다른 행들의 요약인지 알 수 없습니다. 조건이라면 이름을 바꿔 맨 위 행으로 옮기고, 아니라면 행을 지우세요.`,
  }),
  mission_standstill: wording<Cell>({
    en: (p) =>
      `${at(p)}: "${p.column}" is 0, so the time in this condition does not follow from its distance. Add a column "hours" for all the conditions.`,
    ko: (p) =>
      `${atKo(p)}: "${p.column}" 값이 0이어서 거리로는 이 조건의 시간을 구할 수 없습니다. "시간" 열을 추가해 모든 조건의 시간을 적으세요.`,
  }),
  mission_negative: wording<Cell>({
    en: (p) => `${at(p)}: "${p.column}" is ${p.value}, but it cannot be negative. Correct the cell.`,
    ko: (p) => `${atKo(p)}: "${p.column}" 값이 ${p.value}인데 음수일 수 없습니다. 셀을 고치세요.`,
  }),
  mission_empty: wording<Column>({
    en: (p) => `The mission ${p.file} has no condition whose "${p.column}" is above 0.`,
    ko: (p) => `미션 ${p.file}에 "${p.column}" 값이 0보다 큰 조건이 없습니다.`,
  }),
  mission_year_too_long: wording<Column & { hours: number }>({
    en: (p) =>
      `In the mission ${p.file}, "${p.column}" sums to ${formatCount(p.hours)} h, which is more than a year has. If these are the hours of a whole life, name the column "hours".`,
    ko: (p) =>
      `미션 ${p.file}의 "${p.column}" 합계가 ${formatCount(p.hours)} h로 1년보다 깁니다. 전체 수명 동안의 시간이라면 열 이름을 "시간"으로 바꾸세요.`,
  }),
  mission_too_long: wording<{ file: string; limit: number }>({
    en: (p) => `The mission ${p.file} has more than ${formatCount(p.limit)} conditions. Join those that are alike.`,
    ko: (p) => `미션 ${p.file}의 조건이 ${formatCount(p.limit)}개를 넘습니다. 비슷한 조건을 합치세요.`,
  }),
};
