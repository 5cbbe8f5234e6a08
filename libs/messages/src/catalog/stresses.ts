import { formatLife } from '../wording/format.ts';
import { wording } from '../wording/wording.ts';

/** Stress models, and the conditions in service to which they carry a test. */
export const stresses = {
  equivalent_beside_mission: wording<{ unit: string; factor: number; given: number; time_unit: string }>({
    en: (p, v) =>
      `By the mission, 1 ${p.time_unit} stands for ${formatLife(p.factor)} ${p.unit}, and not for ${formatLife(p.given)}. Leave out ${v.setting('equivalent')}, or correct the mission.`,
    ko: (p, v) =>
      `미션에 따르면 1 ${p.time_unit}에 해당하는 값은 ${formatLife(p.factor)} ${p.unit}인데 지정한 값은 ${formatLife(p.given)}입니다. ${v.setting('equivalent')} 값을 빼거나 미션을 고치세요.`,
  }),
};
