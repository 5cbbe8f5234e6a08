// What running the form's draft would mean for its dataset and its design.
import { readNumber } from '../../shared/forms/numbers.ts';
import type { AnalysisDataset } from './dataset.ts';
import type { AnalysisDraft } from './draft.ts';

const modeOf = ({ analysis, mode }: AnalysisDraft): string | null => (analysis !== 'modes' && mode) || null;

/** A fit of the whole motor answers for every requirement, and one of a single mode for that mode's. */
export function requirementsFor(draft: AnalysisDraft, { design }: AnalysisDataset) {
  const mode = modeOf(draft);
  return design.requirements.filter((requirement) => mode === null || requirement.mode === mode);
}

/** Whether the draft assumes a β that the headline fit does not. */
function triesShape(draft: AnalysisDraft, { headlineFit }: AnalysisDataset): boolean {
  const shape = readNumber(draft.shape);
  return headlineFit !== null && modeOf(draft) === null && shape !== null && shape !== headlineFit.assumedShape;
}

/** Trying another β makes the fit a trial, unless the user says otherwise. */
export const isTrial = (draft: AnalysisDraft, dataset: AnalysisDataset): boolean =>
  draft.isTrial ?? triesShape(draft, dataset);

/** The units of the requirements that the fit should be judged against, but cannot be without an equivalent. */
export function neededUnits(draft: AnalysisDraft, dataset: AnalysisDataset): string[] {
  const speaksForDesign = dataset.design.referenceDataset?.id === dataset.id;
  if (isTrial(draft, dataset) || (draft.targets.length > 0 && !speaksForDesign)) return [];
  const units = requirementsFor(draft, dataset).map(({ unit }) => unit);
  return dataset.unitsNeedingEquivalent.filter((unit) => units.includes(unit));
}

/** The place that the fit will take among the dataset's fits. */
export function standingOf(
  draft: AnalysisDraft,
  dataset: AnalysisDataset,
): 'trial' | 'oneMode' | 'first' | 'replaces' | 'waits' {
  if (isTrial(draft, dataset)) return 'trial';
  if (modeOf(draft) !== null) return 'oneMode';
  if (dataset.headlineFit === null) return 'first';
  return dataset.headlineFit.status === 'APPROVED' ? 'waits' : 'replaces';
}
