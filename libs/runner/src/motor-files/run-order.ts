import { naturalOrder } from '../inputs/names.ts';
import { MONTHS, plain } from './name-marks.ts';

// Where each file starts its counter anew, only the names say which came first, and the alphabet does not always.

const YEAR_LAST = /(?<!\d)(\d\d?)[-_.](\d\d?)[-_.](20\d\d)(?!\d)/;
const YEAR = /(?<!\d)20\d\d(?!\d)/;
const MONTH_STARTS = [/^ja/, /^f/, /^m[aä]r/, /^ap/, /^ma/, /^jun/, /^jul/, /^au/, /^s/, /^o/, /^n/, /^d/];

/** Numbers that begin again each year. */
const CYCLES = [
  { length: 52, pattern: /(?<![a-z])(?:week|wk|cw|kw|w|woche)[-_ .]?\d\d?(?!\d)|(?<!\d)\d\d? ?주차?/ },
  { length: 12, pattern: new RegExp(`(?<![a-z])(?:${MONTHS})(?![a-z])|(?<!\\d)\\d\\d? ?[월月]`) },
];

const numberIn = (period: string): number =>
  Number(/\d+/.exec(period)?.[0] ?? MONTH_STARTS.findIndex((start) => start.test(period)) + 1);

/** Puts the year first. Of day first and month first, it takes the one under which the files lie closest together. */
function withSortableDates(names: readonly string[]): string[] {
  const dates = names
    .flatMap((name) => [YEAR_LAST.exec(name)?.slice(1).map(Number) ?? []])
    .filter(({ length }) => length > 0);
  const spanWith = (monthAt: 0 | 1): number => {
    if (dates.some((date) => date[monthAt]! > 12)) return Infinity;
    const days = dates.map((date) => Date.UTC(date[2]!, date[monthAt], date[1 - monthAt])).sort((a, b) => a - b);
    return days.at(-1)! - days[0]!;
  };
  const sortable = spanWith(0) < spanWith(1) ? '$3-$1-$2' : '$3-$2-$1';
  return names.map((name) => name.replace(YEAR_LAST, sortable));
}

/** Numbers the weeks or months from the first of the test: 51, 52 and 1 follow each other over New Year. */
function withSortablePeriods(names: readonly string[], { length, pattern }: (typeof CYCLES)[number]): string[] {
  const periods = names.flatMap((name) => pattern.exec(name) ?? []).map(numberIn);
  const numbers = [...new Set(periods)].sort((a, b) => a - b);
  const overNewYear = numbers[0]! + length - numbers.at(-1)!;
  const isAfterLongGap = (number: number, at: number) => at > 0 && number - numbers[at - 1]! > length / 4;
  const first = (overNewYear >= 0 && overNewYear <= 2 && numbers.find(isAfterLongGap)) || 0;
  return names.map((name) =>
    name.replace(pattern, (period) => {
      const number = numberIn(period);
      return `${YEAR.exec(name)?.[0] ?? ''}-${number < first ? number + 100 : number}-`;
    }),
  );
}

/** The files in the order of time that their names give. */
export function inRunOrder<File>(files: readonly File[], pathOf: (file: File) => string): File[] {
  const names = CYCLES.reduce(withSortablePeriods, withSortableDates(files.map((file) => plain(pathOf(file)))));
  const keyed = files.map((file, index) => ({ file, name: names[index]! }));
  keyed.sort((a, b) => naturalOrder(a.name, b.name) || naturalOrder(pathOf(a.file), pathOf(b.file)));
  return keyed.map(({ file }) => file);
}
