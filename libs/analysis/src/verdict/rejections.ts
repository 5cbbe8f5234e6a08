import {
  readShapeRange,
  STRESS_RELATIONS,
  stressesOf,
  type LifeRecord,
  type ModeSettings,
  type Settings,
} from '@motorlife/domain';
import { message, type Message } from '@motorlife/messages';
import { ratioTest } from '@motorlife/weibull';
import { knownShapeOf, NO_SHAPE, withModel } from '../settings/models.ts';
import { modelOf, withStress } from './assumptions.ts';
import { orNull, shapeRejection, SIGNIFICANCE, type Refit } from './refits.ts';
import type { AnyFit, Subject } from './subject.ts';
import { withoutUnreadHours } from './unread-hours.ts';

/** An assumption that the failures reject, or that the logs leave open. A verdict that rests on it stands only if it also holds without it. */
export interface Rejection {
  /** The fit without that assumption, or null if there is none. */
  withoutIt(): Subject | null;
  /** For a target whose verdict then changes. */
  bar(target: string): Message;
  /** For a result in which no verdict does. Null where the fit has warned of it already. */
  readonly caution: Message | null;
}

interface Fitted {
  readonly records: readonly LifeRecord[];
  readonly settings: Settings;
  readonly subject: Subject;
  readonly refit: Refit;
}

/** One fit of the subject, with the means to make it again under another model. */
function partOf({ records, settings, subject, refit }: Fitted, index: number) {
  const mode = subject.modes[index];
  // Conditional bounds are the default wherever they apply, and they do not once a term is estimated.
  const usual = settings.bounds === 'conditional' ? { ...settings, bounds: undefined } : settings;
  const subjectWith = (change: ModeSettings) => orNull(() => refit(records, withModel(usual, mode, change)));
  function fitWith(change: ModeSettings): AnyFit | undefined {
    const other = subjectWith(change);
    return other?.fits[other.modes.indexOf(mode)];
  }
  const named: { mode?: string } = mode === undefined ? {} : { mode };
  return { fit: subject.fits[index]!, model: modelOf(settings, mode), named, subjectWith, fitWith };
}

type Part = ReturnType<typeof partOf>;

/** Null unless the likelihood ratio rejects the fit that assumes more. */
function rejectingPValue(free: AnyFit | undefined, restricted: AnyFit | undefined): number | null {
  if (!free?.logLikelihood || !restricted?.logLikelihood) return null;
  const { pValue } = ratioTest(free.logLikelihood, restricted.logLikelihood, 1);
  return pValue < SIGNIFICANCE ? pValue : null;
}

/** A range of shapes is rejected where the failures reject the end that is nearest to their own β. */
function testShape({ fit, model, fitWith }: Part) {
  const known = knownShapeOf(model);
  const range = model.shape_range === undefined ? undefined : readShapeRange(model.shape_range);
  if (fit.sample.failures < 2 || (known ?? range) === undefined) return null;
  if (known !== undefined && model.stress === undefined) {
    const rejection = shapeRejection([fit]);
    return rejection && { shape: known, ...rejection };
  }
  const free = fitWith(NO_SHAPE);
  const estimate = free?.model.parameterEstimates()[0]?.estimate ?? null;
  if (estimate === null) return null;
  const shape = known ?? Math.min(Math.max(estimate, range!.low), range!.high);
  const pValue = rejectingPValue(free, known === undefined ? fitWith({ ...NO_SHAPE, shape }) : fit);
  return pValue === null ? null : { shape, estimate, pValue };
}

/** Where the modes share one assumption, it is dropped for all, and only its clearest rejection is told. */
function shapeRejections(parts: readonly Part[], { records, settings, refit }: Fitted): Rejection[] {
  const isShared = settings.modes === undefined;
  const rejected = parts.flatMap((part) => {
    const test = testShape(part);
    return test === null ? [] : { part, ...test };
  });
  rejected.sort((a, b) => a.pValue - b.pValue);
  return rejected.slice(0, isShared ? 1 : undefined).map(({ part, shape, estimate, pValue }) => {
    const { distribution, shape_range } = part.model;
    const setting = shape_range === undefined ? distribution && 'distribution' : 'shape_range';
    const params = { shape, estimate, p_value: pValue, ...(setting && { setting }), ...(!isShared && part.named) };
    return {
      withoutIt: () =>
        isShared ? orNull(() => refit(records, { ...settings, ...NO_SHAPE })) : part.subjectWith(NO_SHAPE),
      bar: (target) => message('shape_contradicted', { target, ...params }),
      caution: message('shape_rejected', params),
    };
  });
}

/** Failures at several levels of a stress can reject the coefficient that was given for it. */
function coefficientRejections({ fit, model, named, subjectWith, fitWith }: Part): Rejection[] {
  if (fit.sample.failures < 2) return [];
  // No term is estimated under a range of shapes, so both sides of the test then estimate β.
  const shape = model.shape_range === undefined ? {} : NO_SHAPE;
  return stressesOf(model).flatMap(({ column, relation, coefficient }, index) => {
    // Life that halves with each ΔT is exponential in the temperature.
    const estimable = relation === 'halving' ? 'exponential' : relation;
    if (coefficient === undefined || !STRESS_RELATIONS[estimable].isEstimable) return [];
    const estimated = {
      ...shape,
      ...withStress(model, index, { column, relation: estimable, coefficient: undefined }),
    };
    const free = fitWith(estimated);
    const pValue = free && rejectingPValue(free, model.shape_range === undefined ? fit : fitWith(shape));
    if (typeof pValue !== 'number') return [];
    const params = { column, relation: estimable, coefficient, p_value: pValue, ...named };
    return {
      withoutIt: () => subjectWith(estimated),
      bar: (target) => message('coefficient_contradicted', { target, ...params }),
      caution: message('coefficient_rejected', params),
    };
  });
}

function unreadRejections({ records, settings, refit }: Fitted): Rejection[] {
  const read = withoutUnreadHours(records, settings);
  if (read === null) return [];
  const bar = (target: string) => message('unread_hours_decide', { target, motors: read.motors });
  return [{ withoutIt: () => orNull(() => refit(read.records, settings)), bar, caution: null }];
}

/** Whether `rejectionsOf` could find any, however long the survivors run. It takes two failures to reject a β. */
export function mayHaveRejections(settings: Settings, { sample }: Subject): boolean {
  if ((settings.stress ?? settings.modes) !== undefined) return true;
  return sample.failures >= 2 && (knownShapeOf(settings) ?? settings.shape_range) !== undefined;
}

export function rejectionsOf(fitted: Fitted): Rejection[] {
  const parts = fitted.subject.fits.map((_, index) => partOf(fitted, index));
  return [...shapeRejections(parts, fitted), ...parts.flatMap(coefficientRejections), ...unreadRejections(fitted)];
}
