import { Arg, Authorized, Ctx, Query, Resolver } from 'type-graphql';
import type { Context } from '../../platform/graphql/context.ts';
import { COST } from '../../platform/graphql/cost.ts';
import { camelCased, snakeCased } from '../../platform/graphql/key-case.ts';
import { planTestOf } from './service.ts';
import { TestPlan, TestPlanInput } from './types.ts';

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
    const result = await planTestOf(scope, snakeCased(input));
    return { ...camelCased(result), result };
  }
}
