import type { Code } from '../codes/message.ts';
import type { Language, Translated } from '../wording/wording.ts';

/** Why a bar leaves no verdict, as a clause. The warning itself has the figures and the remedy. */
const REASONS: Readonly<Partial<Record<string, Translated>>> = {
  events_without_log: { en: 'a marked motor has no log', ko: '표시한 모터의 로그가 없음' },
  fits_share_data: { en: 'the fits share their data', ko: '같은 데이터를 쓴 결과끼리의 비교임' },
  pooled_temperatures: { en: 'different temperatures are pooled', ko: '온도가 다른 시험이 섞여 있음' },
  mark_follows_log: { en: 'a mark has moved with its log', ko: '표시한 시점이 로그를 따라 움직임' },
  not_comparable: { en: 'the designs were not tested alike', ko: '설계마다 시험 조건이 다름' },
  mode_never_failed: { en: 'no record has that mode', ko: '그 모드의 기록이 없음' },
  modes_left_out: { en: 'a mode could not be fitted', ko: '추정하지 못한 모드가 있음' },
  heat_does_not_shorten_life: { en: 'hotter units did not fail sooner', ko: '온도가 높은 시료가 먼저 고장 나지 않음' },
  stress_does_not_shorten_life: {
    en: 'units under more stress did not fail sooner',
    ko: '스트레스가 높은 시료가 먼저 고장 나지 않음',
  },
  coefficient_contradicted: { en: 'the failures reject a given coefficient', ko: '고장 데이터가 지정한 계수를 기각함' },
  exposure_from_spikes: {
    en: 'a few extreme readings carry the exposure',
    ko: '극단값 몇 개가 누적 스트레스를 좌우함',
  },
  unread_hours_decide: {
    en: 'it hangs on hours with no reading of a stress',
    ko: '스트레스 값이 없는 시간에 따라 판정이 달라짐',
  },
  verdict_in_doubt: { en: 'it hangs on records that are in doubt', ko: '의심스러운 기록에 따라 판정이 달라짐' },
  criteria_laxer: { en: 'the failure criteria are laxer than the design’s', ko: '고장 기준이 설계의 기준보다 느슨함' },
  contradicts_data: { en: 'too many units failed early', ko: '일찍 고장 난 시료가 너무 많음' },
  shape_contradicted: { en: 'the failures reject the assumed β', ko: '고장 데이터가 가정한 β를 기각함' },
  other_distribution_misses: {
    en: 'another distribution fits as well and misses it',
    ko: '비슷하게 잘 맞는 다른 분포로는 미달함',
  },
  pooled_conditions: { en: 'different speeds or loads are pooled', ko: '회전수나 부하가 다른 시험이 섞여 있음' },
  mode_not_judged: { en: 'the logs were not judged for that mode', ko: '로그를 그 모드로 판정하지 않음' },
  // A server also takes a pass away from a stale fit, though no warning says so.
  fit_stale: { en: 'the fit is stale', ko: '재분석이 필요한 결과임' },
} satisfies Partial<Record<Code, Translated>>;

/** The reasons of a verdict's `barred_by`. A code that only an earlier release raised is shown as it is. */
export const barReasons = (codes: readonly string[], language: Language): string =>
  codes.map((code) => REASONS[code]?.[language] ?? code).join('; ');
