import { formatLife } from '../wording/format.ts';
import type { Column } from '../wording/place.ts';
import { warning, wording } from '../wording/wording.ts';

/** What a motor, or a vehicle on a drive, went through by its log. */
export const duty = {
  cycles_unseen: warning<{ motor: string; column: string; hours: number; age: number }>({
    consequence: 'caution',
    means: 'A column whose cycles are counted had no reading for over a tenth of a motor’s age.',
    en: (p) =>
      `${p.motor}: "${p.column}" has no reading for ${formatLife(p.hours)} of its ${formatLife(p.age)} h. The cycles of that time are not counted, which makes the life look shorter.`,
    ko: (p) =>
      `${p.motor}: 운전시간 ${formatLife(p.age)} h 중 ${formatLife(p.hours)} h 동안 "${p.column}"의 측정값이 없습니다. 그동안의 사이클은 세지 않았으므로 수명이 실제보다 짧게 나옵니다.`,
  }),
  factor_keeps_changing: wording<{ motor: string; column: string; limit: number }>({
    en: (p, v) =>
      `${p.motor}: "${p.column}" has more than ${p.limit} values, which is too many for a factor. If they are readings, give it another relation in ${v.setting('stress')}.`,
    ko: (p, v) =>
      `${p.motor}: "${p.column}"의 값이 ${p.limit}가지를 넘어 범주형 인자로 쓸 수 없습니다. 측정값이라면 ${v.setting('stress')}에서 다른 관계식을 지정하세요.`,
  }),
  drive_unread: wording<Column & { percent: number }>({
    en: (p) =>
      `In the mission ${p.file}, "${p.column}" has no valid reading for ${p.percent} % of the time. Those may be the hardest hours, so they cannot be left out. Fill in the readings, or use a drive in which the sensor worked.`,
    ko: (p) =>
      `미션 ${p.file}에서 전체 시간의 ${p.percent}% 동안 "${p.column}"의 유효한 측정값이 없습니다. 가장 가혹한 구간일 수 있어 빼고 계산할 수 없습니다. 측정값을 채우거나 센서가 정상인 주행 로그를 쓰세요.`,
  }),
  drive_has_gaps: wording<{ file: string; percent: number }>({
    en: (p) =>
      `In the mission ${p.file}, ${p.percent} % of the time lies in long gaps without a sample. If the vehicle was parked then, give the time as timestamps, or close the gaps. If it ran, add rows for those hours.`,
    ko: (p) =>
      `미션 ${p.file}에서 전체 시간의 ${p.percent}%가 샘플이 없는 긴 공백입니다. 그동안 주차 중이었다면 시간을 타임스탬프로 적거나 공백을 없애세요. 주행 중이었다면 그 시간의 행을 추가하세요.`,
  }),
  drive_cut: wording<{ file: string; line: number }>({
    en: (p) =>
      `In the mission ${p.file}, line ${p.line} may have been cut off, which would change the count of cycles. If it is whole, end it with a line break. If not, remove it.`,
    ko: (p) =>
      `미션 ${p.file}의 ${p.line}번째 줄이 중간에 잘린 것일 수 있어 사이클 수가 달라질 수 있습니다. 온전한 줄이면 끝에 줄바꿈을 넣고, 아니라면 그 줄을 지우세요.`,
  }),
  drive_without_time: wording<{ file: string }>({
    en: (p) => `No time passes in the mission ${p.file}. The log of a drive needs samples at two times or more.`,
    ko: (p) => `미션 ${p.file}에는 경과한 시간이 없습니다. 주행 로그에는 시각이 다른 샘플이 둘 이상 있어야 합니다.`,
  }),
  drive_too_many_vehicles: wording<{ file: string; limit: number }>({
    en: (p) => `The mission ${p.file} has more than ${p.limit} vehicles. Keep those that stand for the service.`,
    ko: (p) => `미션 ${p.file}의 차량이 ${p.limit}대를 넘습니다. 실제 사용을 대표하는 차량만 남기세요.`,
  }),
  drive_unit_needed: wording<Column>({
    en: (p) =>
      `In the mission ${p.file}, the unit of "${p.column}" is missing, or does not suit its values. Write it in the header, as in "time (s)" or "winding (°C)".`,
    ko: (p) =>
      `미션 ${p.file}에서 "${p.column}" 열의 단위가 없거나 값과 맞지 않습니다. "time (s)", "winding (°C)"처럼 머리글에 단위를 적으세요.`,
  }),
  drive_dates_unclear: wording<Column>({
    en: (p) =>
      `In the mission ${p.file}, the dates in "${p.column}" could have the day or the month first. Write them as 2026-03-04.`,
    ko: (p) =>
      `미션 ${p.file}에서 "${p.column}" 열의 날짜는 월과 일의 순서를 알 수 없습니다. 2026-03-04 형식으로 적으세요.`,
  }),
  drive_vehicles_unclear: wording<Column>({
    en: (p) =>
      `In the mission ${p.file}, the names in "${p.column}" take turns, as those of several vehicles would. If they are, name the column "vehicle". If not, remove it.`,
    ko: (p) =>
      `미션 ${p.file}에서 "${p.column}" 열의 이름이 여러 차량처럼 번갈아 나옵니다. 차량 이름이라면 열 이름을 "차량"으로 바꾸고, 아니라면 열을 지우세요.`,
  }),
};
