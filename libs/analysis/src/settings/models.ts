import { stressesOf, type CompoundDistribution, type FittingSettings, type ModeSettings } from '@motorlife/domain';
import { namesOneMode } from '../records/mode-names.ts';

const COMPOUNDS: readonly string[] = ['weibull3', 'defective', 'mixture'] satisfies CompoundDistribution[];

export const compoundOf = ({ distribution }: ModeSettings): CompoundDistribution | undefined =>
  COMPOUNDS.includes(distribution ?? '') ? (distribution as CompoundDistribution) : undefined;

/** The β that is taken as known. The exponential distribution is the Weibull with β = 1. */
export const knownShapeOf = ({ distribution, shape }: ModeSettings): number | undefined =>
  distribution === 'exponential' ? 1 : shape;

/** Takes back all that a model assumes of β. These settings exclude each other. */
export const NO_SHAPE: ModeSettings = { distribution: undefined, shape: undefined, shape_range: undefined };

export const hasEstimatedTerm = (model: ModeSettings): boolean =>
  stressesOf(model).some(({ coefficient }) => coefficient === undefined);

type WithModes = ModeSettings & Pick<FittingSettings, 'modes'>;

/** The name under which the setting `modes` has a mode, however that is spelt. */
export const declaredNameOf = ({ modes = {} }: WithModes, mode: string): string | undefined =>
  Object.keys(modes).find((name) => namesOneMode(name, mode));

const withoutUndefined = <T extends object>(values: T): T =>
  Object.fromEntries(Object.entries(values).filter(([, value]) => value !== undefined)) as T;

/**
 * The settings of one mode's own fit. What it does not declare comes from the analysis. Its distribution, shape and range
 * of shapes exclude each other, so if it declares one of them it takes none.
 */
export function modelSettingsOf<S extends WithModes>(settings: S, mode: string): S {
  const name = declaredNameOf(settings, mode);
  const own = name === undefined ? {} : settings.modes![name]!;
  const { distribution, shape, shape_range } = (own.distribution ?? own.shape ?? own.shape_range) ? own : settings;
  const stress = own.stress ?? settings.stress ?? [];
  return withoutUndefined({
    ...settings,
    modes: undefined,
    distribution: distribution === 'weibull' ? undefined : distribution,
    shape,
    shape_range,
    stress: stress.length === 0 ? undefined : stress,
  });
}

/** The settings with one mode's model changed, or with no `mode` the model of the analysis. */
export function withModel<S extends WithModes>(settings: S, mode: string | undefined, change: ModeSettings): S {
  if (mode === undefined) return { ...settings, ...change };
  const {
    distribution = 'weibull',
    shape,
    shape_range,
    stress = [],
  } = { ...modelSettingsOf(settings, mode), ...change };
  const name = declaredNameOf(settings, mode) ?? mode;
  return { ...settings, modes: { ...settings.modes, [name]: { distribution, shape, shape_range, stress } } };
}
