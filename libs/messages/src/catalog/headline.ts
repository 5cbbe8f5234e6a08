import { CONTROLS } from '../wording/controls.ts';
import { warning, wording } from '../wording/wording.ts';

/** A design's requirements, and the fit that is judged against them. */
export const headline = {
  headline_not_analysed: wording({
    en: () => 'Not analysed yet.',
    ko: () => '아직 분석하지 않았습니다.',
  }),
  headline_only_trials: wording({
    en: () => 'The latest fit is a trial, and no other speaks for the whole motor. Run an analysis that is no trial.',
    ko: () => '최근 결과는 가정 분석이고, 모터 전체를 대표하는 다른 결과가 없습니다. 정식 분석을 실행하세요.',
  }),
  headline_only_one_mode: wording({
    en: () =>
      'The latest fit is of one failure mode, and none speaks for the whole motor. Run an analysis of all modes.',
    ko: () => '최근 결과는 고장 모드 하나만 다루고, 모터 전체를 대표하는 결과가 없습니다. 모든 모드를 분석하세요.',
  }),
  headline_withdrawn: wording<{ by: string; reason: string }>({
    en: (p) =>
      `${p.by} withdrew the fit ("${p.reason}"), and no other rests on the present data. Run the analysis again.`,
    ko: (p) =>
      `${p.by} 님이 결과를 철회했고("${p.reason}"), 현재 데이터에 근거한 다른 결과가 없습니다. 다시 분석하세요.`,
  }),
  headline_assumes_shape: warning<{ shape: number }>({
    consequence: 'note',
    means: 'A fit with an assumed β has become the headline in place of one without.',
    en: (p, v) =>
      `This fit assumes β = ${p.shape}, and takes the place of a headline fit that did not. If it was a what-if, withdraw it, and ${v.either('run what-ifs as trials (--trial)', `tick “${CONTROLS.trial.en}” for what-ifs`)}.`,
    ko: (p, v) =>
      `이 결과는 β = ${p.shape} 가정을 쓰며, 그렇게 가정하지 않은 대표 결과를 대신합니다. 가정을 바꿔 본 것뿐이라면 철회하고, 앞으로는 ${v.either('가정 분석(--trial)으로 실행하세요', `“${CONTROLS.trial.ko}”을 선택하세요`)}.`,
  }),
  fit_is_trial: wording({
    en: () => 'This fit is a trial, which cannot be approved. Run it again as an analysis that is no trial.',
    ko: () => '이 결과는 가정 분석이어서 승인할 수 없습니다. 정식 분석으로 다시 실행하세요.',
  }),
  fit_superseded: wording({
    en: () => 'This fit was withdrawn, or a fit of newer data has taken its place, so it is not judged again.',
    ko: () => '철회되었거나 더 새로운 데이터의 결과로 대체되어 다시 판정하지 않습니다.',
  }),
  requirement_needs_equivalent: wording<{ unit: string; time_unit: string }>({
    en: (p, v) =>
      `The requirement is in ${p.unit} and the data in ${p.time_unit}. Run the analysis again ${v.either('with the equivalent', `with ${v.setting('equivalent')}`)}: how many ${p.unit} 1 ${p.time_unit} stands for.`,
    ko: (p) =>
      `요구사항은 ${p.unit} 단위이고 데이터는 ${p.time_unit} 단위입니다. 1 ${p.time_unit}의 ${p.unit} 환산값을 지정해 다시 분석하세요.`,
  }),
  too_many_requirements: wording<{ most: number }>({
    en: (p) => `A design can have ${p.most} requirements. Remove one that no longer holds.`,
    ko: (p) => `설계 하나의 요구사항은 최대 ${p.most}개입니다. 더 이상 유효하지 않은 것을 삭제하세요.`,
  }),
};
