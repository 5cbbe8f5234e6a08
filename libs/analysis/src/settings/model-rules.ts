import {
  readSwing,
  splitPair,
  STRESS_RELATIONS,
  stressesOf,
  stressSetsOf,
  type FittingSettings,
  type ModeSettings,
} from '@motorlife/domain';
import { refusal } from '@motorlife/messages';
import { isSameColumn } from '../records/column-names.ts';
import { namesOneMode } from '../records/mode-names.ts';
import { compoundOf, hasEstimatedTerm, modelSettingsOf } from './models.ts';

/** The values that are accepted of some settings. None of an empty list is, and any of a setting that is left out. */
export type Accepted = { readonly [Key in keyof FittingSettings]?: readonly FittingSettings[Key][] };

/** Refuses a given setting that `accepts` rules out. `cause` is the flag that it conflicts with. */
export function checkAccepted(settings: Partial<FittingSettings>, accepts: Accepted, cause: string): void {
  for (const [key, accepted] of Object.entries<readonly unknown[]>(accepts)) {
    const value = settings[key as keyof FittingSettings];
    if (value === undefined || value === false || accepted.includes(value)) continue;
    const flag = `--${key.replaceAll('_', '-')}`;
    throw refusal('settings_conflict', { first: cause, second: accepted.length === 0 ? flag : `${flag} ${value}` });
  }
}

/** With a known β, η is estimated by maximum likelihood, and the other kinds of bounds do not apply. */
const WITH_SHAPE: Accepted = { estimation_method: ['mle'], bounds: ['likelihood_ratio'], shape_range: [] };
const WITH_RANGE: Accepted = { estimation_method: ['mle'], bounds: [], monte_carlo: [] };
const WITH_LOGNORMAL: Accepted = {
  ...WITH_RANGE,
  bounds: ['adjusted', 'likelihood_ratio', 'fisher'],
  shape: [],
  shape_range: [],
};
const WITH_COMPOUND: Accepted = { ...WITH_LOGNORMAL, bounds: ['adjusted', 'likelihood_ratio'], stress: [] };
const WITH_STRESS: Accepted = { estimation_method: ['mle'], monte_carlo: [] };

function checkStresses(model: Partial<FittingSettings>): void {
  const stresses = stressesOf(model);
  for (const [index, { column, relation, coefficient }] of stresses.entries()) {
    const { isEstimable, coefficient: about } = STRESS_RELATIONS[relation];
    if (coefficient === undefined && !isEstimable) {
      throw refusal('coefficient_needed', { column, relation, example: about.example });
    }
    const isRepeated = stresses
      .slice(0, index)
      .some((other) => other.relation === relation && isSameColumn(other.column, column));
    if (isRepeated) throw refusal('stress_twice', { column });
  }
  if (!hasEstimatedTerm(model)) return;
  if (model.shape_range !== undefined) throw refusal('estimated_term_rules_out', { setting: 'shape_range' });
  if (model.bounds === 'conditional') throw refusal('estimated_term_rules_out', { setting: 'bounds' });
}

/** Refuses the settings of one fit that no data could reconcile. */
function checkModel(model: Partial<FittingSettings>): void {
  const { distribution } = model;
  const distributionFlag = `--distribution ${distribution}`;
  if (distribution === 'lognormal') checkAccepted(model, WITH_LOGNORMAL, distributionFlag);
  if (distribution === 'exponential') checkAccepted(model, { ...WITH_SHAPE, shape: [] }, distributionFlag);
  if (compoundOf(model) !== undefined) checkAccepted(model, WITH_COMPOUND, distributionFlag);
  if (model.shape !== undefined) checkAccepted(model, WITH_SHAPE, '--shape');
  if (model.shape_range !== undefined) checkAccepted(model, WITH_RANGE, '--shape-range');
  if (model.stress === undefined) return;
  checkAccepted(model, WITH_STRESS, '--stress');
  checkStresses(model);
}

type Modelled = ModeSettings & Partial<FittingSettings>;

/**
 * A level that no stress takes is most likely misspelt, and would silently have no effect. A column may have one level
 * and, for its cycles, one swing.
 */
export function checkLevelNames(settings: Modelled, setting: 'use' | 'test_at', pairs: readonly string[] = []): void {
  const columns = [...new Set(stressSetsOf(settings).flatMap((set) => set.map(({ column }) => column)))];
  if (columns.length === 0 && pairs.length > 0) throw refusal('service_needs_stress', { setting });
  const cycled = stressSetsOf(settings).flatMap((set) => set.filter(({ relation }) => relation === 'cycling'));
  const typed = pairs.map(splitPair).map(({ key, value }) => ({
    column: key,
    isSwing: readSwing(value) !== undefined && cycled.some(({ column }) => isSameColumn(column, key)),
  }));
  for (const [index, { column, isSwing }] of typed.entries()) {
    if (!columns.some((other) => isSameColumn(other, column)))
      throw refusal('level_of_no_stress', { setting, column, columns });
    const isRepeated = typed
      .slice(0, index)
      .some((other) => isSameColumn(other.column, column) && other.isSwing === isSwing);
    if (isRepeated) throw refusal('level_twice', { setting, column });
  }
}

function checkService(settings: Modelled): void {
  const hasStress = stressSetsOf(settings).length > 0;
  if (!hasStress && settings.mission !== undefined) throw refusal('service_needs_stress', { setting: 'mission' });
  checkLevelNames(settings, 'use', settings.use);
}

/** Refuses the models of an analysis or a plan, and of its modes, that no data could reconcile. */
export function checkModels(settings: Modelled): void {
  checkModel(settings);
  const names = Object.keys(settings.modes ?? {});
  for (const [index, name] of names.entries()) {
    const first = names.slice(0, index).find((other) => namesOneMode(other, name));
    if (first !== undefined) throw refusal('mode_declared_twice', { first, second: name });
    checkModel(modelSettingsOf(settings, name));
  }
  checkService(settings);
}
