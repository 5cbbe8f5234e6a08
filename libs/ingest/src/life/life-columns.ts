import type { ColumnUse } from '@motorlife/analysis';
import { refusal } from '@motorlife/messages';
import type { Message } from '@motorlife/messages';
import { assigned, best, filled, headersOf, mostly, single, unassigned } from '../columns/column.ts';
import type { Column, Columns } from '../columns/column.ts';
import { isNamed, mentions, namesTime } from '../columns/heading.ts';
import { holdsTimeUnits, motorColumn } from '../columns/motor-column.ts';
import { isTemperature, unitOf } from '../columns/sensors.ts';
import { ageUnitOf, holdsDates, holdsTimesOfDay, lifeTimeColumns, otherAges } from '../columns/time-columns.ts';
import { isValue } from '../values/is-value.ts';
import { flagValue, statusWord } from '../values/statuses.ts';
import { ageUnit, unit } from '../values/units.ts';
import type { Unit } from '../values/units.ts';

import { countColumns, holdsNumbers, unusedCounts } from './count-column.ts';

const ROLES = ['time', 'start', 'status', 'failures', 'suspensions', 'count', 'mode', 'motor', 'temperature'] as const;

/** Without `time`, `failures` and `suspensions` are lists of times; beside it, they are counts. */
export interface LifeColumns extends Readonly<Record<(typeof ROLES)[number], Column | undefined>> {
  readonly timeUnits: Column | undefined;
  readonly timeUnit: Unit;
  readonly temperatureUnit: Unit;
}

const holdsStatusWords = (column: Column): boolean => mostly(column, statusWord);

function statusColumns(free: readonly Column[]): Column[] {
  const flags = (column: Column) => isNamed(column, 'failedFlag', 'censoredFlag', 'censorCode');
  const found = best(
    free,
    (column) =>
      isNamed(column, 'status') &&
      holdsStatusWords(column) &&
      column.cells.some((cell) => statusWord(cell) === 'failed'),
    // A status of only "running" and "stopped" does not say which of the stopped ones failed.
    flags,
    (column) => isNamed(column, 'status') && holdsStatusWords(column),
    // Single letters under another name could be designs or suppliers.
    (column) => !isNamed(column, 'mode') && mostly(column, (cell) => cell.length > 1 && statusWord(cell)),
    (column) => isNamed(column, 'status') && column.key !== 'condition',
    (column) => !column.named && (holdsStatusWords(column) || mostly(column, (cell) => /^(true|false)$/i.test(cell))),
  );
  return found.length > 1 ? best(found, (column) => column.key === 'status', Boolean) : found;
}

/** `failures` and `suspensions`, as times or as counts. A lone `failed` of ones and zeros is a flag. */
function outcomeColumns(free: readonly Column[]): [Column | undefined, Column | undefined] {
  const [failures, suspensions] = (['failures', 'suspensions'] as const).map((role) =>
    free.find((column) => isNamed(column, role) && holdsNumbers(column) && !holdsDates(column)),
  );
  if (failures && suspensions) return [failures, suspensions];
  const isFlag =
    failures && isNamed(failures, 'failedFlag') && filled(failures).every((c) => flagValue(c) !== undefined);
  const hasStatus = statusColumns(free.filter((column) => column !== failures)).length > 0;
  return [isFlag || hasStatus || (failures && namesTime(failures)) ? undefined : failures, undefined];
}

function timeUnitOf(columns: Columns, time: Column, units: Column | undefined): Unit | undefined {
  const remark = /\(([^()]+)\)\s*$/.exec(time.name)?.[1];
  const stated = time.unitText ?? (units && filled(units)[0]);
  // "Life (thousand miles)" is not in miles.
  const multiplied = /\b(thousands?|millions?|x? ?10+|10\^\d)\b|[천만]/i.test(remark ?? '') ? remark : undefined;
  const text = stated ?? multiplied;
  if (text !== undefined) return ageUnit(text);
  if (/\bmm ss\b/.test(time.words.join(' ')) && !/\bh+\b/.test(time.words.join(' '))) return unit('min');
  const named = ageUnitOf(columns, time) ?? columns.statedUnit;
  const multiple = /\b(thousand|million)s?\b/.exec(time.words.join(' '))?.[1];
  if (named && multiple) return ageUnit(`${multiple} ${named.symbol}`);
  // Whatever "Life (starts)" and "Mileage" count, it is not hours.
  const own = /^\p{L}+$/u.test(remark ?? '') ? remark : mentions(time, 'notHours') ? time.name : undefined;
  const given = columns.settings.time_unit ?? own;
  return named ?? (given === undefined ? undefined : ageUnit(given));
}

