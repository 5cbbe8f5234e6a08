import { filled, mostly, numbersOf } from '../../columns/column.ts';
import type { Column, Table } from '../../columns/column.ts';
import { holdsStamps } from '../../columns/time-columns.ts';
import { isNamed, mentions, namesTime, parseHeading } from '../../headings/heading.ts';
import { isValue } from '../../values/is-value.ts';
import { roughQuantity } from '../../values/numbers.ts';
import { isPicked } from './form.ts';
import { holdsLives } from './outcomes.ts';

const SENSOR =
  /^((sensor|tag|signal|parameter|variable|measurement|metric|quantity|probe|(measuring|measurement|data)?point)(name|id)?|field|messstelle|messort|messpunkt|messgröße|fühler|(센서|태그|신호|변수|(측정)?항목)(명|이름|id)?|측정(위치|점)|センサー?名?|タグ名?|項目)$/;
/** These may name motors, so they count only where the names or the values' header say otherwise. */
const PERHAPS_SENSOR = /^(channel(name|id)?|ch|name|item|location|position|kanal|채널명?|위치|チャンネル)$/;
const VALUE = /^((tag|measured|raw|avg|double|float)?val(ue)?|reading|pv|(mess)?wert|(측정)?값|측정치|(測定)?値)$/;
const TOPICS = ['temperature', 'winding', 'notWinding', 'fluid', 'vibration', 'current', 'efficiency'] as const;

export interface SensorColumns {
  readonly name: Column;
  readonly value: Column;
  readonly motor: Column | undefined;
  /** Whether a single sensor is enough to show the form. */
  readonly isSure: boolean;
  /** Whether the values' header does not say what they are. */
  readonly isPlain: boolean;
}

const namesQuantity = (cell: string): boolean => mentions(parseHeading(cell), ...TOPICS);

/** Whether a column, whatever its header, repeats a few names, among them a winding and some other part. */
function namesWindingAndOthers(column: Column): boolean {
  const names = new Set(column.cells.slice(0, 50));
  if (names.size > 25 || isNamed(column, 'mode', 'status', 'motor') || [...names].some(isValue)) return false;
  const headings = [...names].map((name) => parseHeading(name));
  return (
    headings.some((heading) => mentions(heading, 'winding')) &&
    headings.some((heading) => mentions(heading, 'notWinding', 'fluid'))
  );
}

/** A life table may name the part that failed beside the test's temperature, but has no clock and no age of 0. */
function looksSampled({ columns }: Table): boolean {
  const times = columns.filter(namesTime);
  return times.every(holdsStamps) || numbersOf(times[0]!).includes(0);
}

/** The columns of a log with a row for each sensor and time; undefined for any other table. */
export function findSensorColumns(table: Table): SensorColumns | undefined {
  const { columns } = table;
  const holdsNames = (column: Column) => filled(column).length > 0 && !mostly(column, isValue);
  const named = [SENSOR, PERHAPS_SENSOR].flatMap((names) => columns.filter(({ key }) => names.test(key)));
  const name = named.find(holdsNames) ?? columns.find(namesWindingAndOthers);
  if (name === undefined || !columns.some(namesTime)) return undefined;
  const numeric = columns.filter(
    (column) => mostly(column, roughQuantity) && !namesTime(column) && !isNamed(column, 'motor', 'motorOrCounter'),
  );
  const value = columns.find(({ key }) => VALUE.test(key)) ?? (numeric.length === 1 ? numeric[0] : undefined);
  if (value === undefined || isPicked(table, name) || isPicked(table, value)) return undefined;

  const names = [...new Set(filled(name))];
  const isPlain = VALUE.test(value.key);
  const isSure = isPlain || (SENSOR.test(name.key) && names.some(namesQuantity));
  if (!isPlain && !namesQuantity(value.header)) return undefined;
  if (!isSure && names.length > name.cells.length / 2) return undefined;
  if (!isSure && !SENSOR.test(name.key) && !(names.some(namesQuantity) && looksSampled(table))) return undefined;
  const motor = columns.find((column) => isNamed(column, 'motor'));
  const isSampled = isPlain && name.cells.length >= 20 * names.length && looksSampled(table);
  return holdsLives(table, isSampled) ? undefined : { name, value, motor, isSure, isPlain };
}
