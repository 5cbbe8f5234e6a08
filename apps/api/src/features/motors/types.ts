import { GraphQLDateTimeISO } from 'graphql-scalars';
import { Field, Float, ID, ObjectType } from 'type-graphql';
import { connectionOf } from '../../platform/graphql/connection.ts';

@ObjectType('Motor', { description: 'A serial number of a design. Importing a log makes those that it names.' })
export class Motor {
  @Field(() => ID, { description: 'Opaque.' }) id!: string;
  @Field(() => String, { description: 'Unique within its design.' }) serial!: string;
  @Field(() => GraphQLDateTimeISO, { description: 'When it was made known.' }) createdAt!: Date;
}
export const MotorConnection = connectionOf('Motor', () => Motor);

@ObjectType('TestRun', { description: "A motor on a bench. A log goes to its motor's latest run in the dataset." })
export class TestRun {
  @Field(() => ID, { description: 'Opaque.' }) id!: string;
  @Field(() => String, { nullable: true, description: "The bench's name." }) bench?: string;
  @Field(() => Float, { nullable: true, description: 'The test temperature in °C, which an ARRHENIUS analysis uses.' })
  temperature?: number;
  @Field(() => Float, { nullable: true, description: 'In rpm.' }) speed?: number;
  @Field(() => Float, { nullable: true, description: 'The torque, in N·m.' }) load?: number;
  @Field(() => GraphQLDateTimeISO, { description: 'When it was made known.' }) createdAt!: Date;
}
export const TestRunConnection = connectionOf('TestRun', () => TestRun);
