import { equivalentsOf, readEquivalent, targetIn, type PlanResult, type PlanSettings } from '@motorlife/domain';
import { refusal } from '@motorlife/messages';
import { chanceOfPassing, demonstrationTime, demonstrationUnits } from '@motorlife/weibull';
import { OTHER_SHAPES } from './verdict/assumptions.ts';

const MARGINS = [1.5, 2, 3];

/** Sizes a demonstration test: the time for a number of units, or the units for a time. */
export function planTest(settings: PlanSettings): PlanResult {
  const { shape, failures_allowed, time_unit, equivalent } = settings;
  const { confidence, ...target } = targetIn(time_unit, settings.target, equivalentsOf(time_unit, equivalent));
  const confidence_level = confidence ?? settings.confidence_level;
  const test = { ...target, shape, confidence: confidence_level, failuresAllowed: failures_allowed };
  const units = settings.units ?? demonstrationUnits(test, settings.test_time!);
  const test_time = settings.test_time ?? demonstrationTime(test, units);
  if (!Number.isFinite(units * test_time)) throw refusal('plan_out_of_reach', {});
  return {
    format: 1,
    units,
    test_time,
    failures_allowed,
    time_unit,
    target,
    shape,
    confidence_level,
    ...(equivalent !== undefined && { equivalent: readEquivalent(equivalent)! }),
    chance_of_passing: MARGINS.map((margin) => ({
      margin,
      probability: chanceOfPassing(test, units, test_time, margin),
    })),
    other_shapes: OTHER_SHAPES.map((factor) => ({
      shape: factor * shape,
      confidence_level: 1 - chanceOfPassing({ ...test, shape: factor * shape }, units, test_time, 1),
    })),
  };
}
