import { Field, Float, ObjectType } from 'type-graphql';
import { enumOf } from '../../platform/graphql/enums.ts';
import { MessageType } from '../../platform/graphql/messages.ts';
import { BoundsMethod, Distribution } from '../settings/enums.ts';
import { BLife, Estimate, Parameter, Sample, ShapeRange } from './estimate-types.ts';
import { MissionResult, StressResult, StressTerm } from './stress-types.ts';
import { TargetResult } from './target-types.ts';

@ObjectType('ModeFit', { description: "One failure mode's fit, with the other modes' failures as suspensions." })
export class ModeFit {
  @Field(() => String, { description: 'The mode.' }) label!: string;
  @Field(() => MessageType, { nullable: true, description: 'Why it has no fit. The fields below are then null.' })
  error?: object;
  @Field(() => Sample, { nullable: true, description: 'Its counts.' }) sample?: Sample;
  @Field(() => Distribution, { nullable: true, description: 'Of its lives.' }) distribution?: string;
  @Field(() => [Parameter], { nullable: true, description: "The distribution's own." }) parameters?: Parameter[];
  @Field(() => BoundsMethod, { nullable: true, description: 'How its bounds were found.' }) boundsMethod?: string;
  @Field(() => Float, { nullable: true, description: 'The β that it was given.' }) assumedShape?: number;
  @Field(() => ShapeRange, { nullable: true, description: 'The range that it was given for β.' })
  shapeRange?: ShapeRange;
  @Field(() => StressResult, { nullable: true, description: 'Null if it ages by its hours alone.' })
  stress?: StressResult;
  @Field(() => [TargetResult], { nullable: true, description: "This mode alone against each of the fit's targets." })
  targets?: TargetResult[];
  @Field(() => Estimate, { nullable: true, description: 'β.' }) shape?: Estimate;
  @Field(() => Estimate, { nullable: true, description: 'η, in the time unit.' }) scale?: Estimate;
  @Field(() => Estimate, { nullable: true, description: 'In the time unit.' }) mttf?: Estimate;
  @Field(() => [BLife], { nullable: true, description: 'In rising order of percent.' }) bLives?: BLife[];
  @Field(() => [MessageType], { nullable: true, description: 'Its own warnings.' }) warnings?: object[];
}

const LimitReason = enumOf('LimitReason', 'Why a mode holds the bound down.', {
  failures: 'It has failed.',
  least_tested: 'It has not failed, but the test has exercised it least. Only more testing can raise the bound.',
});

@ObjectType('LimitingMode', { description: "The mode that holds the whole motor's lower bound down." })
export class LimitingMode {
  @Field(() => String, { description: 'Its name.' }) mode!: string;
  @Field(() => LimitReason, { description: 'Why.' }) reason!: string;
}

@ObjectType('FitConditions', {
  description: "What a fit's lives hold for. Each is null or empty where they are those of the motor as it was tested.",
})
export class FitConditions {
  @Field(() => String, { nullable: true, description: 'The one failure mode that was counted.' }) mode?: string;
  @Field(() => Float, { nullable: true, description: 'For ARRHENIUS, in °C.' }) useTemperature?: number;
  @Field(() => Float, { nullable: true, description: 'The β of the whole analysis. A mode may have its own.' })
  assumedShape?: number;
  @Field(() => ShapeRange, { nullable: true, description: 'The same for a range of β.' }) shapeRange?: ShapeRange;
  @Field(() => Distribution, { nullable: true, description: 'Null for the Weibull.' }) distribution?: string;
  @Field(() => MissionResult, { nullable: true, description: 'For MODES, as its first mode with stresses has it.' })
  mission?: MissionResult;
  @Field(() => [String], { description: 'The setting `use`, each as COLUMN=VALUE.' }) use!: string[];
  @Field(() => [StressTerm], { description: 'The terms of the fit, or of each mode.' }) terms!: StressTerm[];
}
