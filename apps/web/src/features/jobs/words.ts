import { translated } from '../../shared/words/language.ts';

const en = {
  kinds: { IMPORT: 'Import', ANALYSIS: 'Analysis' },
  stages: { READING: 'Reading the data…', FITTING: 'Fitting…', SIMULATING: 'Simulating…', STORING: 'Storing…' },
  running: 'Running',
  queued: 'Waiting for its turn…',
  starting: 'Starting…',
  goesOn: 'It goes on if you leave this page.',
  cancelled: 'It was cancelled. Nothing was stored.',
  failed: 'Nothing was stored.',
  imported: 'The import is done.',
  outcome: 'Outcome',
  outcomes: {
    ADDED: 'Added',
    EXTENDED: 'Extended an earlier file',
    REPLACED: 'Replaced an earlier file',
    UNCHANGED: 'Already there, not counted again',
  },
  staysOut: 'Not imported: it was taken out earlier',
  backToForm: { IMPORT: 'Back to the import', ANALYSIS: 'Open its settings in the form' },
  openDataset: 'Open the dataset',
  startedBy: (name: string, moment: string) => `Started by ${name}, ${moment}`,
};

const ko: typeof en = {
  kinds: { IMPORT: '가져오기', ANALYSIS: '분석' },
  stages: { READING: '데이터 읽는 중…', FITTING: '적합 중…', SIMULATING: '모의 시험 중…', STORING: '저장 중…' },
  running: '실행 중',
  queued: '차례를 기다리는 중…',
  starting: '시작하는 중…',
  goesOn: '이 페이지를 떠나도 계속 실행됩니다.',
  cancelled: '취소되었습니다. 아무것도 저장하지 않았습니다.',
  failed: '아무것도 저장하지 않았습니다.',
  imported: '가져오기를 마쳤습니다.',
  outcome: '결과',
  outcomes: {
    ADDED: '추가됨',
    EXTENDED: '기존의 짧은 파일을 이어받음',
    REPLACED: '기존 파일을 교체함',
    UNCHANGED: '이미 있어 다시 집계하지 않음',
  },
  staysOut: '이전에 제거한 파일이어서 가져오지 않음',
  backToForm: { IMPORT: '가져오기로 돌아가기', ANALYSIS: '이 설정으로 분석 화면 열기' },
  openDataset: '데이터셋 열기',
  startedBy: (name, moment) => `실행자: ${name} · ${moment}`,
};

export const jobWords = translated({ en, ko });
