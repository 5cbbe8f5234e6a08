import { enumOf, field, Float, Int, objectType, optional } from '../../platform/graphql/declare.ts';
import { MessageType } from '../../platform/graphql/messages.ts';

@objectType(
  'Estimate',
  "A value with its confidence bounds, in its field's unit. What does not exist, or is unbounded, is null.",
)
export class Estimate {
  @optional(() => Float, 'The point estimate.') estimate?: number;
  @optional(() => Float, 'The lower bound.') lower?: number;
  @optional(() => Float, 'The upper bound.') upper?: number;
}

@objectType('BLife', "The time by which some of the motors have failed, in the fit's time unit.")
export class BLife extends Estimate {
  @field(() => Float, 'How many, in percent.') percent!: number;
}

@objectType('Sample', 'The units in a fit. These are whole numbers, and may pass 2³¹.')
export class Sample {
  @field(() => Float, 'All of them.') units!: number;
  @field(() => Float, 'Those that failed, found at an inspection too.') failures!: number;
  @field(() => Float, 'Those that still worked.') suspensions!: number;
}

@objectType('Covariance', 'The inverse of the observed information, at the maximum of the likelihood.')
export class Covariance {
  @field(() => Float, 'Of β.') shapeVariance!: number;
  @optional(() => Float, 'Of η, in the time unit squared.') scaleVariance?: number;
  @optional(() => Float, 'Of β and η, in the time unit.') covariance?: number;
}

@objectType('RemainingLife', 'The further life of a motor that has reached an age, in the time unit, at the estimates.')
export class RemainingLife {
  @optional(() => Float, 'What half of such motors outlive.') median?: number;
  @optional(() => Float, 'Their mean.') mean?: number;
}

const TargetVerdict = enumOf('TargetVerdict', 'Whether a life target is reached.', {
  met: 'The one-sided lower bound reaches it.',
  missed: 'The one-sided upper bound is below it.',
  not_shown: 'The data cannot tell yet, or something bars a verdict.',
});

@objectType('DoubtRange', 'An estimate under the worst and the best reading of the records in doubt, in the time unit.')
export class DoubtRange {
  @optional(() => Float, 'Null if that reading gives no estimate.') lowest?: number;
  @optional(() => Float, 'Null if that reading gives no estimate.') highest?: number;
}

@objectType('TargetResult', 'A fit against a life target. Times are in its time unit, and each bound is one-sided.')
export class TargetResult extends Estimate {
  @field(() => Float, '10 for a target on B10.') percent!: number;
  @field(() => Float, 'The life to reach.') life!: number;
  @field(() => TargetVerdict, 'Whether it is reached.') verdict!: string;
  @optional(() => Float, 'The lower bound on the reliability at `life`, from 0 to 1.') demonstratedReliability?: number;
  @field(() => Float, 'The units that can run on.') survivors!: number;
  @optional(() => Float, 'With NOT_SHOWN: the time without failure that each survivor still needs, if any would do.')
  furtherTime?: number;
  @optional(() => String, 'The date on which they will have run it, as YYYY-MM-DD, if their logs have a clock.')
  shownOn?: string;
  @field(() => Float, 'Of this verdict and its bounds, such as 0.9.') confidenceLevel!: number;
  @optional(() => Float, 'The units that failed by `life`. Null in a fit that 0.1.0 stored.') failedBefore?: number;
  @optional(() => DoubtRange, 'Where open doubts move the B-life by over a tenth.') range?: DoubtRange;
  @field(() => [String], 'The codes under which it is NOT_SHOWN whatever the bounds say: warnings, or `fit_stale`.')
  barredBy!: string[];
  @field(() => Boolean, 'Whether the fit is stale, so that this is no verdict on the present data.') isStale!: boolean;
}

@objectType('Prediction', 'The chance that a motor of some age runs on for some time.')
export class Prediction {
  @field(() => Float, 'In the time unit.') age!: number;
  @field(() => Float, 'In the time unit.') horizon!: number;
  @field(() => Estimate, 'From 0 to 1.') reliability!: Estimate;
}

@objectType('Forecast', 'The failures to expect among the survivors.')
export class Forecast {
  @field(() => Float, 'Within this further time, in the time unit.') horizon!: number;
  @optional(() => Float, 'Their expected number.') expectedFailures?: number;
  @field(() => Float, 'The lower end of a prediction interval on their number.') lower!: number;
  @field(() => Float, 'Its upper end.') upper!: number;
  @field(() => Float, 'The units that still work.') survivors!: number;
}

@objectType('LikelihoodRatioTest', 'A small `pValue` speaks against the simpler model.')
export class RatioTest {
  @field(() => Float, 'Twice the difference of the log-likelihoods.') statistic!: number;
  @field(() => Int, 'Of its χ² distribution.') degreesOfFreedom!: number;
  @field(() => Float, 'From 0 to 1.') pValue!: number;
}

@objectType('ArrheniusResult', 'How life follows temperature. The rest of the fit holds for `useTemperature`.')
export class ArrheniusResult {
  @field(() => Float, 'In °C.') useTemperature!: number;
  @field(() => Estimate, 'In eV.') activationEnergyEv!: Estimate;
  @optional(() => RatioTest, 'Whether one β suits all temperatures.') commonShape?: RatioTest;
  @optional(() => RatioTest, 'Whether the scales lie on one line.') linearity?: RatioTest;
}

@objectType('Spread', "A quantity over the simulated tests, in its field's unit.")
class Spread {
  @optional(() => Float, 'Its mean.') mean?: number;
  @optional(() => Float, 'Its median.') median?: number;
  @optional(() => Float, 'The lower end of its central interval.') lower?: number;
  @optional(() => Float, 'The upper end.') upper?: number;
}

@objectType('BLifeSpread', 'A B-life over the simulated tests, in the time unit.')
class BLifeSpread extends Spread {
  @field(() => Float, 'Which one, in percent.') percent!: number;
}

@objectType('MonteCarloResult', 'The test, simulated again and again from the fit.')
export class MonteCarloResult {
  @field(() => Int, 'How often.') iterations!: number;
  @field(() => Float, 'The same seed gives the same numbers.') seed!: number;
  @field(() => Int, 'The iterations that gave no estimate.') unusable!: number;
  @optional(() => Float, 'The share with a lower correlation than that observed.') correlationPValue?: number;
  @field(() => Spread, 'β.') shape!: Spread;
  @field(() => Spread, 'η, in the time unit.') scale!: Spread;
  @field(() => Spread, 'In the time unit.') mttf!: Spread;
  @field(() => [BLifeSpread], 'In rising order of percent.') bLives!: BLifeSpread[];
}

@objectType('ModeFit', "One failure mode's fit, with the other modes' failures as suspensions.")
export class ModeFit {
  @field(() => String, 'The mode.') label!: string;
  @optional(() => MessageType, 'Why it has no fit. The fields below are then null.') error?: object;
  @optional(() => Sample, 'Its counts.') sample?: Sample;
  @optional(() => Estimate, 'β.') shape?: Estimate;
  @optional(() => Estimate, 'η, in the time unit.') scale?: Estimate;
  @optional(() => Estimate, 'In the time unit.') mttf?: Estimate;
  @optional(() => [BLife], 'In rising order of percent.') bLives?: BLife[];
  @optional(() => [MessageType], 'Its own warnings.') warnings?: object[];
}
