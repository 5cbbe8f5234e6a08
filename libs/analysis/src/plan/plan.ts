import {
  equivalentIn,
  equivalentsOf,
  readTarget,
  targetIn,
  type Mission,
  type PassingChance,
  type PlanResult,
  type PlanSettings,
  type TestSize,
} from '@motorlife/domain';
import { refusal, tidy } from '@motorlife/messages';
import { chanceOfPassing, demonstrationTime, demonstrationUnits, type Demonstration } from '@motorlife/weibull';
import { checkLevelNames, checkModels } from '../settings/model-rules.ts';
import { OTHER_COEFFICIENTS, OTHER_SHAPES } from '../verdict/assumptions.ts';
import { modelsOf, type PlannedModel } from './models.ts';

const MARGINS = [1.5, 2, 3];

/** What the test must show, in the time of service. */
type Goal = Omit<Demonstration, 'shape'>;
type Ageing = Pick<PlannedModel, 'shape' | 'acceleration'>;

/** The test that one model needs: the time for the settings' units, or the units for their time. */
function sizeFor(goal: Goal, { shape, acceleration }: Ageing, { units, test_time }: PlanSettings): TestSize {
  if (units !== undefined) return { units, test_time: demonstrationTime({ ...goal, shape }, units) / acceleration };
  return { units: demonstrationUnits({ ...goal, shape }, test_time! * acceleration), test_time: test_time! };
}

/** Of two sizes for the same settings, the larger has more of this. */
const effortOf = ({ units, test_time }: TestSize): number => units * test_time;
const isWithinReach = (size: TestSize): boolean => effortOf(size) > 0 && Number.isFinite(effortOf(size));

/**
 * The test of the model that needs the most. However the motor's hazard is shared among its modes, it then fails at least
 * as often as if that mode had all of it, so the binomial confidence holds for the whole motor.
 */
function largestOf(sizes: readonly TestSize[]): TestSize {
  return sizes.reduce((largest, size) => (effortOf(size) > effortOf(largest) ? size : largest));
}

const chanceFor = (
  goal: Goal,
  { shape, acceleration }: Ageing,
  { units, test_time }: TestSize,
  margin: number,
): number => chanceOfPassing({ ...goal, shape }, units, test_time * acceleration, margin);

const chancesFor = (goal: Goal, models: readonly Ageing[], size: TestSize): PassingChance[] =>
  MARGINS.map((margin) => ({
    margin,
    probability: Math.min(...models.map((model) => chanceFor(goal, model, size, margin))),
  }));

function otherShapes(goal: Goal, models: readonly PlannedModel[], size: TestSize): PlanResult['other_shapes'] {
  return models.flatMap((model, index) =>
    OTHER_SHAPES.map((factor) => {
      const shape = factor * model.shape;
      const risks = models.with(index, { ...model, shape }).map((other) => chanceFor(goal, other, size, 1));
      return { shape, confidence_level: 1 - Math.max(...risks), ...(model.mode !== undefined && { mode: model.mode }) };
    }),
  );
}

function otherCoefficients(goal: Goal, models: readonly PlannedModel[], settings: PlanSettings) {
  return models.flatMap((model, index) =>
    (model.stress?.terms ?? []).flatMap((term, termIndex) =>
      OTHER_COEFFICIENTS.map((factor) => {
        const coefficient = tidy(factor * term.coefficient);
        const changed = models.with(index, { ...model, acceleration: model.accelerationWith(termIndex, coefficient) });
        const size = largestOf(changed.map((other) => sizeFor(goal, other, settings)));
        return { ...term, coefficient, ...(isWithinReach(size) ? size : { units: null, test_time: null }) };
      }),
    ),
  );
}

/**
 * Sizes a demonstration test: the time for a number of units, or the units for a time.
 * @param mission the one that the settings name
 */
export function planTest(settings: PlanSettings, mission?: Mission): PlanResult {
  checkModels(settings);
  checkLevelNames(settings, 'test_at', settings.test_at);
  const { failures_allowed, time_unit } = settings;
  const equivalents = equivalentsOf(time_unit, settings.equivalent, mission);
  const { confidence = settings.confidence_level, ...target } = targetIn(time_unit, settings.target, equivalents);
  const goal = { ...target, confidence, failuresAllowed: failures_allowed };
  const models = modelsOf(settings, mission);
  const sizes = models.map((model) => sizeFor(goal, model, settings));
  if (!sizes.every(isWithinReach)) throw refusal('plan_out_of_reach', {});
  const size = largestOf(sizes);
  // Whole numbers of units can tie, while the risks of the modes still differ.
  const risks = models.map((model) => chanceFor(goal, model, size, 1));
  const { mode, shape, stress } = models[risks.indexOf(Math.max(...risks))]!;
  const targetUnit = readTarget(settings.target)!.unit ?? time_unit;
  const equivalent = equivalentIn(targetUnit, equivalents) ?? equivalents[0];
  const modes = models.map((model, index) => ({
    mode: model.mode!,
    shape: model.shape,
    ...sizes[index]!,
    ...(model.stress && { stress: model.stress }),
    chance_of_passing: chancesFor(goal, [model], size),
  }));
  const other_coefficients = otherCoefficients(goal, models, settings);
  return {
    format: 1,
    ...size,
    sized: settings.units === undefined ? 'units' : 'test_time',
    failures_allowed,
    time_unit,
    target,
    shape,
    confidence_level: confidence,
    ...(equivalent && { equivalent }),
    ...(stress && { stress }),
    ...(mode !== undefined && { modes, limited_by: mode }),
    chance_of_passing: chancesFor(goal, models, size),
    other_shapes: otherShapes(goal, models, size),
    ...(other_coefficients.length > 0 && { other_coefficients }),
  };
}
