import {
  stressesOf,
  writeStress,
  type ModeSettings,
  type Settings,
  type Stress,
  type TargetResult,
} from '@motorlife/domain';
import { tidy } from '@motorlife/messages';
import { modelSettingsOf, withModel } from '../settings/models.ts';
import type { Subject } from './subject.ts';

/** What an assumed shape is multiplied by, to see whether an answer depends on it. */
export const OTHER_SHAPES = [2 / 3, 1.5];
/** The same for a given coefficient. */
export const OTHER_COEFFICIENTS = [0.8, 1.2];

/** The settings with one assumption changed. `change` is how a result names that. */
export interface Variant<Change> {
  readonly change: Change;
  readonly settings: Settings;
}

type ChangeOf<List extends readonly object[] | undefined> = Omit<NonNullable<List>[number], 'verdict' | 'lower'>;
export type ShapeChange = ChangeOf<TargetResult['other_shapes']>;
export type CoefficientChange = ChangeOf<TargetResult['other_coefficients']>;

export const modelOf = (settings: Settings, mode: string | undefined): Settings =>
  mode === undefined ? settings : modelSettingsOf(settings, mode);

/** A β that all modes share changes for all at once, and a mode's own for that mode alone. */
export function shapeVariants(settings: Settings, { modes }: Subject): Variant<ShapeChange>[] {
  return (settings.modes === undefined ? [undefined] : modes).flatMap((mode) => {
    const assumed = modelOf(settings, mode).shape;
    if (assumed === undefined) return [];
    return OTHER_SHAPES.map((factor) => factor * assumed).map((shape) => ({
      change: { shape, ...(mode !== undefined && { mode }) },
      settings: withModel(settings, mode, { shape }),
    }));
  });
}

/** A model's stresses, with that at `index` replaced. */
export const withStress = (model: ModeSettings, index: number, stress: Stress): ModeSettings => ({
  stress: model.stress!.with(index, writeStress(stress)),
});

export function coefficientVariants(settings: Settings, { modes }: Subject): Variant<CoefficientChange>[] {
  return modes.flatMap((mode) => {
    const model = modelOf(settings, mode);
    return stressesOf(model).flatMap(({ column, relation, coefficient: given }, index) => {
      if (given === undefined) return [];
      return OTHER_COEFFICIENTS.map((factor) => {
        const stress = { column, relation, coefficient: tidy(factor * given) };
        return {
          change: { ...stress, ...(mode !== undefined && { mode }) },
          settings: withModel(settings, mode, withStress(model, index, stress)),
        };
      });
    });
  });
}
