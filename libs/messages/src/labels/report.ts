import { formatCount } from '../wording/format.ts';

const en = {
  titles: {
    stress: 'Accelerated life analysis',
    modes: 'Life analysis by failure mode',
    comparison: 'Comparison of designs',
  },
  life: (name: string) => `${name} life`,
  captions: {
    papers: {
      weibull: 'On this paper a Weibull distribution is a straight line, whose slope is β.',
      lognormal: 'On this paper a lognormal distribution is a straight line, whose slope is 1/σ.',
      exponential: 'On this paper an exponential distribution is a straight line of slope 1.',
      weibull3: 'Ages are spaced by the time since γ, which makes the fit a straight line, whose slope is β.',
      defective:
        'Heights are spaced by the share of the defective units that has failed, which makes the fit a straight line, whose slope is β. The labels count all units.',
      mixture: 'Each population alone is a straight line. Their mixture bends from one to the other.',
    },
    probability: 'Points near the line mean that the model fits.',
    sharedPaper: 'The other distributions bend on it.',
    entries: 'Units that entered late count only from their entry.',
    targetOffPaper: 'A target before γ, or beyond the defective fraction, has no place on this paper.',
    intervals: 'Failures found at inspections are plotted at the end of their interval.',
    bound:
      'With no failure there is only a bound: the true line lies to the right of the dotted one, at the confidence shown.',
    target: 'A target is judged by a one-sided bound at its own confidence, and not by the other bounds drawn.',
    carried: 'Each unit stands at the age in the mission that its test stands for.',
    byTest: 'Each test is drawn in its own bench time, and the mission in mission time.',
    allTests: 'The model is fitted to all tests at once, suspensions included.',
    slopeAssumed: 'The slope was given, and is not estimated from these units.',
    othersInService: 'The units’ times are carried to the conditions in service for every other stress.',
    meanLevel: 'A logged motor stands at its mean level, with the time there that its test stands for.',
    equivalentLevel: 'The star is at the one steady level that would give the life of the mission.',
    hottest: 'There are too many test temperatures to draw each one, so only the hottest are shown.',
    stress: 'The lines are fitted to all temperatures at once, suspensions included.',
    lives:
      'An arrow marks an interval that has no end, or runs off the chart. Intervals can overlap although the lives differ.',
    firstCurves: (most: number) => `Charts of lines show the first ${most}; the tables have them all.`,
  },
  charts: 'Charts',
  warningsBelow: (count: number) => `${formatCount(count)}, listed below`,
  moreWarnings: (count: number, code: string) =>
    `${formatCount(count)} more of the kind ${code} are in weibull_params.json.`,
  crossCheck: 'Checking B10 in another tool',
  used: (method: string) => `${method} (this report)`,
  whyBoundsDiffer:
    'The method changes the bounds, never the estimate. Fisher matrix bounds, the default of many tools, take the error of the estimate to be normal on a log scale. Likelihood-ratio bounds follow the actual shape of the likelihood. Both are large-sample approximations, and with few failures their lower bound tends to be too high.',
  whyConditional:
    'Conditional bounds are exact for a complete test and for one stopped at a failure, and approximate otherwise. With many failures the three agree.',
  whyAdjusted:
    'Adjusted bounds widen those of the likelihood ratio where a small test makes them too bold. With many failures the three agree.',
  howToMatch: 'To match another tool, choose the same estimation method, bounds, confidence level and sides there.',
  records: 'Life records',
  firstRecords: (shown: number, all: number) =>
    `These are the first ${formatCount(shown)} of ${formatCount(all)} records. life_records.csv has them all.`,
  time: 'Time',
  benchTime: 'Bench time',
  status: 'Status',
  statuses: { failed: 'failed', suspended: 'suspended', interval: 'found failed' },
  count: 'Count',
  entry: 'Entry',
  motor: 'Motor',
  reading: 'Reading',
  threshold: 'Threshold',
  line: 'Line',
  source: 'File and line',
  traces: 'Sensor logs',
  tracesNote:
    'The line is the highest value in each short span of age, and the shade reaches down to the lowest, so that no spike is lost. A gap is a time that could not be judged. The dotted upright line is where the record ends, and a cross marks a failure by this channel.',
  firstTraces: (shown: number, all: number) =>
    `Of ${formatCount(all)} channels, ${formatCount(shown)} are shown: those of suspect suspensions and of failures come first.`,
  provenance: 'Inputs and settings',
  file: 'File',
  firstFiles: (shown: number, all: number) =>
    `These are the first ${formatCount(shown)} of ${formatCount(all)} files. weibull_params.json has them all.`,
  version: 'Version',
  settings: 'Settings',
  reproduce: 'With these files, this version and these settings as a --config file, Motorlife gives the same numbers.',
  reproduceStored:
    'These files hold nothing that people entered, corrected or marked on the server. The fit’s evidence bundle has it all, and motorlife verify finds the same numbers from that.',
};

