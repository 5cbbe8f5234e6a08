import { overlap } from '../wording/controls.ts';
import { formatCount, formatList } from '../wording/format.ts';
import { warning, wording } from '../wording/wording.ts';

type Versions = { made_by: string; version: string };

/** What one release makes of the fits and imports of another. */
export const upgrades = {
  fit_outdated: wording<Versions>({
    en: (p) =>
      `Motorlife ${p.made_by} made this fit, and ${p.version} reads or judges its data otherwise. The fit stays as it was. Run the analysis again for a result to rely on.`,
    ko: (p) =>
      `Motorlife ${p.made_by}에서 만든 결과이며, ${p.version}에서는 같은 데이터를 다르게 읽거나 판정합니다. 저장된 결과는 그대로입니다. 믿고 쓸 결과가 필요하면 다시 분석하세요.`,
  }),
  fit_not_checked: wording<Versions>({
    en: (p) =>
      `Motorlife ${p.made_by} made this fit, and ${p.version} has not yet confirmed it. A worker does that by itself. You can also run the analysis again.`,
    ko: (p) =>
      `Motorlife ${p.made_by}에서 만든 결과이며, ${p.version}에서는 아직 확인하지 못했습니다. 워커가 자동으로 확인합니다. 지금 다시 분석해도 됩니다.`,
  }),
  fit_data_refused: wording<{ version: string }>({
    en: (p) => `Motorlife ${p.version} gives no result from these data, for this reason:`,
    ko: (p) => `Motorlife ${p.version}에서는 이 데이터로 결과를 낼 수 없습니다. 이유는 다음과 같습니다.`,
  }),
  verified_fit_as_made: wording<{ id: string; subject: string; records: number; checkpoint: string }>({
    en: (p) =>
      `Fit ${p.id} of ${p.subject} and its ${formatCount(p.records)} records are those that the trail recorded. Its checkpoint is ${p.checkpoint}`,
    ko: (p) =>
      `${p.subject}의 분석 결과 ${p.id}과(와) 기록 ${formatCount(p.records)}개는 감사 추적에 남은 그대로입니다. 체크포인트: ${p.checkpoint}`,
  }),
  import_read_again: warning<{ file: string; version: string; count: number; lines: readonly number[] }>({
    consequence: 'note',
    means: 'A file that an earlier release misread was imported again.',
    en: (p) =>
      `An earlier release read ${p.file} otherwise, so Motorlife ${p.version} has imported it again. Earlier fits keep the earlier reading.` +
      (p.count > 0 ? ` Rows that differ: ${formatCount(p.count)}, at lines ${formatList(p.lines.map(String))}.` : ''),
    ko: (p) =>
      `이전 버전이 ${p.file}을(를) 다르게 읽었으므로 Motorlife ${p.version}에서 다시 가져왔습니다. 이전 분석 결과는 그때 읽은 값을 유지합니다.` +
      (p.count > 0 ? ` 달라진 행은 ${formatCount(p.count)}개입니다(${formatList(p.lines.map(String))}행).` : ''),
  }),
  import_not_checked: warning<{ file: string }>({
    consequence: 'caution',
    means: 'A file that an earlier release read is lost, so its rows count as they were read then.',
    en: (p) =>
      `The stored copy of ${p.file} is lost or damaged, so its rows count as an earlier release read them. Upload the file again, and repeat the analysis.`,
    ko: (p) =>
      `${p.file}의 저장본이 없거나 손상되어 이전 버전이 읽은 행을 그대로 썼습니다. 파일을 다시 올린 뒤 다시 분석하세요.`,
  }),
  import_misread: wording<{ file: string; version: string }>({
    en: (p, v) =>
      `Motorlife ${p.version} does not read ${p.file} as the release that imported it did, and cannot mend that without you. Download the file from the dataset's list of files, remove it there, and import it again with ${v.either('Replace', overlap(v, 'replace'))}, and with the setting that a refusal names. Corrections of rows that stay the same come back with it.`,
    ko: (p, v) =>
      `Motorlife ${p.version}은(는) ${p.file}을(를) 가져올 당시의 버전과 다르게 읽으며, 사용자의 결정 없이는 바로잡을 수 없습니다. 데이터셋의 파일 목록에서 이 파일을 내려받고 제거한 뒤, ${v.either('바꾸기', overlap(v, 'replace'))}로 다시 가져오세요. 거부되면 안내된 설정을 지정하세요. 달라지지 않은 행의 정정은 그대로 이어집니다.`,
  }),
  misread_rows_amended: warning<{ file: string; lines: readonly number[] }>({
    consequence: 'caution',
    means: 'People have corrected rows that are now read otherwise.',
    en: (p) =>
      `${p.file}: people have worked on rows that are now read otherwise (lines ${formatList(p.lines.map(String))}). Make those corrections again after the import.`,
    ko: (p) =>
      `${p.file}: 사람이 손본 행(${formatList(p.lines.map(String))}행)을 이제 다르게 읽습니다. 다시 가져온 뒤에 그 정정을 다시 하세요.`,
  }),
};
