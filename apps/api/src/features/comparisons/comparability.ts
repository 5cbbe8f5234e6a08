import { serviceKeyOf } from '@motorlife/analysis';
import { hourIn, summaryOf } from '@motorlife/domain';
import type { FitRow } from '../../schema/fits.ts';

/** What two fits must have in common to be compared. */
export function comparabilityOf({ settings, result }: FitRow) {
  const { mode, mission } = summaryOf(result).conditions;
  const dimension = hourIn(result.time_unit) ? 'h' : result.time_unit;
  return {
    question: JSON.stringify([mode, dimension]),
    service: serviceKeyOf(settings, mission?.sha256 ? { sha256: mission.sha256 } : undefined),
    takesMission: mission !== null,
  };
}
