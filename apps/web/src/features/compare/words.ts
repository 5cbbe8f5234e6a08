import { translated } from '../../shared/words/language.ts';

const en = {
  note: 'Does one design outlive another, and how sure is that?',
  add: 'Add a design',
  baseline: 'Baseline',
  pin: 'Make it the baseline',
  whichFit: (name: string) => `Fit of ${name}`,
  life: 'Life to compare',
  pick: 'Pick two designs or more',
  pickNote:
    'The first is the baseline. Each comes in with its current fit, and you can then choose another of its fits.',
  pickAnother: 'Add another design to compare it with',
  unanalysed: (names: string) => `These have no fit to compare: ${names}.`,
  unlisted: (names: string) => `These have no current fit of the same mode under the same conditions: ${names}.`,
  noMargin: 'No margin',
  ownService: 'Each fit’s own conditions',
  missionNote: 'A mission carries every fit to the same service, however it was tested.',
  missingFit: 'A fit in this link does not exist on this server.',
  ratios: (name: string, baseline: string) => `${name} against ${baseline}`,
  ratiosNote: (level: string) =>
    `The upright line is the baseline. The bar is the ratio’s ${level} two-sided interval.`,
  marginNote: (margin: string, level: string) =>
    `The upright line is ${margin} of the baseline. The bar begins at the ratio’s ${level} one-sided lower bound.`,
  oneSided: (ratio: string) => `one-sided: at least ×${ratio}`,
  ratio: 'Times the baseline',
  verdicts: { longer: 'Lasts longer', not_worse: 'Not worse', shorter: 'Fails sooner', undecided: 'Cannot tell' },
  withinChance: 'the difference may be chance',
  contourNote: 'Regions that do not overlap point to different distributions.',
  differing: 'Settings that differ',
  same: 'All were fitted with the same settings.',
  setting: 'Setting',
  notCurrent: (names: string) => `Stale or withdrawn, so this may not be the latest word: ${names}.`,
};

const ko: typeof en = {
  note: '어느 설계가 더 오래가는지, 얼마나 확실한지 확인합니다.',
  add: '설계 추가',
  baseline: '기준',
  pin: '기준으로 지정',
  whichFit: (name) => `${name}의 분석 결과`,
  life: '비교할 수명',
  pick: '설계를 둘 이상 고르세요',
  pickNote: '첫 번째가 기준입니다. 각 설계의 현재 결과로 시작하며, 다른 결과로 바꿀 수 있습니다.',
  pickAnother: '비교할 설계를 하나 더 추가하세요',
  unanalysed: (names) => `비교할 분석 결과가 없는 설계: ${names}.`,
  unlisted: (names) => `같은 모드, 같은 사용 조건의 현재 결과가 없어 제외된 설계: ${names}.`,
  noMargin: '지정 안 함',
  ownService: '각 결과의 사용 조건',
  missionNote: '미션을 고르면 시험 조건이 달라도 모든 결과를 같은 사용 조건으로 환산합니다.',
  missingFit: '이 링크의 결과 중 이 서버에 없는 것이 있습니다.',
  ratios: (name, baseline) => `${baseline} 대비 ${name}`,
  ratiosNote: (level) => `세로선이 기준이고, 막대는 수명비의 ${level} 양측 신뢰구간입니다.`,
  marginNote: (margin, level) =>
    `세로선은 기준 수명의 ${margin}이고, 막대는 수명비의 ${level} 단측 하한에서 시작합니다.`,
  oneSided: (ratio) => `단측 하한 ×${ratio}`,
  ratio: '기준 대비 배수',
  verdicts: { longer: '더 오래감', not_worse: '동등 이상', shorter: '더 빨리 고장', undecided: '판단 불가' },
  withinChance: '우연한 차이일 수 있음',
  contourNote: '영역이 겹치지 않으면 분포가 서로 다르다고 볼 수 있습니다.',
  differing: '서로 다른 설정',
  same: '모두 같은 설정으로 분석했습니다.',
  setting: '설정',
  notCurrent: (names) => `재분석이 필요하거나 철회된 결과여서 최신 결론이 아닐 수 있습니다: ${names}.`,
};

export const compareWords = translated({ en, ko });
