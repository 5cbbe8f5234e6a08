import { parsePlanSettings } from '@motorlife/domain';
import { inArgument } from '../settings/conversion.ts';
import type { Context } from '../../platform/graphql/context.ts';
import {
  arg,
  COST,
  Ctx,
  field,
  Float,
  inputType,
  Int,
  Json,
  objectType,
  operations,
  optional,
  query,
} from '../../platform/graphql/declare.ts';
import { camelCased, snakeCased } from '../../platform/errors/input-checks.ts';

@inputType('TestPlanInput', 'A demonstration test to size. Give either `units` or `testTime`.')
class TestPlanInput {
  @field(() => String, 'What it must show, such as `b10=5000`.') target!: string;
  @field(() => Float, 'The β that is assumed.') shape!: number;
  @optional(() => Int, 'The motors on test.') units?: number;
  @optional(() => Float, 'For each motor, in `timeUnit`.') testTime?: number;
  @optional(() => Int, 'By default 0.') failuresAllowed?: number;
  @optional(() => Float, '0.50 to 0.99. By default 0.90.') confidenceLevel?: number;
  @optional(() => String, 'By default h.') timeUnit?: string;
  @optional(() => String, 'What one unit of test time stands for, such as `km=40`.') equivalent?: string;
}

@objectType('PassingChance', 'The chance that a design passes the test.')
class PassingChance {
  @field(() => Float, 'Its true B-life over the target.') margin!: number;
  @field(() => Float, 'From 0 to 1.') probability!: number;
}

@objectType('ShapeSensitivity', 'What a pass would show if β were not as assumed.')
class ShapeSensitivity {
  @field(() => Float, 'That other β.') shape!: number;
  @field(() => Float, 'The confidence that a pass would really give, from 0 to 1.') confidenceLevel!: number;
}

@objectType('TestPlan', 'A test that shows a life target if it is passed.')
class TestPlan {
  @field(() => Float, 'The motors on test: a whole number.') units!: number;
  @field(() => Float, 'For each motor, in `timeUnit`.') testTime!: number;
  @field(() => Int, 'With more, the test is failed.') failuresAllowed!: number;
  @field(() => String, 'Such as h.') timeUnit!: string;
  @field(() => Float, 'Such as 0.9.') confidenceLevel!: number;
  @field(() => [PassingChance], 'For designs that are better than the target.') chanceOfPassing!: PassingChance[];
  @field(() => [ShapeSensitivity], 'At ⅔ and 1½ times the assumed β.') otherShapes!: ShapeSensitivity[];
  @field(() => Json, 'As `motorlife plan --json` prints it.') result!: object;
}

@operations
export class PlanOperations {
  @query('viewer', () => TestPlan, 'Sizes a demonstration test, as `motorlife plan` does.', COST.computed)
  async testPlan(@arg('input', () => TestPlanInput, 'The test.') input: TestPlanInput, @Ctx() context: Context) {
    const settings = inArgument('input', () => parsePlanSettings(snakeCased(input)));
    const result = await context.compute('planTest', settings);
    return { ...camelCased(result), result };
  }
}
