import type { Levels, LevelUnits } from '../records/duty.ts';
import type { Origin } from '../records/record.ts';
import type { GivenTerm } from './stress.ts';

/** The size of a test. The settings fix one of the two. */
export interface TestSize {
  readonly units: number;
  /** For each unit, in `time_unit` on the bench. */
  readonly test_time: number;
}

/** The chance of passing for a design whose true B-life is `margin` times the target. */
export interface PassingChance {
  readonly margin: number;
  readonly probability: number;
}

/** How a plan's stresses turn time on the bench into time in service. */
export interface PlannedStress {
  readonly terms: readonly GivenTerm[];
  readonly units: LevelUnits;
  /** Null where `use` gives all the conditions in service. */
  readonly mission: Origin | null;
  /** The levels that the setting `use` gives its columns. One that is counted in cycles has its swing as text. */
  readonly use: Levels;
  /** The same for the bench. */
  readonly test_at: Levels;
  /** The time of the mission that one unit of test time stands for. */
  readonly acceleration_factor: number;
}

/** The test that one mode would need by itself. */
export interface PlannedMode extends TestSize {
  readonly mode: string;
  readonly shape: number;
  /** Absent where the mode ages by its hours alone. */
  readonly stress?: PlannedStress;
  /** In the whole plan's test, for a design that fails by this mode alone. */
  readonly chance_of_passing: readonly PassingChance[];
}

/** What `plan --json` prints. With modes, `shape` and `stress` are those of the mode that sets the test. */
export interface PlanResult extends TestSize {
  readonly format: 1;
  /** The one that the plan worked out. */
  readonly sized: keyof TestSize;
  /** By all modes together. */
  readonly failures_allowed: number;
  readonly time_unit: string;
  /** With stresses, its life is in the time of the mission. */
  readonly target: { readonly percent: number; readonly life: number };
  readonly shape: number;
  readonly confidence_level: number;
  /** What one unit of the target's time stands for. */
  readonly equivalent?: { readonly unit: string; readonly factor: number };
  readonly stress?: PlannedStress;
  readonly modes?: readonly PlannedMode[];
  /** The mode that needs the largest test. */
  readonly limited_by?: string;
  /** With modes, the lowest of theirs. */
  readonly chance_of_passing: readonly PassingChance[];
  /** The confidence that a pass would really give if β, or each mode's in turn, were ⅔ or 1½ times that assumed. */
  readonly other_shapes: readonly {
    readonly shape: number;
    readonly confidence_level: number;
    readonly mode?: string;
  }[];
  /** The test with each coefficient in turn a fifth lower and a fifth higher. Null for one that is out of reach. */
  readonly other_coefficients?: readonly (GivenTerm & {
    readonly units: number | null;
    readonly test_time: number | null;
  })[];
}
