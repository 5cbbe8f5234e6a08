import { formatCount } from '../format.ts';
import { plural } from './plural.ts';

const en = {
  title: 'Target',
  verdicts: { met: 'met', missed: 'missed', not_shown: 'not shown' },
  met: (target: string, name: string, bound: string) => `The target ${target} is met: ${name} is ${bound}.`,
  missed: (target: string, name: string, bound: string) => `The target ${target} is missed: ${name} is ${bound}.`,
  notShown: (target: string, name: string, bound: string) =>
    `The data cannot tell whether the target ${target} is met: they show only that ${name} is ${bound}.`,
  unknown: (target: string) => `The data cannot tell whether the target ${target} is met.`,
  bound: 'Lower bound',
  oneSided: (life: string, level: string) => `${life} (${level} one-sided, which the verdict uses)`,
  demonstrated: 'Demonstrated',
  reliability: (share: string, life: string, level: string) =>
    `reliability of at least ${share} at ${life}, with ${level} confidence`,
  toShow: 'To show it',
  runOn: (survivors: number, time: string) =>
    `run ${survivors === 1 ? 'the survivor' : `each of the ${plural(survivors, 'survivor')}`} ${time} more without a failure`,
  moreUnits: 'test more units: running these for longer would not be enough',
  noneRunning: 'test more units: none of these is still running',
  ifShape: (shape: string) => `If β is ${shape}`,
  otherVerdict: (verdict: string, lower: string) => `${verdict} (lower bound ${lower})`,
  hangsOnShape: 'That verdict depends on the assumed β.',
};

const ko: typeof en = {
  title: '목표',
  verdicts: { met: '충족', missed: '미달', not_shown: '입증 안 됨' },
  met: (target, name, bound) => `${name} 수명이 ${bound}이므로 목표(${target})를 충족합니다.`,
  missed: (target, name, bound) => `${name} 수명이 ${bound}이므로 목표(${target})에 미달합니다.`,
  notShown: (target, name, bound) =>
    `이 데이터로는 목표(${target})의 충족 여부를 판단할 수 없으며, ${name} 수명이 ${bound}이라는 것만 입증됩니다.`,
  unknown: (target) => `이 데이터로는 목표(${target})의 충족 여부를 판단할 수 없습니다.`,
  bound: '신뢰 하한',
  oneSided: (life, level) => `${life} (${level} 단측, 판정에 쓰는 값)`,
  demonstrated: '입증된 신뢰도',
  reliability: (share, life, level) => `${life} 시점에 ${share} 이상 (신뢰수준 ${level})`,
  toShow: '입증하려면',
  runOn: (survivors, time) => `생존 시료 ${formatCount(survivors)}대를 각각 ${time} 더 고장 없이 운전`,
  moreUnits: '시료 추가 필요 (지금 시료의 시험을 연장하는 것만으로는 입증 불가)',
  noneRunning: '시료 추가 필요 (운전 중인 시료가 없음)',
  ifShape: (shape) => `β = ${shape}일 때`,
  otherVerdict: (verdict, lower) => `${verdict} (하한 ${lower})`,
  hangsOnShape: '이 판정은 가정한 β에 따라 달라집니다.',
};

export const targetLabels = { en, ko };
