import { Ctx, FieldResolver, Resolver, Root } from 'type-graphql';
import type { Context } from '../../platform/graphql/context.ts';
import { COST } from '../../platform/graphql/cost.ts';
import type { DatasetRow } from '../../schema/datasets.ts';
import type { DesignRow } from '../../schema/designs.ts';
import type { FitRow } from '../../schema/fits.ts';
import { Dataset } from '../datasets/types.ts';
import { unitsNeedingEquivalent } from '../designs/as-target.ts';
import { findDesign } from '../designs/service.ts';
import { Design } from '../designs/types.ts';
import { TargetResult } from '../fits/target-types.ts';
import { Fit } from '../fits/types.ts';
import { askedOfDesign, askedOfFit, resultOrFault } from './asked.ts';
import { newerDraft } from './newer-draft.ts';
import { NewerDraft, RequirementType } from './types.ts';
import { requirementsInForce } from './verdicts.ts';

@Resolver(() => Design)
export class DesignRequirementsResolver {
  @FieldResolver(() => [RequirementType], {
    description: 'What it must be shown to reach, oldest first. Its headline fit is judged against each.',
  })
  requirements(@Root() design: DesignRow, @Ctx() { scope }: Context) {
    return design.requirements.map((requirement) => askedOfDesign(scope, design, requirement));
  }

  @FieldResolver(() => TargetResult, {
    nullable: true,
    complexity: COST.computed,
    description: 'The `result` of its first requirement, which is `target`.',
  })
  targetResult(@Root() design: DesignRow, @Ctx() { scope }: Context) {
    const [first] = design.requirements;
    return first && resultOrFault(askedOfDesign(scope, design, first));
  }
}

@Resolver(() => Dataset)
export class DatasetRequirementsResolver {
  @FieldResolver(() => [String], {
    description: "The units of its design's requirements that its fits are judged in only with an `equivalent`.",
  })
  async unitsNeedingEquivalent(@Root() { designId, timeUnit }: DatasetRow, @Ctx() { scope }: Context) {
    const design = await findDesign(scope, designId);
    return unitsNeedingEquivalent(design!.requirements, timeUnit ?? 'h');
  }
}

@Resolver(() => Fit)
export class FitRequirementsResolver {
  @FieldResolver(() => [RequirementType], {
    description:
      "Its design's requirements as they are now, each with this fit's verdict. A fit of one mode has only that mode's.",
  })
  async requirements(@Root() fit: FitRow, @Ctx() { scope }: Context) {
    return (await requirementsInForce(scope, fit)).map((requirement) => askedOfFit(scope, fit, requirement));
  }

  @FieldResolver(() => TargetResult, {
    nullable: true,
    complexity: COST.computed,
    description: 'The `result` of the first of its `requirements`.',
  })
  async designTargetResult(@Root() fit: FitRow, @Ctx() { scope }: Context) {
    const [first] = await requirementsInForce(scope, fit);
    return first && resultOrFault(askedOfFit(scope, fit, first));
  }

  @FieldResolver(() => NewerDraft, {
    nullable: true,
    complexity: COST.computed,
    description:
      'Of the latest whole-motor draft of each kind since, the newest that disagrees with it, else the newest. An approval keeps such drafts from the headline.',
  })
  newerDraft(@Root() fit: FitRow, @Ctx() { scope }: Context) {
    return newerDraft(scope, fit);
  }
}
