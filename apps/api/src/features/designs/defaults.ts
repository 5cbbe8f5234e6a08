import { parseSettings, stressSetsOf, type RawSettings } from '@motorlife/domain';
import type { PinnedMission } from '@motorlife/evidence';
import { message, type Message } from '@motorlife/messages';
import type { DesignRow } from '../../schema/designs.ts';
import { asTarget, holdsUnder, isAbout } from './as-target.ts';

/** An analysis as it was asked for, with the mission that it will run under. */
export interface Asked {
  readonly raw: RawSettings;
  readonly mission: PinnedMission | null;
  readonly timeUnit: string;
}

/** What decides which requirements a fit can answer. The other settings may need the design's defaults to be valid. */
const modelOf = ({ mode, equivalent, stress, use, modes }: RawSettings) =>
  parseSettings({ mode, equivalent, stress, use, modes });

/** The mission of the first requirement that has one, for a fit with stresses that names no target and no conditions. */
export function requiredMission(raw: RawSettings, { requirements }: DesignRow): PinnedMission | null {
  const model = modelOf(raw);
  if (raw.target !== undefined || model.use !== undefined || stressSetsOf(model).length === 0) return null;
  const withMission = requirements.filter(({ mission }) => mission !== undefined);
  const own = withMission.find((requirement) => isAbout(requirement, model.mode));
  return (own ?? withMission[0])?.mission ?? null;
}

/** The requirements that a fit takes as its targets, if it has none of its own. */
function takenRequirements({ requirements }: DesignRow, { raw, mission, timeUnit }: Asked) {
  const { mode, equivalent } = modelOf(raw);
  return requirements
    .filter((requirement) => isAbout(requirement, mode) && holdsUnder(requirement, mission))
    .map((requirement) => ({ requirement, target: asTarget(requirement, timeUnit, { equivalent, mission })?.setting }));
}

/** Tells of requirements that a fit cannot be judged against, for want of an equivalent or of stresses. */
export function targetWarnings(asked: Asked, design: DesignRow): Message[] {
  if (asked.raw.target !== undefined) return [];
  const unjudged = takenRequirements(design, asked).filter(({ target }) => target === undefined);
  const units = new Set(unjudged.map(({ requirement }) => requirement.unit));
  const model = modelOf(asked.raw);
  const own = design.requirements.filter((requirement) => isAbout(requirement, model.mode));
  const missions = new Set(stressSetsOf(model).length > 0 ? [] : own.flatMap(({ mission }) => mission?.name ?? []));
  return [
    ...[...units].map((unit) => message('design_target_unused', { unit, time_unit: asked.timeUnit })),
    ...[...missions].map((mission) => message('requirement_needs_stresses', { mission })),
  ];
}

export const defaultCriteriaOf = (design: DesignRow): RawSettings => ({
  failure_criteria: design.defaultCriteria,
  rated_efficiency: design.ratedEfficiency,
});

/** The settings that were given, with the design's defaults for those that were not. */
export function withDefaults(asked: Asked, design: DesignRow): RawSettings {
  const targets = takenRequirements(design, asked).flatMap(({ target }) => target ?? []);
  return { ...defaultCriteriaOf(design), target: targets, ...asked.raw, mission: asked.mission?.name };
}