const ko: typeof en = {
  titles: {
    stress: '가속 수명 분석 보고서',
    modes: '고장 모드별 수명 분석 보고서',
    comparison: '설계 비교 보고서',
  },
  life: (name) => `${name} 수명`,
  captions: {
    papers: {
      weibull: '와이블 확률지에서 와이블 분포는 기울기가 β인 직선이 됩니다.',
      lognormal: '대수정규 확률지에서 대수정규 분포는 기울기가 1/σ인 직선이 됩니다.',
      exponential: '와이블 확률지에서 지수 분포는 기울기가 1인 직선이 됩니다.',
      weibull3: '가로축을 γ 이후의 경과 시간으로 배치했으므로 적합선은 기울기가 β인 직선이 됩니다.',
      defective:
        '세로축을 결함 시료 중 고장 난 비율로 배치했으므로 적합선은 기울기가 β인 직선이 됩니다. 눈금의 숫자는 전체 시료 기준입니다.',
      mixture: '각 모집단은 단독으로는 직선이며, 둘을 섞은 분포는 그 사이에서 꺾입니다.',
    },
    probability: '점이 적합선에 가까울수록 모형이 잘 맞습니다.',
    sharedPaper: '다른 분포는 이 확률지에서 곡선이 됩니다.',
    entries: '도중에 관측을 시작한 시료는 그 시점부터만 반영했습니다.',
    targetOffPaper: 'γ 이전이거나 결함 비율을 넘는 목표는 이 확률지에 표시할 수 없습니다.',
    intervals: '점검에서 발견된 고장은 해당 구간의 끝에 표시했습니다.',
    bound: '고장이 없으면 하한만 알 수 있습니다. 표시된 신뢰수준에서 실제 직선은 점선의 오른쪽에 있습니다.',
    target: '목표는 그림의 다른 한계가 아니라 목표의 신뢰수준에서 구한 단측 한계로 판정합니다.',
    carried: '각 시료는 시험 시간을 미션 기준으로 환산한 시점에 표시했습니다.',
    byTest: '각 시험은 시험대 시간으로, 미션은 미션 기준 시간으로 그렸습니다.',
    allTests: '모형은 관측 중단을 포함한 모든 시험의 데이터에 한꺼번에 적합한 것입니다.',
    slopeAssumed: '기울기는 주어진 값이며, 이 시료들로 추정한 것이 아닙니다.',
    othersInService: '시료의 시간은 다른 스트레스를 모두 사용 조건으로 환산한 값입니다.',
    meanLevel: '로그가 있는 모터는 평균 수준에, 그 수준으로 환산한 시간으로 표시했습니다.',
    equivalentLevel: '별표는 미션과 같은 수명을 주는 일정한 수준입니다.',
    hottest: '시험 온도가 너무 많아 가장 높은 온도 몇 가지만 표시했습니다.',
    stress: '직선은 관측 중단을 포함한 모든 온도의 데이터에 한꺼번에 적합한 것입니다.',
    lives: '화살표는 한계가 없거나 그래프를 벗어나는 구간을 뜻합니다. 수명에 차이가 있어도 구간은 겹칠 수 있습니다.',
    firstCurves: (most) => `선 그래프에는 처음 ${most}개만 표시했으며, 표에는 모두 실려 있습니다.`,
  },
  charts: '그래프',
  warningsBelow: (count) => `${formatCount(count)}건(아래 참조)`,
  moreWarnings: (count, code) => `같은 종류(${code})의 경고 ${formatCount(count)}건은 weibull_params.json에 있습니다.`,
  crossCheck: '다른 도구로 B10 검증하기',
  used: (method) => `${method} (이 보고서)`,
  whyBoundsDiffer:
    '추정값은 방법과 관계없이 같고 신뢰 한계만 다릅니다. 많은 도구의 기본값인 피셔 행렬 방법은 추정 오차가 로그 척도에서 정규분포를 따른다고 가정하고, 우도비 방법은 우도 함수의 실제 모양을 따릅니다. 둘 다 대표본 근사이므로 고장 수가 적으면 하한이 실제보다 높게 나오는 경향이 있습니다.',
  whyConditional:
    '조건부 방법은 전수 고장 시험과 정수 중단 시험에서는 정확하고, 그 밖의 경우에는 근사입니다. 고장 수가 많으면 세 방법의 결과는 일치합니다.',
  whyAdjusted:
    '보정 우도비 한계는 시료가 적어 우도비 한계가 낙관적인 쪽을 넓힌 것입니다. 고장이 많으면 세 방법의 결과가 일치합니다.',
  howToMatch: '다른 도구와 값을 맞추려면 추정 방법, 신뢰 한계 방법, 신뢰수준, 단측/양측 설정을 같게 하세요.',
  records: '수명 기록',
  firstRecords: (shown, all) =>
    `기록 ${formatCount(all)}건 중 처음 ${formatCount(shown)}건입니다. 전체는 life_records.csv에 있습니다.`,
  time: '시간',
  benchTime: '시험 시간',
  status: '상태',
  statuses: { failed: '고장', suspended: '관측 중단', interval: '점검 시 고장' },
  count: '수량',
  entry: '관측 시작',
  motor: '모터',
  reading: '측정값',
  threshold: '기준값',
  line: '행',
  source: '파일과 행',
  traces: '센서 로그',
  tracesNote:
    '순간적인 튐도 빠지지 않도록 짧은 구간마다 최댓값을 선으로, 최솟값까지를 음영으로 그렸습니다. 끊긴 곳은 판정할 수 없었던 구간입니다. 세로 점선은 기록이 끝난 시점이고, × 표시는 이 채널로 판정한 고장입니다.',
  firstTraces: (shown, all) =>
    `채널 ${formatCount(all)}개 중 ${formatCount(shown)}개를 표시했으며, 의심스러운 관측 중단과 고장을 우선했습니다.`,
  provenance: '입력 파일과 설정',
  file: '파일',
  firstFiles: (shown, all) =>
    `파일 ${formatCount(all)}개 중 처음 ${formatCount(shown)}개입니다. 전체는 weibull_params.json에 있습니다.`,
  version: '버전',
  settings: '설정',
  reproduce: '같은 파일과 같은 버전에서 이 설정을 --config 파일로 지정하면 같은 수치를 얻습니다.',
  reproduceStored:
    '서버에서 입력, 정정, 표시한 내용은 이 파일들에 없습니다. 이 결과의 증빙 묶음에는 모두 들어 있어 motorlife verify로 같은 수치를 재현할 수 있습니다.',
};

export const reportLabels = { en, ko };
