import { FailureCriteriaInput } from '../settings/analysis-input.ts';
import { Attribute } from '../../platform/graphql/attributes.ts';
import { field, Float, ID, inputType, objectType, optional } from '../../platform/graphql/declare.ts';

@inputType('LifeTargetInput', 'At most `percent` of the motors may fail by `life`.')
@objectType('LifeTarget', 'At most `percent` of the motors may fail by `life`.')
export class LifeTargetType {
  @field(() => Float, '10 for a target on B10.') percent!: number;
  @field(() => Float, 'In `unit`.') life!: number;
  @field(() => String, 'Such as h or km. The target applies to fits whose time unit, or equivalent, converts to it.')
  unit!: string;
}

@inputType('DesignInput', 'A new design.')
export class DesignInput {
  @field(() => String, 'Unique among designs.') name?: string | null;
  @optional(() => ID, 'The design that it follows.') predecessorId?: string | null;
  @optional(() => Float, 'As a fraction, for EFFICIENCY_DROP.') ratedEfficiency?: number | null;
  @optional(() => FailureCriteriaInput, 'For analyses that name none.') defaultCriteria?: FailureCriteriaInput | null;
  @optional(() => LifeTargetType, 'Its first requirement, whose confidence is 0.90 unless that was changed.')
  target?: LifeTargetType | null;
  @optional(() => [Attribute], 'Free attributes, in place of any so far.') attributes?: Attribute[] | null;
}

@inputType(
  'DesignChangeInput',
  'A field that is left out stays as it is, and null clears it. Stored fits never change.',
)
export class DesignChangeInput extends DesignInput {
  @optional(() => String, 'Unique among designs.') override name?: string | null;
  @optional(() => ID, 'The dataset that its current fit and history come from.') referenceDatasetId?: string | null;
}
