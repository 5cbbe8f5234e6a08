import { translated } from '../../shared/words/language.ts';

const en = {
  note: 'How many motors to run, and for how long, to show that a design reaches its target.',
  show: 'What the test must show',
  test: 'The test',
  known: 'What is fixed',
  knowns: { units: 'The motors', test_time: 'The time' },
  ageingTitle: 'From the bench to the road',
  ageing: 'An hour on the bench',
  ageings: {
    hours: 'Counts as an hour in service',
    stresses: 'Counts by its stresses',
    modes: 'Counts differently for each failure mode',
  },
  addMode: 'Add a mode',
  tooFewUnits: 'There must be more motors than failures allowed.',
  fillIn: 'Fill in the fields to get a plan',
};

const ko: typeof en = {
  note: '목표 수명을 입증하려면 몇 대를 얼마 동안 시험해야 하는지 계산합니다.',
  show: '입증할 내용',
  test: '시험 조건',
  known: '정해진 조건',
  knowns: { units: '시료 수', test_time: '시험 시간' },
  ageingTitle: '시험 시간의 실사용 환산',
  ageing: '시험대에서의 1시간',
  ageings: { hours: '실사용 1시간과 같음', stresses: '스트레스에 따라 환산', modes: '고장 모드마다 따로 환산' },
  addMode: '모드 추가',
  tooFewUnits: '허용 고장 수보다 많아야 합니다.',
  fillIn: '값을 채우면 계획이 나옵니다',
};

export const plannerWords = translated({ en, ko });
