import { formatLife } from '../wording/format.ts';
import { warning } from '../wording/wording.ts';

/** What a motor, or a vehicle on a drive, went through by its log. */
export const duty = {
  cycles_unseen: warning<{ motor: string; column: string; hours: number; age: number }>({
    consequence: 'caution',
    means: 'A column whose cycles are counted had no reading for over a tenth of a motor’s age.',
    en: (p) =>
      `${p.motor}: "${p.column}" has no reading for ${formatLife(p.hours)} of its ${formatLife(p.age)} h. The cycles of that time are not counted, which makes the life look shorter.`,
    ko: (p) =>
      `${p.motor}: 운전시간 ${formatLife(p.age)} h 중 ${formatLife(p.hours)} h 동안 "${p.column}"의 측정값이 없습니다. 그동안의 사이클은 세지 않았으므로 수명이 실제보다 짧게 나옵니다.`,
  }),
};
