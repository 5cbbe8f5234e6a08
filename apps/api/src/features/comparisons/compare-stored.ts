import { compare, type Comparison, type LabelledSet } from '@motorlife/analysis';
import type { Settings } from '@motorlife/domain';
import { readPinned, type KeptFit, type PinnedMission } from '@motorlife/evidence';
import { InputError } from '@motorlife/messages';
import { inTimeUnit } from '@motorlife/runner';
import { VERSION } from '../../platform/process/version.ts';
import type { Tools } from '../../platform/threads/task.ts';
import { chartOf, type ChartRequest } from '../fits/charts.ts';
import { underMission } from '../fits/judge-target.ts';
import { recordsOf } from '../fits/revive.ts';
import { withoutSharedVerdicts, type Sample } from './shared-data.ts';

interface Member extends Omit<Sample, 'records'> {
  readonly label: string;
  readonly fit: KeptFit;
  /** Its own model and methods, with the comparison's questions and confidence. */
  readonly settings: Settings;
}

export interface ComparisonRequest {
  readonly fits: readonly Member[];
  /** Those of the baseline's methods in which another fit differs. */
  readonly methods: Partial<Settings>;
  readonly margin: number | undefined;
  /** In place of each fit's own conditions in service. */
  readonly mission: PinnedMission | undefined;
}

async function designOf(
  { label, fit, settings }: Member,
  pinned: PinnedMission | undefined,
  tools: Tools,
): Promise<Required<LabelledSet>> {
  const set = await recordsOf(fit, tools.store);
  if (pinned === undefined) return { label, set, settings };
  const mission = await readPinned(pinned, settings, tools);
  return { label, set: { ...set, mission }, settings: underMission(settings, mission) };
}

/** A task: the command line's `compare` on the records of stored fits, and one chart of it if that is asked for. */
export async function compareStored(
  { fits, methods, margin, mission, chart }: ComparisonRequest & { chart?: ChartRequest },
  tools: Tools,
) {
  const designs: Required<LabelledSet>[] = [];
  for (const member of fits) designs.push(await designOf(member, mission, tools));
  const baseline = designs[0]!;
  const inOneUnit = designs.map((design) => ({ ...design, set: inTimeUnit(design.set, baseline.set.timeUnit) }));
  function compareWith(shared: Partial<Settings>): Comparison {
    const sets = inOneUnit.map((design) => ({ ...design, settings: { ...design.settings, ...shared } }));
    return compare(sets, baseline.settings, { version: VERSION, margin });
  }
  const alike = Object.keys(methods).length === 0 ? null : unlessRefused(() => compareWith(methods));
  const comparison = alike ?? compareWith({});
  const samples = fits.map((member, index) => ({ ...member, records: inOneUnit[index]!.set.records }));
  const result = withoutSharedVerdicts(comparison.result, samples, baseline.settings.language);
  return { result, hasBaselineMethods: alike !== null, chart: chart ? chartOf(comparison, chart) : null };
}

/** The baseline's methods may not suit another fit, as a regression does not suit an assumed β. Each then keeps its own. */
function unlessRefused(attempt: () => Comparison): Comparison | null {
  try {
    return attempt();
  } catch (error) {
    if (error instanceof InputError) return null;
    throw error;
  }
}
