import { serviceKeyOf } from '@motorlife/analysis';
import { fittedPartsOf, hourIn, summaryOf } from '@motorlife/domain';
import type { FitRow } from '../../schema/fits.ts';

/** What two fits must have in common to be compared. */
export function comparabilityOf({ settings, result }: FitRow) {
  const { fit, conditions } = summaryOf(result);
  const { mode, mission } = conditions;
  const fits = fit === null ? fittedPartsOf(result).map((part) => part.result) : [fit];
  const units = mission === null ? [] : fits.flatMap(({ stress }) => Object.entries(stress?.units ?? {}));
  const unitsNamed = new Set(units.map(([column, unit]) => `${column.toLowerCase()} ${unit}`));
  const dimension = hourIn(result.time_unit) ? 'h' : result.time_unit;
  return {
    question: JSON.stringify([mode, dimension, [...unitsNamed].sort()]),
    service: serviceKeyOf(settings, mission?.sha256 ? { sha256: mission.sha256 } : undefined),
    takesMission: mission !== null,
  };
}
