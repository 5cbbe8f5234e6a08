import { groupBy, isCycling, valueIn, type Levels, type LifeRecord, type Stress } from '@motorlife/domain';
import { refusal } from '@motorlife/messages';
import { isSameColumn } from '../records/column-names.ts';
import { hourlyCycles, isTemperature, levelColumnsOf, tallyFor, unreadHours, type Course } from './course.ts';

/** The records that were tested under one set of levels, or the one record of a motor whose log has a stress. */
export interface Test {
  readonly records: readonly LifeRecord[];
  readonly course: Course;
  /** Null for steady levels. */
  readonly log: {
    /** The levels at its end. Null where they are unknown, or a sign of its failure and not a cause. */
    readonly last: Levels | null;
    readonly hours: number;
    readonly unreadHours: number;
  } | null;
}

/** Each test is a stratum of the likelihood, which takes about 50 kB over all the fits of a verdict. */
const MOST_TESTS = 20_000;

export const placeOf = ({ motor, origin, line }: LifeRecord) => ({ motor, file: origin?.name ?? null, line });

function steadyLevels(record: LifeRecord, columns: readonly string[]): Levels {
  const entries = columns.map((column) => {
    const level = valueIn(record.levels, column);
    if (level === undefined) throw refusal('record_lacks_level', { column, ...placeOf(record) });
    return [column, level] as const;
  });
  return Object.fromEntries(entries);
}

/** Whether a motor was judged failed by the very reading that is a stress, as when a failing winding runs hot. */
export function failedByReading({ status, reading, mode }: LifeRecord, stress: Stress): boolean {
  if (status === 'suspended' || reading === null) return false;
  return isSameColumn(reading.channel, stress.column) || (isTemperature(stress) && mode === 'temperature');
}

/** Null if the motor's log has none of the stresses. */
function loggedTest(record: LifeRecord, stresses: readonly Stress[]): Test | null {
  const exposure = record.logged?.exposure;
  const columns = levelColumnsOf(stresses);
  const tally = exposure && tallyFor(exposure, columns);
  const cycles = stresses.filter(isCycling).map(({ column }) => {
    const counted = exposure && hourlyCycles(exposure, column);
    if (counted === undefined) throw refusal('cycling_needs_logs', { column, ...placeOf(record) });
    return [column, counted] as const;
  });
  if (exposure === undefined || (tally === undefined && cycles.length === 0)) return null;
  if (tally?.spells.length === 0) throw refusal('stress_never_read', { columns: tally.columns, ...placeOf(record) });

  const logged = tally?.columns ?? [];
  const steady = steadyLevels(
    record,
    columns.filter((column) => !logged.includes(column)),
  );
  const withSteady = (levels: Levels) => (Object.keys(steady).length === 0 ? levels : { ...levels, ...steady });
  const spells = tally?.spells.map(({ levels, hours }) => ({ levels: withSteady(levels), hours }));
  const isEndKnown =
    logged.every((column) => valueIn(exposure.last, column) !== undefined) &&
    !stresses.some((stress) => logged.includes(stress.column) && failedByReading(record, stress));
  return {
    records: [record],
    course: { spells: spells ?? [{ levels: steady, hours: 1 }], cycles: new Map(cycles) },
    log: {
      last: isEndKnown ? withSteady(exposure.last) : null,
      hours: exposure.hours,
      unreadHours: unreadHours(exposure, tally),
    },
  };
}

export const steadyTest = (records: readonly LifeRecord[], levels: Levels): Test => ({
  records,
  course: { spells: [{ levels, hours: 1 }], cycles: new Map() },
  log: null,
});

/** In order of first appearance, with steady tests first. It refuses a record that lacks a stress. */
export function testsOf(records: readonly LifeRecord[], stresses: readonly Stress[]): Test[] {
  const columns = levelColumnsOf(stresses);
  const logged: Test[] = [];
  const steady: LifeRecord[] = [];
  for (const record of records) {
    const test = loggedTest(record, stresses);
    if (test === null) steady.push(record);
    else logged.push(test);
  }
  // Equal rows share their levels, so a key is made only once for each.
  const alike = [...groupBy(steady, ({ levels }) => levels).values()];
  const byLevels = groupBy(alike, ([first]) => JSON.stringify(steadyLevels(first!, columns)));
  if (byLevels.size + logged.length > MOST_TESTS) throw refusal('too_many_levels', { columns, most: MOST_TESTS });
  const tests = [...byLevels.values()].map((groups) =>
    steadyTest(groups.flat(), steadyLevels(groups[0]![0]!, columns)),
  );
  return [...tests, ...logged];
}
