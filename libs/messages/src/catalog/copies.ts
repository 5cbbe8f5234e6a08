import { hinted, overlap } from '../wording/controls.ts';
import { formatCount, formatList } from '../wording/format.ts';
import type { Files } from '../wording/place.ts';
import { offScreen, warning, wording, type Voice } from '../wording/wording.ts';

/** `pattern` joins the files, if one was found. */
type Joining = { pattern: string | null; restarts: boolean };
/** `apart` keeps each file a motor of its own. */
type MotorFiles = Files & Joining & { apart: string };

function joining(v: Voice, { pattern, restarts }: Joining, orOneMotor: string): string {
  const naming = pattern === null ? orOneMotor : v.setting('motor_pattern', `"${pattern}"`);
  return restarts ? `${naming}${v.either(' ', ', ')}${v.setting('restarts', 'add')}` : naming;
}

function motorFilesAdvice(v: Voice, p: MotorFiles): string {
  const anyPattern = `a ${v.either('', 'pattern under ')}${v.setting('motor_pattern')} whose group finds the motor's name in each path (or, if all logs are of one motor, ${hinted(v, 'motor', 'NAME')})`;
  return `If they are one motor's, join them with ${joining(v, p, anyPattern)}. If each file is a motor of its own, say so with ${v.setting('motor_pattern', `"${p.apart}"`)}.`;
}

function motorFilesAdviceKo(v: Voice, p: MotorFiles): string {
  const anyPattern = `경로에서 모터 이름을 그룹으로 찾는 ${v.setting('motor_pattern')}(모든 로그가 한 모터의 것이면 ${hinted(v, 'motor', '이름')})`;
  return `한 모터의 파일이라면 ${joining(v, p, anyPattern)} ${v.either('옵션으로', '설정으로')} 묶으세요. 파일마다 다른 모터라면 ${v.setting('motor_pattern', `"${p.apart}"`)}${v.either(' 옵션을', '을')} 지정하세요.`;
}

