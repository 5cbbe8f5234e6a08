import type { Translated, Voice } from './wording.ts';

/** The labels of what is no declared setting, but has a place on the screen. The web client shows these same ones. */
export const CONTROLS = {
  overlap: { en: 'If a file overlaps', ko: '파일이 겹칠 때' },
  replace: { en: 'Replace it', ko: '기존 파일을 교체' },
  append: { en: 'Count both', ko: '둘 다 집계' },
  read_anew: { en: 'Do without the settings of earlier files', ko: '기존 파일의 읽기 설정 쓰지 않기' },
  drop_corrections: { en: 'Import without what fits nothing', ko: '맞지 않는 항목은 버리고 가져오기' },
  no_column: { en: 'The files have no column for', ko: '파일에 없는 열' },
  status_words: { en: 'How each status is read', ko: '상태값을 읽는 방법' },
  trial: { en: 'Run as a trial', ko: '가정 분석으로 실행' },
} satisfies Record<string, Translated>;

/** How the API spells those that `push` has a flag for. One sentence serves both. */
const API_NAMES = { replace: 'REPLACE', append: 'APPEND', read_anew: 'readAnew', drop_corrections: 'dropCorrections' };

export function control(v: Voice, key: keyof typeof API_NAMES): string {
  const gap = v.language === 'en' ? ' ' : '';
  return v.either(`${API_NAMES[key]}${gap}(--${key.replaceAll('_', '-')})`, `“${CONTROLS[key][v.language]}”`);
}

/** The first answer to an overlap that a sentence names. On the screen, it comes with the field that has it. */
export function overlap(v: Voice, key: 'replace' | 'append'): string {
  const answer = control(v, key);
  const field = `“${CONTROLS.overlap[v.language]}”`;
  return v.either(answer, v.language === 'en' ? `${answer} under ${field}` : `${field}의 ${answer}`);
}

/** What the lab's events are given with: a file for the command, and marks on the screen. */
export const marks = (v: Voice): string =>
  v.either(v.setting('events'), v.language === 'en' ? 'a mark on the dataset’s page' : '데이터셋 페이지의 표시');

/** Korean for "write it in the events file", or "mark it". */
export const markKo = (v: Voice): string =>
  v.either(`${v.setting('events')} 파일에 적으세요`, '데이터셋 페이지에서 표시하세요');

/** Says on which page a setting of reading is, in a message that is also shown away from it. */
export const onImport = (v: Voice): string => v.either('', v.language === 'en' ? ' when you import' : '가져올 때 ');

/** A setting with a hint at its value, such as `--hold SECONDS`. A field shows by itself what it takes. */
export const hinted = (v: Voice, key: string, hint: string): string => v.either(v.setting(key, hint), v.setting(key));
