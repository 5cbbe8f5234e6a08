import { planTest } from '@motorlife/analysis';
import { parsePlanSettings, PLAN_SETTINGS } from '@motorlife/domain';
import { GraphQLJSON } from 'graphql-scalars';
import { Arg, Authorized, Ctx, Field, Float, InputType, Int, ObjectType, Query, Resolver } from 'type-graphql';
import type { Context } from '../../platform/graphql/context.ts';
import { COST } from '../../platform/graphql/cost.ts';
import { camelCased, snakeCased } from '../../platform/graphql/key-case.ts';
import { inArgument } from '../settings/conversion.ts';
import { SettingFields } from '../settings/setting-fields.ts';

@InputType('TestPlanInput', { description: 'A demonstration test to size. Give either `units` or `testTime`.' })
@SettingFields(PLAN_SETTINGS, ['target', 'shape'])
class TestPlanInput {
  [field: string]: unknown;
}

@ObjectType('PassingChance', { description: 'The chance that a design passes the test.' })
class PassingChance {
  @Field(() => Float, { description: 'Its true B-life over the target.' }) margin!: number;
  @Field(() => Float, { description: 'From 0 to 1.' }) probability!: number;
}

@ObjectType('ShapeSensitivity', { description: 'What a pass would show if β were not as assumed.' })
class ShapeSensitivity {
  @Field(() => Float, { description: 'That other β.' }) shape!: number;
  @Field(() => Float, { description: 'The confidence that a pass would really give, from 0 to 1.' })
  confidenceLevel!: number;
}

@ObjectType('TestPlan', { description: 'A test that shows a life target if it is passed.' })
class TestPlan {
  @Field(() => Float, { description: 'The motors on test: a whole number.' }) units!: number;
  @Field(() => Float, { description: 'For each motor, in `timeUnit`.' }) testTime!: number;
  @Field(() => Int, { description: 'With more, the test is failed.' }) failuresAllowed!: number;
  @Field(() => String, { description: 'Such as h.' }) timeUnit!: string;
  @Field(() => Float, { description: 'Such as 0.9.' }) confidenceLevel!: number;
  @Field(() => [PassingChance], { description: 'For designs that are better than the target.' })
  chanceOfPassing!: PassingChance[];
  @Field(() => [ShapeSensitivity], { description: 'At ⅔ and 1½ times the assumed β.' })
  otherShapes!: ShapeSensitivity[];
  @Field(() => GraphQLJSON, { description: 'As `motorlife plan --json` prints it.' }) result!: object;
}

@Resolver()
export class PlanResolver {
  @Authorized('viewer')
  @Query(() => TestPlan, {
    complexity: COST.computed,
    description: 'Sizes a demonstration test, as `motorlife plan` does.',
  })
  async testPlan(
    @Arg('input', () => TestPlanInput, { description: 'The test.' }) input: TestPlanInput,
    @Ctx() { scope }: Context,
  ) {
    const settings = inArgument('input', () => parsePlanSettings(snakeCased(input)));
    const result = await scope.compute(planTest, settings);
    return { ...camelCased(result), result };
  }
}
