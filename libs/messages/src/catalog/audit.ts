import { fieldNames, thingName } from '../wording/names.ts';
import { wording } from '../wording/wording.ts';

type AtEntry = { sequence: number };
type AtRow = { type: string; id: string };

/** What verification finds in a trail, in the rows and in the stored files. */
export const audit = {
  entry_unreadable: wording<{ place: number }>({
    en: (p) => `Line ${p.place} of the trail is not an audit entry.`,
    ko: (p) => `감사 추적의 ${p.place}번째 줄은 감사 항목이 아닙니다.`,
  }),
  entry_changed: wording<AtEntry>({
    en: (p) => `Entry ${p.sequence} was changed: it does not have its hash.`,
    ko: (p) => `${p.sequence}번 항목이 변경되었습니다. 해시가 맞지 않습니다.`,
  }),
  entry_details_changed: wording<AtEntry>({
    en: (p) => `The details of entry ${p.sequence} were changed: they do not have the hash that it names.`,
    ko: (p) => `${p.sequence}번 항목의 세부 내용이 변경되었습니다. 항목에 적힌 해시와 맞지 않습니다.`,
  }),
  entry_link_broken: wording<AtEntry>({
    en: (p) => `Entry ${p.sequence} does not follow from the entry before it: one of the two was rewritten or put in.`,
    ko: (p) => `${p.sequence}번 항목이 앞 항목과 이어지지 않습니다. 둘 중 하나가 다시 쓰였거나 끼워 넣어졌습니다.`,
  }),
  entry_out_of_order: wording<AtEntry>({
    en: (p) => `Entry ${p.sequence} was moved: it stands after a later one.`,
    ko: (p) => `${p.sequence}번 항목의 순서가 바뀌었습니다. 더 나중 항목 뒤에 있습니다.`,
  }),
  entry_repeated: wording<AtEntry>({
    en: (p) => `More than one entry has the number ${p.sequence}: one was put in.`,
    ko: (p) => `${p.sequence}번 항목이 둘 이상입니다. 하나는 끼워 넣어졌습니다.`,
  }),
  entry_format_unknown: wording<AtEntry>({
    en: (p) =>
      `Entry ${p.sequence} is in a format that this release does not know. Upgrade Motorlife, and check again.`,
    ko: (p) => `${p.sequence}번 항목은 이 버전이 모르는 형식입니다. Motorlife를 업그레이드한 뒤 다시 검증하세요.`,
  }),
  entries_missing: wording<{ from: number; to: number }>({
    en: (p) => (p.from === p.to ? `Entry ${p.from} is missing.` : `Entries ${p.from} to ${p.to} are missing.`),
    ko: (p) => `${p.from === p.to ? p.from : `${p.from}~${p.to}`}번 항목이 없습니다.`,
  }),
  checkpoint_differs: wording<AtEntry>({
    en: (p) =>
      `Entry ${p.sequence} is not the one of the checkpoint: the trail was rewritten up to there, or is another server's.`,
    ko: (p) => `${p.sequence}번 항목이 체크포인트와 다릅니다. 감사 추적이 다시 쓰였거나 다른 서버의 것입니다.`,
  }),
  trail_cut: wording<AtEntry & { last: number }>({
    en: (p) =>
      `The trail ends at entry ${p.last}, but the checkpoint is of entry ${p.sequence}: its tail was cut, or it is an older copy.`,
    ko: (p) =>
      `감사 추적은 ${p.last}번에서 끝나지만 체크포인트는 ${p.sequence}번입니다. 뒷부분이 잘렸거나 더 오래된 사본입니다.`,
  }),
  row_changed: wording<AtRow & AtEntry & { fields: readonly string[] }>({
    en: (p, v) =>
      `The ${thingName(v, p.type)} ${p.id} is not as entry ${p.sequence} left it. It differs in: ${fieldNames(v, p.fields)}.`,
    ko: (p, v) =>
      `${thingName(v, p.type)} ${p.id}이(가) ${p.sequence}번 항목의 기록과 다릅니다. 다른 필드: ${fieldNames(v, p.fields)}.`,
  }),
  row_missing: wording<AtRow & AtEntry>({
    en: (p, v) => `The ${thingName(v, p.type)} ${p.id} of entry ${p.sequence} is no longer in the database.`,
    ko: (p, v) => `${p.sequence}번 항목의 ${thingName(v, p.type)} ${p.id}이(가) 데이터베이스에 없습니다.`,
  }),
  row_without_entry: wording<AtRow>({
    en: (p, v) => `The database has a ${thingName(v, p.type)} ${p.id} that no intact entry made.`,
    ko: (p, v) => `데이터베이스의 ${thingName(v, p.type)} ${p.id}에 해당하는 온전한 감사 항목이 없습니다.`,
  }),
  row_count_differs: wording<{ type: string; rows: number; entered: number }>({
    en: (p, v) =>
      `The database has ${p.rows} rows of the kind ${thingName(v, p.type)}, but intact entries made ${p.entered}.`,
    ko: (p, v) =>
      `데이터베이스에는 ${thingName(v, p.type)} 행이 ${p.rows}개 있지만 온전한 감사 항목이 만든 것은 ${p.entered}개입니다.`,
  }),
  batch_changed: wording<AtEntry & { id: string; count: number; found: number }>({
    en: (p) =>
      `The ${p.count} imported records ${p.id}.* are not as entry ${p.sequence} made them (${p.found} are there). Their file has the true values.`,
    ko: (p) =>
      `가져온 기록 ${p.id}.* ${p.count}개가 ${p.sequence}번 항목의 기록과 다릅니다(${p.found}개 있음). 올바른 값은 원본 파일에 있습니다.`,
  }),
  file_missing: wording<{ id: string; name: string }>({
    en: (p) => `The stored file ${p.name} (${p.id}) is missing.`,
    ko: (p) => `저장된 파일 ${p.name}(${p.id})이(가) 없습니다.`,
  }),
  file_swapped: wording<{ id: string; name: string }>({
    en: (p) => `The stored file ${p.name} no longer has the SHA-256 ${p.id}: it was swapped or damaged.`,
    ko: (p) => `저장된 파일 ${p.name}의 SHA-256이 ${p.id}이(가) 아닙니다. 바꿔치기되었거나 손상되었습니다.`,
  }),
  entry_hidden: wording<AtEntry>({
    en: (p) => `The keys by which entry ${p.sequence} is found were changed, so traces and reports may leave it out.`,
    ko: (p) => `${p.sequence}번 항목의 검색 키가 변경되어 추적과 보고서에서 빠질 수 있습니다.`,
  }),
};
