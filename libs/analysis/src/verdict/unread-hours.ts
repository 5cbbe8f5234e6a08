import { stressSetsOf, type LifeRecord, type Settings } from '@motorlife/domain';
import { levelColumnsOf, MOST_UNREAD_SHARE, tallyFor, unreadHours } from '../stress/course.ts';

/**
 * The records without the hours in which a stress had no reading, for the motors that have many such hours. Null if none
 * has. A fit counts those hours at the motor's mean rate, which nothing shows that they had.
 */
export function withoutUnreadHours(
  records: readonly LifeRecord[],
  settings: Settings,
): { records: LifeRecord[]; motors: string[] } | null {
  const columnSets = stressSetsOf(settings).map(levelColumnsOf);
  if (columnSets.length === 0) return null;
  function unreadShareOf({ logged }: LifeRecord): number {
    const exposure = logged?.exposure;
    if (exposure === undefined) return 0;
    const share =
      Math.max(0, ...columnSets.map((columns) => unreadHours(exposure, tallyFor(exposure, columns)))) / exposure.hours;
    return share > MOST_UNREAD_SHARE ? share : 0;
  }
  const motors = records.filter((record) => unreadShareOf(record) > 0).map(({ motor }) => motor!);
  if (motors.length === 0) return null;
  return { motors, records: records.map((record) => ({ ...record, time: record.time * (1 - unreadShareOf(record)) })) };
}
