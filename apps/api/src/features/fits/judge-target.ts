import { analyze, hasParts, isSameColumn, namesOneMode } from '@motorlife/analysis';
import {
  cautionsOf,
  partsOf,
  settingsAsMade,
  splitPair,
  summaryOf,
  type AnalysisResult,
  type Mission,
  type Settings,
  type TargetResult,
} from '@motorlife/domain';
import { readPinned, type KeptFit, type PinnedMission } from '@motorlife/evidence';
import { InputError, isCaution, refusal, type Message } from '@motorlife/messages';
import type { Tools } from '../../platform/threads/task.ts';
import { recordsOf, revive } from './revive.ts';

export interface JudgedTarget {
  readonly result: TargetResult;
  /** Those that bar the verdict, and those that only this question raises. */
  readonly cautions: readonly Message[];
}

interface TargetQuestion {
  readonly fit: KeptFit;
  readonly target: string;
  /** Only failures of this mode count. */
  readonly mode?: string | undefined;
  /** In place of the fit's own conditions in service. */
  readonly mission?: PinnedMission | undefined;
}

function settingsFor({ fit, target, mode }: TargetQuestion): Settings {
  return {
    ...settingsAsMade(fit),
    ...(mode !== undefined && !hasParts(fit.settings) && { mode }),
    target,
    age: [],
    horizon: [],
    monte_carlo: false,
  };
}

/** The fit's `use` stays for the stresses that the mission says nothing of. Its equivalent was of its own conditions. */
export function underMission(settings: Settings, { origin, byLevel, cycles }: Mission): Settings {
  const columns = [...byLevel.flatMap((tally) => tally.columns), ...Object.keys(cycles)];
  const use = settings.use?.filter((pair) => !columns.some((column) => isSameColumn(column, splitPair(pair).key)));
  return { ...settings, mission: origin.name, use: use?.length ? use : undefined, equivalent: undefined };
}

/** One mode's own fit, from an analysis of them all. */
function partNamed(result: AnalysisResult, mode: string): AnalysisResult {
  const parts = partsOf(result);
  const part = parts.find(({ label }) => namesOneMode(mode, label));
  if (!part) throw refusal('requirement_mode_absent', { mode, modes: parts.map(({ label }) => label) });
  if ('error' in part) throw new InputError(part.error);
  return part.result;
}

/**
 * A task: the whole analysis of a fit's records again, with another target, so that every rule of a verdict holds. It
 * also gives the levels of `use` that it took.
 */
export async function judgeTarget(
  question: TargetQuestion,
  tools: Tools,
): Promise<JudgedTarget & { use: readonly string[] }> {
  const { fit, mode } = question;
  // This refuses a fit whose numbers today's release would not find.
  await revive(fit, tools.store);
  const stored = await recordsOf(fit, tools.store);
  const mission = question.mission && (await readPinned(question.mission, fit.settings, tools));
  const settings = mission ? underMission(settingsFor(question), mission) : settingsFor(question);
  const whole = analyze(mission ? { ...stored, mission } : stored, settings, { version: fit.engineVersion }).result;
  const judged = mode !== undefined && hasParts(settings) ? partNamed(whole, mode) : whole;
  const result = summaryOf(judged).worstTarget!;
  const known = new Set(cautionsOf(fit.result).map(({ code }) => code));
  const isBar = ({ code }: Message) => result.barred_by?.includes(code) ?? false;
  const own = judged.warnings.filter(isCaution).filter((warning) => isBar(warning) || !known.has(warning.code));
  // What bars a mode may be said of the whole analysis, and what bars the motor of one mode.
  const isUntold = (warning: Message) => isBar(warning) && !own.some(({ code }) => code === warning.code);
  const others = judged === whole ? cautionsOf(whole) : whole.warnings;
  return { result, cautions: [...own, ...others.filter(isUntold)], use: settings.use ?? [] };
}
