import { Arg, Authorized, Ctx, FieldResolver, Float, ID, Mutation, Resolver, Root } from 'type-graphql';
import type { Scope } from '../../platform/access/scope.ts';
import type { Context } from '../../platform/graphql/context.ts';
import { COST } from '../../platform/graphql/cost.ts';
import { ExpectedArg } from '../../platform/graphql/expected-arg.ts';
import { MessageType, payloadOf } from '../../platform/graphql/messages.ts';
import type { DesignRow, Requirement } from '../../schema/designs.ts';
import { Design } from '../designs/types.ts';
import { TargetResult } from '../fits/target-types.ts';
import { askedOfDesign, type Asked } from './asked.ts';
import { RequirementChangeInput, RequirementInput } from './inputs.ts';
import { createRequirement, reliabilityOf, removeRequirement, updateRequirement } from './service.ts';
import { RequirementType } from './types.ts';

const RequirementPayload = payloadOf('RequirementPayload', {
  requirement: [() => RequirementType, 'The requirement. Null once it is removed.'],
  design: [() => Design, 'Its design.'],
});

const payload = (scope: Scope, { design, requirement }: { design: DesignRow; requirement: Requirement }) => ({
  design,
  requirement: askedOfDesign(scope, design, requirement),
});

@Resolver(() => RequirementType)
export class RequirementResolver {
  @Authorized('engineer')
  @Mutation(() => RequirementPayload, { description: 'Adds a requirement to a design, unless it has the very same.' })
  async requirementCreate(
    @Arg('designId', () => ID, { description: 'The design.' }) designId: string,
    @Arg('input', () => RequirementInput, { description: 'The requirement.' }) input: RequirementInput,
    @Ctx() { scope }: Context,
  ) {
    return payload(scope, await createRequirement(scope, designId, input));
  }

  @Authorized('engineer')
  @Mutation(() => RequirementPayload, { description: 'Changes a requirement. Stored fits never change.' })
  async requirementUpdate(
    @Arg('id', () => ID, { description: 'The requirement.' }) id: string,
    @Arg('change', () => RequirementChangeInput, { description: 'What to change.' }) change: RequirementChangeInput,
    @Arg('reason', () => String, { nullable: true, description: 'Why, for the audit trail.' }) reason: string | null,
    @ExpectedArg('percent, reliability, life, unit, confidence, mode, reference, mission (its name)') expected: unknown,
    @Ctx() { scope }: Context,
  ) {
    return payload(scope, await updateRequirement(scope, id, change, reason, expected));
  }

  @Authorized('engineer')
  @Mutation(() => RequirementPayload, { description: 'Removes a requirement. The audit trail keeps it.' })
  async requirementRemove(
    @Arg('id', () => ID, { description: 'The requirement.' }) id: string,
    @Arg('reason', () => String, { nullable: true, description: 'Why, for the audit trail.' }) reason: string | null,
    @ExpectedArg('percent, reliability, life, unit, confidence, mode, reference, mission (its name)') expected: unknown,
    @Ctx() { scope }: Context,
  ) {
    return { design: await removeRequirement(scope, id, reason, expected) };
  }

  @FieldResolver(() => Float, { description: 'The share that must still work at `life`: 0.9 for B10.' })
  reliability(@Root() requirement: Asked) {
    return reliabilityOf(requirement);
  }

  @FieldResolver(() => TargetResult, {
    nullable: true,
    complexity: COST.computed,
    description:
      "The verdict of the design's headline fit, or under `Fit.requirements` of that fit. A stale fit's is never MET.",
  })
  async result(@Root() { outcome }: Asked) {
    return (await outcome()).result;
  }

  @FieldResolver(() => [MessageType], {
    complexity: COST.computed,
    description: "The warnings that bar its verdict, and the cautions that judging it raises beyond the fit's own.",
  })
  async cautions(@Root() { outcome }: Asked) {
    return (await outcome()).cautions;
  }

  @FieldResolver(() => MessageType, { nullable: true, complexity: COST.computed, description: 'Why `result` is null.' })
  async whyNoResult(@Root() { outcome }: Asked) {
    return (await outcome()).whyNoResult;
  }
}
