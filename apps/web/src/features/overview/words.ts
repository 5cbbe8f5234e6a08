import { translated } from '../../shared/words/language.ts';

const en = {
  note: 'How long each design lasts, and whether that is long enough.',
  b10: 'B10 life',
  trend: 'Trend',
  legend:
    'The dot is the estimate, and the upright line the requirement. The bar reaches to the one-sided bounds at the requirement’s confidence: C90 is 90%.',
  noRequirement: 'No requirement',
  analyse: 'Analyse',
  firstFit: 'First fit',
  sinceLast: (change: string) => `${change} in the last fit`,
  otherAssumption: 'An assumption changed',
  nothingRunning: 'No import or analysis is running.',
  nothingStale: 'Every current fit rests on the latest data.',
  waiting: 'Waiting for review',
  nothingWaiting: 'No draft is waiting.',
  welcome: 'Start with your first test',
  welcomeNote:
    'Import bench logs or a table of failure times. Motorlife finds the failures, fits a Weibull distribution and says how long the design lasts.',
  welcomeViewer: 'There is no data yet. It will show here once an engineer has imported a test.',
  importFirst: 'Import data',
};

const ko: typeof en = {
  note: '설계별 수명과 목표 충족 여부입니다.',
  b10: 'B10 수명',
  trend: '추세',
  legend:
    '점은 추정값, 세로선은 요구사항입니다. 막대의 양 끝은 요구사항의 신뢰수준(C90은 90%)에서 구한 단측 한계입니다.',
  noRequirement: '요구사항 없음',
  analyse: '분석하기',
  firstFit: '첫 결과',
  sinceLast: (change) => `최근 분석에서 ${change}`,
  otherAssumption: '가정이 바뀜',
  nothingRunning: '실행 중인 가져오기나 분석이 없습니다.',
  nothingStale: '모든 현재 결과가 최신 데이터에 근거합니다.',
  waiting: '검토 대기',
  nothingWaiting: '검토를 기다리는 초안이 없습니다.',
  welcome: '첫 시험부터 시작하세요',
  welcomeNote:
    '시험 로그나 고장 시간 표를 가져오면, Motorlife가 고장을 찾아 와이블 분포를 적합하고 설계의 수명을 알려 줍니다.',
  welcomeViewer: '아직 데이터가 없습니다. 엔지니어가 시험 데이터를 가져오면 여기에 표시됩니다.',
  importFirst: '데이터 가져오기',
};

export const overviewWords = translated({ en, ko });
