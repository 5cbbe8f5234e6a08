import { column } from '../wording/columns.ts';
import { control, overlap } from '../wording/controls.ts';
import { readings, settingKey, thingName } from '../wording/names.ts';
import { warning, wording } from '../wording/wording.ts';

/** What a server says of designs, imports, jobs and fits. */
export const datasets = {
  archived: wording<{ name: string }>({
    en: (p) => `"${p.name}" is archived, and closed to writes. Unarchive it first.`,
    ko: (p) => `"${p.name}"은(는) 보관 처리되어 수정할 수 없습니다. 먼저 보관을 해제하세요.`,
  }),
  predecessor_loop: wording({
    en: () => 'A design cannot follow itself, or one of its successors. Choose an earlier design.',
    ko: () => '자기 자신이나 후속 설계를 선행 설계로 지정할 수 없습니다. 더 이전의 설계를 고르세요.',
  }),
  not_of_design: wording<{ id: string }>({
    en: (p, v) => `${v.either(`"${p.id}"`, 'What you chose')} does not belong to this design. Choose one that does.`,
    ko: (p, v) => `${v.either(`"${p.id}"은(는)`, '선택한 항목은')} 이 설계에 속하지 않습니다. 이 설계의 것을 고르세요.`,
  }),
  motor_counted_already: wording<{ motor: string }>({
    en: (p) =>
      `Motor "${p.motor}" has a record or a log already, and would count twice. For a logged motor, add an event instead.`,
    ko: (p) =>
      `"${p.motor}" 모터는 이미 기록이나 로그가 있어 두 번 집계됩니다. 로그가 있는 모터라면 이벤트를 추가하세요.`,
  }),
  motor_has_no_log: wording<{ motor: string }>({
    en: (p) =>
      `An event names motor "${p.motor}", which has no log in this dataset. Import its log, or correct the name.`,
    ko: (p) => `이벤트의 "${p.motor}" 모터는 이 데이터셋에 로그가 없습니다. 로그를 가져오거나 이름을 고치세요.`,
  }),
  serial_too_long: wording<{ file: string; limit: number }>({
    en: (p, v) =>
      `${p.file} has a motor name of over ${p.limit} characters. Name the right column with ${column(v, 'motor')}.`,
    ko: (p, v) =>
      `${p.file}에 ${p.limit}자가 넘는 모터 이름이 있습니다. ${column(v, 'motor')}로 올바른 열을 지정하세요.`,
  }),
  dataset_unit_differs: wording<{ file: string; unit: string; dataset_unit: string }>({
    en: (p, v) =>
      `${p.file} is in ${p.unit}, and the dataset, which takes the unit of its first file, in ${p.dataset_unit}. Import it into another dataset, or if its header names no unit, give that with ${v.setting('time_unit')}.`,
    ko: (p, v) =>
      `${p.file}의 단위는 ${p.unit}, 첫 파일을 따르는 데이터셋의 단위는 ${p.dataset_unit}입니다. 다른 데이터셋으로 가져오거나, 머리글에 단위가 없다면 ${v.setting('time_unit')}으로 지정하세요.`,
  }),
  import_read_otherwise: wording<{
    file: string;
    other: string;
    settings?: readonly string[];
    earlier?: readonly string[];
  }>({
    en: (p, v) =>
      `${p.file} was imported before as ${p.other}, and was read in another way${p.earlier?.length ? ` (then ${readings(v, p.earlier)}; now ${readings(v, p.settings ?? [])})` : ''}. To have it read as it is now, choose ${overlap(v, 'replace')}.`,
    ko: (p, v) =>
      `${p.file}은(는) ${p.other}(으)로 이미 가져왔는데 그때는 다르게 읽었습니다${p.earlier?.length ? `(기존 ${readings(v, p.earlier)}, 이번 ${readings(v, p.settings ?? [])})` : ''}. 이번 방식으로 읽으려면 ${overlap(v, 'replace')}를 지정하세요.`,
  }),
  import_name_taken: wording<{ file: string }>({
    en: (p, v) =>
      `The dataset has another file named ${p.file}. Choose ${overlap(v, 'replace')} if this one corrects it, or ${control(v, 'append')} if it holds other data.`,
    ko: (p, v) =>
      `데이터셋에 ${p.file}(이)라는 다른 파일이 있습니다. 고친 파일이면 ${overlap(v, 'replace')}, 별개의 데이터면 ${control(v, 'append')}를 지정하세요.`,
  }),
  import_shares_start: wording<{ file: string; other: string }>({
    en: (p, v) =>
      `One of ${p.file} and ${p.other} is the start of the other, or all of it, yet they name different motors. Choose ${overlap(v, 'replace')} if they are one motor, or ${control(v, 'append')} if they are two.`,
    ko: (p, v) =>
      `${p.file}와(과) ${p.other}은(는) 한쪽이 다른 쪽의 앞부분 또는 전체와 같은데 모터 이름이 다릅니다. 같은 모터면 ${overlap(v, 'replace')}, 다른 모터면 ${control(v, 'append')}를 지정하세요.`,
  }),
  import_shares_motor: wording<{ file: string; other: string; motor: string }>({
    en: (p, v) =>
      `Motor "${p.motor}" of ${p.file} is in ${p.other} too, and would count twice. Choose ${overlap(v, 'replace')} to drop all of ${p.other}, or ${control(v, 'append')} if they are different units.`,
    ko: (p, v) =>
      `${p.file}의 "${p.motor}" 모터가 ${p.other}에도 있어 두 번 집계됩니다. ${p.other} 전체를 빼려면 ${overlap(v, 'replace')}, 서로 다른 시료면 ${control(v, 'append')}를 지정하세요.`,
  }),
  import_motor_entered: wording<{ file: string; motor: string }>({
    en: (p, v) =>
      `Motor "${p.motor}" of ${p.file} has a record that was entered, and would count twice. Leave it out of the file, or choose ${overlap(v, 'append')} if it is another unit.`,
    ko: (p, v) =>
      `${p.file}의 "${p.motor}" 모터는 직접 입력한 기록이 있어 두 번 집계됩니다. 파일에서 빼거나, 다른 시료라면 ${overlap(v, 'append')}를 지정하세요.`,
  }),
  import_held_already: warning<{ file: string; other: string }>({
    consequence: 'note',
    means: "The dataset already has all of a file's rows.",
    en: (p) => `All of ${p.file} is in the dataset already, as ${p.other}. It was not counted again.`,
    ko: (p) => `${p.file}의 내용은 모두 ${p.other}(으)로 데이터셋에 있어 다시 집계하지 않았습니다.`,
  }),
  import_name_repeated: wording<{ file: string; count: number }>({
    en: (p, v) =>
      `The dataset has ${p.count} files named ${p.file}, so ${v.either('REPLACE', control(v, 'replace'))} cannot tell which is meant. Give the file its folder, or take the wrong one out ${v.either('with importRemove', 'under “Files” on the dataset’s page')} first.`,
    ko: (p, v) =>
      `데이터셋에 ${p.file}(이)라는 파일이 ${p.count}개 있어 ${v.either('REPLACE', control(v, 'replace'))}의 대상을 알 수 없습니다. 폴더까지 지정하거나, 먼저 ${v.either('importRemove로', '데이터셋 페이지의 “파일”에서')} 잘못된 파일을 빼세요.`,
  }),
  import_corrects: wording<{ file: string; motor: string }>({
    en: (p, v) =>
      `The dataset has another file named ${p.file} that also has motor "${p.motor}". Choose ${overlap(v, 'replace')} if this one corrects it. If these are other units, give the file another name.`,
    ko: (p, v) =>
      `데이터셋의 다른 ${p.file} 파일에도 "${p.motor}" 모터가 있습니다. 고친 파일이면 ${overlap(v, 'replace')}를 지정하고, 다른 시료라면 파일 이름을 바꾸세요.`,
  }),
  import_events_clash: wording<{ file: string; other: string; motor: string }>({
    en: (p, v) =>
      `${p.file} and ${p.other} both say how motor "${p.motor}" ended. Choose ${overlap(v, 'replace')} to drop all of ${p.other}, or ${control(v, 'append')} to let the earlier time stand.`,
    ko: (p, v) =>
      `${p.file}와(과) ${p.other} 모두에 "${p.motor}" 모터의 종료 이벤트가 있습니다. ${p.other} 전체를 빼려면 ${overlap(v, 'replace')}, 더 이른 시간을 쓰려면 ${control(v, 'append')}를 지정하세요.`,
  }),
  import_shorter: warning<{ file: string }>({
    consequence: 'note',
    means: 'A file is shorter than when it was imported, and the longer one still counts.',
    en: (p, v) =>
      `${p.file} is shorter than when it was imported, and the longer one still counts. If its end was cut off on purpose, choose ${overlap(v, 'replace')}.`,
    ko: (p, v) =>
      `${p.file}이(가) 가져왔을 때보다 짧아 기존의 긴 파일을 그대로 집계합니다. 끝부분을 일부러 지웠다면 ${overlap(v, 'replace')}를 지정하세요.`,
  }),
  import_was_removed: warning<{ file: string }>({
    consequence: 'note',
    means: 'A file that was removed from the dataset stays out.',
    en: (p, v) =>
      `${p.file} was removed from the dataset, and stays out. To bring it back, ${v.either('choose', 'import it with')} ${overlap(v, 'append')}.`,
    ko: (p, v) =>
      `${p.file}은(는) 데이터셋에서 제거된 파일이어서 다시 넣지 않았습니다. 되돌리려면 ${overlap(v, 'append')}를 지정하세요.`,
  }),
  import_unit_assumed: warning<{ file: string; unit: string }>({
    consequence: 'caution',
    means: "A table names no unit of time, and was read in the dataset's.",
    en: (p, v) =>
      `${p.file} names no unit of time, so it is read in the dataset's ${p.unit}. If that is wrong, import it with ${v.setting('time_unit')}, and if the dataset has it already, also with ${overlap(v, 'replace')}.`,
    ko: (p, v) =>
      `${p.file}에 시간 단위가 없어 데이터셋의 단위(${p.unit})로 읽습니다. 단위가 다르면 ${v.setting('time_unit')}을 지정해 가져오세요. 이미 가져온 파일이라면 ${overlap(v, 'replace')}도 지정하세요.`,
  }),
  import_replaced: warning<{ file: string; other: string }>({
    consequence: 'note',
    means: 'A file replaced an earlier one.',
    en: (p) => `${p.file} replaced the earlier ${p.other}, which no longer counts.`,
    ko: (p) => `${p.file}이(가) 기존 ${p.other}을(를) 교체했습니다. 기존 파일은 더 이상 집계하지 않습니다.`,
  }),
  import_replaced_nothing: warning<{ file: string }>({
    consequence: 'caution',
    means: '`REPLACE` found nothing to replace, so the file counts beside the others.',
    en: (p) =>
      `Nothing was replaced: no earlier file has the name, rows or motors of ${p.file}, so it counts beside them. If it corrects one, remove that file from the dataset, or its motors count twice.`,
    ko: (p) =>
      `교체된 파일이 없습니다. ${p.file}과(와) 이름, 내용 또는 모터가 같은 기존 파일이 없어 함께 집계합니다. 기존 파일을 고친 것이라면 그 파일을 데이터셋에서 제거하세요. 그대로 두면 모터가 두 번 집계됩니다.`,
  }),
  import_like_events: wording<{ file: string }>({
    about: () => ['kind'],
    en: (p, v) =>
      `${p.file} reads as the lab's events. ${v.either(
        `Give it with ${v.setting('events')}, or in the API import it on its own with the kind EVENTS.`,
        `Import it on its own, after its motors' logs, with ${v.setting('kind', 'Lab events')}.`,
      )} If it is a life table, say ${v.setting('kind', 'life')}.`,
    ko: (p, v) =>
      `${p.file}은(는) 시험실 이벤트로 보입니다. ${v.either(
        `${v.setting('events')}로 지정하세요. API에서는 kind를 EVENTS로 해서 따로 가져오세요.`,
        `모터의 로그를 먼저 가져온 뒤, ${v.setting('kind')}에서 “시험실 이벤트”를 골라 따로 가져오세요.`,
      )} 수명표가 맞다면 ${v.setting('kind', 'life')}를 지정하세요.`,
  }),
  job_finished: wording({
    en: () => 'The job has ended already, so it cannot be cancelled.',
    ko: () => '이미 끝난 작업이어서 취소할 수 없습니다.',
  }),
  job_kept_crashing: wording<{ times: number }>({
    en: (p, v) =>
      `The job's worker stopped ${p.times} times while running it. ${v.either(`See the server's log and memory, then`, 'Ask an administrator to check the server’s log and memory, then')} start it again.`,
    ko: (p, v) =>
      `이 작업을 실행하던 워커가 ${p.times}번 멈췄습니다. ${v.either('서버의 로그와 메모리를 확인한 뒤', '관리자에게 서버의 로그와 메모리 확인을 요청한 뒤')} 다시 시작하세요.`,
  }),
  not_for_modes: wording<{ field: string }>({
    en: (p, v) => `A fit of all modes has no ${thingName(v, p.field)}. Ask a fit of the whole motor, or of one mode.`,
    ko: (p, v) =>
      `모드별 분석에는 ${thingName(v, p.field)}이(가) 없습니다. 모터 전체나 한 모드의 적합 결과에서 조회하세요.`,
  }),
  fit_of_other_engine: wording<{ version: string }>({
    en: (p) =>
      `This fit was made by Motorlife ${p.version}, whose numbers this release does not repeat. Its stored values stand; for others, run the analysis again.`,
    ko: (p) =>
      `Motorlife ${p.version}으로 만든 적합 결과인데 현재 버전에서는 같은 값이 나오지 않습니다. 저장된 값은 그대로이며, 다른 값이 필요하면 분석을 다시 실행하세요.`,
  }),
  no_current_fit: wording<{ name: string }>({
    en: (p) => `"${p.name}" has no current fit. Analyse its reference dataset first.`,
    ko: (p) => `"${p.name}"에는 현재 적합 결과가 없습니다. 먼저 기준 데이터셋을 분석하세요.`,
  }),
  fits_not_comparable: wording<{ setting: string }>({
    en: (p, v) =>
      `These fits differ in ${v.either(`"${p.setting}"`, v.setting(p.setting))}, so they do not answer one question. Analyse them with the same value.`,
    ko: (p, v) =>
      `분석 결과들의 ${v.either(`"${p.setting}"`, v.setting(p.setting))} 설정이 달라 비교할 수 없습니다. 같은 값으로 분석하세요.`,
  }),
  compared_twice: wording({
    en: () => 'This one is in the comparison already. Name each only once.',
    ko: () => '이미 비교에 들어 있는 항목입니다. 같은 항목은 한 번만 지정하세요.',
  }),
  baseline_settings_used: warning<{ settings: readonly string[]; baseline: string }>({
    consequence: 'note',
    means: "Fits with different settings were compared under the baseline's.",
    en: (p, v) =>
      `The fits differ in ${p.settings.map((key) => settingKey(v, key)).join(', ')}. All were compared with the settings of ${p.baseline}, so the numbers here may differ from their own.`,
    ko: (p, v) =>
      `적합 결과들의 ${p.settings.map((key) => settingKey(v, key)).join(', ')} 설정이 다릅니다. 모두 ${p.baseline}의 설정으로 비교했으므로 각자의 값과 다를 수 있습니다.`,
  }),
  fits_share_data: warning({
    consequence: 'bar',
    means: 'Compared fits rest on the same motors.',
    en: () =>
      'Some of these fits rest on the same motors, so there is no verdict between them. The intervals and p-values assume separate samples, and do not hold for them.',
    ko: () =>
      '일부 분석 결과가 같은 모터의 데이터에 근거하므로 그 사이에서는 판정하지 않습니다. 구간과 p값은 서로 독립인 표본을 가정하므로 이들에는 맞지 않습니다.',
  }),
};
