import type { RecordSet, Settings, TargetVerdict } from '@motorlife/domain';
import type { Message } from '@motorlife/messages';
import type { Rival } from '@motorlife/weibull';
import {
  coefficientVariants,
  shapeVariants,
  type CoefficientChange,
  type ShapeChange,
  type Variant,
} from './assumptions.ts';
import { judgeByBounds, type Goal } from './bounds-verdict.ts';
import { otherReadings, type Aliases } from './doubts.ts';
import { contradicts, deadOnArrival, failuresSeen } from './failures-seen.ts';
import { orNull, type FittedReading, type Refit } from './refits.ts';
import { rejectionsOf, type Rejection } from './rejections.ts';
import type { Subject } from './subject.ts';

/** What an analysis hands over to have its targets judged. */
export interface Findings {
  readonly set: RecordSet;
  readonly settings: Settings;
  readonly subject: Subject;
  readonly refit: Refit;
  /** All that has been raised so far. Any bar among them holds for every target. */
  readonly warnings: readonly Message[];
  /**
   * How the time is found that the survivors must still run: `directly` from one plain fit, by fitting longer tests
   * again, or not at all where running on would change the coefficients too.
   */
  readonly furtherTime: 'directly' | 'by_refits' | 'unknown';
  /** Other distributions that fit about as well. */
  readonly rivals?: readonly Rival[];
  /** For the whole motor from its modes: those by which a suspect might have failed. */
  readonly suspectModes?: readonly string[];
  readonly aliases?: Aliases | undefined;
}

/** The fits under another assumption. */
export interface OtherAssumption<Change> {
  readonly change: Change;
  readonly subject: Subject | null;
  readonly readings: readonly FittedReading[];
}

/** The findings, with the further fits that all targets share. */
export interface Evidence extends Findings {
  /** The units that were dead on arrival. */
  readonly dead: number;
  readonly readings: readonly FittedReading[];
  /** Each has the fit without its assumption, where there are targets. */
  readonly rejections: readonly (Rejection & { readonly free: Subject | null })[];
  readonly otherShapes: readonly OtherAssumption<ShapeChange>[];
  readonly otherCoefficients: readonly OtherAssumption<CoefficientChange>[];
}

export function gatherEvidence(findings: Findings, hasTargets: boolean): Evidence {
  const { set, settings, subject, refit, suspectModes, aliases } = findings;
  const readings = otherReadings(set.records, settings.mode, suspectModes, aliases);
  const readingsUnder = (assumed: Settings): FittedReading[] =>
    readings.map((reading) => ({ ...reading, subject: orNull(() => refit(reading.records, assumed)) }));
  const fitted = <Change>(variants: readonly Variant<Change>[]): OtherAssumption<Change>[] =>
    (hasTargets ? variants : []).map(({ change, settings: assumed }) => ({
      change,
      subject: orNull(() => refit(set.records, assumed)),
      readings: readingsUnder(assumed),
    }));
  const rejections = rejectionsOf({ records: set.records, settings, subject, refit });
  return {
    ...findings,
    dead: deadOnArrival(set.warnings, settings.mode),
    readings: readingsUnder(settings),
    rejections: rejections.map((rejection) => ({ ...rejection, free: hasTargets ? rejection.withoutIt() : null })),
    otherShapes: fitted(shapeVariants(settings, subject)),
    otherCoefficients: fitted(coefficientVariants(settings, subject)),
  };
}

/** The verdict of another fit's bounds, but no pass that its own failures contradict. */
export function verdictOf(subject: Subject | null, goal: Goal, dead: number): TargetVerdict {
  if (subject === null) return 'not_shown';
  const { verdict } = judgeByBounds(subject, goal, dead);
  return verdict === 'met' && contradicts(goal, failuresSeen(subject.sample, goal.life, dead)) ? 'not_shown' : verdict;
}
