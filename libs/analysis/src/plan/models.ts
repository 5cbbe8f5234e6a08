import {
  isCycling,
  readLevel,
  splitPair,
  STRESS_RELATIONS,
  stressesOf,
  unitInName,
  valueIn,
  type Levels,
  type LevelUnits,
  type Mission,
  type ModeSettings,
  type PlannedStress,
  type PlanSettings,
  type Stress,
} from '@motorlife/domain';
import { refusal } from '@motorlife/messages';
import { isSameColumn } from '../records/column-names.ts';
import { knownShapeOf, modelSettingsOf } from '../settings/models.ts';
import { isTemperature, unitsOf, type Course } from '../stress/course.ts';
import { accelerationUnder } from '../stress/model.ts';
import { courseOf, type Sources } from '../stress/service.ts';

/** What a plan assumes of the motor, or of one of its modes. */
export interface PlannedModel {
  readonly mode: string | undefined;
  readonly shape: number;
  /** The time in service that one unit of test time stands for. */
  readonly acceleration: number;
  /** Undefined where it ages by its time alone. */
  readonly stress: PlannedStress | undefined;
  /** Its acceleration if the stress at `index` had another coefficient. */
  accelerationWith(index: number, coefficient: number): number;
}

const typedFor = (column: string, pairs: readonly string[] = []): string[] =>
  pairs.map(splitPair).flatMap(({ key, value }) => (isSameColumn(key, column) ? value : []));

/**
 * A plan has no data to give a column its unit. That is the one in its name, else the mission's, else for a temperature
 * °C, else the first that its levels name. In that last case they must all name one.
 */
function unitsIn(
  stresses: readonly Stress[],
  { use, test_at }: PlanSettings,
  mission: Mission | undefined,
): LevelUnits {
  function unitOf(stress: Stress): string | null {
    const { column, relation } = stress;
    const named = unitInName(column) ?? (mission && valueIn(mission.units, column));
    if (named || isTemperature(stress) || relation === 'factor') return named ?? null;
    const typed = [...typedFor(column, use), ...typedFor(column, test_at)].map((text) => readLevel(text)?.unit ?? null);
    const unit = typed.find((one) => one !== null) ?? null;
    const hasBareLevels = typed.includes(null) || typedFor(column, use).length === 0;
    if (unit !== null && hasBareLevels) throw refusal('plan_level_without_unit', { column, unit });
    return unit;
  }
  return unitsOf(stresses, Object.fromEntries(stresses.map((stress) => [stress.column, unitOf(stress)])));
}

/** The levels that a setting gives, in the units of the plan. */
function typedLevels(stresses: readonly Stress[], { pairs }: Sources, course: Course): Levels {
  const entries = stresses.flatMap((stress) => {
    const { column } = stress;
    const typed = typedFor(column, pairs);
    if (typed.length === 0) return [];
    const isText = stresses.some((other) => other.column === column && isCycling(other));
    return [[column, isText ? typed.join(', ') : course.spells[0]!.levels[column]!] as const];
  });
  return Object.fromEntries(entries);
}

function modelOf(
  mode: string | undefined,
  model: ModeSettings,
  settings: PlanSettings,
  mission?: Mission,
): PlannedModel {
  const shape = knownShapeOf(model);
  if (shape === undefined) throw refusal('plan_mode_needs_shape', { mode: mode! });
  const stresses = stressesOf(model);
  if (stresses.length === 0) return { mode, shape, acceleration: 1, stress: undefined, accelerationWith: () => 1 };
  const terms = stresses.map(({ column, relation, coefficient }) => {
    if (coefficient !== undefined) return { column, relation, coefficient, ...(mode !== undefined && { mode }) };
    throw refusal('plan_needs_coefficient', {
      column,
      relation,
      example: STRESS_RELATIONS[relation].coefficient.example,
    });
  });
  const units = unitsIn(stresses, settings, mission);
  const inService: Sources = { setting: 'use', pairs: settings.use, mission, units };
  const onBench: Sources = { setting: 'test_at', pairs: settings.test_at, units };
  const service = courseOf(stresses, inService);
  const test = courseOf(stresses, onBench);
  const acceleration = accelerationUnder(stresses, units, test, service);
  if (acceleration === 0) throw refusal('plan_uses_no_life', { columns: stresses.map(({ column }) => column) });
  return {
    mode,
    shape,
    acceleration,
    stress: {
      terms,
      units,
      mission: mission === undefined ? null : { name: mission.origin.name, sha256: mission.origin.sha256 },
      use: typedLevels(stresses, inService, service),
      test_at: typedLevels(stresses, onBench, test),
      acceleration_factor: acceleration,
    },
    accelerationWith: (index, coefficient) =>
      accelerationUnder(stresses.with(index, { ...stresses[index]!, coefficient }), units, test, service),
  };
}

/** The one model of a plan, or one for each of its modes. */
export function modelsOf(settings: PlanSettings, mission: Mission | undefined): PlannedModel[] {
  if (settings.modes === undefined) return [modelOf(undefined, settings, settings, mission)];
  return Object.keys(settings.modes).map((mode) => modelOf(mode, modelSettingsOf(settings, mode), settings, mission));
}
