import { isSameColumn, namesOneMode } from '@motorlife/analysis';
import { splitPair, stressColumnsOf, stressSetsOf, summaryOf } from '@motorlife/domain';
import { InputError, message, type Message } from '@motorlife/messages';
import type { Scope } from '../../platform/access/scope.ts';
import { explain } from '../../platform/errors/faults.ts';
import { VERSION } from '../../platform/process/version.ts';
import type { Requirement } from '../../schema/designs.ts';
import type { FitRow } from '../../schema/fits.ts';
import { asTarget, holdsUnder, isAbout, type AsTarget } from '../designs/as-target.ts';
import { judgeTarget, type JudgedTarget } from '../fits/judge-target.ts';
import { kept } from '../fits/revive.ts';

/** A verdict, or why there is none. */
export type Judgement =
  | (JudgedTarget & { readonly whyNoResult: null })
  | { readonly result: null; readonly cautions: readonly []; readonly whyNoResult: Message };

export const unjudged = (whyNoResult: Message): Judgement => ({ result: null, cautions: [], whyNoResult });

/** For a list or a page, where no fault in judging one fit, be it an outage of the file store, may fail the rest. */
export const orUnjudged = (judging: Promise<Judgement>): Promise<Judgement> =>
  judging.catch((error: unknown) => unjudged(explain(error)));

/**
 * The verdict that the fit was stored with, if it was run for this very requirement, and by today's rules. Not a barred
 * one of several, since a result does not say which of its warnings is about which target.
 */
function storedAnswer(fit: FitRow, requirement: Requirement, { life }: AsTarget): JudgedTarget | undefined {
  if (fit.engineVersion !== VERSION || !isAbout(requirement, fit.settings.mode)) return undefined;
  const { targets } = summaryOf(fit.result);
  const result = targets.find(
    (target) =>
      target.percent === requirement.percent &&
      target.life === life &&
      target.confidence_level === requirement.confidence,
  );
  const bars = result?.barred_by ?? [];
  if (!result || (bars.length > 0 && targets.length > 1)) return undefined;
  return { result, cautions: fit.result.warnings.filter(({ code }) => bars.includes(code)) };
}

/** Easier conditions give longer lives, so those that the fit chose, and not the requirement, stand beside the verdict. */
function conditionsTaken(fit: FitRow, { mission }: Requirement, use: readonly string[]): Message[] {
  if (mission) return use.length > 0 ? [message('requirement_levels_from_fit', { mission: mission.name, use })] : [];
  const hasConditions = fit.mission !== null || use.length > 0;
  return hasConditions ? [message('requirement_names_no_mission', { mission: fit.mission?.name ?? null, use })] : [];
}

/** With every level taken from `use`, a mission lends the verdict its name and nothing of its severity. */
function whyMissionUnused({ settings }: FitRow, { mission }: Requirement, use: readonly string[]): Message | undefined {
  const columns = stressColumnsOf(settings).map(({ name }) => name);
  const isOfUse = (column: string) => use.some((pair) => isSameColumn(column, splitPair(pair).key));
  if (!mission || !columns.every(isOfUse)) return undefined;
  return message('requirement_mission_unused', { mission: mission.name, columns });
}

/** The fit's caution that a mode's bench hours count as hours in service, if the requirement rests on that mode. */
function benchHoursTaken({ result }: FitRow, { mode }: Requirement): Message[] {
  const warnings: readonly Message[] = result.warnings;
  return warnings.filter(
    (warning) =>
      warning.code === 'modes_without_stress' &&
      (mode === null || warning.params.modes.some((other) => namesOneMode(mode, other))),
  );
}

function whyNoTarget({ unit, mission }: Requirement, { result: { time_unit } }: FitRow): Message {
  return mission
    ? message('requirement_unit_not_of_mission', { unit, time_unit, mission: mission.name })
    : message('requirement_needs_equivalent', { unit, time_unit });
}

/**
 * What a fit's own records and model say of a requirement, at the requirement's confidence and under its mission,
 * whatever has been added since.
 */
export async function judgeRecords(scope: Scope, fit: FitRow, requirement: Requirement): Promise<Judgement> {
  const otherMission = holdsUnder(requirement, fit.mission) ? undefined : requirement.mission;
  if (otherMission && stressSetsOf(fit.settings).length === 0)
    return unjudged(message('requirement_needs_stresses', { mission: otherMission.name }));
  const service = otherMission
    ? { mission: otherMission }
    : { mission: fit.mission, equivalent: fit.settings.equivalent };
  const target = asTarget(requirement, fit.result.time_unit, service);
  if (!target) return unjudged(whyNoTarget(requirement, fit));
  const question = {
    fit: kept(fit),
    target: target.setting,
    mode: requirement.mode ?? undefined,
    mission: otherMission,
  };
  try {
    const stored = otherMission ? undefined : storedAnswer(fit, requirement, target);
    const answer = stored ? { ...stored, use: fit.settings.use ?? [] } : await scope.recall(judgeTarget, question);
    const { result, cautions, use } = answer;
    const unused = whyMissionUnused(fit, requirement, use);
    if (unused) return unjudged(unused);
    const assumed = [...conditionsTaken(fit, requirement, use), ...benchHoursTaken(fit, requirement)];
    return { result, cautions: [...assumed, ...cautions], whyNoResult: null };
  } catch (error) {
    // One mode without a failure, or one lost file, must not take the other verdicts of a page with it.
    if (!(error instanceof InputError)) throw error;
    const { detail } = error;
    return unjudged(
      detail.code === 'unknown_mode' ? message('requirement_mode_absent', detail.params) : explain(error),
    );
  }
}
