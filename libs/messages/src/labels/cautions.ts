import { markKo, marks } from '../wording/controls.ts';
import { formatCount } from '../wording/format.ts';
import type { Voice } from '../wording/wording.ts';

const en = {
  caution: 'Caution',
  ended_early: (suspect: number, suspensions: number, v: Voice) =>
    `${formatCount(suspect)} of the ${formatCount(suspensions)} suspensions may be failures: the log ended early, with no reason given. If so, the life shown is too long. Say how each motor ended with ${marks(v)}.`,
  unseen: (motors: string, v: Voice) =>
    `A failure may have gone unseen while ${motors} could not be judged. If so, the life shown is too long. Give any such failure with ${marks(v)}.`,
  sensors_lost: (motors: string, v: Voice) =>
    `The sensors of ${motors} failed for good, which counts as a suspension. If a motor failed with them, the life shown is too long: say so with ${marks(v)}.`,
  spikes: (motors: string, v: Voice) =>
    `The failure of ${motors} rests on a single sample. If that was a spike, the life shown is too short: pass over spikes with ${v.setting('hold')}.`,
  modes_left_out: (modes: string) =>
    `The whole motor's life is too long: it leaves out ${modes}, which could not be fitted.`,
  estimate_outside_bounds: (v: Voice) =>
    `A regression estimate lies outside its bounds, which come from the likelihood. Compare with ${v.setting('estimation_method', 'mle')}.`,
  more: (count: number) => `(and ${formatCount(count)} more of this kind)`,
  inShort: {
    dead_on_arrival:
      'Failures at age 0 are left out of the fit. If they were real, more units fail than these figures say.',
    all_failed_assumed: 'A table has no status column, so each of its rows counts as a failure.',
    pooled_temperatures: 'Tests at different temperatures are pooled, so these lives hold at no one temperature.',
    approximate_bounds: 'With so few failures, bounds of this kind can be too narrow. Leave a margin.',
    modes_spread:
      'When each mode struck between inspections is inferred from the fit, so the bounds are somewhat too narrow. Leave a margin.',
    not_comparable: 'The designs were not tested alike, so a difference may come from the test.',
  },
};

const ko: typeof en = {
  caution: '주의',
  ended_early: (suspect, suspensions, v) =>
    `관측 중단 ${formatCount(suspensions)}건 중 ${formatCount(suspect)}건은 로그가 이유 없이 일찍 끝나 실제로는 고장일 수 있습니다. 그렇다면 표시된 수명은 실제보다 깁니다. 각 모터의 종료 사유를 ${markKo(v)}.`,
  unseen: (motors, v) =>
    `${motors}에 판정하지 못한 구간이 있어 고장을 놓쳤을 수 있습니다. 그렇다면 표시된 수명은 실제보다 깁니다. 고장이 있었다면 ${markKo(v)}.`,
  sensors_lost: (motors, v) =>
    `${motors}의 센서가 끝까지 복구되지 않아 관측 중단으로 처리했습니다. 모터도 함께 고장 났다면 표시된 수명은 실제보다 길므로 ${markKo(v)}.`,
  spikes: (motors, v) =>
    `${motors}의 고장은 샘플 하나로만 판정되었습니다. 순간적인 튐이었다면 표시된 수명은 실제보다 짧으므로 ${v.setting('hold')}${v.either('로', '으로')} 거르세요.`,
  modes_left_out: (modes) => `추정하지 못한 모드(${modes})가 빠져 있어 모터 전체의 수명이 실제보다 길게 나옵니다.`,
  estimate_outside_bounds: (v) =>
    `회귀 추정값이 우도로 구한 신뢰 한계를 벗어납니다. ${v.setting('estimation_method', 'mle')}의 결과와 비교하세요.`,
  more: (count) => `(같은 종류 ${formatCount(count)}건 더 있음)`,
  inShort: {
    dead_on_arrival: '시간 0의 고장은 분석에서 제외했습니다. 실제 고장이었다면 고장 비율은 이 결과보다 높습니다.',
    all_failed_assumed: '상태 열이 없는 표가 있어 그 표의 모든 행을 고장으로 처리했습니다.',
    pooled_temperatures: '온도가 다른 시험을 한 표본으로 묶었으므로 이 결과는 어느 한 온도의 수명도 아닙니다.',
    approximate_bounds: '고장 수가 적어 이 방식의 신뢰구간은 실제보다 좁을 수 있습니다. 여유를 두고 판단하세요.',
    modes_spread:
      '점검 사이의 어느 시점에 각 모드의 고장이 났는지를 모형으로 추정했으므로 신뢰구간이 실제보다 다소 좁습니다. 여유를 두고 판단하세요.',
    not_comparable: '설계마다 시험 조건이 달라, 수명 차이가 시험 조건 때문일 수 있습니다.',
  },
};

export const cautionLabels = { en, ko };
