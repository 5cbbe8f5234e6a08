import type { Settings } from '@motorlife/domain';
import { formatLife, message, type Message } from '@motorlife/messages';
import type { Fit } from '@motorlife/weibull';
import type { LabelledFit } from '../fit/analysis.ts';
import { fitRecords } from '../fit/method.ts';
import { lifeMethod } from '../kinds/life/life.ts';
import { doubtWarning, otherReadings, type OtherReading } from '../verdict/doubts.ts';
import { contradiction, deadOnArrival, failuresSeen } from '../verdict/failures-seen.ts';
import { orNull, shapeRejection } from '../verdict/refits.ts';

/** A design's fit under one reading of its records. The plain reading is null, and so is a fit that was refused. */
interface Variant {
  readonly reading: OtherReading | null;
  readonly fit: Fit | null;
}

export interface Design extends LabelledFit {
  /** The plain one comes first. */
  readonly variants: readonly Variant[];
}

/** Whether two other fits of a pair's designs give the pair's verdict. */
export type Agrees = (first: Fit, second: Fit) => boolean;

export function withVariants({ label, analysis }: LabelledFit, settings: Settings): Design {
  const others = otherReadings(analysis.records, settings.mode).map((reading) => ({
    reading,
    fit: orNull(() => fitRecords(lifeMethod, reading.records, settings)),
  }));
  return { label, analysis, variants: [{ reading: null, fit: analysis.fit }, ...others] };
}

const nameOf = (first: Design, second: Design): string => `"${first.label}" / "${second.label}"`;

/** Warns of the readings under which two designs do not give their verdict. Each design's doubts may fall either way. */
export function doubtsOfPair(first: Design, second: Design, agrees: Agrees): Message[] {
  const combinations = first.variants.flatMap((a) => second.variants.map((b) => [a, b] as const)).slice(1);
  const failing = combinations
    .filter(([a, b]) => a.fit === null || b.fit === null || !agrees(a.fit, b.fit))
    .map((variants) => variants.flatMap(({ reading }) => reading ?? []));
  if (failing.length === 0) return [];
  // If one design's doubts are enough to change the verdict, the other's are not named.
  const ofOneDesign = failing.filter((readings) => readings.length === 1);
  return [doubtWarning(nameOf(first, second), (ofOneDesign.length > 0 ? ofOneDesign : failing).flat())];
}

/** To outlive another design is to meet its B-life as a target, which the winner's own failures may contradict. */
export function contradictionOfWinner(winner: Design, loser: Design, percent: number, { mode }: Settings): Message[] {
  const life = loser.analysis.model.bLife(percent).estimate;
  if (life === null) return [];
  const { sample, result } = winner.analysis;
  const name = `B${percent} ("${winner.label}") ≥ ${formatLife(life)} ${result.time_unit}`;
  return contradiction(name, { percent, life }, failuresSeen(sample, life, deadOnArrival(result.warnings, mode)));
}

/**
 * Where a design's failures reject the assumed β, the verdict must hold without it: with each design's own β, or if
 * one has too few failures for that, with the β that the failures give.
 */
export function contradictionOfShape(first: Design, second: Design, settings: Settings, agrees: Agrees): Message[] {
  const analyses = [first.analysis, second.analysis];
  const rejection = shapeRejection(analyses.map(({ fit }) => fit));
  if (rejection === null) return [];
  const { estimate, pValue } = rejection;
  const fitsWith = (shape: number | undefined) =>
    orNull(() => analyses.map(({ records }) => fitRecords(lifeMethod, records, { ...settings, shape })));
  const refits = fitsWith(undefined) ?? fitsWith(estimate);
  if (refits !== null && agrees(refits[0]!, refits[1]!)) return [];
  const target = nameOf(first, second);
  return [message('shape_contradicted', { target, shape: settings.shape!, estimate, p_value: pValue })];
}