/** What could count a motor twice, or lose one. */
export const copies = {
  logs_continue: wording<MotorFiles>({
    en: (p, v) => `${p.file} seems to go on from ${p.other}, and nothing names their motors. ${motorFilesAdvice(v, p)}`,
    ko: (p, v) =>
      `${p.file}은(는) ${p.other}에서 이어지는 로그로 보이는데 어느 모터인지 알 수 없습니다. ${motorFilesAdviceKo(v, p)}`,
  }),
  log_name_shared: wording<MotorFiles & { folders: Joining | null }>({
    en: (p, v) =>
      `${p.file} and ${p.other} would give their motors the same name, but the one does not clearly go on from the other. ${motorFilesAdvice(v, p)}${p.folders ? ` If each folder holds one motor's files, ${v.either('say', 'use')} ${joining(v, p.folders, '')}.` : ''} If one replaces the other, leave the older out.`,
    ko: (p, v) =>
      `${p.file}와(과) ${p.other}은(는) 모터 이름이 같아지는데, 서로 이어지는 로그인지 분명하지 않습니다. ${motorFilesAdviceKo(v, p)}${p.folders ? ` 폴더마다 한 모터의 파일이 들어 있다면 ${joining(v, p.folders, '')}${v.either(' 옵션을', '을')} 지정하세요.` : ''} 한쪽이 수정본이라면 예전 파일을 빼세요.`,
  }),
  copy_left_out: warning<Files>({
    consequence: 'note',
    means: 'A file is a copy or an earlier version of another, and counts once.',
    en: (p) => `${p.file} is a copy or an earlier version of ${p.other}, so its data count once.`,
    ko: (p) => `${p.file}은(는) ${p.other}의 복사본이거나 이전 버전이어서 한 번만 집계했습니다.`,
  }),
  item_is_copy: warning<Files>({
    consequence: 'note',
    means: 'Two items of a batch hold the same data.',
    en: (p) => `${p.file} repeats data of ${p.other}, so their results are not those of two tests.`,
    ko: (p) => `${p.file}에는 ${p.other}와(과) 같은 데이터가 있으므로 두 결과는 별개의 시험이 아닙니다.`,
  }),
  files_alike: wording<Files>({
    en: (p, v) =>
      `${p.file} repeats data of ${p.other}, but may not be a mere copy. If they hold the same motors, leave the older file out, or keep each motor in one of them. If they hold different motors, say so with ${v.either(v.setting('similar_files', 'distinct'), overlap(v, 'append'))}.`,
    ko: (p, v) =>
      `${p.file}에 ${p.other}와(과) 같은 데이터가 있지만 단순한 복사본인지 알 수 없습니다. 같은 모터라면 예전 파일을 빼거나 각 모터를 한 파일에만 남기세요. 서로 다른 모터라면 ${v.either(v.setting('similar_files', 'distinct'), overlap(v, 'append'))}를 지정하세요.`,
  }),
  table_name_shared: wording<Files>({
    en: (p, v) =>
      `${p.file} and ${p.other} have the same name, or differ only in a week or a date, and have no serials to show whether one is a later version of the other. If it is, leave the older out. If they hold different motors, say so with ${v.either(v.setting('similar_files', 'distinct'), overlap(v, 'append'))}.`,
    ko: (p, v) =>
      `${p.file}와(과) ${p.other}은(는) 이름이 같거나 주차·날짜만 다른데, 일련번호가 없어 한쪽이 다른 쪽의 새 버전인지 알 수 없습니다. 새 버전이라면 예전 파일을 빼세요. 서로 다른 모터라면 ${v.either(v.setting('similar_files', 'distinct'), overlap(v, 'append'))}를 지정하세요.`,
  }),
  designs_share_data: wording<Files>({
    en: (p) =>
      `${p.file} is a copy or an earlier version of ${p.other}, so the same motors would stand on both sides of the comparison. Leave one out, or put the other design's own file in its place.`,
    ko: (p) =>
      `${p.file}은(는) ${p.other}의 복사본이거나 이전 버전이어서 같은 모터가 비교의 양쪽에 들어갑니다. 하나를 빼거나 해당 설계의 파일로 바꾸세요.`,
  }),
  serial_repeated: wording<{ motors: readonly string[]; count: number; places: readonly string[] }>({
    en: (p, v) =>
      `A motor has one life, but ${formatCount(p.count)} of the serials came more than once: ${formatList(p.motors)} (the first at ${formatList(p.places)}). If they are the same motors, ${v.either(`${v.setting('repeated_serials', 'same')} keeps each one's first failure, or else its highest age`, 'keep one row of each')}. If they are different motors, as when each lot is numbered anew, ${v.either(`say ${v.setting('repeated_serials', 'distinct')}`, `choose ${overlap(v, 'append')}`)}.`,
    ko: (p, v) =>
      `모터의 수명은 하나인데 일련번호 ${formatCount(p.count)}개가 여러 번 나옵니다: ${formatList(p.motors)}(첫 번호의 위치: ${formatList(p.places)}). 같은 모터라면 ${v.either(`${v.setting('repeated_serials', 'same')}을 지정하세요. 모터마다 첫 고장을, 고장이 없으면 가장 긴 시간을 씁니다.`, '모터마다 한 행만 남기세요.')} 로트마다 번호를 새로 매긴 경우처럼 서로 다른 모터라면 ${v.either(`${v.setting('repeated_serials', 'distinct')}를`, `${overlap(v, 'append')}를`)} 지정하세요.`,
  }),
  serial_spelt_twice: wording<{ motor: string; other: string }>({
    en: (p, v) =>
      `The logs name both "${p.motor}" and "${p.other}". If that is one motor, spell it one way, so that its samples are joined. If they are two, ${v.either(`say ${v.setting('repeated_serials', 'distinct')}`, `choose ${overlap(v, 'append')}`)}.`,
    ko: (p, v) =>
      `로그에 "${p.motor}"와(과) "${p.other}"이(가) 모두 있습니다. 한 모터라면 샘플이 이어지도록 표기를 하나로 맞추세요. 서로 다른 모터라면 ${v.either(`${v.setting('repeated_serials', 'distinct')}를`, `${overlap(v, 'append')}를`)} 지정하세요.`,
  }),
  serials_merged: warning<{ motors: readonly string[]; records: number }>({
    consequence: 'note',
    means: "With `--repeated-serials same`, a motor's several records became one.",
    en: (p) =>
      `These motors count once, by their first failure or else their highest age: ${formatList(p.motors)}. Records left out: ${formatCount(p.records)}.`,
    ko: (p) =>
      `다음 모터는 첫 고장으로, 고장이 없으면 가장 긴 시간으로 한 번만 집계했습니다: ${formatList(p.motors)}. 제외한 기록: ${formatCount(p.records)}개.`,
  }),
  data_files_unread: offScreen<{ files: readonly string[]; pattern: string }>({
    en: (p) =>
      `${formatList(p.files)} may hold motors, but would not be read. Unpack such a file, or save it as CSV, under its own name. If it holds no further data, move it away, or name the files to read: --input "${p.pattern}".`,
    ko: (p) =>
      `${formatList(p.files)}에 모터 데이터가 있을 수 있는데 읽지 않는 형식입니다. 같은 이름으로 압축을 풀거나 CSV로 저장하세요. 추가 데이터가 없는 파일이라면 다른 곳으로 옮기거나 읽을 파일을 지정하세요: --input "${p.pattern}".`,
  }),
  designs_share_file: offScreen<{ file: string; folders: readonly string[] }>({
    en: (p) =>
      `${p.file} lies in both ${p.folders.join(' and ')}, and would stand on both sides of the comparison. Give each design a folder outside the others.`,
    ko: (p) =>
      `${p.file}은(는) ${p.folders.join(', ')} 두 폴더에 모두 속해 비교의 양쪽에 들어갑니다. 설계마다 서로 겹치지 않는 폴더를 지정하세요.`,
  }),
  would_overwrite_file: offScreen<{ file: string }>({
    en: (p) =>
      `${p.file} is not as an export left it, and --export would write over it. No file was written. Give --export another folder, or move that file.`,
    ko: (p) =>
      `${p.file}은(는) 내보낸 그대로의 파일이 아닌데 --export가 덮어쓰게 됩니다. 아무 파일도 쓰지 않았습니다. --export에 다른 폴더를 지정하거나 그 파일을 옮기세요.`,
  }),
};
