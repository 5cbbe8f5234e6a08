import type { RecordSet, Settings, TargetVerdict } from '@motorlife/domain';
import type { Message } from '@motorlife/messages';
import type { Rival } from '@motorlife/weibull';
import { judgeByBounds, type Goal, type Subject } from './bounds-verdict.ts';
import { otherReadings } from './doubts.ts';
import { contradicts, deadOnArrival, failuresSeen } from './failures-seen.ts';
import { orNull, shapeRejection, type FittedReading, type Refit, type ShapeRejection } from './refits.ts';

/** What an assumed shape is multiplied by, to see whether an answer depends on it. */
export const OTHER_SHAPES = [2 / 3, 1.5];

/** What an analysis hands over to have its targets judged. */
export interface Findings {
  readonly set: RecordSet;
  readonly settings: Settings;
  readonly subject: Subject;
  readonly refit: Refit;
  /** All that has been raised so far. Any bar among them holds for every target. */
  readonly warnings: readonly Message[];
  /** Whether the subject is one fit that can tell how much longer the survivors must run. */
  readonly canTellFurtherTime: boolean;
  /** Other distributions that fit about as well. */
  readonly rivals?: readonly Rival[];
  /** For the whole motor from its modes: those by which a suspect might have failed. */
  readonly suspectModes?: readonly string[];
}

export interface OtherShape {
  readonly shape: number;
  readonly subject: Subject;
  readonly readings: readonly FittedReading[];
}

/** The findings, with the further fits that all targets share. */
export interface Evidence extends Findings {
  /** The units that were dead on arrival. */
  readonly dead: number;
  readonly readings: readonly FittedReading[];
  /** Where the failures reject an assumed β. `estimated` is the fit without that assumption. */
  readonly rejection: (ShapeRejection & { readonly estimated: Subject | null }) | null;
  readonly otherShapes: readonly OtherShape[];
}

export function gatherEvidence(findings: Findings, hasTargets: boolean): Evidence {
  const { set, settings, subject, refit, suspectModes } = findings;
  const { shape, mode } = settings;
  const rejected = shapeRejection(subject.fits);
  const shapes = shape !== undefined && hasTargets ? OTHER_SHAPES.map((factor) => factor * shape) : [];
  const readings = otherReadings(set.records, mode, suspectModes);
  const readingsAt = (assumed: number | undefined): FittedReading[] =>
    readings.map((reading) => ({ ...reading, subject: orNull(() => refit(reading.records, assumed)) }));
  return {
    ...findings,
    dead: deadOnArrival(set.warnings, mode),
    readings: readingsAt(shape),
    rejection: rejected && { ...rejected, estimated: hasTargets ? orNull(() => refit(set.records, undefined)) : null },
    otherShapes: shapes.map((other) => ({
      shape: other,
      subject: refit(set.records, other),
      readings: readingsAt(other),
    })),
  };
}

/** The verdict of another fit's bounds, but no pass that its own failures contradict. */
export function verdictOf(subject: Subject | null, goal: Goal, dead: number): TargetVerdict {
  if (subject === null) return 'not_shown';
  const { verdict } = judgeByBounds(subject, goal, dead);
  return verdict === 'met' && contradicts(goal, failuresSeen(subject.sample, goal.life, dead)) ? 'not_shown' : verdict;
}
