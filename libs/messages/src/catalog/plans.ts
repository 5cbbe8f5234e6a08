import { quoted } from '../wording/format.ts';
import { modeName } from '../wording/names.ts';
import { wording } from '../wording/wording.ts';

/** Plans under stresses, and with a model for each mode. */
export const plans = {
  plan_needs_coefficient: wording<{ column: string; relation: string; example: number }>({
    about: () => ['stress'],
    en: (p, v) =>
      `A plan has no failures from which to estimate the coefficient of "${p.column}". Give it${v.either(`, as in ${p.column}=${p.relation}:${p.example}`, '')}, from an earlier test at several levels or from the material's data sheet.`,
    ko: (p, v) =>
      `시험 계획에는 "${p.column}"의 계수를 추정할 고장 데이터가 없습니다. 여러 수준에서 한 이전 시험이나 재료 사양서의 값을 직접 지정하세요.${v.either(` 예: ${p.column}=${p.relation}:${p.example}`, '')}`,
  }),
  plan_mode_needs_shape: wording<{ mode: string }>({
    about: () => ['modes'],
    en: (p, v) =>
      `A plan needs one assumed β for each mode, and "${modeName(v, p.mode)}" has none. Give it one in ${v.setting('modes')}, in place of any range or other distribution.`,
    ko: (p, v) =>
      `시험 계획에는 모드마다 가정한 β 값 하나가 필요한데 "${modeName(v, p.mode)}" 모드에는 없습니다. ${v.setting('modes')} 설정에서 범위나 다른 분포 대신 β를 지정하세요.`,
  }),
  plan_uses_no_life: wording<{ columns: readonly string[] }>({
    en: (p, v) =>
      `By the model of ${quoted(p.columns)}, the conditions on the bench use up no life, so no test would show the target. Correct ${v.setting('test_at')}.`,
    ko: (p, v) =>
      `${quoted(p.columns)} 모형에 따르면 이 시험대 조건에서는 수명이 소모되지 않아 목표를 입증할 수 없습니다. ${v.setting('test_at')} 값을 고치세요.`,
  }),
  plan_level_without_unit: wording<{ column: string; unit: string }>({
    about: () => ['test_at', 'use'],
    en: (p) =>
      `One level of "${p.column}" is in ${p.unit}, and another names no unit. Give the unit both on the bench and in service, or, if it is the same, in neither.`,
    ko: (p) =>
      `"${p.column}" 값 중 하나는 단위가 ${p.unit}인데 다른 값에는 단위가 없습니다. 시험대 조건과 실사용 조건에 모두 단위를 적거나, 같은 단위라면 모두 빼세요.`,
  }),
};
