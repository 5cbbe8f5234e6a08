import { isNamed, mentions, namesTime, wordsOf } from '../headings/heading.ts';
import { roughQuantity } from '../values/numbers.ts';
import { parseStamp } from '../values/timestamps.ts';
import { findUnit, type Dimension, type Unit } from '../values/units.ts';
import { filled, mostly, type Column, type Headed } from './column.ts';

export type SensorRole = 'temperature' | 'vibration' | 'current' | 'current_imbalance' | 'efficiency';

export const DIMENSIONS: Readonly<Record<SensorRole, Dimension>> = {
  temperature: 'temperature',
  vibration: 'acceleration',
  current: 'current',
  current_imbalance: 'ratio',
  efficiency: 'ratio',
};

const letteredStems = new WeakMap<readonly Column[], ReadonlySet<string>>();

/** In temp_a … temp_f the last letter tells sensors apart and is no unit, as the b and the e show. */
function isLettered({ columns }: Headed, words: readonly string[]): boolean {
  let stems = letteredStems.get(columns);
  if (stems === undefined) {
    const lettered = columns.filter((other) => /^[be]$/.test(other.words.at(-1) ?? ''));
    stems = new Set(lettered.map((other) => other.words.slice(0, -1).join()));
    letteredStems.set(columns, stems);
  }
  return words.at(-1)?.length === 1 && stems.has(words.slice(0, -1).join());
}

/** The unit of a column that measures `dimension`, which may be its last word, as in `winding_temp_c`. */
export function unitOf(table: Headed, column: Column, dimension: Dimension): Unit | undefined {
  if (column.unit || column.unitText !== undefined) return column.unit;
  const inName = (allWords: readonly string[]): Unit | undefined => {
    const words = allWords.filter((word) => !/^(rms|peak|pk)$/.test(word));
    // A sensor's number may follow the unit, as in `temp_f_1`.
    const beforeNumber = /^\d+$/.test(words.at(-1) ?? '') && dimension === 'temperature' ? words.at(-2) : '';
    const endings = [...[3, 2, 1].map((count) => words.slice(-count).join('')), beforeNumber ?? ''];
    const suffix = endings.map(findUnit).find((unit) => unit?.dimension === dimension);
    return isLettered(table, words) ? undefined : suffix;
  };
  const beforeRemark = /^(.+?)\s*\(.*\)$/.exec(column.name)?.[1];
  return inName(column.words) ?? (beforeRemark === undefined ? undefined : inName(wordsOf(beforeRemark)));
}

/** What recorders write for a sensor that is open, out of range or not yet sampled. */
const FAULT_WORD = /^[+#-]?[A-Z/!]+$/;
const FAULT_TEXT = /nan|null|n\/a|open|over|under|err|fault|burn|invalid|^[^\p{L}]*$|단선|오류|断線/iu;

/** A sensor that starts out faulty has only such words in its first rows. The time of a maximum is no reading. */
export function holdsReadings(column: Column): boolean {
  if (column.cells.some((cell) => roughQuantity(cell))) return true;
  return !mostly(column, parseStamp) && filled(column).every((cell) => FAULT_WORD.test(cell) || FAULT_TEXT.test(cell));
}

/** Whether a column measures a dimension: by its unit if it has one, and else by whether its name says so. */
export function measures(column: Column, dimension: Dimension, named: boolean): boolean {
  if (column.unit ? column.unit.dimension !== dimension : !named) return false;
  if (mentions(column, 'notReading')) return false;
  return column.unit ? !mostly(column, parseStamp) : holdsReadings(column) && !namesTime(column);
}

export function isTemperature(column: Column): boolean {
  const endsInCelsius = column.words.at(-1) === 'c' && mentions(column, 'testCondition');
  // `t_s` and `t` are times; `T_motor` and `T1` are not.
  const startsWithT = column.words[0] === 't' && column.key !== 't';
  const named = mentions(column, 'temperature', 'thermometer', 'winding') || endsInCelsius || startsWithT;
  return measures(column, 'temperature', named && !mentions(column, 'otherQuantity'));
}

/** Whether a column is any sensor's, judged or not. */
export function isSensor(column: Column): boolean {
  if (isNamed(column, 'motor', 'mode', 'status', 'grouping')) return false;
  const byUnit = ['temperature', 'acceleration', 'current'].includes(column.unit?.dimension ?? '');
  const byName =
    mentions(column, 'vibration', 'current', 'imbalance', 'efficiency') || /^i[uvwabc]a?$/.test(column.key);
  return byUnit || (byName && !namesTime(column)) || isTemperature(column);
}
