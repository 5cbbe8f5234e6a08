import { Field, Float, Int, ObjectType } from 'type-graphql';
import { enumOf } from '../../platform/graphql/enums.ts';
import { MessageType } from '../../platform/graphql/messages.ts';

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

const TargetVerdict = enumOf('TargetVerdict', 'Whether a life target is reached.', {
  met: 'The one-sided lower bound reaches it.',
  missed: 'The one-sided upper bound is below it.',
  not_shown: 'The data cannot tell yet, or something bars a verdict.',
});

@ObjectType('DoubtRange', {
  description: 'An estimate under the worst and the best reading of the records in doubt, in the time unit.',
})
export class DoubtRange {
  @Field(() => Float, { nullable: true, description: 'Null if that reading gives no estimate.' }) lowest?: number;
  @Field(() => Float, { nullable: true, description: 'Null if that reading gives no estimate.' }) highest?: number;
}

@ObjectType('TargetResult', {
  description: 'A fit against a life target. Times are in its time unit, and each bound is one-sided.',
})
export class TargetResult extends Estimate {
  @Field(() => Float, { description: '10 for a target on B10.' }) percent!: number;
  @Field(() => Float, { description: 'The life to reach.' }) life!: number;
  @Field(() => TargetVerdict, { description: 'Whether it is reached.' }) verdict!: string;
  @Field(() => Float, { nullable: true, description: 'The lower bound on the reliability at `life`, from 0 to 1.' })
  demonstratedReliability?: number;
  @Field(() => Float, { description: 'The units that can run on.' }) survivors!: number;
  @Field(() => Float, {
    nullable: true,
    description: 'With NOT_SHOWN: the time without failure that each survivor still needs, if any would do.',
  })
  furtherTime?: number;
  @Field(() => String, {
    nullable: true,
    description: 'The date on which they will have run it, as YYYY-MM-DD, if their logs have a clock.',
  })
  shownOn?: string;
  @Field(() => Float, { description: 'Of this verdict and its bounds, such as 0.9.' }) confidenceLevel!: number;
  @Field(() => Float, {
    nullable: true,
    description: 'The units that failed by `life`. Null in a fit that 0.1.0 stored.',
  })
  failedBefore?: number;
  @Field(() => DoubtRange, { nullable: true, description: 'Where open doubts move the B-life by over a tenth.' })
  range?: DoubtRange;
  @Field(() => [String], {
    description: 'The codes under which it is NOT_SHOWN whatever the bounds say: warnings, or `fit_stale`.',
  })
  barredBy!: string[];
  @Field(() => Boolean, { description: 'Whether the fit is stale, so that this is no verdict on the present data.' })
  isStale!: boolean;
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

@ObjectType('LikelihoodRatioTest', { description: 'A small `pValue` speaks against the simpler model.' })
export class RatioTest {
  @Field(() => Float, { description: 'Twice the difference of the log-likelihoods.' }) statistic!: number;
  @Field(() => Int, { description: 'Of its χ² distribution.' }) degreesOfFreedom!: number;
  @Field(() => Float, { description: 'From 0 to 1.' }) pValue!: number;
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

@ObjectType('ModeFit', { description: "One failure mode's fit, with the other modes' failures as suspensions." })
export class ModeFit {
  @Field(() => String, { description: 'The mode.' }) label!: string;
  @Field(() => MessageType, { nullable: true, description: 'Why it has no fit. The fields below are then null.' })
  error?: object;
  @Field(() => Sample, { nullable: true, description: 'Its counts.' }) sample?: Sample;
  @Field(() => Estimate, { nullable: true, description: 'β.' }) shape?: Estimate;
  @Field(() => Estimate, { nullable: true, description: 'η, in the time unit.' }) scale?: Estimate;
  @Field(() => Estimate, { nullable: true, description: 'In the time unit.' }) mttf?: Estimate;
  @Field(() => [BLife], { nullable: true, description: 'In rising order of percent.' }) bLives?: BLife[];
  @Field(() => [MessageType], { nullable: true, description: 'Its own warnings.' }) warnings?: object[];
}
