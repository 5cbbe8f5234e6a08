import { formatCount, plural } from '../wording/format.ts';

/** `shape` is null where each mode has its own, and `conditions` where the plan has no stress. */
type Plan = {
  target: string;
  level: string;
  shape: string | null;
  conditions: string | null;
  units: number;
  time: string;
  failures: number;
};

const en = {
  answer: (p: Plan) =>
    `To show ${p.target}${p.conditions === null ? '' : ' in service'} with ${p.level} confidence, run ${plural(p.units, 'unit')} for ${p.time}${p.units === 1 ? '' : ' each'}${p.conditions === null ? '' : ` at ${p.conditions}`} with ${p.failures === 0 ? 'no failure' : `at most ${plural(p.failures, 'failure')}`}, assuming ${p.shape === null ? 'each mode’s β' : `that β is ${p.shape}`}.`,
  standsFor: (one: string, service: string) => `${one} on the bench stands for ${service} in service.`,
  limitedBy: (mode: string) => `The mode "${mode}" sets the test, since it is tested least.`,
  steep: (factor: string) =>
    `The test ages a motor ${factor} times as fast as service does. Check the units of the conditions, and that such a test brings no failures of another kind.`,
  mild: 'The bench is milder than service, so the test takes longer than it would under the conditions in service.',
  basis: 'What the plan rests on',
  service: 'In service',
  stresses: 'Given',
  modes: 'The test that each mode needs',
  mode: 'Mode',
  benchUnit: (one: string) => `${one} stands for`,
  size: { units: 'Units', test_time: 'Test time' },
  passing: 'A good design can still fail this test',
  trueLife: (name: string) => `True ${name}`,
  margin: 'Times the target',
  chance: 'Chance of passing',
  chanceByMode:
    'Each chance is for a design that fails by that mode alone. A mode that is tested far beyond its need can fail a design that is good enough, so choose conditions under which the modes need about the same test.',
  otherShapes: 'If the assumed β is wrong',
  trueShape: 'True β',
  confidence: 'Confidence that a pass gives',
  otherCoefficients: 'If a given coefficient is a fifth off',
  coefficient: 'True coefficient',
};

const ko: typeof en = {
  answer: (p) =>
    `${p.shape === null ? '모드별 β' : `β = ${p.shape}`} 가정에서 ${p.conditions === null ? '' : '실사용 '}목표(${p.target})를 신뢰수준 ${p.level}로 입증하려면, 시료 ${formatCount(p.units)}대를 ${p.conditions === null ? '' : `${p.conditions} 조건에서 `}각각 ${p.time} 동안 시험해 고장이 ${p.failures === 0 ? '없어야' : `${formatCount(p.failures)}건 이하여야`} 합니다.`,
  standsFor: (one, service) => `시험대에서 ${one} 동안 소모되는 수명은 실사용 ${service}에 해당합니다.`,
  limitedBy: (mode) => `가장 덜 시험되는 "${mode}" 모드가 시험 규모를 결정합니다.`,
  steep: (factor) =>
    `이 시험에서는 실사용보다 ${factor}배 빨리 열화됩니다. 조건의 단위가 맞는지, 실사용에 없는 고장이 생기지는 않는지 확인하세요.`,
  mild: '시험대 조건이 실사용보다 가벼워, 실사용 조건으로 시험할 때보다 오래 걸립니다.',
  basis: '계획의 전제',
  service: '실사용 조건',
  stresses: '주어진 계수',
  modes: '모드별로 필요한 시험',
  mode: '모드',
  benchUnit: (one) => `${one}의 실사용 환산`,
  size: { units: '시료 수', test_time: '시험 시간' },
  passing: '좋은 설계도 이 시험에 불합격할 수 있습니다',
  trueLife: (name) => `실제 ${name}`,
  margin: '목표 대비 배수',
  chance: '합격 확률',
  chanceByMode:
    '그 모드로만 고장 나는 설계의 합격 확률입니다. 필요 이상으로 시험되는 모드 때문에 충분히 좋은 설계도 불합격할 수 있으므로, 모드별로 필요한 시험이 비슷해지도록 조건을 정하세요.',
  otherShapes: '가정한 β가 틀렸을 때',
  trueShape: '실제 β',
  confidence: '합격 시 실제 신뢰수준',
  otherCoefficients: '주어진 계수가 20% 틀렸을 때',
  coefficient: '실제 계수',
};

export const planLabels = { en, ko };
