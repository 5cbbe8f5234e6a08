import type { Settings } from '@motorlife/domain';
import { aliasesOf } from '../kinds/modes/each-mode.ts';
import { labelsOf } from '../kinds/modes/whole-motor.ts';
import { coefficientVariants, type CoefficientChange } from '../verdict/assumptions.ts';
import { otherReadings } from '../verdict/doubts.ts';
import { orNull, type FittedReading } from '../verdict/refits.ts';
import { rejectionsOf, type Rejection } from '../verdict/rejections.ts';
import type { Subject } from '../verdict/subject.ts';
import type { Design } from './design.ts';

/** A design under one set of assumptions, with the further fits that all its pairs share. */
export interface Side {
  readonly design: Design;
  readonly subject: Subject;
  readonly readings: readonly FittedReading[];
}

/** A design as it was asked for. */
export interface Contender extends Side {
  readonly rejections: readonly Rejection[];
  /** With each given coefficient a fifth off. A side is null where it cannot be fitted so. */
  readonly otherCoefficients: readonly { readonly change: CoefficientChange; readonly side: Side | null }[];
}

function sideOf(design: Design, settings: Settings, subject: Subject): Side {
  const { set, refit } = design;
  const suspectModes = settings.analysis === 'modes' ? subject.modes.map((mode) => mode!) : undefined;
  const aliases = suspectModes && aliasesOf(labelsOf(set.records, settings), settings);
  const readings = otherReadings(set.records, settings.mode, suspectModes, aliases).map((reading) => ({
    ...reading,
    subject: orNull(() => refit(reading.records, settings)),
  }));
  return { design, subject, readings };
}

export function contenderOf(design: Design): Contender {
  const { set, settings, subject, refit } = design;
  return {
    ...sideOf(design, settings, subject),
    rejections: rejectionsOf({ records: set.records, settings, subject, refit }),
    otherCoefficients: coefficientVariants(settings, subject).map(({ change, settings: changed }) => ({
      change,
      side: orNull(() => sideOf(design, changed, refit(set.records, changed))),
    })),
  };
}
