import { Field, Float, Int, ObjectType } from 'type-graphql';
import { Estimate, RatioTest } from './estimate-types.ts';

@ObjectType('Covariance', { description: 'The inverse of the observed information, at the maximum of the likelihood.' })
export class Covariance {
  @Field(() => Float, { description: 'Of β.' }) shapeVariance!: number;
  @Field(() => Float, { nullable: true, description: 'Of η, in the time unit squared.' }) scaleVariance?: number;
  @Field(() => Float, { nullable: true, description: 'Of β and η, in the time unit.' }) covariance?: number;
}

@ObjectType('RemainingLife', {
  description: 'The further life of a motor that has reached an age, in the time unit, at the estimates.',
})
export class RemainingLife {
  @Field(() => Float, { nullable: true, description: 'What half of such motors outlive.' }) median?: number;
  @Field(() => Float, { nullable: true, description: 'Their mean.' }) mean?: number;
}

@ObjectType('Prediction', { description: 'The chance that a motor of some age runs on for some time.' })
export class Prediction {
  @Field(() => Float, { description: 'In the time unit.' }) age!: number;
  @Field(() => Float, { description: 'In the time unit.' }) horizon!: number;
  @Field(() => Estimate, { description: 'From 0 to 1.' }) reliability!: Estimate;
}

@ObjectType('Forecast', { description: 'The failures to expect among the survivors.' })
export class Forecast {
  @Field(() => Float, { description: 'Within this further time, in the time unit.' }) horizon!: number;
  @Field(() => Float, { nullable: true, description: 'Their expected number.' }) expectedFailures?: number;
  @Field(() => Float, { description: 'The lower end of a prediction interval on their number.' }) lower!: number;
  @Field(() => Float, { description: 'Its upper end.' }) upper!: number;
  @Field(() => Float, { description: 'The units that still work.' }) survivors!: number;
}

@ObjectType('ArrheniusResult', {
  description: 'How life follows temperature. The rest of the fit holds for `useTemperature`.',
})
export class ArrheniusResult {
  @Field(() => Float, { description: 'In °C.' }) useTemperature!: number;
  @Field(() => Estimate, { description: 'In eV.' }) activationEnergyEv!: Estimate;
  @Field(() => RatioTest, { nullable: true, description: 'Whether one β suits all temperatures.' })
  commonShape?: RatioTest;
  @Field(() => RatioTest, { nullable: true, description: 'Whether the scales lie on one line.' }) linearity?: RatioTest;
}

@ObjectType('Spread', { description: "A quantity over the simulated tests, in its field's unit." })
class Spread {
  @Field(() => Float, { nullable: true, description: 'Its mean.' }) mean?: number;
  @Field(() => Float, { nullable: true, description: 'Its median.' }) median?: number;
  @Field(() => Float, { nullable: true, description: 'The lower end of its central interval.' }) lower?: number;
  @Field(() => Float, { nullable: true, description: 'The upper end.' }) upper?: number;
}

@ObjectType('BLifeSpread', { description: 'A B-life over the simulated tests, in the time unit.' })
class BLifeSpread extends Spread {
  @Field(() => Float, { description: 'Which one, in percent.' }) percent!: number;
}

@ObjectType('MonteCarloResult', { description: 'The test, simulated again and again from the fit.' })
export class MonteCarloResult {
  @Field(() => Int, { description: 'How often.' }) iterations!: number;
  @Field(() => Float, { description: 'The same seed gives the same numbers.' }) seed!: number;
  @Field(() => Int, { description: 'The iterations that gave no estimate.' }) unusable!: number;
  @Field(() => Float, { nullable: true, description: 'The share with a lower correlation than that observed.' })
  correlationPValue?: number;
  @Field(() => Spread, { description: 'β.' }) shape!: Spread;
  @Field(() => Spread, { description: 'η, in the time unit.' }) scale!: Spread;
  @Field(() => Spread, { description: 'In the time unit.' }) mttf!: Spread;
  @Field(() => [BLifeSpread], { description: 'In rising order of percent.' }) bLives!: BLifeSpread[];
}
