// The life models of an analysis and of its modes, and the conditions in service, as they are typed.
import { MODEL_SETTINGS, type FittingSettings, type ModeSettings } from '@motorlife/domain';
import * as z from 'zod/mini';
import { settingsExcept, textSchemas, textsOf, valuesOf, type Texts } from '../../shared/settings/texts.ts';
import { levelDraft, typedLevels } from '../stresses/level-draft.ts';
import { stressDraft, stressInput, typedStress, type StressDraft } from '../stresses/stress-draft.ts';

/** The distribution, and what is known of its shape. */
export const LIFE_SETTINGS = settingsExcept(MODEL_SETTINGS, ['stress']);
export type LifeDraft = Texts<typeof LIFE_SETTINGS>;

export const NO_LIFE: LifeDraft = textsOf(LIFE_SETTINGS);

/** A mode that sets none of these takes them from the analysis. */
export const isLifeSet = (life: LifeDraft): boolean =>
  `${life.distribution}${life.shape}${life.shape_range}`.trim() !== '';

const modeDraft = z.object({
  mode: z.string(),
  ...textSchemas(LIFE_SETTINGS),
  stress: z.array(stressDraft),
  /** Without stresses of its own: whether it takes none of the analysis's either. */
  agesByHours: z.boolean(),
});
export type ModeDraft = z.infer<typeof modeDraft>;

export const newMode = (mode: string): ModeDraft => ({ mode, ...NO_LIFE, stress: [], agesByHours: false });

export const modelDraft = z.object({
  stress: z.array(stressDraft),
  modes: z.array(modeDraft),
  use: z.array(levelDraft),
});
export type ModelDraft = z.infer<typeof modelDraft>;

function typedMode([mode, model]: [string, ModeSettings]): ModeDraft {
  const stress = model.stress?.map(typedStress) ?? [];
  return { mode, ...textsOf(LIFE_SETTINGS, model), stress, agesByHours: model.stress?.length === 0 };
}

export const typedModels = (settings: FittingSettings | undefined): ModelDraft => ({
  stress: settings?.stress?.map(typedStress) ?? [],
  modes: Object.entries(settings?.modes ?? {}).map(typedMode),
  use: typedLevels(settings?.use),
});

/** The stresses by which a mode ages, given those of the analysis. */
export const stressesOfMode = (mode: ModeDraft, common: readonly StressDraft[]): readonly StressDraft[] =>
  mode.stress.length > 0 || mode.agesByHours ? mode.stress : common;

export const allStresses = ({ stress, modes }: ModelDraft): StressDraft[] => [
  ...stress,
  ...modes.flatMap((mode) => mode.stress),
];

/** One mode's settings, as a config file would hold them. */
export function modeValues(mode: ModeDraft) {
  const hasOwnStresses = mode.stress.length > 0 || mode.agesByHours;
  return { ...valuesOf(LIFE_SETTINGS, mode), stress: hasOwnStresses ? mode.stress.map(stressInput) : undefined };
}
