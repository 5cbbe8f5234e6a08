const en = {
  note: 'How many motors to run, and for how long, to show that a design reaches its target.',
  show: 'What the test must show',
  test: 'The test',
  shape: 'Assumed β',
  shapeNote: 'From earlier tests.',
  known: 'What is fixed',
  knowns: { units: 'The motors', time: 'The time' },
  units: 'Motors on test',
  time: 'Test time for each',
  failures: 'Failures allowed',
  fillIn: 'Fill in the fields to get a plan',
};

const ko: typeof en = {
  note: '목표 수명을 입증하려면 몇 대를 얼마 동안 시험해야 하는지 계산합니다.',
  show: '입증할 내용',
  test: '시험 조건',
  shape: '가정한 β',
  shapeNote: '이전 시험에서 얻은 값.',
  known: '정해진 조건',
  knowns: { units: '시료 수', time: '시험 시간' },
  units: '시험 시료 수',
  time: '시료당 시험 시간',
  failures: '허용 고장 수',
  fillIn: '값을 채우면 계획이 나옵니다',
};

export const plannerWords = { en, ko };
