import { formatCount } from '@motorlife/messages';
import { translated } from '../../shared/words/language.ts';

const en = {
  evidence: 'Evidence',
  place: (file: string, line: number) => `${file}, line\u00a0${formatCount(line)}`,
  entered: 'Entered by a person',
  line: 'Line',
  wholeFile: 'Download the whole file',
  attach: 'Attach a file',
  shows: 'What it shows',
  attachNote: 'Such as a teardown photo. It is kept for ever, and makes no fit stale.',
  correctNote: 'Correct the note',
  withdrawNote: 'Evidence bundles leave it out from now on. The trail keeps it, and it can be restored.',
  withdrawn: 'Withdrawn:',
  isWithdrawn: 'Withdrawn',
};

const ko: typeof en = {
  evidence: '근거',
  place: (file, line) => `${file} ${formatCount(line)}행`,
  entered: '직접 입력',
  line: '행',
  wholeFile: '파일 전체 내려받기',
  attach: '파일 첨부',
  shows: '설명',
  attachNote: '분해 사진 등을 첨부합니다. 영구 보존되며, 재분석이 필요해지지는 않습니다.',
  correctNote: '설명 정정',
  withdrawNote: '앞으로 증빙 묶음에서 빠집니다. 감사 추적에는 남으며, 나중에 복원할 수 있습니다.',
  isWithdrawn: '철회됨',
  withdrawn: '철회됨:',
};

export const evidenceWords = translated({ en, ko });
