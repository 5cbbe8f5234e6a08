import { filled } from '../columns/column.ts';
import type { Column, Columns } from '../columns/column.ts';
import { mentions } from '../columns/heading.ts';
import { ageUnitOf } from '../columns/time-columns.ts';
import { ageUnit, findUnit, unit } from '../values/units.ts';
import type { Unit } from '../values/units.ts';

const MULTIPLES: readonly (readonly [RegExp, string])[] = [
  [/million|\bmio\b|\bmega\b|(10\^|10e|1e)6\b|(?<!\d)1,?000,?000|백만/, 'million'],
  [/thousand|tausend|\btsd\b|\bkilo\b|\bk\b|(10\^|10e|1e)3\b|(?<![\d,])1,?000(?![\d,])|천|千/, 'thousand'],
];

/** The multiple that a header puts before its unit, as in "k cycles" and "Hours (x1000)". */
function multipleIn({ header }: Column): string | undefined {
  const text = header
    .replace(/10([³⁶])/, (_, power: string) => `10^${power.normalize('NFKC')}`)
    .replace(/(\p{Ll})(\p{Lu})|_/gu, '$1 $2')
    .toLowerCase();
  return MULTIPLES.find(([pattern]) => pattern.test(text))?.[1] ?? /[x×] ?(10+|10\^\d)\b|만/.exec(text)?.[0];
}

/**
 * The unit of a life table's ages, or undefined if neither the file nor the settings name one.
 * @param units a column that gives each row's unit
 */
export function timeUnitOf(columns: Columns, time: Column, units: Column | undefined): Unit | undefined {
  const remark = /\(([^()]+)\)\s*$/.exec(time.name)?.[1];
  const isGiven = columns.settings.unit.length > 0 && !time.header.includes(time.unitText ?? '');
  const multiple = isGiven ? undefined : multipleIn(time);
  const named = ageUnitOf(columns, time) ?? columns.statedUnit;
  // "Life (thousand miles)" is not in miles.
  if (multiple && remark?.split(' ').slice(1).some(findUnit) && time.unitText === undefined) return ageUnit(remark);
  const stated = time.unitText ?? (units && filled(units)[0]);
  if (stated !== undefined && !(multiple && findUnit(stated))) {
    const isOnlyMultiple = multiple && named === undefined && time.words.some(findUnit);
    return ageUnit(isOnlyMultiple ? `${multiple} ${time.words.findLast(findUnit)}` : stated);
  }
  if (/\bmm ss\b/.test(time.words.join(' ')) && !/\bh+\b/.test(time.words.join(' '))) return unit('min');
  if (multiple && named && !/^(kilo|thousand|million)/.test(named.symbol))
    return ageUnit(`${multiple} ${named.symbol}`);
  // Whatever "Life (starts)" and "Mileage" count, it is not hours.
  const isUnitLike = multiple !== undefined || /^\p{L}+$/u.test(remark ?? '');
  const own = isUnitLike ? (remark ?? multiple) : mentions(time, 'notHours') ? time.name : undefined;
  const given = columns.settings.time_unit ?? own;
  return named ?? (given === undefined ? undefined : ageUnit(given));
}
