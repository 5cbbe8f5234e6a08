import { Arg, Authorized, Ctx, FieldResolver, ID, Mutation, Resolver, Root } from 'type-graphql';
import type { Context } from '../../platform/graphql/context.ts';
import { COST } from '../../platform/graphql/cost.ts';
import { payloadOf } from '../../platform/graphql/messages.ts';
import type { DatasetRow } from '../../schema/datasets.ts';
import { designs } from '../../schema/designs.ts';
import type { DesignRow, Requirement } from '../../schema/designs.ts';
import type { FitRow } from '../../schema/fits.ts';
import { Dataset } from '../datasets/types.ts';
import { unitsNeedingEquivalent } from '../designs/as-target.ts';
import { Design } from '../designs/types.ts';
import { TargetResult } from '../fits/result-types.ts';
import { Fit } from '../fits/types.ts';
import { RequirementChangeInput, RequirementInput } from './inputs.ts';
import { createRequirement, removeRequirement, updateRequirement } from './requirements.ts';
import { askedOfDesign, askedOfFit, RequirementType } from './types.ts';
import { requirementsInForce } from './verdicts.ts';

const RequirementPayload = payloadOf('RequirementPayload', {
  requirement: [() => RequirementType, 'The requirement. Null once it is removed.'],
  design: [() => Design, 'Its design.'],
});

const payload = (context: Context, { design, requirement }: { design: DesignRow; requirement: Requirement }) => ({
  design,
  requirement: askedOfDesign(context, design, requirement),
});

@Resolver()
export class RequirementOperationResolver {
  @Authorized('engineer')
  @Mutation(() => RequirementPayload, { description: 'Adds a requirement to a design, unless it has the very same.' })
  async requirementCreate(
    @Arg('designId', () => ID, { description: 'The design.' }) designId: string,
    @Arg('input', () => RequirementInput, { description: 'The requirement.' }) input: RequirementInput,
    @Ctx() context: Context,
  ) {
    return payload(context, await context.write((writing) => createRequirement(writing, designId, input)));
  }

  @Authorized('engineer')
  @Mutation(() => RequirementPayload, { description: 'Changes a requirement. Stored fits never change.' })
  async requirementUpdate(
    @Arg('id', () => ID, { description: 'The requirement.' }) id: string,
    @Arg('change', () => RequirementChangeInput, { description: 'What to change.' }) change: RequirementChangeInput,
    @Arg('reason', () => String, { nullable: true, description: 'Why, for the audit trail.' }) reason: string | null,
    @Ctx() context: Context,
  ) {
    return payload(context, await context.write((writing) => updateRequirement(writing, id, change, reason)));
  }

  @Authorized('engineer')
  @Mutation(() => RequirementPayload, { description: 'Removes a requirement. The audit trail keeps it.' })
  async requirementRemove(
    @Arg('id', () => ID, { description: 'The requirement.' }) id: string,
    @Arg('reason', () => String, { nullable: true, description: 'Why, for the audit trail.' }) reason: string | null,
    @Ctx() context: Context,
  ) {
    return { design: await context.write((writing) => removeRequirement(writing, id, reason)) };
  }
}

@Resolver(() => Design)
export class DesignRequirements {
  @FieldResolver(() => [RequirementType], {
    description: 'What it must be shown to reach, oldest first. Its headline fit is judged against each.',
  })
  requirements(@Root() design: DesignRow, @Ctx() context: Context) {
    return design.requirements.map((requirement) => askedOfDesign(context, design, requirement));
  }

  @FieldResolver(() => TargetResult, {
    nullable: true,
    complexity: COST.computed,
    description: 'The `result` of its first requirement, which is `target`.',
  })
  async targetResult(@Root() design: DesignRow, @Ctx() context: Context) {
    const [first] = design.requirements;
    return first && (await askedOfDesign(context, design, first).outcome()).result;
  }
}

@Resolver(() => Dataset)
export class DatasetRequirements {
  @FieldResolver(() => [String], {
    description: "The units of its design's requirements that its fits are judged in only with an `equivalent`.",
  })
  async unitsNeedingEquivalent(@Root() { designId, timeUnit }: DatasetRow, @Ctx() context: Context) {
    const design = await context.byId(designs, designId);
    return unitsNeedingEquivalent(design!.requirements, timeUnit ?? 'h');
  }
}

@Resolver(() => Fit)
export class FitRequirements {
  @FieldResolver(() => [RequirementType], {
    description:
      "Its design's requirements as they are now, each with this fit's verdict. A fit of one mode has only that mode's.",
  })
  async requirements(@Root() fit: FitRow, @Ctx() context: Context) {
    return (await requirementsInForce(context, fit)).map((requirement) => askedOfFit(context, fit, requirement));
  }

  @FieldResolver(() => TargetResult, {
    nullable: true,
    complexity: COST.computed,
    description: 'The `result` of the first of its `requirements`.',
  })
  async designTargetResult(@Root() fit: FitRow, @Ctx() context: Context) {
    const [first] = await requirementsInForce(context, fit);
    return first && (await askedOfFit(context, fit, first).outcome()).result;
  }
}
