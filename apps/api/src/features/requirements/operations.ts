import type { DatasetRow } from '../../schema/datasets.ts';
import { Dataset } from '../datasets/types.ts';
import { designs } from '../../schema/designs.ts';
import type { DesignRow, Requirement } from '../../schema/designs.ts';
import { Design } from '../designs/types.ts';
import { TargetResult } from '../fits/result-types.ts';
import type { FitRow } from '../../schema/fits.ts';
import { Fit } from '../fits/types.ts';
import type { Context } from '../../platform/graphql/context.ts';
import {
  arg,
  COST,
  Ctx,
  field,
  fieldsOf,
  ID,
  mutation,
  operations,
  optional,
  optionalArg,
  Root,
} from '../../platform/graphql/declare.ts';
import { payloadOf } from '../../platform/graphql/messages.ts';
import { unitsNeedingEquivalent } from '../designs/as-target.ts';
import { RequirementChangeInput, RequirementInput } from './inputs.ts';
import { createRequirement, removeRequirement, updateRequirement } from './requirements.ts';
import { askedOfDesign, askedOfFit, RequirementType } from './types.ts';
import { requirementsInForce } from './verdicts.ts';

const RequirementPayload = payloadOf('RequirementPayload', {
  requirement: [() => RequirementType, 'The requirement. Null once it is removed.'],
  design: [() => Design, 'Its design.'],
});
const requirementId = arg('id', () => ID, 'The requirement.');
const reasonArg = optionalArg('reason', () => String, 'Why, for the audit trail.');

const payload = (context: Context, { design, requirement }: { design: DesignRow; requirement: Requirement }) => ({
  design,
  requirement: askedOfDesign(context, design, requirement),
});

@operations
export class RequirementOperations {
  @mutation('engineer', () => RequirementPayload, 'Adds a requirement to a design, unless it has the very same.')
  async requirementCreate(
    @arg('designId', () => ID, 'The design.') designId: string,
    @arg('input', () => RequirementInput, 'The requirement.') input: RequirementInput,
    @Ctx() context: Context,
  ) {
    return payload(context, await context.write((writing) => createRequirement(writing, designId, input)));
  }

  @mutation('engineer', () => RequirementPayload, 'Changes a requirement. Stored fits never change.')
  async requirementUpdate(
    @requirementId id: string,
    @arg('change', () => RequirementChangeInput, 'What to change.') change: RequirementChangeInput,
    @reasonArg reason: string | null,
    @Ctx() context: Context,
  ) {
    return payload(context, await context.write((writing) => updateRequirement(writing, id, change, reason)));
  }

  @mutation('engineer', () => RequirementPayload, 'Removes a requirement. The audit trail keeps it.')
  async requirementRemove(@requirementId id: string, @reasonArg reason: string | null, @Ctx() context: Context) {
    return { design: await context.write((writing) => removeRequirement(writing, id, reason)) };
  }
}

@fieldsOf(() => Design)
export class DesignRequirements {
  @field(
    () => [RequirementType],
    'What it must be shown to reach, oldest first. Its headline fit is judged against each.',
  )
  requirements(@Root() design: DesignRow, @Ctx() context: Context) {
    return design.requirements.map((requirement) => askedOfDesign(context, design, requirement));
  }

  @optional(() => TargetResult, 'The `result` of its first requirement, which is `target`.', COST.computed)
  async targetResult(@Root() design: DesignRow, @Ctx() context: Context) {
    const [first] = design.requirements;
    return first && (await askedOfDesign(context, design, first).outcome()).result;
  }
}

@fieldsOf(() => Dataset)
export class DatasetRequirements {
  @field(
    () => [String],
    "The units of its design's requirements that its fits are judged in only with an `equivalent`.",
  )
  async unitsNeedingEquivalent(@Root() { designId, timeUnit }: DatasetRow, @Ctx() context: Context) {
    const design = await context.byId(designs, designId);
    return unitsNeedingEquivalent(design!.requirements, timeUnit ?? 'h');
  }
}

@fieldsOf(() => Fit)
export class FitRequirements {
  @field(
    () => [RequirementType],
    "Its design's requirements as they are now, each with this fit's verdict. A fit of one mode has only that mode's.",
  )
  async requirements(@Root() fit: FitRow, @Ctx() context: Context) {
    return (await requirementsInForce(context, fit)).map((requirement) => askedOfFit(context, fit, requirement));
  }

  @optional(() => TargetResult, 'The `result` of the first of its `requirements`.', COST.computed)
  async designTargetResult(@Root() fit: FitRow, @Ctx() context: Context) {
    const [first] = await requirementsInForce(context, fit);
    return first && (await askedOfFit(context, fit, first).outcome()).result;
  }
}
