import { formatCount, formatList } from '../wording/format.ts';
import { offScreen, wording } from '../wording/wording.ts';

type VerifiedFit = {
  id: string;
  subject: string;
  b10: string;
  /** Where B10 has no estimate: its lower bound, with the one-sided confidence of that. */
  bound?: { life: string; percent: number };
  records: number;
  checkpoint: string;
};

type AtEntry = { sequence: number };

/** What `verify` finds in an evidence bundle, and its verdicts. */
export const evidence = {
  bundle_file_missing: wording<{ name: string }>({
    en: (p) => `The bundle lacks ${p.name}.`,
    ko: (p) => `증빙 묶음에 ${p.name}이(가) 없습니다.`,
  }),
  bundle_file_changed: wording<{ name: string }>({
    en: (p) => `${p.name} in the bundle is not what the trail recorded.`,
    ko: (p) => `증빙 묶음의 ${p.name}이(가) 감사 추적의 기록과 다릅니다.`,
  }),
  bundle_file_stray: wording<{ name: string }>({
    en: (p) => `The bundle holds ${p.name}, which the trail does not account for.`,
    ko: (p) => `증빙 묶음의 ${p.name}은(는) 감사 추적에 근거가 없습니다.`,
  }),
  bundle_fit_unknown: wording<{ id: string }>({
    en: (p) => `No intact entry of the bundle's trail made the fit ${p.id}.`,
    ko: (p) => `증빙 묶음의 감사 추적에는 분석 결과 ${p.id}을(를) 만든 온전한 항목이 없습니다.`,
  }),
  bundle_version_hidden: wording<{ version: number }>({
    en: (p) => `The bundle's trail leaves out the change that made version ${p.version} of the dataset.`,
    ko: (p) => `증빙 묶음의 감사 추적에 데이터셋 버전 ${p.version}을(를) 만든 변경이 빠져 있습니다.`,
  }),
  number_differs: offScreen<{ path: string; stored: string; reproduced: string }>({
    en: (p) => `${p.path} is ${p.stored} in the fit, but comes out as ${p.reproduced}.`,
    ko: (p) => `${p.path}의 값은 분석 결과에서 ${p.stored}이지만 다시 계산하면 ${p.reproduced}입니다.`,
  }),
  not_evidence: offScreen<{ file: string }>({
    en: (p) =>
      `${p.file} is neither an audit trail nor a whole evidence bundle. Download /audit.jsonl or /fits/ID/evidence.zip from the server.`,
    ko: (p) =>
      `${p.file}은(는) 감사 추적도, 온전한 증빙 묶음도 아닙니다. 서버에서 /audit.jsonl이나 /fits/ID/evidence.zip을 내려받으세요.`,
  }),
  archive_too_new: wording<{ file: string; version: string }>({
    en: (p) => `${p.file} was made by a newer Motorlife (${p.version}), and nothing was touched. Upgrade Motorlife.`,
    ko: (p) =>
      `${p.file}은(는) 더 새로운 Motorlife(${p.version})로 만든 것이어서 아무것도 건드리지 않았습니다. Motorlife를 업그레이드하세요.`,
  }),
  verify_what: offScreen({
    en: () => 'Give either a file (audit.jsonl or an evidence bundle), or --stored to check what a server keeps.',
    ko: () =>
      '파일(audit.jsonl 또는 증빙 묶음)을 지정하거나, 서버에 저장된 내용을 검증하려면 --stored를 쓰세요. 둘 중 하나만 지정하세요.',
  }),
  verified: wording<{ entries: number; checkpoint: string | null }>({
    en: (p) =>
      `Intact: ${formatCount(p.entries)} entries form one chain.${p.checkpoint ? ` The checkpoint of its last is ${p.checkpoint}` : ''}`,
    ko: (p) =>
      `이상 없음: 항목 ${formatCount(p.entries)}개가 하나의 체인을 이룹니다.${p.checkpoint ? ` 마지막 항목의 체크포인트: ${p.checkpoint}` : ''}`,
  }),
  not_verified: wording<{ count: number }>({
    en: (p, v) => `${v.either('NOT INTACT', 'Not intact')}. Problems found: ${formatCount(p.count)}.`,
    ko: (p) => `검증 실패. 발견된 문제: ${formatCount(p.count)}건.`,
  }),
  verified_storage: wording<{ files: number }>({
    en: (p) => `The database's rows agree with the trail. Stored files checked: ${formatCount(p.files)}.`,
    ko: (p) => `데이터베이스의 행이 감사 추적과 일치합니다. 검증한 저장 파일: ${formatCount(p.files)}개.`,
  }),
  verified_checkpoint: wording<AtEntry>({
    en: (p) =>
      `The checkpoint of entry ${p.sequence} matches, so nothing up to that entry has changed since it was taken.`,
    ko: (p) => `${p.sequence}번 항목의 체크포인트가 일치하므로 그 항목까지는 이후 바뀌지 않았습니다.`,
  }),
  no_checkpoint: offScreen({
    en: () => 'No --checkpoint was given, so a cut tail or a wholly rewritten trail would not show.',
    ko: () => '--checkpoint를 지정하지 않았으므로 뒷부분이 잘렸거나 전체가 다시 쓰인 경우는 드러나지 않습니다.',
  }),
  details_withheld: wording<{ count: number }>({
    en: (p) => `Entries that come without their details: ${formatCount(p.count)}. What they say cannot be seen here.`,
    ko: (p) => `세부 내용이 빠진 항목: ${formatCount(p.count)}개. 그 내용은 여기서 볼 수 없습니다.`,
  }),
  verified_fit: wording<VerifiedFit>({
    en: (p) =>
      `Fit ${p.id} of ${p.subject} was computed again from its ${formatCount(p.records)} records, and every number matches. ${p.bound ? `B10 ≥ ${p.bound.life} with ${p.bound.percent}% confidence` : `B10 = ${p.b10}`}. Its checkpoint is ${p.checkpoint}`,
    ko: (p) =>
      `${p.subject}의 분석 결과 ${p.id}을(를) 기록 ${formatCount(p.records)}개로 다시 계산했고 모든 수치가 일치합니다. ${p.bound ? `신뢰수준 ${p.bound.percent}%에서 B10 ≥ ${p.bound.life}` : `B10 = ${p.b10}`}. 체크포인트: ${p.checkpoint}`,
  }),
  verified_sources: wording<{ count: number }>({
    en: (p) => `Its records were found again in its source files (${formatCount(p.count)}) and the trail.`,
    ko: (p) => `원본 파일(${formatCount(p.count)}개)과 감사 추적에서 같은 기록을 다시 얻었습니다.`,
  }),
  sources_absent: offScreen<{ absent: number; all: number; files: readonly string[] }>({
    en: (p) =>
      `${formatCount(p.absent)} of its ${formatCount(p.all)} source files are there as hashes only, so their records were taken as the fit had them. To check those too, give them with --input: ${formatList(p.files)}`,
    ko: (p) =>
      `원본 파일 ${formatCount(p.all)}개 중 ${formatCount(p.absent)}개는 해시만 있어, 그 기록은 분석 결과에 있는 그대로 썼습니다. 이것까지 검증하려면 --input으로 지정하세요: ${formatList(p.files)}`,
  }),
  verified_approval: wording<{ by: string; at: string }>({
    en: (p) => `By this trail, ${p.by} approved it at ${p.at}, and report.html is the report that was approved.`,
    ko: (p) => `이 감사 추적에 따르면 ${p.by}이(가) ${p.at}에 승인했으며, report.html은 승인된 보고서 그대로입니다.`,
  }),
  fit_not_approved: wording<{ is_withdrawn: boolean }>({
    en: (p, v) =>
      `The fit ${p.is_withdrawn ? `has been ${v.either('WITHDRAWN', 'withdrawn')}` : 'is a draft'}, so the trail does not vouch for report.html. Take its numbers from result.json.`,
    ko: (p) =>
      `${p.is_withdrawn ? '철회된 결과' : '초안'}이므로 감사 추적은 report.html을 보증하지 않습니다. 수치는 result.json에서 확인하세요.`,
  }),
  fit_not_pinned: wording<AtEntry>({
    en: (p, v) =>
      `${v.either('CAUTION', 'Caution')}: the fit is entry ${p.sequence}, past the checkpoint, so it could have been rewritten. Give the checkpoint of its report too.`,
    ko: (p) =>
      `주의: 이 분석 결과는 체크포인트 뒤의 ${p.sequence}번 항목이어서 다시 쓰였을 수 있습니다. 보고서의 체크포인트도 지정하세요.`,
  }),
  approval_not_pinned: wording<AtEntry>({
    en: (p, v) =>
      `${v.either('CAUTION', 'Caution')}: the approval is entry ${p.sequence}, past the checkpoint, so it and report.html could have been rewritten. Give the approval's own checkpoint too, or take the numbers from result.json.`,
    ko: (p) =>
      `주의: 승인은 체크포인트 뒤의 ${p.sequence}번 항목이어서 승인 내용과 report.html이 다시 쓰였을 수 있습니다. 승인의 체크포인트도 지정하거나, 수치는 result.json에서 확인하세요.`,
  }),
  later_entries_withheld: wording<{ count: number }>({
    en: (p) =>
      `Entries after the fit that come without their details: ${formatCount(p.count)}. A withdrawal, or a later change to its data, could be among them.`,
    ko: (p) =>
      `이 분석 이후의 항목 중 ${formatCount(p.count)}개는 세부 내용이 없습니다. 철회나 이후의 데이터 변경이 그 안에 있을 수 있습니다.`,
  }),
  attachments_absent: wording<{ count: number }>({
    en: (p) => `Attached files that the trail names and the bundle does not hold: ${formatCount(p.count)}.`,
    ko: (p) => `감사 추적에는 있으나 증빙 묶음에는 없는 첨부 파일: ${formatCount(p.count)}개.`,
  }),
  source_differs: wording<{ file: string; sha256: string }>({
    en: (p) => `${p.file} has the name of one of the fit's source files, but not its bytes (SHA-256 ${p.sha256}).`,
    ko: (p) => `${p.file}은(는) 분석에 쓰인 원본 파일과 이름은 같지만 내용이 다릅니다(원본의 SHA-256: ${p.sha256}).`,
  }),
  fit_stale_since: wording({
    en: () => 'Its dataset has changed since the fit was made.',
    ko: () => '이 분석 이후 데이터셋이 바뀌었습니다.',
  }),
};
