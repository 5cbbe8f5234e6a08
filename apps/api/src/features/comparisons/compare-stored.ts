import { compare, type LabelledSet } from '@motorlife/analysis';
import type { Settings } from '@motorlife/domain';
import type { KeptFit } from '@motorlife/evidence';
import { inTimeUnit } from '@motorlife/runner';
import { VERSION } from '../../platform/process/version.ts';
import type { Tools } from '../../platform/threads/task.ts';
import { chartOf, type ChartRequest } from '../fits/charts.ts';
import { recordsOf } from '../fits/revive.ts';
import { withoutSharedVerdicts, type Sample } from './shared-data.ts';

export interface ComparisonRequest {
  readonly fits: readonly ({ readonly label: string; readonly fit: KeptFit } & Omit<Sample, 'records'>)[];
  readonly settings: Settings;
}

/** A task: the command line's `compare` on the records of stored fits, and one chart of it if that is asked for. */
export async function compareStored(
  { fits, settings, chart }: ComparisonRequest & { chart?: ChartRequest },
  { store }: Tools,
) {
  const designs: LabelledSet[] = [];
  for (const { label, fit } of fits) {
    designs.push({ label, set: await recordsOf(fit, store), criteria: fit.settings.failure_criteria });
  }
  const inOneUnit = designs.map((design) => ({ ...design, set: inTimeUnit(design.set, designs[0]!.set.timeUnit) }));
  const comparison = compare(inOneUnit, settings, { version: VERSION });
  const samples = fits.map((member, index) => ({ ...member, records: designs[index]!.set.records }));
  const result = withoutSharedVerdicts(comparison.result, samples, settings.language);
  return { result, chart: chart ? chartOf(comparison, chart) : null };
}
