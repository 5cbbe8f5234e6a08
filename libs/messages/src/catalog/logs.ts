import { column, noColumn } from '../wording/columns.ts';
import { hinted, markKo, marks, onImport } from '../wording/controls.ts';
import { formatCount, formatLife, formatList } from '../wording/format.ts';
import { conditionName, settingKey } from '../wording/names.ts';
import { at, atKo, type Place } from '../wording/place.ts';
import { offScreen, warning, wording } from '../wording/wording.ts';

type Motor = { motor: string };
type Unjudged = Motor & { file: string; condition: string; channels: readonly string[] };
type Onset = Motor & Place & { channel: string; hours: number };
type Early = { motors: readonly (Motor & { hours: number })[]; suspensions: number; longest_hours: number };

const inHours = (hours: number): string => `${formatLife(hours)} h`;
const motorsWithAges = ({ motors }: Early): string =>
  formatList(
    motors.map(({ motor, hours }) => `${motor} (${inHours(hours)})`),
    30,
  );

/** From a bench log to a life record. */
export const logs = {
  rated_efficiency_needed: wording({
    en: (_, v) =>
      v.either(
        `efficiency_drop is measured from the rated efficiency. Give it, such as ${v.setting('rated_efficiency', '95%')}.`,
        `An efficiency drop is measured from the rated efficiency. Fill in ${v.setting('rated_efficiency')}, such as 95%.`,
      ),
    ko: (_, v) =>
      v.either(
        `efficiency_drop은 정격 효율을 기준으로 계산합니다. ${v.setting('rated_efficiency', '95%')}처럼 지정하세요.`,
        `효율 저하는 정격 효율을 기준으로 계산합니다. ${v.setting('rated_efficiency')}에 95%처럼 입력하세요.`,
      ),
  }),
  pattern_misses: wording<{ file: string; pattern: string }>({
    en: (p, v) =>
      `${v.setting('motor_pattern', p.pattern)} finds no motor's name in ${p.file}. Change the pattern, or leave the file out.`,
    ko: (p, v) =>
      `${v.either(`${v.setting('motor_pattern', p.pattern)}(으)로`, `${v.setting('motor_pattern')}에 입력한 ${p.pattern}(으)로`)} ${p.file}에서 모터 이름을 찾지 못했습니다. 패턴을 고치거나 파일을 빼세요.`,
  }),
  no_motor_name: wording<Place & { column: string }>({
    en: (p, v) =>
      `${at(p)}: "${p.column}" is empty, so the sample belongs to no motor. Fill it in or, if this column does not name motors, ${noColumn(v, 'motor')}`,
    ko: (p, v) =>
      `${atKo(p)}: "${p.column}" 열이 비어 있어 어느 모터의 샘플인지 알 수 없습니다. 값을 채우거나, 모터 이름 열이 아니라면 ${noColumn(v, 'motor')}`,
  }),
  too_many_motors: wording<{ file: string; limit: number }>({
    en: (p, v) =>
      `${p.file} takes the logs past ${formatCount(p.limit)} motors. If its motor column is a row counter, ${noColumn(v, 'motor')}`,
    ko: (p, v) =>
      `${p.file}에서 로그의 모터 수가 ${formatCount(p.limit)}대를 넘습니다. 모터 열이 행 번호라면 ${noColumn(v, 'motor')}`,
  }),
  motors_from_file_names: warning<{ count: number }>({
    consequence: 'note',
    means: 'Motors are named after their logs. Logs of different names that continue each other are refused.',
    en: (p, v) =>
      `The logs were taken for ${formatCount(p.count)} motors, named after their files. If a motor has files of several names, join them with ${v.setting('motor_pattern')} or ${v.setting('motor')}${onImport(v)}.`,
    ko: (p, v) =>
      `로그를 파일 이름에 따라 모터 ${formatCount(p.count)}대로 보았습니다. 한 모터의 파일 이름이 여러 가지라면 ${onImport(v)}${v.setting('motor_pattern')}이나 ${v.setting('motor')}로 묶으세요.`,
  }),
  group_varies: offScreen<Motor & Place & { column: string }>({
    en: (p) =>
      `${at(p)}: "${p.column}" changes within the log of ${p.motor}. --by needs a column that has one value for each motor.`,
    ko: (p) =>
      `${atKo(p)}: ${p.motor}의 로그 안에서 "${p.column}" 값이 바뀝니다. --by에는 모터마다 값이 하나인 열을 지정하세요.`,
  }),
  mixed_time_columns: wording<Motor & { file: string; other: string }>({
    en: (p, v) =>
      `${p.motor}: ${p.file} and ${p.other} cannot be joined, since one counts hours and the other has a clock. Pick a column that both have with ${column(v, 'time')}.`,
    ko: (p, v) =>
      `${p.motor}: ${p.file}와(과) ${p.other}은(는) 한쪽은 누적 시간, 다른 쪽은 시각이어서 이을 수 없습니다. ${column(v, 'time')}로 두 파일에 모두 있는 열을 지정하세요.`,
  }),
  negative_age: wording<Place>({
    en: (p, v) =>
      `${at(p)}: the time is negative, so it is no age. Remove the rows before 0, or pick another column with ${column(v, 'time')}.`,
    ko: (p, v) =>
      `${atKo(p)}: 시간이 음수여서 운전시간으로 쓸 수 없습니다. 0 이전의 행을 지우거나 ${column(v, 'time')}로 다른 열을 지정하세요.`,
  }),
  time_runs_backwards: wording<Motor & Place>({
    en: (p, v) =>
      `${at(p)}: the time of ${p.motor} falls, and the samples are no repeat of earlier ones. If the counter restarted or the clock was set back, ${v.either('add', 'choose')} ${v.setting('restarts', 'add')}${onImport(v)}. If these are different motors, tell them apart with ${column(v, 'motor')} or ${v.setting('motor_pattern')}.`,
    ko: (p, v) =>
      `${atKo(p)}: ${p.motor}의 시간이 거꾸로 가며, 앞선 샘플의 반복도 아닙니다. 카운터가 초기화되었거나 시계를 되돌렸다면 ${onImport(v)}${v.setting('restarts', 'add')}를 ${v.either('추가', '선택')}하세요. 서로 다른 모터라면 ${column(v, 'motor')}이나 ${v.setting('motor_pattern')}으로 구분하세요.`,
  }),
  too_many_restarts: wording<Motor & Place & { limit: number }>({
    en: (p) =>
      `${at(p)}: the time of ${p.motor} has fallen more than ${formatCount(p.limit)} times. Sort the log by time, oldest first.`,
    ko: (p) =>
      `${atKo(p)}: ${p.motor}의 시간이 ${formatCount(p.limit)}번 넘게 거꾸로 갔습니다. 로그를 오래된 것부터 시간순으로 정렬하세요.`,
  }),
  restarts_added: warning<Motor & Place & { count: number }>({
    consequence: 'note',
    means: "With `restarts: add`, a counter's runs were added up.",
    en: (p) => `${p.motor}: the hours were added up over ${formatCount(p.count)} restart(s), the first at ${at(p)}.`,
    ko: (p) => `${p.motor}: 재시작 ${formatCount(p.count)}회의 시간을 이어서 합산했습니다. 첫 재시작: ${atKo(p)}.`,
  }),
  status_says_failed: warning<Motor & Place>({
    consequence: 'caution',
    means:
      "A log's status column says that the motor failed or tripped for good, and its sensors show no failure then.",
    en: (p, v) =>
      `${p.motor}: its status says that it failed, or tripped for good (${at(p)}), but a log is judged by its sensors, which show no failure then. If it did fail, give the age with ${marks(v)}. If the column is about something else, ${noColumn(v, 'status')}`,
    ko: (p, v) =>
      `${p.motor}: 상태 열은 고장이거나 트립 후 복귀하지 않았다고 하지만(${atKo(p)}) 로그는 센서로 판정하며 그 시점에 센서로는 고장이 보이지 않습니다. 실제 고장이라면 그 운전시간을 ${markKo(v)}. 다른 뜻의 열이라면 ${noColumn(v, 'status')}`,
  }),
  log_missing: warning<Motor & { file: string; other: string; from: number; hours: number; more: number }>({
    consequence: 'caution',
    means: "A motor's counter goes on between two of its files as if a file were missing.",
    en: (p, v) =>
      `${p.motor}: no log covers the ${inHours(p.hours)} from ${inHours(p.from)}, between ${p.other} and ${p.file}${p.more > 0 ? `, nor ${formatCount(p.more)} later stretch(es)` : ''}, so a failure may have gone unseen. Add any missing file, or say how the motor stands with ${marks(v)}.`,
    ko: (p, v) =>
      `${p.motor}: ${p.other}와(과) ${p.file} 사이, ${inHours(p.from)}부터 ${inHours(p.hours)} 동안${p.more > 0 ? `과 그 뒤 ${formatCount(p.more)}개 구간` : ''}의 로그가 없어 고장을 놓쳤을 수 있습니다. 빠진 파일을 넣거나 모터의 상태를 ${markKo(v)}.`,
  }),
  late_start: warning<Motor & { hours: number }>({
    consequence: 'caution',
    means: 'An hour counter already shows over a tenth of the age at the first sample.',
    en: (p, v) =>
      `${p.motor}: its log begins at ${inHours(p.hours)}, which counts toward its age. If earlier logs exist, add them. If the counter is the bench's, name another column with ${column(v, 'time')}${onImport(v)}, or correct the hours.`,
    ko: (p, v) =>
      `${p.motor}: 로그가 ${inHours(p.hours)}에서 시작하며 이 시간도 운전시간에 포함했습니다. 앞선 로그가 있으면 함께 넣으세요. 시험기의 적산계라면 ${onImport(v)}${column(v, 'time')}로 다른 열을 지정하거나 시간을 고치세요.`,
  }),
  time_jump: warning<Motor & { from: number; hours: number }>({
    consequence: 'caution',
    means: 'An hour counter leaps in one step, by over a tenth of the age.',
    en: (p) =>
      `${p.motor}: its hours jump by ${inHours(p.hours)} in one step, at ${inHours(p.from)}, with no sample to judge in between. If the counter slipped, correct the row.`,
    ko: (p) =>
      `${p.motor}: ${inHours(p.from)} 시점에 운전시간이 한 번에 ${inHours(p.hours)} 뛰며 그 사이에는 판정할 샘플이 없습니다. 카운터 오류라면 해당 행을 고치세요.`,
  }),
  pauses_excluded: warning<Motor & { count: number; hours: number }>({
    consequence: 'note',
    means: "Long gaps between timestamps were left out of a motor's age.",
    en: (p, v) =>
      `${p.motor}: ${inHours(p.hours)} in ${formatCount(p.count)} pause(s) of the log were left out of its age. If it ran meanwhile, raise ${v.setting('max_gap')}${v.either(' (seconds)', ' and analyse again')}.`,
    ko: (p, v) =>
      `${p.motor}: 로그가 끊긴 ${formatCount(p.count)}개 구간의 ${inHours(p.hours)}를 운전시간에서 뺐습니다. 그동안에도 운전했다면 ${v.setting('max_gap')}${v.either('(초)을 늘리', '을 늘려 다시 분석하')}세요.`,
  }),
  running_hours: warning<Motor & { running: number; stopped: number }>({
    consequence: 'note',
    means: 'With `running_when`, only running hours count.',
    en: (p) => `${p.motor}: ${inHours(p.running)} running and ${inHours(p.stopped)} stopped. Only running hours count.`,
    ko: (p) => `${p.motor}: 운전 ${inHours(p.running)}, 정지 ${inHours(p.stopped)}. 운전 시간만 셉니다.`,
  }),
  never_running: wording<Motor & { columns: readonly string[] }>({
    en: (p, v) =>
      `${p.motor} is never inside ${v.either('running_when', `the ranges of ${v.setting('running_when')}`)} (${formatList(p.columns)}), so it has no age. Check the ranges, which are in the file's own units.`,
    ko: (p, v) =>
      `${p.motor}이(가) ${settingKey(v, 'running_when')} 범위(${formatList(p.columns)})에 든 적이 없어 운전시간이 0입니다. 범위를 확인하세요. 파일에 적힌 단위를 씁니다.`,
  }),
  no_age: warning<Motor>({
    consequence: 'note',
    means: 'A motor was suspended at age 0, and left out.',
    en: (p) => `${p.motor} was suspended at age 0, which says nothing about life, and was left out.`,
    ko: (p) => `${p.motor}은(는) 운전시간 0에서 관측이 중단되어 수명에 대한 정보가 없으므로 제외했습니다.`,
  }),
  instantaneous_current: wording<Place & { channel: string; value: number }>({
    en: (p, v) =>
      `${at(p)}: "${p.channel}" swings to ${p.value} A, so the currents are instantaneous values. RMS currents are needed: log them, or name them with ${column(v, 'current')}.`,
    ko: (p, v) =>
      `${atKo(p)}: "${p.channel}" 값이 ${p.value} A까지 내려가므로 순시 전류입니다. RMS 전류가 필요합니다. RMS 값을 기록하거나 ${column(v, 'current')}로 지정하세요.`,
  }),
  no_readings: wording<Unjudged>({
    en: (p, v) =>
      `${p.file}: ${conditionName(v, p.condition)} could not be judged at any sample of ${p.motor}: ${formatList(p.channels)} is always empty, faulty or ignored. ${v.either(`Name another channel with ${v.setting('column')}, or use ${v.setting('events')} to ignore it and say how the motor ended.`, 'Give another column its role when you import, or, on the dataset’s page, mark the sensor as bad and mark how the motor ended.')}`,
    ko: (p, v) =>
      `${p.file}: ${p.motor}의 어느 샘플에서도 ${conditionName(v, p.condition)}을(를) 판정할 수 없습니다. ${formatList(p.channels)} 값이 모두 비었거나 센서 오류이거나 무시되었습니다. ${v.either(`${v.setting('column')}으로 다른 채널을 지정하거나, ${v.setting('events')}에 채널 무시와 모터의 종료 사유를 적으세요.`, '가져올 때 다른 열에 그 역할을 지정하거나, 데이터셋 페이지에서 센서 불량과 모터의 종료 사유를 표시하세요.')}`,
  }),
  never_judged: wording<Unjudged>({
    en: (p, v) =>
      `${p.file}: ${conditionName(v, p.condition)} could not be judged at any sample of ${p.motor}: at every reading of ${formatList(p.channels)} it was idle or outside ${v.either('only_when', `the ranges of ${v.setting('only_when')}`)}. Check ${v.setting('min_current')}, the ranges, and the channels${v.either(` (${v.setting('column')})`, '')}.`,
    ko: (p, v) =>
      `${p.file}: ${p.motor}의 어느 샘플에서도 ${conditionName(v, p.condition)}을(를) 판정할 수 없습니다. ${formatList(p.channels)} 값이 있을 때마다 무부하였거나 ${settingKey(v, 'only_when')} 범위 밖이었습니다. ${v.setting('min_current')}, 범위, 채널${v.either(`(${v.setting('column')})`, '')}을 확인하세요.`,
  }),
  sensor_fault: warning<Motor & Place & { channel: string; count: number }>({
    consequence: 'note',
    means: 'Readings such as `BURNOUT` were not judged.',
    en: (p) =>
      `${p.motor}: ${formatCount(p.count)} sample(s) of "${p.channel}" are sensor faults and were not judged, the first at ${at(p)}.`,
    ko: (p) =>
      `${p.motor}: "${p.channel}"의 샘플 ${formatCount(p.count)}개는 센서 오류여서 판정하지 않았습니다. 첫 위치: ${atKo(p)}.`,
  }),
  sensors_lost: warning<Motor & { condition: string; hours: number; logged_hours: number }>({
    consequence: 'caution',
    means: "All of a condition's sensors failed for good, so the motor is suspended at their last reading.",
    en: (p, v) =>
      `${p.motor}: the ${conditionName(v, p.condition)} sensors failed or were marked bad for good, so it is suspended at their last reading (${inHours(p.hours)} of ${inHours(p.logged_hours)} logged). If the motor failed, say so with ${marks(v)}.`,
    ko: (p, v) =>
      `${p.motor}: ${conditionName(v, p.condition)} 센서가 끝까지 고장이거나 불량으로 표시되어 마지막 측정 시점(기록 ${inHours(p.logged_hours)} 중 ${inHours(p.hours)})에서 관측 중단으로 처리했습니다. 모터가 고장 났다면 ${markKo(v)}.`,
  }),
  unjudged_time: warning<Motor & { condition: string; hours: number; from: number }>({
    consequence: 'caution',
    means: "A condition had no reading for over a tenth of the motor's age.",
    en: (p, v) =>
      `${p.motor}: ${conditionName(v, p.condition)} had no reading for ${inHours(p.hours)}, from age ${inHours(p.from)}. A failure in that time went unseen; if there was one, say so with ${marks(v)}.`,
    ko: (p, v) =>
      `${p.motor}: 운전시간 ${inHours(p.from)}부터 ${inHours(p.hours)} 동안 ${conditionName(v, p.condition)} 측정값이 없습니다. 그 사이의 고장은 알 수 없으니, 고장이 있었다면 ${markKo(v)}.`,
  }),
  not_judged_at_end: warning<Motor & { condition: string; from: number }>({
    consequence: 'caution',
    means: 'For the last tenth or more, the motor was idle or outside `only_when`.',
    en: (p, v) =>
      `${p.motor}: ${conditionName(v, p.condition)} was not judged after ${inHours(p.from)}, since the motor was idle or outside ${v.either('only_when', `the ranges of ${v.setting('only_when')}`)}. If it had failed, say so with ${marks(v)}.`,
    ko: (p, v) =>
      `${p.motor}: ${inHours(p.from)} 이후로는 무부하이거나 ${settingKey(v, 'only_when')} 범위 밖이어서 ${conditionName(v, p.condition)}을(를) 판정하지 않았습니다. 고장 난 것이라면 ${markKo(v)}.`,
  }),
  single_sample: warning<Onset>({
    consequence: 'caution',
    means: 'A failure rests on one reading, and the next is back under the threshold.',
    en: (p, v) =>
      `${p.motor}: the failure at ${inHours(p.hours)} rests on a single sample of "${p.channel}" (${at(p)}); the next is back under the threshold. To pass over spikes, set ${hinted(v, 'hold', 'SECONDS')}${v.either('', ' in the failure criteria')}.`,
    ko: (p, v) =>
      `${p.motor}: ${inHours(p.hours)}의 고장은 "${p.channel}" 샘플 하나(${atKo(p)})에 근거하며 다음 샘플은 기준 이하입니다. 순간적인 튐을 거르려면 ${v.either('', '고장 기준의 ')}${hinted(v, 'hold', '초')}를 설정하세요.`,
  }),
  ended_above_threshold: warning<Onset>({
    consequence: 'caution',
    means: 'A failure rests on a stretch that ended with the log or the sensor, before `hold` was over.',
    en: (p, v) =>
      `${p.motor}: "${p.channel}" was above its threshold from ${inHours(p.hours)} (${at(p)}) when the log or the sensor ended, before the hold was over. That counts as a failure; if it was none, ${v.either(`ignore it with ${v.setting('events')}`, 'mark the sensor as bad on the dataset’s page')}.`,
    ko: (p, v) =>
      `${p.motor}: "${p.channel}" 값이 ${inHours(p.hours)}(${atKo(p)})부터 기준을 넘은 채 유지 시간 전에 로그나 센서가 끊겼습니다. 고장으로 처리했으며, 고장이 아니라면 ${v.either(`${v.setting('events')}로 무시하세요`, '데이터셋 페이지에서 센서 불량으로 표시하세요')}.`,
  }),
  ended_early: warning<Early>({
    consequence: 'caution',
    means: 'A log ends before 90% of the longest, and nothing explains it. The motor may have seized.',
    en: (p, v) =>
      `${p.motors.length} of the ${p.suspensions} suspensions are suspect: they end well before the longest log (${inHours(p.longest_hours)}) without meeting the criteria. ` +
      `A motor that seizes just stops logging, and counting it as a survivor makes the life look longer than it is. Suspect: ${motorsWithAges(p)}. ` +
      v.either(
        `Say how each ended in a file for ${v.setting('events')}, with the header "motor,event,time" and rows such as "${p.motors[0]?.motor},failed,", "${p.motors[0]?.motor},removed," or "${p.motors[0]?.motor},running," (a blank time is its last sample).`,
        'On the dataset’s page, mark each as failed, removed or still running.',
      ),
    ko: (p, v) =>
      `관측 중단 ${p.suspensions}건 중 ${p.motors.length}건이 의심스럽습니다. 고장 기준에 닿지 않은 채 가장 긴 로그(${inHours(p.longest_hours)})보다 훨씬 일찍 끝났습니다. ` +
      `고착된 모터는 기록만 멈추므로, 이를 생존으로 세면 수명이 실제보다 길게 나옵니다. 의심 대상: ${motorsWithAges(p)}. ` +
      v.either(
        `각 모터가 어떻게 끝났는지 ${v.setting('events')} 파일에 적으세요. 머리글은 "motor,event,time", 행은 "${p.motors[0]?.motor},failed,", "${p.motors[0]?.motor},removed," 또는 "${p.motors[0]?.motor},running," 형식입니다(시간을 비우면 마지막 샘플).`,
        '데이터셋 페이지에서 각 모터를 고장, 탈거 또는 운전 중으로 표시하세요.',
      ),
  }),
};
