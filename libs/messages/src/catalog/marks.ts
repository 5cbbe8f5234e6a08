import { formatLife } from '../wording/format.ts';
import { warning, wording } from '../wording/wording.ts';

/** What people say of a logged motor, and the files that they attach. */
export const marks = {
  marked_sample_gone: wording<{ motor: string; hours: number }>({
    en: (p) =>
      `Motor "${p.motor}" was marked at what was then its last sample (${p.hours} h), and its logs no longer have that sample. Correct the mark with the right age, or exclude it.`,
    ko: (p) =>
      `"${p.motor}" 모터는 당시의 마지막 샘플(${p.hours} h)에 표시되었는데 지금의 로그에는 그 샘플이 없습니다. 올바른 사용 시간으로 표시를 정정하거나 제외하세요.`,
  }),
  mark_beyond_log: wording<{
    motor: string;
    hours: number;
    logged_hours: number;
    file: string | null;
    line: number | null;
  }>({
    en: (p) =>
      `${p.file === null ? '' : `${p.file}, line ${p.line}: `}Motor "${p.motor}" is marked at ${formatLife(p.hours)} h, but its log ends at ${formatLife(p.logged_hours)} h, and no log here comes near that age. Give the age in hours, or leave it blank for the last sample. If the motor did run that long, import the rest of its log first, or remove its log and enter a record for it.`,
    ko: (p) =>
      `${p.file === null ? '' : `${p.file} ${p.line}행: `}"${p.motor}" 모터가 ${formatLife(p.hours)} h에 표시되었지만 로그는 ${formatLife(p.logged_hours)} h에서 끝나고, 그 시간에 가까운 로그도 없습니다. 사용 시간을 시간(h) 단위로 입력하거나, 마지막 샘플이라면 비워 두세요. 실제로 그만큼 운전했다면 나머지 로그를 먼저 가져오거나, 로그를 제거하고 기록을 직접 입력하세요.`,
  }),
  mark_after_mark: wording<{ motor: string; hours: number; is_failed: boolean }>({
    en: (p) =>
      `Motor "${p.motor}" is already marked as ${p.is_failed ? 'failed' : 'removed'} at ${formatLife(p.hours)} h, so this mark would change nothing. Correct that mark instead, or exclude it first.`,
    ko: (p) =>
      `"${p.motor}" 모터는 이미 ${formatLife(p.hours)} h에 ${p.is_failed ? '고장으로' : '탈거로'} 표시되어 있어 이 표시는 아무것도 바꾸지 않습니다. 기존 표시를 정정하거나 먼저 제외하세요.`,
  }),
  mark_after_failure: wording<{ motor: string; hours: number }>({
    en: (p) =>
      `By the criteria, motor "${p.motor}" had failed at ${p.hours} h, so this mark would change nothing. If a sensor was at fault then, mark the sensor as bad first. If the motor ended earlier, give that age.`,
    ko: (p) =>
      `판정 기준상 "${p.motor}" 모터는 ${p.hours} h에 이미 고장이어서 이 표시는 아무것도 바꾸지 않습니다. 그때 센서에 문제가 있었다면 먼저 센서 불량으로 표시하세요. 모터가 그보다 먼저 끝났다면 그 시간을 입력하세요.`,
  }),
  mark_settles_nothing: wording<{ motor: string; logged_hours: number }>({
    en: (p) =>
      `Motor "${p.motor}" is already known to have run to that age, by its log or by another mark, so this mark would change nothing. To speak for the end of its log (${formatLife(p.logged_hours)} h), leave the age blank.`,
    ko: (p) =>
      `"${p.motor}" 모터는 로그나 다른 표시로 그 시간까지 운전한 것이 이미 확인되어 이 표시는 아무것도 바꾸지 않습니다. 로그의 끝(${formatLife(p.logged_hours)} h)에 대해 표시하려면 시간을 비워 두세요.`,
  }),
  mark_hides_failure: wording<{ motor: string; hours: number }>({
    en: (p) =>
      `Motor "${p.motor}" is marked as failed at ${formatLife(p.hours)} h, so it cannot have been removed before then. If it did not fail, correct that mark instead, or exclude it first.`,
    ko: (p) =>
      `"${p.motor}" 모터는 ${formatLife(p.hours)} h에 고장으로 표시되어 있어 그 전에 탈거되었을 수 없습니다. 고장이 아니었다면 기존 표시를 정정하거나 먼저 제외하세요.`,
  }),
  span_misses_failure: wording<{ motor: string; hours: number }>({
    en: (p) =>
      `This span just misses the reading by which motor "${p.motor}" fails, so it would change nothing. Unrounded, that reading is at ${p.hours} h: widen the span to take it in.`,
    ko: (p) =>
      `이 구간은 "${p.motor}" 모터를 고장으로 판정한 측정값을 근소하게 벗어나 아무것도 바꾸지 않습니다. 반올림하지 않은 그 측정값의 시간은 ${p.hours} h입니다. 이를 포함하도록 구간을 넓히세요.`,
  }),
  span_after_end: wording<{ motor: string; hours: number }>({
    en: (p) =>
      `No reading of motor "${p.motor}" counts after ${p.hours} h, and this span begins later, so it would change nothing. Begin it by then.`,
    ko: (p) =>
      `"${p.motor}" 모터는 ${p.hours} h 이후의 측정값을 판정하지 않는데 이 구간은 그보다 늦게 시작하므로 아무것도 바꾸지 않습니다. 그 시간 이전에 시작하도록 하세요.`,
  }),
  span_changes_nothing: wording<{ motor: string }>({
    en: (p) =>
      `This span is too short to hold a reading of motor "${p.motor}" that matters, so it would change nothing. Ages on screen are rounded: widen it.`,
    ko: (p) =>
      `구간이 너무 짧아 "${p.motor}" 모터의 판정에 쓰이는 측정값이 들어 있지 않으므로 아무것도 바꾸지 않습니다. 화면의 시간은 반올림된 값이니 구간을 넓히세요.`,
  }),
  span_marked_already: wording<{ motor: string }>({
    en: (p) => `These readings of motor "${p.motor}" are marked as bad already.`,
    ko: (p) => `"${p.motor}" 모터의 이 측정값은 이미 불량으로 표시되어 있습니다.`,
  }),
  motor_spelled_otherwise: wording<{ motor: string; other: string }>({
    en: (p) =>
      `"${p.motor}" is most likely motor "${p.other}", which would then count twice. If so, correct or mark that motor instead. If it is another motor, give it a serial that differs by more than letter case.`,
    ko: (p) =>
      `"${p.motor}"은(는) "${p.other}" 모터일 가능성이 높고, 그렇다면 두 번 집계됩니다. 같은 모터라면 기존 모터를 정정하거나 표시하세요. 다른 모터라면 대소문자 말고도 구별되는 일련번호를 쓰세요.`,
  }),
  marks_without_log: warning<{ motor: string }>({
    consequence: 'note',
    means: "A motor's log was removed, and its marks hold no failure.",
    en: (p) =>
      `Motor "${p.motor}" has no log in this dataset any more, so its marks are not used. No failure is lost by that.`,
    ko: (p) =>
      `"${p.motor}" 모터는 이 데이터셋에 더 이상 로그가 없어 그 표시를 쓰지 않았습니다. 이로 인해 빠진 고장은 없습니다.`,
  }),
  mark_follows_log: warning<{ motor: string }>({
    consequence: 'bar',
    means: 'A mark that 0.1.0 stored with no age has moved with its growing log.',
    en: (p) =>
      `Motor "${p.motor}" was marked with no age by an earlier release, and its log has grown since, so the mark has moved with it. Correct the mark: saved with the age left blank, it goes back to the last sample of the day on which it was made.`,
    ko: (p) =>
      `"${p.motor}" 모터는 이전 버전에서 시간 없이 표시되었고, 그 뒤 로그가 늘어나 표시도 함께 밀렸습니다. 표시를 정정하세요. 시간을 비워 두고 저장하면 표시할 당시의 마지막 샘플로 돌아갑니다.`,
  }),
  attachment_empty: wording<{ name: string }>({
    en: (p) => `${p.name} is empty, so it shows nothing. Save or copy it again, and attach that.`,
    ko: (p) => `${p.name} 파일이 비어 있습니다. 다시 저장하거나 복사한 뒤 첨부하세요.`,
  }),
  attachment_withdrawn: wording<{ by: string; reason: string }>({
    en: (p) => `${p.by} has withdrawn this attachment (“${p.reason}”). If it is right after all, restore it.`,
    ko: (p) => `${p.by}이(가) 철회한 첨부 파일입니다(“${p.reason}”). 올바른 파일이라면 복원하세요.`,
  }),
  attached_already: wording<{ name: string }>({
    en: (p) => `This file is attached here already, as ${p.name}. To give it another note, correct that attachment.`,
    ko: (p) => `이 파일은 이미 ${p.name}(으)로 첨부되어 있습니다. 메모를 바꾸려면 그 첨부를 정정하세요.`,
  }),
};
