import { formatCount, plural } from '../wording/format.ts';

/** How the failures before a target's life were counted. */
interface Counted {
  /** The one mode that counts. */
  readonly mode: string | undefined;
  /** The use temperature to which the ages were carried. */
  readonly carriedTo: string | undefined;
  /** Whether more may have failed by then, between two inspections. */
  readonly isAtLeast: boolean;
}

const en = {
  title: 'Target',
  verdicts: { met: 'met', missed: 'missed', not_shown: 'not shown' },
  met: (target: string, name: string, bound: string) => `The target ${target} is met: ${name} is ${bound}.`,
  missed: (target: string, name: string, bound: string) => `The target ${target} is missed: ${name} is ${bound}.`,
  notShown: (target: string, name: string, bound: string) =>
    `The data cannot tell whether the target ${target} is met: they show only that ${name} is ${bound}.`,
  unknown: (target: string) => `The data cannot tell whether the target ${target} is met.`,
  unset: (target: string, name: string) =>
    `The data cannot tell whether the target ${target} is met: they set no lower bound on ${name}.`,
  barred: (target: string, reasons: string) => `The target ${target} is not shown: ${reasons}.`,
  tally: (met: number, targets: number) =>
    met === targets
      ? 'Every target is met.'
      : `${met === 0 ? 'None' : `Only ${met}`} of the ${targets} targets ${met > 1 ? 'are' : 'is'} met.`,
  atLevel: (target: string, level: string) => `${target} with ${level} confidence`,
  failedBefore(units: number, life: string, { mode, carriedTo, isAtLeast }: Counted) {
    const subject = units === 0 ? 'No unit' : plural(units, 'unit');
    const verb = isAtLeast ? `${units > 1 ? 'are' : 'is'} known to have failed` : 'failed';
    const ofMode = mode === undefined ? '' : ` in the mode "${mode}"`;
    return `${subject} ${verb}${ofMode} by ${life}${carriedTo === undefined ? '' : `, with ages carried to ${carriedTo}`}.`;
  },
  noneThatOld: 'No unit has run that long.',
  noneStandsFor: 'No unit’s test stands for that long.',
  noneStandsForIn: (modes: string) => `For ${modes}, no unit’s test stands for that long.`,
  range: (name: string, lowest: string, highest: string | null) =>
    highest === null
      ? `Depending on the records in doubt, ${name} may be anything from ${lowest} up.`
      : `Depending on the records in doubt, ${name} is from ${lowest} to ${highest}.`,
  rangeUnknown: (name: string) => `Whether ${name} can be estimated at all depends on the records in doubt.`,
  bound: 'Bound',
  verdict: 'Verdict',
  boundOn: (name: string, bound: string) => `${name} is ${bound}`,
  noBoundOn: (name: string) => `The data set no lower bound on ${name}`,
  overruled: (bound: string) => `Not to be relied on: ${bound}`,
  otherBounds: 'For a target, go by the bound beside its verdict, which is one-sided at the target’s own confidence.',
  demonstrated: 'Demonstrated',
  reliability: (share: string, life: string, level: string) =>
    `reliability of at least ${share} at ${life}, with ${level} confidence`,
  toShow: 'To show it',
  runOn: (survivors: number, time: string) =>
    `run ${survivors === 1 ? 'the survivor' : `each of the ${plural(survivors, 'survivor')}`} ${time} more without a failure`,
  onBench: (advice: string) => `${advice}, in bench time and under the conditions so far`,
  onDate: (advice: string, date: string) => `${advice}, which at their pace so far takes until ${date}`,
  atWorst: (advice: string, units: number) => `${advice}; this takes ${plural(units, 'unit')} in doubt as failed`,
  settleDoubts: 'settle the records in doubt, or test more units',
  moreUnits: 'test more units: running these for longer would not be enough',
  noneRunning: 'test more units: none of these is still running',
  ifShape: (shape: string) => `If β is ${shape}`,
  otherVerdict: (verdict: string, bound: string) => `${verdict}. ${bound}`,
  ifInstead: 'If instead',
  lowerAt: (name: string, level: string) => `${name} at least (${level})`,
  hangsOn: (names: string) => `That verdict depends on the assumed ${names}.`,
  coefficientOf: (symbol: string, column: string) => `${symbol} for ${column}`,
};

