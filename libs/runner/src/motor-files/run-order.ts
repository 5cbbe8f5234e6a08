import { posix } from 'node:path';
import { naturalOrder } from '../inputs/names.ts';
import { MONTHS, normalised } from './name-marks.ts';

// Where each file starts its counter anew, only the names say which came first. Dates, weeks and months in
// them are rewritten so that the names sort in the order of time.

/** Marks the number of a day that has taken the place of a date. */
const DATED = '¤';
const DAY = 86_400_000;
/** What each letter of `DATE_FORMS` stands for. */
const DATE_PARTS: Readonly<Record<string, string>> = {
  Y: String.raw`(?<year>20\d\d)`,
  y: String.raw`(?<year>[1-4]\d)`,
  M: String.raw`(?<month>\d\d)`,
  m: String.raw`(?<month>\d\d?)`,
  N: `(?<![a-z])(?<month>${MONTHS})(?![a-z])`,
  D: String.raw`(?<day>\d\d)`,
  d: String.raw`(?<day>\d\d?)`,
  /** Where a name has several numbers of four digits, the last that has no unit. */
  $: String.raw`(?![a-z])(?!.*(?<!\d)\d{4}(?![a-z\d]))`,
  '-': '[-_.]',
  ' ': '[-_. ]?',
};

/** The ways to write a date, from the surest to the least sure. Those in one row may be taken for each other. */
const DATE_FORMS = [
  ['Y-m-d', 'Y N d'],
  ['d-m-Y', 'm-d-Y', 'd N Y', 'N d-Y'],
  ['YMD', 'DMY', 'MDY'],
  ['y-M-D', 'D-M-y', 'M-D-y', 'D-N-y', 'dNy'],
  ['yMD', 'DMy', 'MDy'],
  ['m-Y'],
  ['MD$'],
].map((forms) =>
  forms.map((form) => new RegExp(String.raw`(?<![a-z\d])${form.replace(/./g, (part) => DATE_PARTS[part]!)}(?!\d)`)),
);

const YEAR = /(?<!\d)20\d\d(?!\d)/;
const MONTH_STARTS = [/^ja/, /^f/, /^m[aä]r/, /^ap/, /^ma/, /^jun/, /^jul/, /^au/, /^s/, /^o/, /^n/, /^d/];

/** Numbers that begin again each year. */
const CYCLES = [
  { length: 52, pattern: /(?<![a-z])(?:week|wk|cw|kw|w|woche)[-_ .]?\d\d?(?!\d)|(?<!\d)\d\d? ?주차?/ },
  { length: 12, pattern: new RegExp(`(?<![a-z])(?:${MONTHS})(?![a-z])|(?<!\\d)\\d\\d? ?[월月]`) },
];

const numberIn = (period: string): number =>
  Number(/\d+/.exec(period)?.[0] ?? MONTH_STARTS.findIndex((start) => start.test(period)) + 1);

/** The day on which a date in a name falls, or NaN if there is no such day. One with no year counts from New Year. */
function dayOf({ year, month, day = '1' }: Record<string, string | undefined>): number {
  const date = new Date(Date.UTC(2000 + (Number(year ?? 0) % 100), numberIn(month!) - 1, Number(day)));
  return date.getUTCMonth() === numberIn(month!) - 1 ? date.getTime() / DAY : NaN;
}

/** For weeks, months or days that run over New Year, the one at which the test began. Otherwise 0. */
function firstBeforeNewYear(all: readonly number[], length: number, longestBreak = length / 4): number {
  const numbers = [...new Set(all)].sort((a, b) => a - b);
  const overNewYear = numbers[0]! + length - numbers.at(-1)!;
  if (overNewYear < 0 || overNewYear > longestBreak) return 0;
  const longGap = Math.max(length / 4, 2 * overNewYear);
  return numbers.find((number, at) => at > 0 && number - numbers[at - 1]! > longGap) ?? 0;
}

/** The names with each date as a number of days, and how many days they span. None unless all are dates of this form. */
function datedBy(names: readonly string[], form: RegExp): { names: string[]; span: number } | undefined {
  const dayOfName = names.map((name) => {
    const groups = name.includes(DATED) ? undefined : form.exec(name)?.groups;
    return groups && dayOf(groups);
  });
  const written = dayOfName.filter((day) => day !== undefined);
  if (written.length < 2 || written.some(Number.isNaN)) return undefined;
  const first = form.source.includes('<year>') ? 0 : firstBeforeNewYear(written, 366);
  const inOrder = (day: number) => (day < first ? day + 366 : day);
  const days = written.map(inOrder).sort((a, b) => a - b);
  const dated = names.map((name, at) => {
    const day = dayOfName[at];
    return day === undefined ? name : name.replace(form, `${DATED}${inOrder(day)}${DATED}`);
  });
  return { names: dated, span: days.at(-1)! - days[0]! };
}

/** Of the ways to read the dates, it takes the one under which the files lie closest together. */
function withSortableDates(names: readonly string[]): readonly string[] {
  let sortable = names;
  for (const forms of DATE_FORMS) {
    const [closest] = forms.flatMap((form) => datedBy(sortable, form) ?? []).sort((a, b) => a.span - b.span);
    sortable = closest?.names ?? sortable;
  }
  return sortable;
}

/** Numbers the weeks or months from the first of the test: 51, 52 and 1 follow each other over New Year. */
function withSortablePeriods(
  names: readonly string[],
  { length, pattern }: (typeof CYCLES)[number],
): readonly string[] {
  const periods = names.flatMap((name) => pattern.exec(name) ?? []).map(numberIn);
  // A year may be that in which the test began, so Dec and Jan follow each other even then.
  const first = firstBeforeNewYear(periods, length, names.some((name) => YEAR.test(name)) ? 2 : undefined);
  return names.map((name) =>
    name.replace(pattern, (period) => {
      const number = numberIn(period);
      return `${YEAR.exec(name)?.[0] ?? ''}-${number < first ? number + 100 : number}-`;
    }),
  );
}

/** The files in the order of time that their names give. */
export function inRunOrder<File>(files: readonly File[], pathOf: (file: File) => string): File[] {
  const paths = files.map((file) => normalised(pathOf(file)));
  // A folder's date may have another form than a file's.
  const folders = withSortableDates(paths.map((path) => posix.dirname(path)));
  const bases = withSortableDates(paths.map((path) => posix.basename(path)));
  const dated: readonly string[] = folders.map((folder, index) => `${folder}/${bases[index]!}`);
  const names = CYCLES.reduce(withSortablePeriods, dated);
  const keyed = files.map((file, index) => ({ file, name: names[index]! }));
  keyed.sort((a, b) => naturalOrder(a.name, b.name) || naturalOrder(pathOf(a.file), pathOf(b.file)));
  return keyed.map(({ file }) => file);
}
