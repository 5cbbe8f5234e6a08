// What running the form's draft would mean for its dataset and its design.
import { readShapeRange, type AnalysisResult, type ModeSettings } from '@motorlife/domain';
import { readNumber } from '../../shared/forms/numbers.ts';
import { factorBetween } from '../fits/age-units.ts';
import type { AnalysisDataset } from './dataset.ts';
import type { AnalysisDraft } from './draft.ts';
import type { LifeDraft } from './model-draft.ts';
import { missionUnitsOf } from './service.ts';

const modeOf = ({ analysis, mode }: AnalysisDraft): string | null => (analysis !== 'modes' && mode) || null;

/** A fit of the whole motor answers for every requirement, and one of a single mode for that mode's. */
export function requirementsFor(draft: AnalysisDraft, { design }: AnalysisDataset) {
  const mode = modeOf(draft);
  return design.requirements.filter((requirement) => mode === null || requirement.mode === mode);
}

/** Each β and range of β that some settings assume, with the mode that it is for. */
function assumedShapes(models: readonly [mode: string, model: ModeSettings][]): string[] {
  return models.flatMap(([mode, { shape, shape_range }]) => {
    const assumed = shape ?? (shape_range && JSON.stringify(readShapeRange(shape_range)));
    return assumed ? `${mode} ${assumed}` : [];
  });
}

const lifeOf = ({ shape, shape_range }: LifeDraft): ModeSettings => ({
  shape: readNumber(shape) ?? undefined,
  shape_range,
});

/** Whether the draft assumes a β, or a range of it, that the headline fit does not. */
function triesShape(draft: AnalysisDraft, { headlineFit }: AnalysisDataset): boolean {
  if (headlineFit === null || modeOf(draft) !== null) return false;
  const { settings } = (headlineFit.result as AnalysisResult).provenance;
  const standing = assumedShapes([['', settings], ...Object.entries(settings.modes ?? {})]);
  const ofModes = draft.modes.map((mode): [string, ModeSettings] => [mode.mode.trim(), lifeOf(mode)]);
  return assumedShapes([['', lifeOf(draft)], ...ofModes]).some((assumed) => !standing.includes(assumed));
}

/** Trying another β makes the fit a trial, unless the user says otherwise. */
export const isTrial = (draft: AnalysisDraft, dataset: AnalysisDataset): boolean =>
  draft.isTrial ?? triesShape(draft, dataset);

/** The units of the requirements that the fit should be judged against, but cannot be without an equivalent. */
export function neededUnits(draft: AnalysisDraft, dataset: AnalysisDataset): string[] {
  const speaksForDesign = dataset.design.referenceDataset?.id === dataset.id;
  if (isTrial(draft, dataset) || (draft.targets.length > 0 && !speaksForDesign)) return [];
  const units = requirementsFor(draft, dataset).map(({ unit }) => unit);
  const ofMission = missionUnitsOf(draft, dataset);
  const isCounted = (unit: string) => ofMission.some((given) => factorBetween(unit, given) > 0);
  return dataset.unitsNeedingEquivalent.filter((unit) => units.includes(unit) && !isCounted(unit));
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
