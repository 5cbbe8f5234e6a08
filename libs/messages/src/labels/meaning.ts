import type { Voice } from '../wording/wording.ts';

const en = {
  early:
    'β is below 1: the failure rate falls with age. These are early failures, which point to manufacturing or assembly defects.',
  wear_out:
    'β is above 1: the failure rate rises with age. This is wear-out, such as fatigue, corrosion or insulation ageing.',
  nearOne:
    'β is near 1: the failure rate hardly changes with age. These are random failures, such as from shock or overload.',
  unclear: (lower: string, upper: string) =>
    `β could be anywhere from ${lower} to ${upper}, which includes 1: the data are too few to tell random failures (shock, overload) from early failures or wear-out.`,
  disputedShape: (shape: string, lower: string, upper: string) =>
    `The estimate of β, ${shape}, disagrees with its bounds from the likelihood, ${lower} to ${upper}, so no failure pattern can be named. Look at the probability plot for a stray failure or a bend.`,
  assumed: (shape: string) =>
    `β = ${shape} is assumed, not estimated. The bounds leave out any doubt about it, and hold only if it is right.`,
  goodCorrelation: (value: string, paper: string) =>
    `The correlation, ${value}, is good (0.95 or more): the failures lie close to a straight line on ${paper} paper.`,
  poorCorrelation: (value: string) =>
    `The correlation, ${value}, is below 0.95: the failures stray from a straight line. Look at the probability plot for a bend, which suggests mixed failure modes.`,
  fewPoints: 'So few points can give a high or a low correlation by chance.',
  twoPoints:
    'The correlation says nothing here: the plot has points at only two times, which any distribution can fit.',
  loneBound: (level: string, half: string, v: Voice) =>
    `Each end of a ${level} two-sided interval is a ${half} one-sided bound. For a ${level} one-sided bound, use ${v.setting('sides', 'lower')}.`,
  noCorrelation: 'There is no correlation, since it needs failures at two different times.',
  bLives:
    'B1, B10 and B50 are the ages by which 1%, 10% and 50% of units fail. Use B1 for safety-critical parts, B10 for design life and warranty, and B50 for planning spares.',
  extrapolated: (names: string, longest: string) =>
    `Beyond the longest time observed (${longest}), and so extrapolated: ${names}.`,
  smallSample: (v: Voice) =>
    `Below 30 units, MLE tends to put β too high. Rank regression (${v.setting('estimation_method', 'rr')}) is steadier there, but uses suspensions poorly.`,
  fewFailures:
    'MLE suits these data, since rank regression uses suspensions poorly. With under 30 failures it tends to put β a little high.',
  largeSample:
    'With 30 units or more, MLE is the better method: its bias in β is small and it uses suspensions in full.',
  intervals: 'Failures known only to lie between inspections need MLE: rank regression cannot rank them.',
  regressionWithSuspensions: (v: Voice) =>
    `Rank regression is steadier than MLE below 30 units, but uses only the order of suspensions, not their times. Compare with ${v.setting('estimation_method', 'mle')}.`,
  regressionSmall: 'Rank regression suits a complete sample of under 30 units, where MLE tends to put β too high.',
  regressionLarge: (v: Voice) =>
    `With 30 units or more, MLE (${v.setting('estimation_method', 'mle')}) is more precise than rank regression.`,
};

