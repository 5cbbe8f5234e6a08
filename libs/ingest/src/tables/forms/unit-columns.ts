import { filled, mostly, type Column, type Table } from '../../columns/column.ts';
import { mentions, namesTime } from '../../headings/heading.ts';
import { roughQuantity } from '../../values/numbers.ts';
import { findUnit, isAge, type Unit } from '../../values/units.ts';
import { isPicked, type Form } from './form.ts';

const UNIT_WORD = /^(units?|uom|eu|engunits?|einheit|단위|単位|单位)$/;

export const namesUnits = ({ words, key }: Column): boolean =>
  UNIT_WORD.test(key) || words.some((word) => UNIT_WORD.test(word)) || /(단위|単位|einheit)$/.test(key);

/** `Unit` may name the motor, as A or C: a lone letter is a unit only beside a quantity that has it. */
function fits(unit: Unit, text: string, measured: Column): boolean {
  if (text.length > 1 || text === '%') return true;
  if (unit.dimension === 'temperature') return mentions(measured, 'temperature', 'winding');
  if (unit.dimension === 'acceleration') return mentions(measured, 'vibration');
  return unit.dimension === 'current' && mentions(measured, 'current');
}

function measuredBy(units: Column, { columns }: Table): Column | undefined {
  const texts = filled(units);
  const [text = ''] = texts;
  const unit = findUnit(text);
  // A life table gives each row's unit of time, and converts it.
  if (unit === undefined || isAge(unit) || !(namesUnits(units) || !units.named)) return undefined;
  if (texts.some((other) => findUnit(other)?.dimension !== unit.dimension)) return undefined;
  const isMeasured = (column: Column | undefined): boolean =>
    column !== undefined &&
    column.unit === undefined &&
    !namesTime(column) &&
    mostly(column, roughQuantity) &&
    fits(unit, text, column);
  return [columns[units.index - 1], columns[units.index + 1]].find(isMeasured);
}

/** A reading whose unit stands in the next column, as handheld meters write it: `80.6, °F`. */
export function unitColumnsForm(table: Table): Form | undefined {
  const pairs = table.columns.flatMap((units) => {
    const measured = measuredBy(units, table);
    return measured && !isPicked(table, units) ? [{ units, measured }] : [];
  });
  if (pairs.length === 0) return undefined;
  return {
    usedUp: pairs.map(({ units }) => units),
    unitColumns: pairs.map(({ units, measured }) => ({
      column: units.index,
      of: measured.index,
      text: filled(units)[0]!,
    })),
  };
}
