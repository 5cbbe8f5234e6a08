import { MODEL_SETTINGS, modeModels } from './model.ts';
import { setting, type ValuesOf } from './setting.ts';
import { CONFIDENCE_LIMITS, readEquivalent, readTarget } from './target.ts';
import { boolean, choice, list, number, pairs, percent, ratio, repeatable, text, textOfForm, time } from './values.ts';

/** A text that `read` understands. It is kept as it was written, so that settings parse to themselves. */
const readableBy = (read: (text: string) => unknown, allowed: string) =>
  textOfForm(allowed, (typed) => (read(typed) === undefined ? undefined : typed.trim()));

/** How records become a result. These belong to an analysis. */
export const FITTING_SETTINGS = {
  analysis: setting({
    type: choice({
      weibull: {
        label: { en: 'Life as tested', ko: '시험 조건 수명' },
        note: {
          en: 'One distribution for the whole motor, or for one mode.',
          ko: '모터 전체 또는 한 모드에 분포 하나를 적합합니다.',
        },
      },
      modes: {
        label: { en: 'By failure mode', ko: '고장 모드별' },
        note: {
          en: 'A fit for each failure mode, and the whole motor from them.',
          ko: '고장 모드마다 적합하고, 이를 합쳐 모터 전체를 구합니다.',
        },
      },
      arrhenius: {
        label: { en: 'Arrhenius', ko: '아레니우스' },
        note: {
          en: 'Tests at several temperatures, carried to the one in service.',
          ko: '여러 온도의 시험을 사용 온도로 환산합니다.',
        },
      },
      stress: {
        label: { en: 'Life in service', ko: '실사용 수명' },
        note: {
          en: 'Hours under the stresses of the test, carried to a mission.',
          ko: '시험 스트레스에서의 운전시간을 미션의 시간으로 환산합니다.',
        },
      },
    }),
    default: 'weibull',
    section: 'questions',
    label: { en: 'Kind of analysis', ko: '분석 종류' },
    help: { en: 'what is fitted', ko: '적합할 모형' },
  }),
  use_temperature: setting({
    type: number({ min: -100, max: 500, unit: '°C' }),
    section: 'questions',
    label: { en: 'Temperature in service', ko: '사용 온도' },
    help: {
      en: 'for a fit across temperatures: the temperature in service, in °C',
      ko: '가속 수명 분석의 사용 온도(°C)',
    },
    placeholder: 'celsius',
  }),
  confidence_level: setting({
    type: ratio({ ...CONFIDENCE_LIMITS, allowed: '0.50 … 0.99 (50% … 99%)' }),
    default: 0.9,
    section: 'fit',
    label: { en: 'Confidence level', ko: '신뢰수준' },
    help: { en: '0.80 to 0.99, or with a target from 0.50', ko: '0.80~0.99, 목표가 있으면 0.50부터' },
  }),
  sides: setting({
    type: choice({
      two: { label: { en: 'Both sides', ko: '양측' } },
      lower: { label: { en: 'The lower side only', ko: '하한만' } },
    }),
    default: 'two',
    section: 'fit',
    label: { en: 'Bounds on', ko: '신뢰 한계' },
    help: { en: 'which bounds are given; two have equal tails', ko: '구할 신뢰 한계. 양측이면 두 꼬리의 확률이 같음' },
  }),
  estimation_method: setting({
    type: choice({
      mle: { label: { en: 'Maximum likelihood', ko: '최대우도법' } },
      rr: { label: { en: 'Rank regression, X on Y', ko: '순위 회귀(X on Y)' } },
      rry: { label: { en: 'Rank regression, Y on X', ko: '순위 회귀(Y on X)' } },
    }),
    default: 'mle',
    section: 'fit',
    label: { en: 'Estimation method', ko: '추정 방법' },
    help: { en: 'how β and η are estimated', ko: 'β와 η의 추정 방법' },
  }),
  ranks: setting({
    type: choice({
      benard: { label: { en: 'Benard’s approximation', ko: 'Benard 근사' } },
      exact: { label: { en: 'Exact', ko: '정확한 값' } },
    }),
    default: 'benard',
    section: 'fit',
    label: { en: 'Median ranks', ko: '중앙 순위' },
    help: { en: 'the median ranks of a regression', ko: '순위 회귀에 쓰는 중앙 순위' },
  }),
  ties: setting({
    type: choice({
      each: { label: { en: 'A point for each', ko: '고장마다 한 점' } },
      highest: { label: { en: 'One, at the highest rank', ko: '최고 순위에 한 점' } },
    }),
    default: 'each',
    section: 'fit',
    label: { en: 'Tied failures', ko: '동시 고장' },
    help: { en: 'the points of tied failures', ko: '동시에 난 고장의 타점 방법' },
  }),
  bounds: setting({
    type: choice({
      conditional: { label: { en: 'Conditional', ko: '조건부' } },
      adjusted: { label: { en: 'Adjusted likelihood ratio', ko: '보정 우도비' } },
      likelihood_ratio: { label: { en: 'Likelihood ratio', ko: '우도비' } },
      fisher: { label: { en: 'Fisher matrix', ko: '피셔 행렬' } },
    }),
    section: 'fit',
    label: { en: 'Method of the bounds', ko: '신뢰 한계 계산법' },
    help: {
      en: 'how confidence bounds are found; by default conditional, or adjusted where that does not apply',
      ko: '신뢰 한계 계산법. 기본은 조건부이고, 조건부를 쓸 수 없으면 보정 우도비',
    },
  }),
  shape: MODEL_SETTINGS.shape,
  mode: setting({
    type: text('NAME'),
    section: 'fit',
    label: { en: 'One failure mode only', ko: '한 고장 모드만' },
    note: { en: 'Other failures then count as suspensions.', ko: '다른 고장은 관측 중단으로 처리합니다.' },
    help: {
      en: 'one failure mode to fit; the others become suspensions',
      ko: '적합할 고장 모드 하나. 나머지 고장은 관측 중단으로 처리',
    },
    placeholder: 'name',
  }),
  b_life: setting({
    type: list(percent({ above: 0, below: 100 })),
    default: [],
    section: 'questions',
    label: { en: 'Further B-lives', ko: '추가 B 수명' },
    help: { en: 'the percents of B-lives beside B1, B10 and B50', ko: 'B1, B10, B50 외에 구할 B 수명의 백분율' },
    placeholder: 'percents',
  }),
  age: setting({
    type: list(time({ min: 0 })),
    default: [],
    section: 'questions',
    label: { en: 'Ages', ko: '현재 사용량' },
    help: {
      en: "predict the reliability of a motor that has survived this long, in the data's time unit",
      ko: '이만큼 쓰고도 고장 나지 않은 모터의 신뢰도를 예측(데이터의 시간 단위)',
    },
    placeholder: 'times',
  }),
  horizon: setting({
    type: list(time({ above: 0 })),
    default: [],
    section: 'questions',
    label: { en: 'Horizons', ko: '예측 기간' },
    help: {
      en: "predict reliability and forecast failures over this much more time, in the data's time unit",
      ko: '앞으로 이 기간의 신뢰도와 고장 대수를 예측(데이터의 시간 단위)',
    },
    placeholder: 'times',
  }),
  target: setting({
    type: repeatable(readableBy(readTarget, 'b10=5000, r90=5000, b10=200000km, r90c80=5000 (C: 50 … 99)')),
    section: 'questions',
    label: { en: 'Life target', ko: '목표 수명' },
    help: {
      en: 'a life target, such as b10=5000, r90=5000, b10=200000km or, with its own confidence, r90c80=5000',
      ko: '목표 수명. 예: b10=5000, r90=5000, b10=200000km, 신뢰수준을 따로 정하려면 r90c80=5000',
    },
    placeholder: 'life',
    listField: 'targets',
  }),
  equivalent: setting({
    type: readableBy(readEquivalent, 'km=40, years=0.002, years=1/500'),
    section: 'questions',
    label: { en: 'Equivalent in service', ko: '실사용 환산' },
    help: {
      en: 'what one unit of test time stands for, such as km=40',
      ko: '시험 시간 1단위에 해당하는 실사용량. 예: km=40',
    },
    placeholder: 'unit=factor',
  }),
  monte_carlo: setting({
    type: boolean(),
    default: false,
    section: 'fit',
    label: { en: 'Monte Carlo', ko: '몬테카를로' },
    note: {
      en: 'It shows how far the estimates scatter in a test of this size.',
      ko: '이 규모의 시험에서 추정값이 얼마나 흩어지는지 보여 줍니다.',
    },
    help: { en: 'simulate the test again from the fit', ko: '적합 결과로 시험을 반복 모의실험' },
  }),
  iterations: setting({
    type: number({ min: 1, max: 10_000_000, isWhole: true }),
    default: 10_000,
    section: 'fit',
    label: { en: 'Iterations', ko: '반복 횟수' },
    help: { en: 'the number of Monte Carlo tests', ko: '몬테카를로 모의 시험 횟수' },
    placeholder: 'count',
  }),
  seed: setting({
    type: number({ min: 0, max: 2 ** 32 - 1, isWhole: true }),
    default: 1,
    section: 'fit',
    label: { en: 'Seed', ko: '시드' },
    help: { en: 'the seed of Monte Carlo: a whole number below 2³²', ko: '몬테카를로 시드. 2³² 미만의 정수' },
  }),
  language: setting({
    type: choice({
      en: { label: { en: 'English', ko: '영어' } },
      ko: { label: { en: 'Korean', ko: '한국어' } },
    }),
    default: 'en',
    section: 'output',
    label: { en: 'Language', ko: '언어' },
    help: { en: 'the language of messages, charts and reports', ko: '메시지, 차트, 보고서, 도움말의 언어' },
  }),
  // These have no default, so that the settings of a fit that uses none are those that earlier releases stored.
  distribution: MODEL_SETTINGS.distribution,
  shape_range: MODEL_SETTINGS.shape_range,
  stress: MODEL_SETTINGS.stress,
  use: setting({
    type: pairs('COLUMN=VALUE, "temperature_c=130"'),
    section: 'questions',
    label: { en: 'Conditions in service', ko: '사용 조건' },
    help: {
      en: 'the level of each stress in service, as COLUMN=VALUE',
      ko: '실사용에서의 스트레스 수준을 각각 열=값 형식으로 지정',
    },
    placeholder: 'column=value',
  }),
  mission: setting({
    type: text('FILE'),
    section: 'questions',
    label: { en: 'Mission', ko: '미션' },
    help: {
      en: 'the conditions in service: a table with a share or hours for each, or the log of a drive',
      ko: '실사용 조건. 조건별 비율이나 시간을 적은 표, 또는 주행 로그',
    },
    placeholder: 'file',
  }),
  modes: setting({
    type: modeModels,
    section: 'questions',
    label: { en: 'Models of the modes', ko: '모드별 모형' },
    help: {
      en: "each failure mode's own stress, distribution, shape or shape_range",
      ko: '고장 모드마다 따로 지정하는 stress, distribution, shape, shape_range',
    },
    placeholder: 'json',
  }),
};

export type FittingSettings = ValuesOf<typeof FITTING_SETTINGS>;
