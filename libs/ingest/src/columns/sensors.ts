import { refusal } from '@motorlife/messages';
import { roughQuantity } from '../values/numbers.ts';
import { findUnit } from '../values/units.ts';
import type { Dimension, Unit } from '../values/units.ts';
import { assigned, best, filled, headersOf, single, unassigned } from './column.ts';
import type { Column, Columns } from './column.ts';
import { isNamed, mentions, namesTime } from './heading.ts';

export type SensorRole = 'temperature' | 'vibration' | 'current' | 'current_imbalance' | 'efficiency';

export const DIMENSIONS: Readonly<Record<SensorRole, Dimension>> = {
  temperature: 'temperature',
  vibration: 'acceleration',
  current: 'current',
  current_imbalance: 'ratio',
  efficiency: 'ratio',
};

/** The unit of a column that measures `dimension`, which may be its last word, as in `winding_temp_c`. */
export function unitOf(columns: Columns, column: Column, dimension: Dimension): Unit | undefined {
  if (column.unit || column.unitText !== undefined) return column.unit;
  const words = column.words.filter((word) => !/^(rms|peak|pk)$/.test(word));
  // A sensor's number may follow the unit, as in `temp_f_1`.
  const beforeNumber = /^\d+$/.test(words.at(-1) ?? '') && dimension === 'temperature' ? words.at(-2) : '';
  const suffix = [...[3, 2, 1].map((count) => words.slice(-count).join('')), beforeNumber ?? '']
    .map(findUnit)
    .find((u) => u?.dimension === dimension);
  // In temp_a … temp_f the last letter tells sensors apart, and is no unit.
  const stem = words.slice(0, -1).join();
  const lettered = (other: Column) => other.words.slice(0, -1).join() === stem && /^[be]$/.test(other.words.at(-1)!);
  return words.at(-1)?.length === 1 && columns.all.some(lettered) ? undefined : suffix;
}