export function findLifeColumns(columns: Columns): LifeColumns {
  const [failures, suspensions] = assigned(columns, 'status')?.[0] ? [] : outcomeColumns(unassigned(columns));
  const taken = new Set([failures, suspensions]);
  const take = (role: Parameters<typeof single>[1], detect: (free: Column[]) => Column[]) => {
    const column = single(columns, role, (free) => detect(free.filter((one) => !taken.has(one))));
    taken.add(column);
    return column;
  };
  const status = failures ? undefined : take('status', statusColumns);
  // Beside lists of times, another column of hours is no reason to read the lists as counts.
  const lists = failures !== undefined && namesTime(failures);
  const time = take('time', (free) =>
    lists ? [] : lifeTimeColumns(columns, failures ? free.filter(({ named }) => named) : free),
  );
  const ages = time ?? failures;
  if (!ages) throw refusal('no_time_column', { file: columns.file, columns: headersOf(columns.all) });

  const isStart = (column: Column) =>
    isNamed(column, 'start', 'lastInspection') &&
    !holdsDates(column) &&
    !holdsTimesOfDay(column) &&
    !isTemperature(column);
  const start = take('start', (free) => free.filter(isStart));
  const count = take('count', countColumns);
  const mode = take('mode', (free) =>
    best(
      free,
      (c) => c.key.endsWith('mode') && isNamed(c, 'mode'),
      (c) => isNamed(c, 'mode'),
    ).slice(0, 1),
  );
  const temperatures = unassigned(columns).filter((c) => !taken.has(c) && isTemperature(c) && c.cells.some(isValue));
  const temperature = take('temperature', () => (temperatures.length === 1 ? temperatures : []));
  const motor = motorColumn(columns, 'life');
  const timeUnits = columns.all.find(holdsTimeUnits);
  const temperatureUnit = temperature && unitOf(columns, temperature, 'temperature');
  return {
    ...{ time, start, status, failures, suspensions, count, mode, temperature, timeUnits },
    motor: taken.has(motor) ? undefined : motor,
    timeUnit: timeUnitOf(columns, ages, timeUnits) ?? unit('h'),
    temperatureUnit: temperatureUnit?.dimension === 'temperature' ? temperatureUnit : unit('°C'),
  };
}

/** Whether neither a life table nor the settings name its unit of time. */
export function assumesHours(columns: Columns): boolean {
  const { time, failures, timeUnits } = findLifeColumns(columns);
  return timeUnitOf(columns, (time ?? failures)!, timeUnits) === undefined;
}

export function lifeColumnUses(found: LifeColumns): ColumnUse[] {
  return ROLES.flatMap((role) => {
    const column = found[role];
    const isAge =
      role === 'time' || role === 'start' || (!found.time && (role === 'failures' || role === 'suspensions'));
    const used = isAge ? found.timeUnit : role === 'temperature' ? found.temperatureUnit : null;
    return column ? [{ role, header: column.header, unit: used?.symbol ?? null }] : [];
  });
}

/** Tells of the columns that were passed over, though they could have changed the records. */
export function passedOver(columns: Columns, found: LifeColumns): Message[] {
  const { time, start, failures, suspensions, count } = found;
  const unused = columns.all.filter((column) => !Object.values(found).includes(column));
  return [
    ...otherAges(columns, [time ?? failures, start, failures, suspensions], 'life'),
    ...(count ? [] : unusedCounts(columns, unused)),
  ];
}
