import { hasNoUnit, numbersOf } from '../../columns/column.ts';
import type { Column, Table } from '../../columns/column.ts';
import { sharedContest, Weight } from '../../columns/contest.ts';
import { holdsReadings, isTemperature } from '../../columns/sensors.ts';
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

/** From the heaviest down: a winding, the motor as a whole, a temperature of something unknown. Other parts weigh nothing. */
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
