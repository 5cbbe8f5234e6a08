import { Field, Float, ObjectType } from 'type-graphql';
import { enumOf } from '../../platform/graphql/enums.ts';
import { Estimate } from './estimate-types.ts';
import { StressRelation } from './stress-types.ts';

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

@ObjectType('OtherAssumption', { description: 'A verdict with one assumed number changed.' })
class OtherAssumption {
  @Field(() => TargetVerdict, { description: 'What the verdict would be.' }) verdict!: string;
  @Field(() => Float, { nullable: true, description: 'The lower bound on the B-life then.' }) lower?: number;
  @Field(() => String, { nullable: true, description: 'For the whole motor: the mode whose number was changed.' })
  mode?: string;
}

@ObjectType('OtherShape', { description: 'A verdict with another β than the assumed one.' })
class OtherShape extends OtherAssumption {
  @Field(() => Float, { description: 'That β.' }) shape!: number;
}

@ObjectType('OtherCoefficient', { description: 'A verdict with another coefficient than the given one.' })
class OtherCoefficient extends OtherAssumption {
  @Field(() => String, { description: 'The stress.' }) column!: string;
  @Field(() => StressRelation, { description: 'Its relation.' }) relation!: string;
  @Field(() => Float, { description: 'That coefficient.' }) coefficient!: number;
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
    description:
      'With NOT_SHOWN: the time without failure that each survivor still needs, if any would do. Under stresses it is time on the bench.',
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
  @Field(() => [OtherShape], { description: 'With an assumed β: the verdict at ⅔ and at 1½ times that β.' })
  otherShapes!: OtherShape[];
  @Field(() => [OtherCoefficient], { description: 'The verdict with each given coefficient a fifth lower and higher.' })
  otherCoefficients!: OtherCoefficient[];
}
