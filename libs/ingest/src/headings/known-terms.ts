import { STATUS_WORDS } from '../values/statuses.ts';
import { NAMES, TERMS, termsOf } from './vocabulary.ts';

/** Text whose presence shows that a file was decoded rightly. One Hangul syllable alone can be chance. */
export const NON_ASCII_TERMS: readonly string[] = [
  ...[...Object.values(TERMS), ...Object.values(NAMES)].flatMap(termsOf),
  ...STATUS_WORDS.keys(),
]
  .flatMap((term) => term.match(/\p{L}+/gu) ?? [])
  .filter((term) => term.length > 1 && /[^ -~]/.test(term))
  .concat('°c', '°f', 'ºc', '℃', '℉', 's²', '㎨', 'µm', '오전', '오후');
