import { convertLevel, type TravelSource } from '@motorlife/domain';
import { refusal } from '@motorlife/messages';
import { filled, numbersOf, type Column, type Table } from '../../columns/column.ts';
import { mentions } from '../../headings/heading.ts';
import { risesAndFalls } from '../../values/lists.ts';
import { speedUnitOf } from './mission-headings.ts';

const VEHICLE = /^((vehicle|veh|car|fahrzeug|차량|車両)(id|no|nr|number|name|번호|명|番号)?|vin|차대번호)$/;
const OF_VEHICLE = /veh|차속|차량|車速|fahrzeug/i;
const ODOMETER = /odo|mileage|distance|strecke|kilometerstand|거리|距離/i;
const OTHER_DISTANCE = /remain|empty|range|service|잔여|가능/i;
const KM_IN = new Map([
  ['km', 1],
  ['miles', 1.609344],
  ['mi', 1.609344],
  ['m', 1e-3],
]);

function asSpeed(column: Column): TravelSource[] {
  const unit = speedUnitOf(column, column.unit);
  return unit === undefined ? [] : [{ kind: 'speed', column: column.header, scale: convertLevel(1, unit, 'km/h') }];
}

function asOdometer(column: Column): TravelSource[] {
  const scale = KM_IN.get(column.unit?.symbol ?? column.unitText ?? column.words.at(-1) ?? '');
  const isNamed = (ODOMETER.test(column.name) && !OTHER_DISTANCE.test(column.name)) || KM_IN.has(column.key);
  if (scale === undefined || !isNamed) return [];
  // The distance of each row rises and falls, and so does that to the car ahead.
  const readings = numbersOf(column);
  const { rises, falls } = risesAndFalls(readings.slice(1).map((reading, row) => reading - readings[row]!));
  return falls <= rises / 10 ? [{ kind: 'odometer', column: column.header, scale }] : [];
}

/** The column that tells how far a drive went. A speed goes before an odometer, which may count only whole km. */
export function travelSourceOf({ file, columns }: Table): TravelSource | undefined {
  const speeds = columns.flatMap(asSpeed);
  const measured = columns.filter((column) => !mentions(column, 'notReading')).flatMap(asSpeed);
  const ofVehicle = measured.filter(({ column }) => OF_VEHICLE.test(column));
  const found =
    [ofVehicle, measured, speeds].find(({ length }) => length > 0) ?? columns.flatMap(asOdometer).slice(0, 1);
  if (found.length > 1) throw refusal('mission_columns_alike', { file, columns: found.map(({ column }) => column) });
  return found[0];
}

/** The table with its vehicles, if a column names them, as its motors. The h of `km/h` must not pass for its hours. */
export function asDrive(table: Table): Table {
  const { columns, settings } = table;
  const vehicles = columns.find((column) => VEHICLE.test(column.key) && !column.unit && filled(column).length > 0);
  const reserved = columns.filter((column) => [...asSpeed(column), ...asOdometer(column)].length > 0);
  return { ...table, reserved, settings: { ...settings, column: vehicles ? [`motor=${vehicles.header}`] : [] } };
}
