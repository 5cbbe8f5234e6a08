import { refusal } from '@motorlife/messages';
import { roughQuantity } from '../values/numbers.ts';
import { parseStamp } from '../values/timestamps.ts';
import { findUnit } from '../values/units.ts';
import type { Dimension, Unit } from '../values/units.ts';
import { assigned, filled, headersOf, mostly, unassigned } from './column.ts';
import type { Column, Columns } from './column.ts';
import { contest, settled, sharedContest, Weight } from './contest.ts';
import { isNamed, mentions, namesTime, wordsOf } from './heading.ts';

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
function isLettered({ all }: Columns, words: readonly string[]): boolean {
  let stems = letteredStems.get(all);
  if (stems === undefined) {
    const lettered = all.filter((other) => /^[be]$/.test(other.words.at(-1) ?? ''));
    stems = new Set(lettered.map((other) => other.words.slice(0, -1).join()));
    letteredStems.set(all, stems);
  }
  return words.at(-1)?.length === 1 && stems.has(words.slice(0, -1).join());
}

/** The unit of a column that measures `dimension`, which may be its last word, as in `winding_temp_c`. */
export function unitOf(columns: Columns, column: Column, dimension: Dimension): Unit | undefined {
  if (column.unit || column.unitText !== undefined) return column.unit;
  const inName = (all: readonly string[]): Unit | undefined => {
    const words = all.filter((word) => !/^(rms|peak|pk)$/.test(word));
    // A sensor's number may follow the unit, as in `temp_f_1`.
    const beforeNumber = /^\d+$/.test(words.at(-1) ?? '') && dimension === 'temperature' ? words.at(-2) : '';
    const endings = [...[3, 2, 1].map((count) => words.slice(-count).join('')), beforeNumber ?? ''];
    const suffix = endings.map(findUnit).find((unit) => unit?.dimension === dimension);
    return isLettered(columns, words) ? undefined : suffix;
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

/** By its unit if it has one, else by its name. */
function measures(column: Column, dimension: Dimension, named: boolean): boolean {
  if (column.unit ? column.unit.dimension !== dimension : !named) return false;
  if (mentions(column, 'notReading')) return false;
  return column.unit ? !mostly(column, parseStamp) : holdsReadings(column) && !namesTime(column);
}

export function isTemperature(column: Column): boolean {
  const topics = ['temperature', 'thermometer', 'winding'] as const;
  const endsInCelsius = column.words.at(-1) === 'c' && mentions(column, 'testCondition');
  // `t_s` and `t` are times; `T_motor` and `T1` are not.
  const startsWithT = column.words[0] === 't' && column.key !== 't';
  const named = topics.some((topic) => mentions(column, topic)) || endsInCelsius || startsWithT;
  return measures(column, 'temperature', named && !mentions(column, 'otherQuantity'));
}

/** `vib_mm_s` and `vib_um` carry another unit in their last words. */
const endsInOtherUnit = ({ words }: Column): boolean =>
  /(^| )(mm s|mm sec|mms|m s|ips|um|mm|hz|db|mils)( rms| peak| pk)?$/.test(words.join(' '));

const isRms = (column: Column): boolean => mentions(column, 'rms') || /rms/i.test(column.unitText ?? '');
const isPeak = (column: Column): boolean => mentions(column, 'peak') || /pk|peak/i.test(column.unitText ?? '');

/** A peak beside an RMS is another measure, which the threshold is not meant for. A lone g may be grams. */
export function vibrationColumns(columns: Columns) {
  const isVibration = (column: Column) =>
    measures(column, 'acceleration', mentions(column, 'vibration') && !endsInOtherUnit(column)) &&
    !mentions(column, 'notAcceleration');
  const hasRms = unassigned(columns).some((column) => isVibration(column) && isRms(column));
  return sharedContest(columns, 'vibration', (column) => {
    if (!isVibration(column) || (hasRms && isPeak(column) && !isRms(column))) return Weight.None;
    return mentions(column, 'vibration') || column.unit?.symbol !== 'g' ? Weight.Strong : Weight.Weak;
  });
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

function weighEfficiency(column: Column): number {
  if (!isEfficiency(column)) return Weight.None;
  if (mentions(column, 'motor')) return Weight.Strong;
  return mentions(column, 'notMotorEfficiency') ? Weight.None : Weight.Plain;
}

const weighImbalance = (column: Column): number => (isImbalance(column) ? Weight.Plain : Weight.None);

/** The columns of a sensor role: those that `--column` gives it, else those that names and units point to. */
export function sensorColumns(columns: Columns, role: Exclude<SensorRole, 'temperature'>): Column[] {
  if (role === 'vibration') return vibrationColumns(columns).winners;
  if (role === 'current') return assigned(columns, role) ?? currents(columns, unassigned(columns));
  const found = contest(columns, role, role === 'efficiency' ? weighEfficiency : weighImbalance);
  // Two sensors may part at any later sample, so every rival counts.
  const column = settled(columns, found, () => true);
  return column ? [column] : [];
}

/** Whether a column is any sensor's, judged or not. */
export function isSensor(column: Column): boolean {
  if (isNamed(column, 'motor', 'mode', 'status', 'grouping')) return false;
  const byUnit = ['temperature', 'acceleration', 'current'].includes(column.unit?.dimension ?? '');
  const topics = ['vibration', 'current', 'imbalance', 'efficiency'] as const;
  const byName = topics.some((topic) => mentions(column, topic)) || /^i[uvwabc]a?$/.test(column.key);
  return byUnit || (byName && !namesTime(column)) || isTemperature(column);
}
