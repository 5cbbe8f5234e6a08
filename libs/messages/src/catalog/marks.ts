import { wording } from '../wording.ts';

/** What people say of a logged motor, and the files that they attach. */
export const marks = {
  marked_sample_gone: wording<{ motor: string; hours: number }>({
    en: (p) =>
      `Motor "${p.motor}" was marked at what was then its last sample (${p.hours} h), and its logs no longer have that sample. Correct the mark with the right age, or exclude it.`,
    ko: (p) =>
      `"${p.motor}" 모터는 당시의 마지막 샘플(${p.hours} h)에 표시되었는데 지금의 로그에는 그 샘플이 없습니다. 올바른 사용 시간으로 표시를 정정하거나 제외하세요.`,
  }),
};
