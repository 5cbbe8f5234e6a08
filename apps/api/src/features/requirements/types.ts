import type { Message } from '@motorlife/messages';
import { Field, FieldResolver, Float, ID, ObjectType, Resolver, Root } from 'type-graphql';
import type { Context } from '../../platform/graphql/context.ts';
import { COST } from '../../platform/graphql/cost.ts';
import { MessageType } from '../../platform/graphql/messages.ts';
import type { DesignRow, Requirement } from '../../schema/designs.ts';
import type { FitRow } from '../../schema/fits.ts';
import { headlineFit, whyNoHeadline } from '../fits/headline.ts';
import { TargetResult } from '../fits/result-types.ts';
import { asTargetResult } from '../fits/target-results.ts';
import { reliabilityOf } from './requirements.ts';
import { judgeRequirement, todayOf, unjudged } from './verdicts.ts';

interface Outcome {
  readonly result: object | null;
  readonly cautions: readonly Message[];
  readonly whyNoResult: Message | null;
}

/** A requirement, and the judging that is done only if a query asks for it. */
export type Asked = Requirement & { readonly outcome: () => Promise<Outcome> };

function asked(requirement: Requirement, judge: () => Promise<Outcome>): Asked {
  let outcome: Promise<Outcome> | undefined;
  return { ...requirement, outcome: () => (outcome ??= judge()) };
}

async function outcomeFor(context: Context, fit: FitRow, requirement: Requirement): Promise<Outcome> {
  const today = await todayOf(context, fit);
  const { result, ...reasons } = await judgeRequirement(context.platform, fit, requirement, today);
  return { result: result && asTargetResult(result, fit, today.isStale), ...reasons };
}

export const askedOfFit = (context: Context, fit: FitRow, requirement: Requirement): Asked =>
  asked(requirement, () => outcomeFor(context, fit, requirement));

export const askedOfDesign = (context: Context, { referenceDatasetId }: DesignRow, requirement: Requirement): Asked =>
  asked(requirement, async () => {
    const fit = await headlineFit(context.sql, referenceDatasetId);
    if (fit) return outcomeFor(context, fit, requirement);
    return unjudged(await whyNoHeadline(context.sql, referenceDatasetId));
  });

@ObjectType('Requirement', { description: 'A life that a design must be shown to reach.' })
export class RequirementType {
  @Field(() => ID, { description: 'Opaque.' }) id!: string;
  @Field(() => Float, { description: 'The share that may fail by `life`: 10 for B10.' }) percent!: number;
  @Field(() => Float, { description: 'In `unit`.' }) life!: number;
  @Field(() => String, { description: 'Such as h or km.' }) unit!: string;
  @Field(() => Float, {
    description: "With which it must be shown, one-sided. A fit's own confidence level plays no part.",
  })
  confidence!: number;
  @Field(() => String, { nullable: true, description: 'Only failures of this mode count. Null for the whole motor.' })
  mode?: string;
  @Field(() => String, { nullable: true, description: 'Where the customer states it.' }) reference?: string;
}

@Resolver(() => RequirementType)
export class RequirementResolver {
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
