import { parseSettings, targetsOf, type AnalysisResult, type RawSettings, type Settings } from '@motorlife/domain';
import type { ResultOf } from '../../shared/api/graphql.ts';
import type { AnalysisDataset, AnalysisDatasetQuery } from './dataset.ts';

/** The fit or the job whose settings the form starts from. */
export interface Earlier {
  readonly source: 'fit' | 'withdrawn' | 'job';
  readonly createdAt: string;
  /** Their times are in the dataset's unit, unlike those of `Fit.settings`. */
  readonly settings: Settings;
  /** The targets that were typed. Those from the design are left out, so that the present ones apply. */
  readonly ownTargets: readonly string[];
  /** Null if the form is to decide. */
  readonly isTrial: boolean | null;
}

/** What the address names, or else the dataset's latest fit. Another dataset's is no start, as its unit may differ. */
export function earlierOf(
  { from, fromJob, latest }: ResultOf<typeof AnalysisDatasetQuery>,
  { id, design }: Pick<AnalysisDataset, 'id' | 'design'>,
): Earlier | undefined {
  if (fromJob?.dataset.id === id && fromJob.settings) {
    const ofDesign = { failure_criteria: design.defaultCriteria, rated_efficiency: design.ratedEfficiency };
    const settings = parseSettings({ ...ofDesign, ...(fromJob.settings as RawSettings) });
    return { ...fromJob, source: 'job', settings, ownTargets: targetsOf(settings) };
  }
  const fit = from?.dataset.id === id ? from : latest.nodes[0];
  if (!fit) return undefined;
  const { settings } = (fit.result as AnalysisResult).provenance;
  return { ...fit, source: fit.status === 'WITHDRAWN' ? 'withdrawn' : 'fit', settings, isTrial: fit.isTrial || null };
}
