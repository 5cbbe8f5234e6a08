import { translated } from '../../shared/words/language.ts';

const en = {
  stressNumber: (number: number) => `Stress ${number}`,
  add: 'Add a stress',
  remove: (number: number) => `Remove stress ${number}`,
  column: 'Column',
  otherColumn: 'Another column…',
  otherColumnName: 'Name of the column',
  relation: 'Relation',
  source: 'Its coefficient',
  sources: { estimated: 'Estimate it from the test', given: 'It is given' },
  oneLevel: 'All motors ran at one level, so it must be given.',
  noFailures: 'With no failure, it must be given.',
  example: (example: string) => `such as ${example}`,
  swingNote: 'The swing and its period: 60..120/4h goes from 60 to 120 and back in 4 hours.',
  notSwing: 'Give the lowest and the highest level and the period, such as 60..120/4h.',
  notLevel: 'Give a number, with its unit if that is another than the data’s.',
};

const ko: typeof en = {
  stressNumber: (number) => `스트레스 ${number}`,
  add: '스트레스 추가',
  remove: (number) => `스트레스 ${number} 제거`,
  column: '열',
  otherColumn: '다른 열…',
  otherColumnName: '열 이름',
  relation: '관계식',
  source: '계수',
  sources: { estimated: '시험에서 추정', given: '직접 입력' },
  oneLevel: '모든 모터의 수준이 같으므로 계수를 입력해야 합니다.',
  noFailures: '고장이 없으므로 계수를 입력해야 합니다.',
  example: (example) => `예: ${example}`,
  swingNote: '변동 범위와 주기입니다. 60..120/4h는 4시간마다 60과 120 사이를 한 번 오갑니다.',
  notSwing: '최저값, 최고값, 주기를 60..120/4h처럼 입력하세요.',
  notLevel: '숫자를 입력하세요. 데이터와 단위가 다르면 단위도 적으세요.',
};

export const stressWords = translated({ en, ko });
