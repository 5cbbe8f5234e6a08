import { PLAN_SETTINGS } from '@motorlife/domain';
import { GraphQLJSON } from 'graphql-scalars';
import { Field, Float, InputType, Int, ObjectType } from 'type-graphql';
import { SettingFields } from '../settings/setting-fields.ts';

@InputType('TestPlanInput', {
  description:
    'A demonstration test to size. Give either `units` or `testTime`, and a `shape` or `modes`. `mission` is the name or id of a stored one.',
})
@SettingFields(PLAN_SETTINGS, ['target'])
export class TestPlanInput {
  [field: string]: unknown;
}

@ObjectType('PassingChance', { description: 'The chance that a design passes the test.' })
class PassingChance {
  @Field(() => Float, { description: 'Its true B-life over the target.' }) margin!: number;
  @Field(() => Float, { description: 'From 0 to 1.' }) probability!: number;
}

@ObjectType('ShapeSensitivity', { description: 'What a pass would show if β were not as assumed.' })
class ShapeSensitivity {
  @Field(() => Float, { description: 'That other β.' }) shape!: number;
  @Field(() => Float, { description: 'The confidence that a pass would really give, from 0 to 1.' })
  confidenceLevel!: number;
  @Field(() => String, { nullable: true, description: 'The mode whose β it is.' }) mode?: string;
}

@ObjectType('CoefficientSensitivity', { description: 'The test if a given coefficient were a fifth lower or higher.' })
class CoefficientSensitivity {
  @Field(() => String, { description: 'The stress.' }) column!: string;
  @Field(() => String, { nullable: true, description: 'The mode whose stress it is.' }) mode?: string;
  @Field(() => Float, { description: 'That other coefficient.' }) coefficient!: number;
  @Field(() => Float, { nullable: true, description: 'Null if no test would do.' }) units?: number;
  @Field(() => Float, { nullable: true, description: 'Null if no test would do.' }) testTime?: number;
}

@ObjectType('PlannedStress', { description: "What a plan's stresses make of time on the bench." })
class PlannedStress {
  @Field(() => Float, { description: 'The time in service that one unit of test time stands for.' })
  accelerationFactor!: number;
}

@ObjectType('PlannedMode', { description: 'The test that one failure mode would need by itself.' })
class PlannedMode {
  @Field(() => String, { description: 'Its name.' }) mode!: string;
  @Field(() => Float, { description: 'Its assumed β.' }) shape!: number;
  @Field(() => Float, { description: 'The motors on test.' }) units!: number;
  @Field(() => Float, { description: 'For each motor, on the bench.' }) testTime!: number;
  @Field(() => PlannedStress, { nullable: true, description: 'Null if it ages by its hours alone.' })
  stress?: PlannedStress;
  @Field(() => [PassingChance], {
    description: "In the whole plan's test, for a design that fails by this mode alone.",
  })
  chanceOfPassing!: PassingChance[];
}

@ObjectType('TestPlan', { description: 'A test that shows a life target if it is passed.' })
export class TestPlan {
  @Field(() => Float, { description: 'The motors on test: a whole number.' }) units!: number;
  @Field(() => Float, { description: 'For each motor, in `timeUnit` on the bench.' }) testTime!: number;
  @Field(() => Int, { description: 'With more, the test is failed.' }) failuresAllowed!: number;
  @Field(() => String, { description: 'Such as h.' }) timeUnit!: string;
  @Field(() => Float, { description: 'Such as 0.9.' }) confidenceLevel!: number;
  @Field(() => [PassingChance], { description: 'For designs that are better than the target.' })
  chanceOfPassing!: PassingChance[];
  @Field(() => [ShapeSensitivity], { description: 'At ⅔ and 1½ times the assumed β.' })
  otherShapes!: ShapeSensitivity[];
  @Field(() => [CoefficientSensitivity], { nullable: true, description: 'Null without stresses.' })
  otherCoefficients?: CoefficientSensitivity[];
  @Field(() => PlannedStress, {
    nullable: true,
    description: 'With modes, that of `limitedBy`. Null without stresses.',
  })
  stress?: PlannedStress;
  @Field(() => [PlannedMode], { nullable: true, description: 'Null unless the input has modes.' })
  modes?: PlannedMode[];
  @Field(() => String, { nullable: true, description: 'The mode that needs the largest test.' }) limitedBy?: string;
  @Field(() => GraphQLJSON, { description: 'As `motorlife plan --json` prints it.' }) result!: object;
}
