import { factorBetween } from '../../fits/age-units.ts';
import type { ChangedFit } from '../../fits/fit-list.ts';
import type { Generation } from './generations.ts';

/** One design's fits of one series. */
export interface Line extends Generation {
  /** Whether they are of another kind, or for other conditions in service, than the series that was asked for. */
  readonly isOtherSeries: boolean;
}

export interface LeftOut {
  readonly name: string;
  readonly reason: 'noFit' | 'otherUnit';
}

/** Any fit of the whole motor can stand in for another, but none for a fit of one mode. */
function seriesLike(sample: ChangedFit, fits: readonly ChangedFit[]): string | null | undefined {
  if (sample.mode !== null || fits.some(({ series }) => series === sample.series)) return sample.series;
  return fits.find(({ series, mode }) => series !== null && mode === null)?.series;
}

/** A line for each design that can share a chart with the series of `sample`, and why any other cannot. */
export function linesLike(sample: ChangedFit, generations: readonly Generation[]) {
  const lines: Line[] = [];
  const leftOut: LeftOut[] = [];
  for (const generation of generations) {
    const series = seriesLike(sample, generation.fits);
    const ofSeries = generation.fits.filter((fit) => fit.series === series);
    const fits = ofSeries.filter(({ timeUnit }) => factorBetween(timeUnit, sample.timeUnit) > 0);
    if (fits.length > 0) lines.push({ ...generation, fits, isOtherSeries: series !== sample.series });
    if (ofSeries.length === 0) leftOut.push({ name: generation.name, reason: 'noFit' });
    if (fits.length < ofSeries.length) leftOut.push({ name: generation.name, reason: 'otherUnit' });
  }
  return { lines, leftOut };
}
