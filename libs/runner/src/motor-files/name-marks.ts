import { withoutExtension } from '../inputs/names.ts';

// What the paths of logs say about them. A name never decides alone: the logs' times must agree with it.

const PERIOD_WORDS =
  'week|wk|cw|kw|w|woche|semaine|semana|settimana|day|tag|jour|month|monat|mois|part|pt|teil|segment|seg|session|shift|chunk|주차|일차|파트|구간';
const PERIOD_ENDINGS = '주차|일차|회차|주|월|週目|週|日目|周|月';
const MOTOR_WORDS =
  'm|mot|motor|dut|uut|sn|serial|unit|sample|specimen|proto|prototype|prüfling|probe|모터|시료|전동기|モータ|モーター|試料|电机';
export const MONTHS =
  'jan(?:uary?)?|feb(?:ruary?)?|mar(?:ch)?|märz|apr(?:il)?|ma[yi]|jun[ei]?|jul[yi]?|aug(?:ust)?|sep(?:t|tember)?|o[ck]t(?:ober)?|nov(?:ember)?|de[cz](?:ember)?';

const GAP = '[-_ .#]?';
const WORD_START = '(?<![a-zäöü])';
const PERIOD = new RegExp(
  `${WORD_START}(?:(?:${PERIOD_WORDS})${GAP}\\d+|(?:${MONTHS})(?![a-z]))|第?(?<!\\d)\\d+ ?(?:${PERIOD_ENDINGS})`,
  'g',
);
const DATE =
  /(?<!\d)(?:(?:19|20)\d\d[-_./]?[01]\d(?:[-_./]?[0-3]\d)?|[0-3]\d[-_.][0-3]\d[-_.](?:20)?\d\d|[12]\d[01]\d[0-3]\d)(?:[-_ t][0-2]\d(?:[-_.:]?[0-5]\d){1,2})?(?!\d)/g;
const MOTOR = new RegExp(`${WORD_START}(?:${MOTOR_WORDS})${GAP}\\d+|(?<!\\d)\\d+ ?(?:호기|号機)`, 'g');
/** A part is as often a specimen as a piece of a log, and W1 or a tag may name anything. */
const VAGUE_PERIOD = /^(?:part|pt|teil|w|tag)[^a-z]/;
const LAST_WORD = /(?<=[^-_ ./])[-_ .]+\p{L}+$/u;
const COPY =
  /[-_ (]*(?:(?<![a-z])(?:copy of|copy|kopie von|kopie|copie|backup)(?![a-z])|복사본|사본|の?コピー|副本)[ ()\d]*/g;

/** A path in lower case and without its extension. A capital that begins a word, as in `leftWeek1`, gets a `_` first. */
export const normalised = (path: string): string =>
  withoutExtension(path)
    .normalize('NFKC')
    .replace(/(?<=[a-z]{2})(?=[A-Z])/g, '_')
    .toLowerCase();

/** A file's name without its folders and its extension. */
export const baseNameOf = (path: string): string => withoutExtension(path).split('/').at(-1)!;

/** Logs with the same key share a name. */
export const nameKeyOf = (path: string): string => baseNameOf(path).normalize('NFC').toLowerCase();

/** The motors that a path numbers, such as `m7`, or '' if it numbers none. */
export const motorMarkOf = (path: string): string => (normalised(path).match(MOTOR) ?? []).join();

/** Whether two paths number different motors. */
export function nameOtherMotors(first: string, second: string): boolean {
  const marks = [first, second].map(motorMarkOf);
  return !marks.includes('') && marks[0] !== marks[1];
}

export const saysCopy = (path: string): boolean => normalised(path).search(COPY) >= 0;

/** A file's base name, in lower case and without any word for a copy. */
export const originalNameOf = (path: string): string => normalised(path).split('/').at(-1)!.replace(COPY, '');

/** Whether one is named as a copy of the other: with a word for it, or in another format beside it. */
export function isNamedAsCopy(first: string, second: string): boolean {
  if (normalised(first).replace(COPY, '') === normalised(second).replace(COPY, '')) return true;
  return originalNameOf(first) === originalNameOf(second) && saysCopy(first) !== saysCopy(second);
}

/** Paths that are equal but for a week or the like, a date, one number that is no motor's, or a last word. */
export interface Series {
  readonly kind: 'period' | 'vague_period' | 'date' | 'number' | 'word';
  /** The path with `*` for what varies. */
  readonly key: string;
}

/** Each series that a path could belong to. */
export function seriesOf(path: string): Series[] {
  const name = normalised(path);
  const undated = name.replace(DATE, '*');
  const series: Series[] = [];
  const periods = undated.match(PERIOD) ?? [];
  if (periods.length > 0) {
    const kind = periods.every((period) => VAGUE_PERIOD.test(period)) ? 'vague_period' : 'period';
    series.push({ kind, key: undated.replace(PERIOD, '*') });
  }
  if (undated !== name) series.push({ kind: 'date', key: undated });
  const withoutMotors = name.replace(MOTOR, (mark) => '_'.repeat(mark.length));
  for (const { index, 0: digits } of withoutMotors.matchAll(/\d+/g)) {
    series.push({ kind: 'number', key: `${name.slice(0, index)}*${name.slice(index + digits.length)}` });
  }
  // Its whole name is a key too, which `left_continued` has in common with `left`.
  for (const stem of new Set([name, name.replace(LAST_WORD, '')])) series.push({ kind: 'word', key: `${stem}*` });
  return series;
}

/** The weeks and the like in a path. Two paths that agree in them are not of different weeks. */
export const periodMarkOf = (path: string): string => (normalised(path).replace(DATE, '*').match(PERIOD) ?? []).join();