const ko: typeof en = {
  early: 'β가 1보다 작아 고장률이 시간이 갈수록 낮아집니다. 제조나 조립 결함을 의심할 수 있는 초기 고장입니다.',
  wear_out: 'β가 1보다 커서 고장률이 시간이 갈수록 높아집니다. 피로, 부식, 절연 열화 같은 마모 고장입니다.',
  nearOne: 'β가 1에 가까워 고장률이 시간에 따라 거의 변하지 않습니다. 충격이나 과부하 같은 우발 고장입니다.',
  unclear: (lower, upper) =>
    `β의 신뢰구간(${lower} ~ ${upper})이 1을 포함합니다. 데이터가 부족해 우발 고장(충격, 과부하)인지 초기 고장이나 마모 고장인지 구분할 수 없습니다.`,
  disputedShape: (shape, lower, upper) =>
    `β의 추정값(${shape})이 우도로 구한 신뢰구간(${lower} ~ ${upper})과 어긋나 고장 유형을 판단할 수 없습니다. 확률도에 동떨어진 점이나 꺾인 곳이 있는지 확인하세요.`,
  assumed: (shape) =>
    `형상 모수(β = ${shape})는 추정값이 아니라 가정한 값입니다. 신뢰 한계에는 β의 불확실성이 빠져 있으므로 이 가정이 맞을 때만 유효합니다.`,
  goodCorrelation: (value, paper) =>
    `상관계수(${value})가 0.95 이상으로 양호합니다. 고장 시점이 ${paper} 확률지의 직선에 잘 맞습니다.`,
  poorCorrelation: (value) =>
    `상관계수(${value})가 0.95 미만으로, 고장 시점이 직선에서 벗어납니다. 확률도가 꺾여 있다면 여러 고장 모드가 섞였을 수 있습니다.`,
  fewPoints: '다만 점의 수가 이렇게 적으면 상관계수는 우연히 높거나 낮게 나올 수 있습니다.',
  twoPoints: '확률도의 점이 두 시점에만 있으면 어떤 분포든 맞출 수 있으므로, 이 상관계수는 의미가 없습니다.',
  loneBound: (level, half, v) =>
    `${level} 양측 구간의 하한은 ${half} 단측 하한과 같습니다. ${level} 단측 하한은 ${v.setting('sides', 'lower')} 옵션으로 구하세요.`,
  noCorrelation: '상관계수는 서로 다른 고장 시간이 둘 이상 있어야 구할 수 있습니다.',
  bLives:
    'B1, B10, B50은 각각 전체의 1%, 10%, 50%가 고장 나는 시점입니다. B1은 안전 부품에, B10은 설계 수명과 보증에, B50은 예비품 계획에 씁니다.',
  extrapolated: (names, longest) => `${names} 값은 가장 긴 관측 시간(${longest})을 넘어선 외삽값입니다.`,
  smallSample: (v) =>
    `시료가 30대 미만이면 MLE는 β를 크게 추정하는 경향이 있습니다. 순위 회귀(${v.setting('estimation_method', 'rr')})가 더 안정적이지만 관측 중단 정보를 충분히 쓰지 못합니다.`,
  fewFailures:
    '순위 회귀는 관측 중단 정보를 충분히 쓰지 못하므로 이 데이터에는 MLE가 알맞습니다. 다만 고장이 30건 미만이면 β가 다소 크게 나오는 경향이 있습니다.',
  largeSample: '시료가 30대 이상이면 MLE가 더 낫습니다. β의 편향이 작고 관측 중단 정보를 모두 반영합니다.',
  intervals: '점검과 점검 사이에 일어난 고장은 순위를 매길 수 없으므로 순위 회귀가 아닌 MLE로 추정해야 합니다.',
  regressionWithSuspensions: (v) =>
    `순위 회귀는 시료가 30대 미만일 때 MLE보다 안정적이지만, 관측 중단의 시간은 쓰지 않고 순서만 반영합니다. ${v.setting('estimation_method', 'mle')}의 결과와 비교하세요.`,
  regressionSmall:
    '관측 중단이 없는 30대 미만의 표본에서는 MLE가 β를 크게 추정하는 경향이 있어 순위 회귀가 알맞습니다.',
  regressionLarge: (v) =>
    `시료가 30대 이상이면 순위 회귀보다 MLE(${v.setting('estimation_method', 'mle')})가 더 정밀합니다.`,
};

export const meaningLabels = { en, ko };