/** By its unit if it has one, else by its name. */
function measures(column: Column, dimension: Dimension, named: boolean): boolean {
  if (mentions(column, 'notReading')) return false;
  // A sensor that starts out faulty has only words in its first rows, and few different ones.
  const numeric =
    column.cells.some((cell) => roughQuantity(cell)) ||
    filled(column).every((cell) => /^[+#-]?[A-Z/!]+$|nan/i.test(cell) && cell === cell.toUpperCase());
  if (column.unit) return column.unit.dimension === dimension;
  return named && (numeric || column.words.length > 1) && !namesTime(column);
}

export function isTemperature(column: Column): boolean {
  const named =
    mentions(column, 'temperature') || mentions(column, 'winding') || /^t( |$)/.test(column.words.join(' '));
  // `t_s` and `t` are times; `T_motor` and `T1` are not.
  return measures(column, 'temperature', named && !mentions(column, 'otherQuantity') && column.key !== 't');
}

function temperatures(free: readonly Column[]): Column[] {
  const all = free.filter((column) => isTemperature(column) && !mentions(column, 'fluid'));
  return best(
    all,
    (column) => mentions(column, 'winding'),
    (column) => !mentions(column, 'notWinding'),
  );
}

/** `vib_mm_s` and `vib_um` carry another unit in their last words. */
const endsInOtherUnit = ({ words }: Column): boolean =>
  /(^| )(mm s|mm sec|mms|m s|ips|um|mm|hz|db|mils)( rms| peak| pk)?$/.test(words.join(' '));

function vibrations(free: readonly Column[]): Column[] {
  const all = free.filter(
    (column) =>
      measures(column, 'acceleration', mentions(column, 'vibration') && !endsInOtherUnit(column)) &&
      !mentions(column, 'notAcceleration'),
  );
  // A lone g may be grams.
  const named = all.filter((column) => mentions(column, 'vibration') || column.unit?.symbol !== 'g');
  const chosen = named.length > 0 ? named : all;
  const isRms = (column: Column) => mentions(column, 'rms') || /rms/i.test(column.unitText ?? '');
  const isPeak = (column: Column) => mentions(column, 'peak') || /pk|peak/i.test(column.unitText ?? '');
  return chosen.some(isRms) ? chosen.filter((column) => isRms(column) || !isPeak(column)) : chosen;
}

const PHASE_LABELS = ['uvw', 'abc', 'rst', 'ryb', 'xyz', '123'];

/** Sets of three whose names differ in one character, and there by the phases' labels. */
function phaseSets(currents: readonly Column[]): Column[][] {
  const byKey = new Map(currents.map((column) => [column.key, column]));
  return currents.flatMap(({ key }) =>
    [...key].flatMap((character, at) => {
      const labels = PHASE_LABELS.find((set) => set[0] === character) ?? '';
      const set = [...labels].flatMap((label) => byKey.get(key.slice(0, at) + label + key.slice(at + 1)) ?? []);
      return set.length === 3 ? [set] : [];
    }),
  );
}

function currents({ file }: Columns, free: readonly Column[]): Column[] {
  const all = free.filter((column) => {
    const named = mentions(column, 'current') || /^i(l|ph|phase)?[uvwabcrst123](rms)?a?$/.test(column.key);
    return measures(column, 'current', named) && !mentions(column, 'imbalance') && !mentions(column, 'notPhase');
  });
  const sets = phaseSets(all);
  // Three currents without the labels of phases may be a motor's, a fan's and a pump's.
  if (sets.length === 0) return all.length === 1 ? all : [];
  // RMS before anything else, then the plainest names: `IRMS_1` before `IRMS_1_filtered`.
  const rank = ([first]: Column[]) => (mentions(first!, 'rms') ? 0 : 1000) + first!.words.length;
  const [first, second] = sets.toSorted((a, b) => rank(a) - rank(b));
  if (second && rank(second) === rank(first!)) {
    throw refusal('ambiguous_column', { file, role: 'current', columns: headersOf([...first!, ...second]) });
  }
  return first!;
}

const isImbalance = (column: Column): boolean =>
  mentions(column, 'imbalance') && !mentions(column, 'notCurrentImbalance') && measures(column, 'ratio', true);

/** `I_eff` is German for an RMS current. */
const isEfficiency = (column: Column): boolean =>
  !/(^| )[iup] eff\b/.test(column.words.join(' ')) &&
  mentions(column, 'efficiency') &&
  measures(column, 'ratio', true) &&
  !/\b(drop|loss)\b|저하/.test(column.words.join(' '));

function efficiencies(free: readonly Column[]): Column[] {
  return best(
    free.filter(isEfficiency),
    (column) => mentions(column, 'motor'),
    (column) => !mentions(column, 'notMotorEfficiency'),
  );
}

/** The columns of a sensor role: those that `--column` gives it, else those that names and units point to. */
export function sensorColumns(columns: Columns, role: SensorRole): Column[] {
  if (role === 'efficiency' || role === 'current_imbalance') {
    const column = single(columns, role, role === 'efficiency' ? efficiencies : (free) => free.filter(isImbalance));
    return column ? [column] : [];
  }
  const detect = { temperature: temperatures, vibration: vibrations, current: currents.bind(null, columns) }[role];
  return assigned(columns, role) ?? detect(unassigned(columns));
}

/** Temperatures named for a winding that were left out for another word in their names, such as "limit" or "rise". */
export function windingsLeftOut(columns: Columns, used: readonly Column[]): Column[] {
  if (assigned(columns, 'temperature')) return [];
  const couldBe = (column: Column) =>
    column.unit ? column.unit.dimension === 'temperature' : !mentions(column, 'otherQuantity');
  return unassigned(columns).filter(
    (column) =>
      mentions(column, 'winding') &&
      !mentions(column, 'fluid') &&
      couldBe(column) &&
      !namesTime(column) &&
      !used.includes(column),
  );
}

/** Whether a column is any sensor's, judged or not. */
export function isSensor(column: Column): boolean {
  if (isNamed(column, 'motor', 'mode', 'status', 'grouping')) return false;
  const byUnit = ['temperature', 'acceleration', 'current'].includes(column.unit?.dimension ?? '');
  const topics = ['vibration', 'current', 'imbalance', 'efficiency'] as const;
  const byName = topics.some((topic) => mentions(column, topic)) || /^i[uvwabc]a?$/.test(column.key);
  return byUnit || (byName && !namesTime(column)) || isTemperature(column);
}
