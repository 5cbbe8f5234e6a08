import { Field, Float, Int, ObjectType } from 'type-graphql';

@ObjectType('Estimate', {
  description:
    "A value with its confidence bounds, in its field's unit. What does not exist, or is unbounded, is null.",
})
export class Estimate {
  @Field(() => Float, { nullable: true, description: 'The point estimate.' }) estimate?: number;
  @Field(() => Float, { nullable: true, description: 'The lower bound.' }) lower?: number;
  @Field(() => Float, { nullable: true, description: 'The upper bound.' }) upper?: number;
}

@ObjectType('BLife', { description: "The time by which some of the motors have failed, in the fit's time unit." })
export class BLife extends Estimate {
  @Field(() => Float, { description: 'How many, in percent.' }) percent!: number;
}

@ObjectType('Sample', { description: 'The units in a fit. These are whole numbers, and may pass 2³¹.' })
export class Sample {
  @Field(() => Float, { description: 'All of them.' }) units!: number;
  @Field(() => Float, { description: 'Those that failed, found at an inspection too.' }) failures!: number;
  @Field(() => Float, { description: 'Those that still worked.' }) suspensions!: number;
}

@ObjectType('Parameter', { description: 'A parameter of a distribution.' })
export class Parameter extends Estimate {
  @Field(() => String, { description: 'Such as `shape`, `sigma` or `fraction`.' }) name!: string;
}

@ObjectType('ShapeRange', { description: 'Where β was taken to lie with a chance of 90 %.' })
export class ShapeRange {
  @Field(() => Float, { description: 'Its 5 % point.' }) low!: number;
  @Field(() => Float, { description: 'Its 95 % point.' }) high!: number;
}

@ObjectType('LikelihoodRatioTest', { description: 'A small `pValue` speaks against the simpler model.' })
export class RatioTest {
  @Field(() => Float, { description: 'Twice the difference of the log-likelihoods.' }) statistic!: number;
  @Field(() => Int, { description: 'Of its χ² distribution.' }) degreesOfFreedom!: number;
  @Field(() => Float, { description: 'From 0 to 1.' }) pValue!: number;
}
