import { fitsOf, type Analysis, type Comparison, type FitAnalysis } from '@motorlife/analysis';
import type { FurtherColumn } from './records.ts';

const isInMission = ({ result }: FitAnalysis): boolean => result.stress !== undefined && result.arrhenius === undefined;

/** Gives the age in the mission of the record at an index. A unit that was dead on arrival comes after all of those. */
function missionAgesOf({ carriage, records }: FitAnalysis): (index: number) => number | null {
  const accelerations = carriage?.accelerations();
  return (index) => {
    const record = records[index];
    if (record === undefined) return 0;
    const acceleration = accelerations?.get(record);
    return acceleration === undefined ? null : record.time * acceleration;
  };
}

/** The time of the mission that each record's own stands for: one column, or one for each mode that has stresses. */
export function missionAgeColumns(analysis: Analysis | Comparison): FurtherColumn[] {
  const fits = fitsOf(analysis);
  if (!fits.some((fit) => isInMission(fit.analysis))) return [];
  if (analysis.kind !== 'modes') {
    const ofSets = fits.map((fit) => missionAgesOf(fit.analysis));
    return [{ header: 'mission_equivalent', cellOf: (_, set, index) => ofSets[set]!(index) }];
  }
  return fits
    .filter((fit) => isInMission(fit.analysis))
    .map(({ label, analysis: fit }) => {
      const ageAt = missionAgesOf(fit);
      return { header: `mission_equivalent_${label}`, cellOf: (_record, _set, index) => ageAt(index) };
    });
}
