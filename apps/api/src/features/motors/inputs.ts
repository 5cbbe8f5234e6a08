import { Arg, Field, Float, ID, InputType } from 'type-graphql';
import { Attribute } from '../../platform/graphql/attributes.ts';

@InputType('MotorInput', { description: 'A new motor.' })
export class MotorInput {
  @Field(() => ID, { description: 'Its design.' }) designId!: string;
  @Field(() => String, { description: 'Unique within the design.' }) serial!: string;
  @Field(() => [Attribute], { nullable: true, description: 'Free attributes.' }) attributes?: Attribute[] | null;
}

@InputType('TestRunChangeInput', { description: 'A field that is left out stays as it is, and null clears it.' })
export class TestRunChangeInput {
  @Field(() => String, { nullable: true, description: "The bench's name." }) bench?: string | null;
  @Field(() => Float, { nullable: true, description: 'The test temperature, in °C.' }) temperature?: number | null;
  @Field(() => Float, { nullable: true, description: 'In rpm.' }) speed?: number | null;
  @Field(() => Float, { nullable: true, description: 'The torque, in N·m.' }) load?: number | null;
}

@InputType('TestRunInput', { description: 'A new test run.' })
export class TestRunInput extends TestRunChangeInput {
  @Field(() => ID, { description: 'Its dataset.' }) datasetId!: string;
  @Field(() => ID, { description: "A motor of the dataset's design." }) motorId!: string;
}

export const IncludeRetiredRunsArg = Arg('includeRetired', () => Boolean, {
  defaultValue: false,
  description:
    'Whether to list those too whose logs were all removed or replaced, and that have no bench or conditions.',
});
