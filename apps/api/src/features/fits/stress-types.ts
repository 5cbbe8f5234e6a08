import { RELATION_NAMES, STRESS_RELATIONS } from '@motorlife/domain';
import { Field, Float, ID, Int, ObjectType } from 'type-graphql';
import { enumOf } from '../../platform/graphql/enums.ts';
import { Estimate, RatioTest, Sample } from './estimate-types.ts';

export const StressRelation = enumOf(
  'StressRelation',
  'How life depends on a stress.',
  Object.fromEntries(RELATION_NAMES.map((name) => [name, STRESS_RELATIONS[name].method.en])),
);

@ObjectType('StressTerm', { description: 'One term of ln η. A factor has one for each of its values but the first.' })
export class StressTerm {
  @Field(() => String, { description: 'The stress, as the setting `stress` spells it.' }) column!: string;
  @Field(() => StressRelation, { description: 'How life depends on it.' }) relation!: string;
  @Field(() => String, { nullable: true, description: 'For a factor: the value that it sets against `baseline`.' })
  level?: string;
  @Field(() => String, { nullable: true, description: 'For a factor: its first value in the data.' }) baseline?: string;
  @Field(() => Estimate, { description: 'One that was given has no bounds.' }) coefficient!: Estimate;
  @Field(() => Boolean, { description: 'Whether the coefficient was given, not estimated.' }) assumed!: boolean;
  @Field(() => Float, { nullable: true, description: 'Against no effect. Null where it was assumed.' }) pValue?: number;
  @Field(() => String, { nullable: true, description: 'In `FitConditions` of MODES: the mode whose term it is.' })
  mode?: string;
}

@ObjectType('StressLevel', { description: 'The level of one stress. It has a `value` or a `text`.' })
export class StressLevel {
  @Field(() => String, { description: 'The stress.' }) column!: string;
  @Field(() => Float, { nullable: true, description: 'In `unit`. For a band or a log, its mean.' }) value?: number;
  @Field(() => String, { nullable: true, description: 'For a factor.' }) text?: string;
  @Field(() => String, { nullable: true, description: 'Null where the data name none.' }) unit?: string;
  @Field(() => Float, { nullable: true, description: 'For a band: its lowest level.' }) lowest?: number;
  @Field(() => Float, { nullable: true, description: 'For a band: its highest level.' }) highest?: number;
}

@ObjectType('MissionCondition', {
  description: "A part of a mission's time. Those of a log or a long table are joined into bands.",
})
class MissionCondition {
  @Field(() => [StressLevel], { description: 'One for each stress.' }) levels!: StressLevel[];
  @Field(() => Int, { nullable: true, description: "Its line in the mission's table." }) line?: number;
  @Field(() => Float, { description: 'Of the time, from 0 to 1.' }) share!: number;
  @Field(() => Float, { description: 'Of the life that the mission uses up, from 0 to 1.' }) damageShare!: number;
}

@ObjectType('MissionCycles', { description: "A mission's rainflow cycles whose ranges lie in one band." })
class MissionCycles {
  @Field(() => String, { description: 'The stress.' }) column!: string;
  @Field(() => Float, { description: 'The smallest range.' }) lowest!: number;
  @Field(() => Float, { description: 'The largest range.' }) highest!: number;
  @Field(() => Float, { description: 'How many there are in an hour of the mission.' }) perHour!: number;
  @Field(() => Float, { description: 'Of the life that the mission uses up, from 0 to 1.' }) damageShare!: number;
}

const ServiceKind = enumOf('ServiceKind', 'Where the conditions in service come from.', {
  use: 'One steady condition, from the setting `use`.',
  table: 'A mission that is a table of conditions.',
  log: 'A mission that is the log of a drive.',
});

@ObjectType('MissionResult', {
  description: 'The conditions in service that lives hold for, in the units of the data.',
})
export class MissionResult {
  @Field(() => ServiceKind, { description: 'Where they come from.' }) kind!: string;
  @Field(() => String, { nullable: true, description: "The mission's. Null for USE." }) name?: string;
  @Field(() => ID, { nullable: true, description: 'Of its file, which `GET /files/ID` takes.' }) sha256?: string;
  @Field(() => Float, { nullable: true, description: 'The mean over all its time.' }) kmPerHour?: number;
  @Field(() => Float, { nullable: true, description: 'If its table gives them.' }) hoursPerYear?: number;
  @Field(() => [MissionCondition], { description: 'Empty where cycles are the only stress.' })
  conditions!: MissionCondition[];
  @Field(() => [MissionCycles], { description: 'For the relation CYCLING.' }) cycles!: MissionCycles[];
}

@ObjectType('StressTest', { description: 'The units that were tested under one set of levels, or one logged motor.' })
class StressTest {
  @Field(() => String, { nullable: true, description: 'Null unless it is of one named motor.' }) motor?: string;
  @Field(() => [StressLevel], { description: 'One for each stress.' }) levels!: StressLevel[];
  @Field(() => Boolean, { description: 'Whether the levels are means over a log.' }) isLogged!: boolean;
  @Field(() => Sample, { description: 'Its counts.' }) sample!: Sample;
  @Field(() => Float, { description: 'The greatest age among them, as it was recorded.' }) time!: number;
  @Field(() => Float, { description: 'The hours of the mission that one hour of this test stands for.' })
  accelerationFactor!: number;
  @Field(() => Float, { nullable: true, description: 'The hours of its log in which a stress had no reading.' })
  unreadHours?: number;
}

@ObjectType('TemperatureIndex', { description: 'The temperature at which the median life is `hours`.' })
class TemperatureIndex {
  @Field(() => Float, { description: 'Usually 20,000.' }) hours!: number;
  @Field(() => Float, { description: 'In °C, by the lognormal fit.' }) estimate!: number;
  @Field(() => Float, { nullable: true, description: 'Its one-sided lower bound.' }) lower?: number;
  @Field(() => Float, { description: 'In K: how much hotter the median life is half as long.' })
  halvingInterval!: number;
}

@ObjectType('StressResult', { description: 'How the ages of a test were carried to the conditions in service.' })
export class StressResult {
  @Field(() => [StressTerm], { description: 'In the order of the setting `stress`.' }) terms!: StressTerm[];
  @Field(() => MissionResult, { description: 'What the rest of the fit holds for.' }) mission!: MissionResult;
  @Field(() => [StressTest], { description: 'The mildest first. Past 200, evenly chosen ones.' }) tests!: StressTest[];
  @Field(() => Int, { description: 'How many tests there are.' }) testCount!: number;
  @Field(() => RatioTest, { nullable: true, description: 'Whether one shape suits all tests.' })
  commonShape?: RatioTest;
  @Field(() => RatioTest, { nullable: true, description: 'Whether the terms explain the scales of the tests.' })
  linearity?: RatioTest;
  @Field(() => TemperatureIndex, { nullable: true, description: 'Where the one term is an estimated ARRHENIUS term.' })
  temperatureIndex?: TemperatureIndex;
}
