const en = {
  severalNote: 'Several: with ; between.',
  statusTitle: 'How each status is read',
  meaningOf: (word: string) => `Meaning of ${word}`,
  empty: '(empty)',
  meanings: {
    '': 'Not known: choose',
    failed: 'Failed',
    suspended: 'Not failed',
    removed: 'Not failed, taken off the test',
    interval: 'Failed between inspections',
  },
  isIt: (header: string, role: string) => `Does “${header}” hold the ${role}?`,
  yes: 'Yes',
  no: 'No',
};

const ko: typeof en = {
  severalNote: '여러 개는 ;로 구분합니다.',
  statusTitle: '상태값을 읽는 방법',
  meaningOf: (word) => `${word}의 뜻`,
  empty: '(빈 셀)',
  meanings: {
    '': '알 수 없음: 선택하세요',
    failed: '고장',
    suspended: '고장 아님',
    removed: '고장 아님, 시험에서 철거',
    interval: '검사 사이에 고장',
  },
  isIt: (header, role) => `“${header}” 열이 ${role} 열입니까?`,
  yes: '예',
  no: '아니요',
};

export const columnWords = { en, ko };
