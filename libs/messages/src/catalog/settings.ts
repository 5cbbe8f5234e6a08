import { adviceFor } from '../wording/allowed.ts';
import { offScreen, wording, type Voice } from '../wording/wording.ts';

/** A setting inside a group, such as `failure_criteria.conditions.0.type`, has no flag. */
const withFlag = (v: Voice, path: string): string => (path.includes('.') ? path : `${path} (${v.setting(path)})`);

/** The parts of a condition that are settings by themselves, and have their own field. */
const CONDITION_PART = /\b(threshold|hold|only_when)\b/;

const outerKey = (path: string): string => path.split('.')[0]!;
const nameOf = (v: Voice, path: string): string =>
  v.either(withFlag(v, path), v.setting(CONDITION_PART.exec(path)?.[0] ?? outerKey(path)));

export const settings = {
  unknown_setting: offScreen<{ setting: string; nearest: string }>({
    en: (p) => `"${p.setting}" is not a setting. Did you mean "${p.nearest}"?`,
    ko: (p) => `"${p.setting}" 설정은 없습니다. "${p.nearest}"을(를) 뜻하셨나요?`,
  }),
  invalid_setting: wording<{ setting: string; value: string; allowed: string }>({
    about: (p) => [outerKey(p.setting)],
    en: (p, v) =>
      v.either(
        `${nameOf(v, p.setting)} cannot be ${p.value}. It takes: ${p.allowed}.`,
        `${nameOf(v, p.setting)} cannot have this value. ${adviceFor(p.allowed, 'en') ?? 'Choose another.'}`,
      ),
    ko: (p, v) =>
      v.either(
        `${nameOf(v, p.setting)}에 ${p.value} 값은 쓸 수 없습니다. 가능한 값: ${p.allowed}.`,
        `${nameOf(v, p.setting)}에 쓸 수 없는 값입니다. ${adviceFor(p.allowed, 'ko') ?? '다른 값을 고르세요.'}`,
      ),
  }),
  criteria_too_deep: wording<{ limit: number }>({
    en: (p, v) =>
      v.either(
        `failure_criteria is nested deeper than ${p.limit} groups. Merge groups that have the same mode.`,
        `${v.setting('failure_criteria')} has groups more than ${p.limit} deep. Merge groups whose conditions join in the same way.`,
      ),
    ko: (p, v) =>
      `${v.either('failure_criteria', v.setting('failure_criteria'))}의 그룹이 ${p.limit}단계보다 깊게 중첩되어 있습니다. ${v.either('mode가', '결합 방식이')} 같은 그룹을 합치세요.`,
  }),
  setting_beside_group: offScreen<{ setting: string }>({
    en: (p, v) =>
      `${withFlag(v, p.setting)} belongs to one condition, but failure_criteria is a group. Put it inside the condition that it is for.`,
    ko: (p, v) =>
      `${withFlag(v, p.setting)}은(는) 조건 하나에 쓰는 설정인데 failure_criteria가 그룹입니다. 해당 조건 안에 적으세요.`,
  }),
};
