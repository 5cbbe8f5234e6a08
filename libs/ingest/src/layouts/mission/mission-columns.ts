import { stressColumnsOf, stressSetsOf, type WithStresses } from '@motorlife/domain';
import { refusal } from '@motorlife/messages';
import { filled, headersOf, mostly, numbersOf, type Column, type Table } from '../../columns/column.ts';
import { contest } from '../../columns/contest.ts';
import {
  columnsOfStress,
  isTemperatureRole,
  levelUnitOf,
  stressIn,
  type FoundStress,
} from '../../columns/stress-columns.ts';
import { roughQuantity } from '../../values/numbers.ts';
import { weighTemperature } from '../life/roles/temperature-column.ts';
import { countsRepeats, isOfDistance, measureOf, speedUnitOf, type Measure } from './mission-headings.ts';

export interface Measured extends Measure {
  readonly column: Column;
}

/** Of those that count the conditions, the one that says the most comes first. */
const rankOf = ({ kind, period }: Measure): number => (period === 'year' ? 0 : kind.endsWith('share') ? 2 : 1);

function onlyOne<T extends { readonly column: Column }>({ file }: Table, found: readonly T[]): T | undefined {
  const columns = found.map(({ column }) => column.header);
  if (found.length > 1) throw refusal('mission_columns_alike', { file, columns });
  return found[0];
}

/** The columns that say how much each condition counts, and how far the vehicle goes in it. */
export function findMeasures(table: Table) {
  const columns = table.columns.filter((column) => column.named && filled(column).length > 0);
  const measured = columns.flatMap((column): Measured[] => {
    const measure = measureOf(column, column.unit);
    return measure ? [{ ...measure, column }] : [];
  });
  const speeds = columns.flatMap((column) => {
    const unit = speedUnitOf(column, column.unit);
    return unit === undefined ? [] : [{ column, unit }];
  });
  const ranked = measured.toSorted((a, b) => rankOf(a) - rankOf(b));
  const ofTime = ranked.filter((measure) => !isOfDistance(measure));
  const ofDistance = ranked.filter(isOfDistance);
  // The hours follow from a distance and its speed.
  const weights = ofTime.length === 0 && speeds.length > 0 ? ofDistance : ofTime;
  const [weight] = weights;
  if (!weight) throw refusal('mission_without_weights', { file: table.file, columns: headersOf(table.columns) });
  const repeats = columns.find((column) => countsRepeats(column) && numbersOf(column).some((count) => count !== 1));
  if (repeats && weights.every(({ kind }) => !kind.endsWith('share'))) {
    throw refusal('mission_repeats', { file: table.file, column: repeats.header, hours: weight.column.header });
  }
  // A distance says nothing of a speed unless the same table has the hours in which it is driven.
  const hoursBeside = ({ period }: Measure) =>
    ofTime.find((other) => other.kind !== 'share' && other.period === period);
  const distances = measured.filter((measure) => measure.kind === 'distance' && hoursBeside(measure));
  const distance = onlyOne(table, distances);
  return {
    weight,
    otherWeights: weights.slice(1),
    speed: onlyOne(table, speeds),
    distance: distance && { ...distance, hours: hoursBeside(distance)! },
    anyDistance: ofDistance[0],
  };
}

export type Measures = ReturnType<typeof findMeasures>;

/** The stresses that a table has a column for. It cannot show cycles, so a column that is only counted in them is left out. */
export function stressesIn(table: Table, settings: WithStresses): FoundStress[] {
  const stresses = stressSetsOf(settings).flat();
  const hasLevels = (name: string) =>
    stresses.some(({ column, relation }) => column === name && relation !== 'cycling');
  return stressColumnsOf(settings)
    .filter(({ name }) => hasLevels(name))
    .flatMap((stress) => {
      let found = columnsOfStress(table, stress);
      if (found.length === 0 && isTemperatureRole(stress.name)) {
        const { winner, rivals } = contest(table, 'temperature', weighTemperature);
        found = winner ? [winner, ...rivals] : [];
      }
      const stressFound = found.map((column) => stressIn(table, stress, column));
      return onlyOne(table, stressFound) ?? [];
    });
}

/** A column that could be named as a stress. */
export interface OfferedColumn {
  readonly name: string;
  readonly unit: string | null;
  readonly isNumeric: boolean;
}

export const offeredColumn = (table: Table, column: Column): OfferedColumn => {
  const isNumeric = mostly(column, roughQuantity);
  return { name: column.header, unit: isNumeric ? levelUnitOf(table, column) : null, isNumeric };
};

/** The columns of a mission that hold its conditions. */
export function conditionColumns(table: Table, kind: 'table' | 'log'): OfferedColumn[] {
  const isCondition = (column: Column) => filled(column).length > 0 && !measureOf(column, column.unit);
  const offered = table.columns.filter(isCondition).map((column) => offeredColumn(table, column));
  return kind === 'table' ? offered : offered.filter(({ isNumeric }) => isNumeric);
}
