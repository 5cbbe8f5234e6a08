import { formatCount, plural } from '../wording/format.ts';
import { asObject } from './trail-actions.ts';

const en = {
  title: 'Review and audit trail',
  status: 'Status',
  statuses: { draft: 'Draft: nobody has reviewed it', approved: 'Approved', withdrawn: 'Withdrawn' },
  withdrawn: (reason: string) => `This fit has been withdrawn, and should not be used: ${reason}`,
  stale:
    'The dataset has changed since this fit was made, or this release has not confirmed its result. Run the analysis again for a current result.',
  fit: 'Fit',
  ofVersion: (id: string, version: number) => `${id}, of dataset version ${version}`,
  madeBy: 'Made by',
  withToken: (name: string, token: string) => `${name} (token “${token}”)`,
  checkpoint: 'Checkpoint',
  keepCheckpoint:
    'Keep this report away from the server. Its checkpoint pins the audit trail up to this fit: motorlife verify --checkpoint shows any later change to that part.',
  decision: 'Decision',
  acknowledged: (name: string, when: string) => `With the approval of ${when} UTC, ${name} acknowledged:`,
  amendments: 'Excluded, corrected and overridden',
  noAmendments: 'Nobody has excluded, corrected or overridden anything in these data.',
  amendmentCount: (count: number) => `${formatCount(count)}, listed below`,
  firstAmendments: (shown: number, all: number) =>
    `These are ${formatCount(shown)} of ${formatCount(all)}. The evidence bundle's trail has them all.`,
  bundleGuide: [
    'The evidence for one Motorlife fit. To check it, with no server and no database:',
    '',
    '    motorlife verify THIS_FILE.zip --checkpoint SEQUENCE:HASH',
    '',
    "Use a checkpoint that you were given earlier, not one from in here. A report's pins its fit;",
    "the approval's own pins the approval and report.html too.",
    '',
    'report.html     the report; for an approved fit, the very bytes that were approved',
    'result.json     every number, at full precision',
    'settings.json   the settings, as a config file for the command line',
    'records.csv     the life records, each with its file, line and value',
    'records.jsonl   the same, as the fit stored them',
    "audit.jsonl     the whole audit trail, with the details of this fit's design only",
    'sources/        the logs and tables, each under its SHA-256; workbooks, and large or shared files, are left out',
    'attachments/    files that back records and reviews',
  ],
  what: 'What',
  why: 'Why',
  who: 'Who',
  when: 'When (UTC)',
  marked: (said: string) => `marked ${said}`,
  actions: {
    added: (it: string) => `imported ${it}`,
    corrected: (it: string) => `corrected ${it}`,
    excluded: (it: string) => `excluded ${it}`,
    restored: (it: string) => `restored ${it}`,
  },
  fileActions: {
    removed: (file: string) => `took ${file} out`,
    replaced: (file: string) => `replaced ${file} with another`,
    restored: (file: string) => `imported ${file} again`,
  },
  withRevised: (deed: string, count: number) =>
    `${deed}, which undid the corrections or exclusions of ${plural(count, 'row')}`,
};

const ko: typeof en = {
  title: '검토와 감사 추적',
  status: '상태',
  statuses: { draft: '초안: 아직 검토되지 않음', approved: '승인됨', withdrawn: '철회됨' },
  withdrawn: (reason) => `이 분석 결과는 철회되었으므로 사용하면 안 됩니다: ${reason}`,
  stale:
    '이 분석 이후 데이터셋이 바뀌었거나 현재 버전에서 같은 결과임이 확인되지 않았습니다. 최신 결과를 얻으려면 다시 분석하세요.',
  fit: '분석 결과',
  ofVersion: (id, version) => `${id} (데이터셋 버전 ${version})`,
  madeBy: '분석자',
  withToken: (name, token) => `${name} (토큰 “${token}”)`,
  checkpoint: '체크포인트',
  keepCheckpoint:
    '이 보고서는 서버 밖에 보관하세요. 체크포인트는 이 분석까지의 감사 추적을 고정합니다. 그 부분이 나중에 바뀌면 motorlife verify --checkpoint로 드러납니다.',
  decision: '결정',
  acknowledged: (name, when) => `${name} 님이 ${when} UTC에 승인하면서 확인한 경고:`,
  amendments: '제외·정정·수동 판정',
  noAmendments: '이 데이터에는 제외, 정정, 수동 판정이 없습니다.',
  amendmentCount: (count) => `${formatCount(count)}건(아래 참조)`,
  firstAmendments: (shown, all) =>
    `전체 ${formatCount(all)}건 중 ${formatCount(shown)}건입니다. 전체는 증빙 묶음의 감사 추적에 있습니다.`,
  bundleGuide: [
    'Motorlife 분석 결과 하나의 증빙 묶음입니다. 서버나 데이터베이스 없이 다음과 같이 검증합니다.',
    '',
    '    motorlife verify 이_파일.zip --checkpoint SEQUENCE:HASH --language ko',
    '',
    '체크포인트는 이 묶음 안의 것이 아니라 이전에 받아 둔 것을 쓰세요. 보고서의 체크포인트는 분석 결과를,',
    '승인의 체크포인트는 승인 내용과 report.html까지 고정합니다.',
    '',
    'report.html     보고서. 승인된 결과라면 승인 당시의 파일 그대로입니다',
    'result.json     모든 수치(전체 정밀도)',
    'settings.json   분석 설정(명령줄용 설정 파일)',
    'records.csv     수명 기록과 각 기록의 파일, 행, 측정값',
    'records.jsonl   같은 기록(분석 결과에 저장된 형식)',
    'audit.jsonl     전체 감사 추적. 세부 내용은 이 설계의 것만 들어 있습니다',
    'sources/        로그와 표(SHA-256별 폴더). 통합 문서와, 크거나 다른 설계와 함께 쓰는 파일은 빠져 있습니다',
    'attachments/    기록과 검토에 첨부된 파일',
  ],
  what: '내용',
  why: '사유',
  who: '담당자',
  when: '시각(UTC)',
  marked: (said) => `${said} 표시했습니다`,
  actions: {
    added: (it) => `${asObject(it)} 가져왔습니다`,
    corrected: (it) => `${asObject(it)} 정정했습니다`,
    excluded: (it) => `${asObject(it)} 제외했습니다`,
    restored: (it) => `${asObject(it)} 복원했습니다`,
  },
  fileActions: {
    removed: (file) => `${asObject(file)} 제거했습니다`,
    replaced: (file) => `${asObject(file)} 다른 파일로 교체했습니다`,
    restored: (file) => `${asObject(file)} 다시 가져왔습니다`,
  },
  withRevised: (deed, count) => `${deed}(이 파일의 정정·제외 ${formatCount(count)}건도 함께 무효)`,
};

/** Who stands for a stored fit, and what people did to its data. */
export const custodyLabels = { en, ko };
