import type { RawSettings } from '@motorlife/domain';
import { message, type Message } from '@motorlife/messages';
import type { DesignRow } from '../../schema/designs.ts';
import { asTarget, isAbout } from './as-target.ts';

/** The requirements that a fit with these settings takes as its targets, if it has none of its own. */
function takenRequirements({ requirements }: DesignRow, raw: RawSettings, timeUnit: string) {
  const mode = typeof raw.mode === 'string' ? raw.mode : undefined;
  const equivalent = typeof raw.equivalent === 'string' ? raw.equivalent : undefined;
  return requirements
    .filter((requirement) => isAbout(requirement, mode))
    .map((requirement) => ({ requirement, target: asTarget(requirement, timeUnit, equivalent)?.setting }));
}

/** Tells of requirements that a fit cannot be judged against, for want of an equivalent. */
export function targetWarnings(raw: RawSettings, design: DesignRow, timeUnit: string): Message[] {
  if (raw.target !== undefined) return [];
  const unjudged = takenRequirements(design, raw, timeUnit).filter(({ target }) => target === undefined);
  const units = new Set(unjudged.map(({ requirement }) => requirement.unit));
  return [...units].map((unit) => message('design_target_unused', { unit, time_unit: timeUnit }));
}

/** The settings that were given, with the design's defaults for those that were not. */
export function withDefaults(raw: RawSettings, design: DesignRow, timeUnit: string): RawSettings {
  const defaults = { failure_criteria: design.defaultCriteria, rated_efficiency: design.ratedEfficiency };
  const targets = takenRequirements(design, raw, timeUnit).flatMap(({ target }) => target ?? []);
  return { ...defaults, target: targets, ...raw };
}