const ko: typeof en = {
  title: '목표',
  verdicts: { met: '충족', missed: '미달', not_shown: '입증 안 됨' },
  met: (target, name, bound) => `${name} 수명이 ${bound}이므로 목표(${target})를 충족합니다.`,
  missed: (target, name, bound) => `${name} 수명이 ${bound}이므로 목표(${target})에 미달합니다.`,
  notShown: (target, name, bound) =>
    `이 데이터로는 목표(${target})의 충족 여부를 판단할 수 없으며, ${name} 수명이 ${bound}이라는 것만 입증됩니다.`,
  unknown: (target) => `이 데이터로는 목표(${target})의 충족 여부를 판단할 수 없습니다.`,
  unset: (target, name) =>
    `이 데이터로는 ${name} 수명의 하한이 정해지지 않아 목표(${target})의 충족 여부를 판단할 수 없습니다.`,
  barred: (target, reasons) => `목표(${target})는 입증되지 않았습니다. 이유: ${reasons}.`,
  tally: (met, targets) =>
    met === targets
      ? '모든 목표를 충족합니다.'
      : `목표 ${targets}개 중 ${met === 0 ? '충족한 것이 없습니다' : `${met}개만 충족합니다`}.`,
  atLevel: (target, level) => `${target}, 신뢰수준 ${level}`,
  failedBefore(units, life, { mode, carriedTo, isAtLeast }) {
    const when = `${carriedTo === undefined ? '' : `${carriedTo} 기준으로 환산하면 `}${life}까지`;
    const ofMode = mode === undefined ? '' : ` "${mode}" 모드로`;
    const subject = isAtLeast ? '고장 난 것이 확인된 시료는' : '고장 난 시료는';
    return `${when}${ofMode} ${subject} ${units === 0 ? '없습니다' : `${formatCount(units)}대입니다`}.`;
  },
  noneThatOld: '그 시점에 도달한 시료는 없습니다.',
  noneStandsFor: '환산 시간이 그 시점에 도달한 시료는 없습니다.',
  noneStandsForIn: (modes) => `${modes} 모드는 환산 시간이 그 시점에 도달한 시료가 없습니다.`,
  range: (name, lowest, highest) =>
    highest === null
      ? `의심스러운 기록이 어떻게 확인되느냐에 따라 ${name} 수명은 ${lowest} 이상의 어느 값이든 될 수 있습니다.`
      : `의심스러운 기록이 어떻게 확인되느냐에 따라 ${name} 수명은 ${lowest} ~ ${highest}입니다.`,
  rangeUnknown: (name) => `${name} 수명을 추정할 수 있는지부터 의심스러운 기록에 달려 있습니다.`,
  bound: '신뢰 한계',
  verdict: '판정',
  boundOn: (name, bound) => `${name} 수명은 ${bound}`,
  noBoundOn: (name) => `이 데이터로는 ${name} 수명의 하한이 정해지지 않음`,
  overruled: (bound) => `근거로 쓸 수 없는 값: ${bound}`,
  otherBounds: '목표에 대해서는 판정 옆의 값을 쓰세요. 그 값은 목표의 신뢰수준에서 구한 단측 한계입니다.',
  demonstrated: '입증된 신뢰도',
  reliability: (share, life, level) => `${life} 시점에 ${share} 이상 (신뢰수준 ${level})`,
  toShow: '입증하려면',
  runOn: (survivors, time) => `생존 시료 ${formatCount(survivors)}대를 각각 ${time} 더 고장 없이 운전`,
  onBench: (advice) => `${advice} (시험대 시간, 지금까지와 같은 조건)`,
  onDate: (advice, date) => `${advice} (지금까지의 속도라면 ${date}까지)`,
  atWorst: (advice, units) => `${advice}, 의심스러운 시료 ${formatCount(units)}대는 고장으로 간주`,
  settleDoubts: '의심스러운 기록을 확인하거나 시료 추가 필요',
  moreUnits: '시료 추가 필요 (지금 시료의 시험을 연장하는 것만으로는 입증 불가)',
  noneRunning: '시료 추가 필요 (운전 중인 시료가 없음)',
  ifShape: (shape) => `β = ${shape}일 때`,
  otherVerdict: (verdict, bound) => `${verdict}. ${bound}`,
  ifInstead: '가정을 바꾸면',
  lowerAt: (name, level) => `${name} 하한 (${level})`,
  hangsOn: (names) => `이 판정은 가정한 ${names}에 따라 달라집니다.`,
  coefficientOf: (symbol, column) => `${column}의 ${symbol}`,
};

export const targetLabels = { en, ko };
