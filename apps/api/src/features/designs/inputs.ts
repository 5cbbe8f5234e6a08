import { Field, Float, ID, InputType, ObjectType } from 'type-graphql';
import { Attribute } from '../../platform/graphql/attributes.ts';
import { FailureCriteriaInput } from '../settings/criteria-input.ts';

@InputType('LifeTargetInput', { description: 'At most `percent` of the motors may fail by `life`.' })
@ObjectType('LifeTarget', { description: 'At most `percent` of the motors may fail by `life`.' })
export class LifeTargetType {
  @Field(() => Float, { description: '10 for a target on B10.' }) percent!: number;
  @Field(() => Float, { description: 'In `unit`.' }) life!: number;
  @Field(() => String, {
    description: 'Such as h or km. The target applies to fits whose time unit, or equivalent, converts to it.',
  })
  unit!: string;
}

@InputType('DesignInput', { description: 'A new design.' })
export class DesignInput {
  @Field(() => String, { description: 'Unique among designs, in any letter case.' }) name?: string | null;
  @Field(() => ID, { nullable: true, description: 'The design that it follows.' }) predecessorId?: string | null;
  @Field(() => Float, { nullable: true, description: 'As a fraction, for EFFICIENCY_DROP.' }) ratedEfficiency?:
    number | null;
  @Field(() => FailureCriteriaInput, { nullable: true, description: 'For analyses that name none.' })
  defaultCriteria?: FailureCriteriaInput | null;
  @Field(() => LifeTargetType, {
    nullable: true,
    description: 'Its first requirement, whose confidence is 0.90 unless that was changed.',
  })
  target?: LifeTargetType | null;
  @Field(() => [Attribute], { nullable: true, description: 'Free attributes, in place of any so far.' }) attributes?:
    Attribute[] | null;
}

@InputType('DesignChangeInput', {
  description: 'A field that is left out stays as it is, and null clears it. Stored fits never change.',
})
export class DesignChangeInput extends DesignInput {
  @Field(() => String, { nullable: true, description: 'Unique among designs, in any letter case.' }) override name?:
    string | null;
  @Field(() => ID, { nullable: true, description: 'The dataset that its current fit and history come from.' })
  referenceDatasetId?: string | null;
}
