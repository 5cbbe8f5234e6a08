import { control, overlap } from '../wording/controls.ts';
import { formatCount, formatList } from '../wording/format.ts';
import { readings } from '../wording/names.ts';
import type { Files } from '../wording/place.ts';
import { warning, wording } from '../wording/wording.ts';

type Ways = { settings: readonly string[]; earlier: readonly string[] };
/** `lines` are those of the earlier file. Release 0.1.0 stored neither. */
type Losses = { attachments?: number; lines?: readonly number[] };

const linesOf = ({ line, lines }: { line: number | null } & Losses): string =>
  formatList((lines ?? [line]).map(String));

/** What an import stops to ask, so that no motor counts twice and none is lost. */
export const imports = {
  import_shares_rows: wording<Files>({
    en: (p, v) =>
      `${p.file} repeats rows of ${p.other}, so its motors may count twice. Choose ${overlap(v, 'replace')} to drop all of ${p.other}, or ${control(v, 'append')} if they are different units.`,
    ko: (p, v) =>
      `${p.file}에 ${p.other}와(과) 같은 행이 있어 모터가 두 번 집계될 수 있습니다. ${p.other} 전체를 빼려면 ${overlap(v, 'replace')}, 서로 다른 시료면 ${control(v, 'append')}를 지정하세요.`,
  }),
  import_name_shared: wording<Files>({
    en: (p, v) =>
      `${p.file} has the name of ${p.other}, but does not begin with its rows. Choose ${overlap(v, 'replace')} if it is a newer version of that file, or ${control(v, 'append')} if it holds other data.`,
    ko: (p, v) =>
      `${p.file}은(는) ${p.other}와(과) 이름이 같은데 그 파일의 행으로 시작하지 않습니다. 그 파일의 새 버전이면 ${overlap(v, 'replace')}, 별개의 데이터면 ${control(v, 'append')}를 지정하세요.`,
  }),
  import_log_name_shared: wording<Files>({
    en: (p, v) =>
      `${p.file} has the name of ${p.other}, but does not clearly go on from it. Choose ${overlap(v, 'append')} if it is another motor's log. If it corrects that log, import it without it and choose ${control(v, 'replace')}. If it is a further part of the same motor's log, import it on its own and name that motor with ${v.setting('motor')}; if its hours start anew, also give ${v.setting('restarts', 'add')} and ${v.either('APPEND', control(v, 'append'))}.`,
    ko: (p, v) =>
      `${p.file}은(는) ${p.other}와(과) 이름이 같은데 이어지는 로그인지 분명하지 않습니다. 다른 모터의 로그면 ${overlap(v, 'append')}를 지정하세요. 그 로그를 고친 것이면 예전 파일은 빼고 ${control(v, 'replace')}로 가져오세요. 같은 모터의 다음 구간이면 ${v.setting('motor')}로 그 모터를 지정해 따로 가져오고, 운전 시간이 처음부터 다시 시작한다면 ${v.setting('restarts', 'add')}와 ${v.either('APPEND', control(v, 'append'))}도 지정하세요.`,
  }),
  import_logs_differ: wording<Files & { motor: string }>({
    en: (p, v) =>
      `${p.file} and ${p.other} both begin the log of motor "${p.motor}" at the same time, with other samples. Choose ${overlap(v, 'replace')} to drop all of ${p.other}. If the hour counter started anew, give ${v.setting('restarts', 'add')}. If it is another motor, give it another name.`,
    ko: (p, v) =>
      `${p.file}와(과) ${p.other} 모두 "${p.motor}" 모터의 로그를 같은 시각에 시작하는데 샘플이 다릅니다. ${p.other} 전체를 빼려면 ${overlap(v, 'replace')}를 지정하세요. 운전 시간이 처음부터 다시 시작한 것이면 ${v.setting('restarts', 'add')}를, 다른 모터면 다른 이름을 지정하세요.`,
  }),
  import_logs_continue: wording<Files & { pattern: string | null; restarts: boolean; apart: string }>({
    en: (p, v) =>
      `${p.file} seems to go on from ${p.other}, but would be another motor. If they are one motor's, import the earlier logs again together with the new ones, with ${overlap(v, 'replace')} and ${p.pattern === null ? `a ${v.either(v.setting('motor_pattern'), `pattern under ${v.setting('motor_pattern')}`)} whose group finds the motor's name in each path` : `${v.setting('motor_pattern', `"${p.pattern}"`)}`}${p.restarts ? `${v.either(' ', ', ')}${v.setting('restarts', 'add')}` : ''}. If each file is a motor of its own, choose ${control(v, 'append')}.`,
    ko: (p, v) =>
      `${p.file}은(는) ${p.other}에서 이어지는 로그로 보이는데 다른 모터로 집계됩니다. 한 모터의 파일이라면 예전 로그와 새 로그를 함께 ${overlap(v, 'replace')}와 ${p.pattern === null ? `경로에서 모터 이름을 그룹으로 찾는 ${v.setting('motor_pattern')}` : `${v.setting('motor_pattern', `"${p.pattern}"`)}`}${p.restarts ? `${v.either(' ', ', ')}${v.setting('restarts', 'add')}` : ''}${v.either(' 옵션으로', '을 지정해')} 다시 가져오세요. 파일마다 다른 모터라면 ${control(v, 'append')}를 지정하세요.`,
  }),
  import_files_clash: wording<Files & { motor: string | null }>({
    en: (p, v) =>
      `${p.file} and ${p.other} are both in this import, and ${p.motor === null ? 'may hold the same motors' : `both have motor "${p.motor}"`}. Choose ${overlap(v, 'append')} if they hold different units. Otherwise leave the older one out, and choose ${control(v, 'replace')} if the dataset has it already.`,
    ko: (p, v) =>
      `이번에 함께 가져오는 ${p.file}와(과) ${p.other}에 ${p.motor === null ? '같은 모터가 있을 수 있습니다' : `모두 "${p.motor}" 모터가 있습니다`}. 서로 다른 시료면 ${overlap(v, 'append')}를 지정하세요. 아니라면 예전 파일을 빼고, 그 파일이 데이터셋에 이미 있으면 ${control(v, 'replace')}를 지정하세요.`,
  }),
  import_name_twice: wording<{ file: string; is_log: boolean }>({
    en: (p) =>
      `This import has two different files named ${p.file}. If one is an older version, leave it out. If they hold different motors, ${p.is_log ? 'choose the folder above them, so that their paths tell them apart, or rename them' : 'give them different names'}.`,
    ko: (p) =>
      `이번에 가져오는 파일 가운데 이름이 ${p.file}인 서로 다른 파일이 둘 있습니다. 하나가 예전 버전이면 빼세요. 서로 다른 모터라면 ${p.is_log ? '경로로 구분되도록 상위 폴더를 선택하거나 파일 이름을 바꾸세요' : '이름을 서로 다르게 붙이세요'}.`,
  }),
  import_motor_taken: wording<Files & { motor: string }>({
    en: (p, v) =>
      `${p.file} would be joined to motor "${p.motor}" of the earlier ${p.other}, since only their names tell their motors. Give its motor a name of its own with ${v.setting('motor')}, or rename the file.`,
    ko: (p, v) =>
      `파일 이름 말고는 모터를 구분할 수 없어 ${p.file}이(가) 기존 ${p.other}의 "${p.motor}" 모터에 합쳐집니다. ${v.setting('motor')}로 모터 이름을 따로 지정하거나 파일 이름을 바꾸세요.`,
  }),
  import_motor_unclear: wording<{ file: string; motors: readonly string[] }>({
    en: (p, v) =>
      `${p.file} could go on from the log of more than one motor: ${formatList(p.motors)}. Import it on its own, and name its motor with ${v.setting('motor')}.`,
    ko: (p, v) =>
      `${p.file}이(가) 어느 모터의 로그에서 이어지는지 알 수 없습니다: ${formatList(p.motors)}. ${v.setting('motor')}로 모터를 지정해 따로 가져오세요.`,
  }),
  import_motor_spelt_twice: wording<Files & { motor: string }>({
    en: (p, v) =>
      `${p.file} spells motor "${p.motor}" of ${p.other} in another way, so it would count twice. If it is one motor, spell it one way, in the file or with ${v.setting('motor')}. If they are two, choose ${overlap(v, 'append')}.`,
    ko: (p, v) =>
      `${p.file}에는 ${p.other}의 "${p.motor}" 모터가 다르게 표기되어 있어 두 번 집계됩니다. 한 모터라면 파일이나 ${v.setting('motor')}로 표기를 맞추고, 서로 다른 모터라면 ${overlap(v, 'append')}를 지정하세요.`,
  }),
  import_serial_repeated: wording<{ file: string; motors: readonly string[]; count: number }>({
    en: (p, v) =>
      `A motor has one life, but ${p.file} has ${formatCount(p.count)} of its serials more than once, in some spelling: ${formatList(p.motors)}. If they are the same motors, keep one row of each in a table, and one spelling in a log. If they are different units, choose ${overlap(v, 'append')}, after taking out any import that this file replaces.`,
    ko: (p, v) =>
      `모터의 수명은 하나인데 ${p.file}에 일련번호 ${formatCount(p.count)}개가 표기만 다른 것을 포함해 여러 번 나옵니다: ${formatList(p.motors)}. 같은 모터라면 표에서는 한 행만 남기고 로그에서는 표기를 하나로 맞추세요. 서로 다른 시료라면, 이 파일이 대신할 기존 파일을 뺀 뒤 ${overlap(v, 'append')}를 지정하세요.`,
  }),
  correction_not_carried: wording<{ file: string; line: number | null; other?: string; count?: number } & Losses>({
    en: (p, v) =>
      `${p.file} has other values, or no row, where ${p.other ?? 'its earlier version'} was corrected, excluded or given an attachment (line ${linesOf(p)}). Nothing was imported. Make those rows of the file read as before or as corrected, or let those corrections and attachments go with ${control(v, 'drop_corrections')}. All others are kept.`,
    ko: (p, v) =>
      `기존 ${p.other ?? '파일'}에서 정정, 제외하거나 파일을 첨부한 행(${linesOf(p)}행)이 새 ${p.file}에는 없거나 값이 다릅니다. 아무것도 가져오지 않았습니다. 그 행을 예전 값이나 정정한 값으로 맞추거나, ${control(v, 'drop_corrections')}로 그 정정과 첨부를 버리세요. 나머지는 모두 이어받습니다.`,
  }),
  corrections_dropped: warning<Files & { count: number } & Losses>({
    consequence: 'caution',
    means: 'Corrections or attachments were let go when their file was replaced.',
    en: (p) =>
      `What people did to rows of ${p.other} does not hold for ${p.file}, which replaces it (corrections or exclusions: ${p.count}${p.attachments ? `, attachments: ${p.attachments}` : ''}${p.lines ? `; line ${formatList(p.lines.map(String))}` : ''}). Do again what is still needed.`,
    ko: (p) =>
      `기존 ${p.other}의 행에 한 작업이 새 ${p.file}에는 적용되지 않습니다(정정 또는 제외 ${p.count}건${p.attachments ? `, 첨부 ${p.attachments}개` : ''}${p.lines ? `, ${formatList(p.lines.map(String))}행` : ''}). 필요한 것은 다시 하세요.`,
  }),
  import_drops_events: wording<{ motors: readonly string[] }>({
    en: (p, v) =>
      `These motors have events, and would have no log after this import: ${formatList(p.motors)}. Nothing was imported. Keep their names, or let the events go with ${control(v, 'drop_corrections')} and enter them again.`,
    ko: (p, v) =>
      `다음 모터에는 이벤트가 있는데 이번에 가져오면 로그가 없어집니다: ${formatList(p.motors)}. 아무것도 가져오지 않았습니다. 모터 이름을 그대로 두거나, ${control(v, 'drop_corrections')}로 이벤트를 버리고 다시 입력하세요.`,
  }),
  import_continues: warning<Files & { motor: string }>({
    consequence: 'note',
    means: 'Two logs continue each other, and were joined as one motor.',
    en: (p) => `${p.file} and ${p.other} continue each other, and were joined as motor "${p.motor}".`,
    ko: (p) => `${p.file}와(과) ${p.other}은(는) 서로 이어지는 로그여서 "${p.motor}" 모터로 합쳤습니다.`,
  }),
  import_read_as_before: warning<Files & { settings: readonly string[] }>({
    consequence: 'note',
    means: 'A file was read with the settings that the dataset remembers.',
    en: (p, v) =>
      `${p.file} is read with the earlier settings of ${p.other} (${readings(v, p.settings)}). To do without them, ${v.either('say', 'tick')} ${control(v, 'read_anew')}.`,
    ko: (p, v) =>
      `${p.file}은(는) ${p.other}의 기존 읽기 설정으로 읽습니다(${readings(v, p.settings)}). 기존 설정을 쓰지 않으려면 ${control(v, 'read_anew')}를 지정하세요.`,
  }),
  import_read_differently: warning<Files & Ways>({
    consequence: 'note',
    means: 'A file was read with other settings than an earlier one.',
    en: (p, v) =>
      `${p.file} is read with other settings (${readings(v, p.settings)}) than ${p.other} was (${readings(v, p.earlier)}).`,
    ko: (p, v) =>
      `${p.file}의 읽기 설정(${readings(v, p.settings)})은 기존 ${p.other}의 설정(${readings(v, p.earlier)})과 다릅니다.`,
  }),
};
