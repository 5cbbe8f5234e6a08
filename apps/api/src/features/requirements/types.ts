import { Field, Float, ID, ObjectType } from 'type-graphql';
import { Fit } from '../fits/types.ts';
import { PinnedMissionType } from '../missions/types.ts';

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
  @Field(() => PinnedMissionType, {
    nullable: true,
    description: "What `life` is counted under, whatever a fit was run with. Null: under each fit's own conditions.",
  })
  mission?: PinnedMissionType;
}

@ObjectType('NewerDraft', { description: 'A draft that was made after a fit of the same dataset.' })
export class NewerDraft {
  @Field(() => Fit, { description: 'The draft.' }) fit!: object;
  @Field(() => Boolean, {
    description:
      "Whether its verdict on a requirement differs, or its B10 under the same mission or `use` lies outside the earlier fit's bounds.",
  })
  disagrees!: boolean;
}
