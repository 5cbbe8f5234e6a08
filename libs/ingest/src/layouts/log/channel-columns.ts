import { refusal } from '@motorlife/messages';
import {
  assigned,
  hasNoUnit,
  headersOf,
  numbersOf,
  unassigned,
  type Column,
  type Table,
} from '../../columns/column.ts';
import { contest, settled, sharedContest, Weight } from '../../columns/contest.ts';
import { holdsReadings, isTemperature, measures, type SensorRole } from '../../columns/sensors.ts';
import { isMadeOf, isNamed, mentions, namesTime } from '../../headings/heading.ts';

/** In "Motor controller temp" it is the controller that is warm. In `INV_Motor_Temp` it only reports. */
function isControllersOwn(column: Column): boolean {
  const lastAt = (topic: 'motor' | 'controller' | 'temperature') =>
    column.words.findLastIndex((word) => mentions({ words: [word] }, topic));
  const motor = lastAt('motor');
  const controller = lastAt('controller');
  const temperature = lastAt('temperature');
  if (controller < 0) return false;
  if (motor === controller) return !/(모터|전동기)온도|モータ.?温度/.test(column.key);
  return motor < 0 || (controller > motor && !(motor < temperature && temperature < controller));
}

/** Whether a column's numbers have no unit, and begin where a winding's temperature does. */
function mayBeDegrees(column: Column): boolean {
  const [first = NaN] = numbersOf(column);
  return hasNoUnit(column) && first > 0 && first < 250;
}

/** From the heaviest down: a winding, the whole motor, an unknown temperature. Other parts weigh nothing. */
function weighWinding(column: Column): number {
  const isWinding = mentions(column, 'winding');
  // "Stator coolant" is a fluid's, and "Winding, oil outlet side" may not be.
  if (mentions(column, 'fluid')) return isWinding && isTemperature(column) ? Weight.Doubt : Weight.None;
  if (!isTemperature(column)) {
    // "Winding set 2" and "Winding ref point" may be measured, though "set" and "ref" mostly say that a value is not.
    const couldBe = column.unit ? column.unit.dimension === 'temperature' : !mentions(column, 'otherQuantity');
    if (isWinding && couldBe && !namesTime(column) && holdsReadings(column)) return Weight.Doubt;
    return isNamed(column, 'channel') && mayBeDegrees(column) ? Weight.Doubt : Weight.None;
  }
  if (isWinding) return mentions(column, 'otherMachine') ? Weight.Doubt : Weight.Strong;
  if (mentions(column, 'notWinding', 'otherMachine') || isControllersOwn(column)) return Weight.None;
  return mentions(column, 'motor') ? Weight.Plain : Weight.Weak;
}

/** The temperatures that are judged, and those that could be a winding's too. */
export function windingColumns(table: Table) {
  const { winners, rivals } = sharedContest(table, 'temperature', weighWinding);
  // Beside named windings, a plain "Motor temp" is known to be of the motor as a whole. "Motor NTC 3" is not.
  const isWholeMotor = (column: Column) =>
    weighWinding(column) === Weight.Plain &&
    isMadeOf({ words: column.words.filter((word) => word !== 't') }, 'motor', 'temperature') &&
    !/\d/.test(column.key);
  const hasWinding = winners.some((column) => !mentions(column, 'statorIron', 'notWinding'));
  return { winners, rivals: rivals.filter((column) => !(hasWinding && isWholeMotor(column))) };
}

/** `vib_mm_s` and `vib_um` carry another unit in their last words. */
const endsInOtherUnit = ({ words }: Column): boolean =>
  /(^| )(mm s|mm sec|mms|m s|ips|um|mm|hz|db|mils)( rms| peak| pk)?$/.test(words.join(' '));

const isRms = (column: Column): boolean => mentions(column, 'rms') || /rms/i.test(column.unitText ?? '');
const isPeak = (column: Column): boolean => mentions(column, 'peak') || /pk|peak/i.test(column.unitText ?? '');

/** A peak beside an RMS is left out, since the threshold is not meant for it. A lone g may be grams. */
export function vibrationColumns(table: Table) {
  const isVibration = (column: Column) =>
    measures(column, 'acceleration', mentions(column, 'vibration') && !endsInOtherUnit(column)) &&
    !mentions(column, 'notAcceleration');
  const hasRms = unassigned(table).some((column) => isVibration(column) && isRms(column));
  return sharedContest(table, 'vibration', (column) => {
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

function currentColumns(table: Table): Column[] {
  const currents = unassigned(table).filter((column) => {
    const named = mentions(column, 'current') || /^i(l|ph|phase)?[uvwabcrst123](rms)?a?$/.test(column.key);
    return measures(column, 'current', named) && !mentions(column, 'imbalance', 'notPhase');
  });
  const sets = phaseSets(currents);
  // Three currents without the labels of phases may be a motor's, a fan's and a pump's.
  if (sets.length === 0) return currents.length === 1 ? currents : [];
  // RMS before anything else, then the plainest names: `IRMS_1` before `IRMS_1_filtered`.
  const rank = ([first]: Column[]) => (mentions(first!, 'rms') ? 0 : 1000) + first!.words.length;
  const [first, second] = sets.toSorted((a, b) => rank(a) - rank(b));
  if (second && rank(second) === rank(first!)) {
    throw refusal('ambiguous_column', {
      file: table.file,
      role: 'current',
      columns: headersOf([...first!, ...second]),
    });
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
function channelColumns(table: Table, role: SensorRole): Column[] {
  if (role === 'temperature') return windingColumns(table).winners;
  if (role === 'vibration') return vibrationColumns(table).winners;
  if (role === 'current') return assigned(table, role) ?? currentColumns(table);
  const found = contest(table, role, role === 'efficiency' ? weighEfficiency : weighImbalance);
  // Two sensors may differ at any later sample, so every rival counts.
  const column = settled(table, found, () => true);
  return column ? [column] : [];
}

/** The columns to judge for some roles, with the currents that those need. Refuses a log that lacks one of the roles. */
export function sensorsFor(table: Table, roles: readonly SensorRole[]): { role: SensorRole; column: Column }[] {
  const wanted = new Map<SensorRole, Column[]>(roles.map((role) => [role, channelColumns(table, role)]));
  if (wanted.has('current_imbalance') || wanted.has('efficiency')) {
    const currents = channelColumns(table, 'current');
    // Three are the phases. One still tells when the motor is idle.
    if (currents.length === 3 || currents.length === 1) wanted.set('current', currents);
    // An "unbalance" that does not say of what may be the voltage's, and the phases leave no such doubt.
    const namesCurrent = wanted.get('current_imbalance')?.some((column) => mentions(column, 'current'));
    const phasesWin = assigned(table, 'current') !== undefined || !namesCurrent;
    if (currents.length === 3 && phasesWin && !assigned(table, 'current_imbalance')) wanted.delete('current_imbalance');
  }
  const fromPhases = wanted.get('current')?.length === 3;
  const missing = roles.find((role) => !wanted.get(role)?.length && !(role === 'current_imbalance' && fromPhases));
  if (missing) throw refusal('missing_channel', { file: table.file, role: missing, columns: headersOf(table.columns) });
  return [...wanted].flatMap(([role, columns]) => columns.map((column) => ({ role, column })));
}
