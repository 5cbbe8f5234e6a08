import { ageUnitOf, timeUnitSetting } from '../../../columns/ages.ts';
import { filled } from '../../../columns/column.ts';
import type { Column, Table } from '../../../columns/column.ts';
import { mentions } from '../../../headings/heading.ts';
import { ageUnit, findUnit, unit } from '../../../values/units.ts';
import type { Unit } from '../../../values/units.ts';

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
export function timeUnitOf(table: Table, time: Column, units: Column | undefined): Unit | undefined {
  const remark = /\(([^()]+)\)\s*$/.exec(time.name)?.[1];
  const isFromSetting = table.settings.unit.length > 0 && !time.header.includes(time.unitText ?? '');
  const multiple = isFromSetting ? undefined : multipleIn(time);
  const named = ageUnitOf(table, time) ?? table.layout.statedUnit;
  // "Life (thousand miles)" is not in miles.
  if (multiple && remark?.split(' ').slice(1).some(findUnit) && time.unitText === undefined) return ageUnit(remark);
  const stated = time.unitText ?? (units && filled(units)[0]);
  if (stated !== undefined && !(multiple && findUnit(stated))) {
    const isOnlyMultiple = multiple && named === undefined && time.words.some(findUnit);
    return ageUnit(isOnlyMultiple ? `${multiple} ${time.words.findLast(findUnit)}` : stated);
  }
  if (/\bmm ss\b/.test(time.words.join(' ')) && !/\bh+\b/.test(time.words.join(' '))) return unit('min');
  if (named) {
    const needsMultiple = multiple !== undefined && !/^(kilo|thousand|million)/.test(named.symbol);
    return needsMultiple ? ageUnit(`${multiple} ${named.symbol}`) : named;
  }
  if (table.settings.time_unit !== undefined) return timeUnitSetting(table);
  // Whatever "Life (starts)" and "Mileage" count, it is not hours.
  if (remark !== undefined && (multiple !== undefined || /^\p{L}+$/u.test(remark))) return ageUnit(remark);
  if (multiple !== undefined) return ageUnit(multiple);
  return mentions(time, 'notHours') ? ageUnit(time.name) : undefined;
}
