import { formatCount, plural } from '../wording/format.ts';

type Plan = { target: string; level: string; shape: string; units: number; time: string; failures: number };

const en = {
  answer: (p: Plan) =>
    `To show ${p.target} with ${p.level} confidence, run ${plural(p.units, 'unit')} for ${p.time}${p.units === 1 ? '' : ' each'} with ${p.failures === 0 ? 'no failure' : `at most ${plural(p.failures, 'failure')}`}, assuming that β is ${p.shape}.`,
  passing: 'A good design can still fail this test',
  trueLife: (name: string) => `True ${name}`,
  margin: 'Times the target',
  chance: 'Chance of passing',
  otherShapes: 'If the assumed β is wrong',
  trueShape: 'True β',
  confidence: 'Confidence that a pass gives',
};

const ko: typeof en = {
  answer: (p) =>
    `β = ${p.shape} 가정에서 목표(${p.target})를 신뢰수준 ${p.level}로 입증하려면, 시료 ${formatCount(p.units)}대를 각각 ${p.time} 동안 시험해 고장이 ${p.failures === 0 ? '없어야' : `${formatCount(p.failures)}건 이하여야`} 합니다.`,
  passing: '좋은 설계도 이 시험에 불합격할 수 있습니다',
  trueLife: (name) => `실제 ${name}`,
  margin: '목표 대비 배수',
  chance: '합격 확률',
  otherShapes: '가정한 β가 틀렸을 때',
  trueShape: '실제 β',
  confidence: '합격 시 실제 신뢰수준',
};

export const planLabels = { en, ko };
