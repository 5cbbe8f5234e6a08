import { wording } from '../wording/wording.ts';

const flag = (setting: string): string => `--${setting.replaceAll('_', '-')}`;
/** A setting inside a group, such as `failure_criteria.conditions.0.type`, has no flag. */
const withFlag = (setting: string): string => (setting.includes('.') ? setting : `${setting} (${flag(setting)})`);

export const settings = {
  unknown_setting: wording<{ setting: string; nearest: string }>({
    en: (p) => `"${p.setting}" is not a setting. Did you mean "${p.nearest}"?`,
    ko: (p) => `"${p.setting}" 설정은 없습니다. "${p.nearest}"을(를) 뜻하셨나요?`,
  }),
  invalid_setting: wording<{ setting: string; value: string; allowed: string }>({
    en: (p) => `${withFlag(p.setting)} cannot be ${p.value}. It takes: ${p.allowed}.`,
    ko: (p) => `${withFlag(p.setting)}에 ${p.value} 값은 쓸 수 없습니다. 가능한 값: ${p.allowed}.`,
  }),
  criteria_too_deep: wording<{ limit: number }>({
    en: (p) => `failure_criteria is nested deeper than ${p.limit} groups. Merge groups that have the same mode.`,
    ko: (p) => `failure_criteria의 그룹이 ${p.limit}단계보다 깊게 중첩되어 있습니다. mode가 같은 그룹을 합치세요.`,
  }),
  setting_beside_group: wording<{ setting: string }>({
    en: (p) =>
      `${withFlag(p.setting)} belongs to one condition, but failure_criteria is a group. Put it inside the condition that it is for.`,
    ko: (p) =>
      `${withFlag(p.setting)}은(는) 조건 하나에 쓰는 설정인데 failure_criteria가 그룹입니다. 해당 조건 안에 적으세요.`,
  }),
};
