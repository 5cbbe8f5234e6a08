import { Field, Float, InputType } from 'type-graphql';

const RELIABILITY = 'The share that must still work at `life`, from 0.5: 0.9 for R90, which is B10.';
const UNIT = 'Such as h, km or years. A fit is judged if its time unit, its equivalent or the mission converts to it.';

@InputType('RequirementChangeInput', {
  description: 'A field that is left out stays as it is. Null clears `mode`, `mission` and `reference`.',
})
export class RequirementChangeInput {
  @Field(() => Float, { nullable: true, description: RELIABILITY }) reliability?: number | null;
  @Field(() => Float, { nullable: true, description: 'In `unit`.' }) life?: number | null;
  @Field(() => String, { nullable: true, description: UNIT }) unit?: string | null;
  @Field(() => Float, {
    nullable: true,
    description: 'With which it must be shown, one-sided: 0.50 to 0.99. At first 0.90.',
  })
  confidence?: number | null;
  @Field(() => String, { nullable: true, description: 'Only failures of this mode count. Without it, all do.' }) mode?:
    string | null;
  @Field(() => String, { nullable: true, description: 'Where the customer states it, such as a clause.' }) reference?:
    string | null;
  @Field(() => String, { nullable: true, description: 'The name or id of the mission that `life` is counted under.' })
  mission?: string | null;
}

@InputType('RequirementInput', { description: 'A new requirement.' })
export class RequirementInput extends RequirementChangeInput {
  @Field(() => Float, { description: RELIABILITY }) override reliability?: number;
  @Field(() => Float, { description: 'In `unit`.' }) override life?: number;
  @Field(() => String, { description: UNIT }) override unit?: string;
}
