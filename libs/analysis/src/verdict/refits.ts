import type { DoubtRange, LifeRecord, Settings } from '@motorlife/domain';
import { InputError } from '@motorlife/messages';
import { testAssumedShape } from '@motorlife/weibull';
import type { OtherReading } from './doubts.ts';
import { isCompound, type AnyFit, type Subject } from './subject.ts';

/** Fits some records as the analysis does, but under these settings. It throws where they cannot be fitted. */
export type Refit = (records: readonly LifeRecord[], settings: Settings) => Subject;

/** A reading of the records, with its fit if it has one. */
export interface FittedReading extends OtherReading {
  readonly subject: Subject | null;
}

export interface ShapeRejection {
  readonly estimate: number;
  readonly pValue: number;
}

export const SIGNIFICANCE = 0.05;
/** A B-life that moves by more than this share under the doubts is given with its range. */
const NOTABLE_MOVE = 0.1;

/** Null where the records cannot be fitted. */
export function orNull<T>(fit: () => T): T | null {
  try {
    return fit();
  } catch (error) {
    if (error instanceof InputError) return null;
    throw error;
  }
}

/** The clearest rejection of the assumed β among the fits that have two failures or more. Null if there is none. */
export function shapeRejection(fits: readonly AnyFit[]): ShapeRejection | null {
  const rejections = fits
    .filter(({ options, sample }) => options.shape !== undefined && sample.failures >= 2)
    .flatMap((fit) => (isCompound(fit) ? [] : (testAssumedShape(fit) ?? [])))
    .filter(({ pValue }) => pValue < SIGNIFICANCE);
  return rejections.sort((a, b) => a.pValue - b.pValue)[0] ?? null;
}

/** The range of a B-life's estimate over the readings, if it is wide enough to be worth giving. */
export function rangeOf(percent: number, plain: Subject, readings: readonly FittedReading[]): DoubtRange | undefined {
  if (readings.length === 0) return undefined;
  // With no failure left there is no estimate, and the life may be any amount longer.
  const lifeOf = (subject: Subject | null) => subject?.model.bLife(percent).estimate ?? Infinity;
  const plainLife = lifeOf(plain);
  const others = readings.filter(({ subject, side }) => subject !== null || side === 'best');
  const lives = [plainLife, ...others.map(({ subject }) => lifeOf(subject))];
  if (lives.every((life) => life === plainLife || Math.abs(life / plainLife - 1) <= NOTABLE_MOVE)) return undefined;
  const highest = Math.max(...lives);
  return { lowest: Math.min(...lives), highest: highest === Infinity ? null : highest };
}
