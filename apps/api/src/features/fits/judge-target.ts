import { analyze } from '@motorlife/analysis';
import { cautionsOf, settingsAsMade, summaryOf, type Settings, type TargetResult } from '@motorlife/domain';
import type { KeptFit } from '@motorlife/evidence';
import { isCaution, type Message } from '@motorlife/messages';
import type { Tools } from '../../platform/threads/task.ts';
import { recordsOf, revive } from './revive.ts';

export interface JudgedTarget {
  readonly result: TargetResult;
  /** Those that bar the verdict, and those that only this question raises. */
  readonly cautions: readonly Message[];
}

/** A task: the whole analysis of a fit's records again, with another target, so that every rule of a verdict holds. */
export async function judgeTarget(
  { fit, target, mode }: { fit: KeptFit; target: string; mode?: string | undefined },
  { store }: Tools,
): Promise<JudgedTarget> {
  // This refuses a fit whose numbers today's release would not find.
  await revive(fit, store);
  const kind = fit.settings.analysis === 'modes' ? 'weibull' : fit.settings.analysis;
  const settings: Settings = {
    ...settingsAsMade(fit),
    ...(mode !== undefined && { analysis: kind, mode }),
    target,
    age: [],
    horizon: [],
    monte_carlo: false,
  };
  const analysis = analyze(await recordsOf(fit, store), settings, { version: fit.engineVersion });
  const result = summaryOf(analysis.result).worstTarget!;
  const known = new Set(cautionsOf(fit.result).map(({ code }) => code));
  const cautions = analysis.result.warnings
    .filter(isCaution)
    .filter(({ code }) => result.barred_by?.includes(code) || !known.has(code));
  return { result, cautions };
}
