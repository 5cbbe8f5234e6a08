import { GraphQLJSON } from 'graphql-scalars';
import { Field, Float, ID, Int, ObjectType } from 'type-graphql';
import { connectionOf } from '../../platform/graphql/connection.ts';
import { RecordStatus } from '../records/inputs.ts';

@ObjectType('Evidence', { description: 'Where a record comes from.' })
export class Evidence {
  @Field(() => String, { description: "The file's name." }) file!: string;
  @Field(() => ID, { description: 'Its SHA-256, which `GET /files/ID` takes.' }) sha256!: string;
  @Field(() => Int, { nullable: true, description: 'The line, from 1.' }) line?: number;
  @Field(() => String, { nullable: true, description: 'The column that decided.' }) channel?: string;
  @Field(() => Float, { nullable: true, description: "Its value, in the threshold's unit." }) value?: number;
  @Field(() => Float, { nullable: true, description: 'In °C, g, or as a fraction.' }) threshold?: number;
}

@ObjectType('FitRecord', { description: 'A record as a fit used it: stored, or detected in logs.' })
export class FitRecord {
  @Field(() => String, { nullable: true, description: "The motor's serial number." }) motorSerial?: string;
  @Field(() => Float, { description: "In the fit's time unit." }) time!: number;
  @Field(() => RecordStatus, { description: 'What happened at `time`.' }) status!: string;
  @Field(() => Float, { nullable: true, description: 'For INTERVAL: when it was last seen working.' }) start?: number;
  @Field(() => Float, { description: 'How many units it stands for.' }) count!: number;
  @Field(() => String, { nullable: true, description: 'The failure mode.' }) mode?: string;
  @Field(() => Float, { nullable: true, description: 'The test temperature, in °C.' }) temperature?: number;
  @Field(() => Evidence, { nullable: true, description: 'Null if a person entered it, or the event that decided it.' })
  evidence?: Evidence;
  @Field(() => ID, { nullable: true, description: 'The `FailureRecord` that it is. Null if it was detected.' })
  failureRecordId?: string;
  @Field(() => Int, { nullable: true, description: "That record's revision." }) revision?: number;
}
export const FitRecordConnection = connectionOf('FitRecord', () => FitRecord);

@ObjectType('SettingDifference', { description: 'A setting that two fits differ in.' })
export class SettingDifferenceType {
  @Field(() => String, { description: 'Its key in a config file.' }) name!: string;
  @Field(() => GraphQLJSON, { nullable: true, description: 'In the earlier fit, or the baseline.' }) before?: unknown;
  @Field(() => GraphQLJSON, { nullable: true, description: 'In this one.' }) after?: unknown;
}

@ObjectType('FitChanges', { description: 'What lies between a fit and the point before it in its series.' })
export class FitChanges {
  @Field(() => ID, { description: 'The fit before.' }) previousFitId!: string;
  @Field(() => Boolean, { description: 'Whether both used the same records.' }) areRecordsSame!: boolean;
  @Field(() => Int, { description: 'Failure records that were imported, entered or restored.' })
  recordsAdded!: number;
  @Field(() => Int, { description: 'Corrections of failure records.' }) recordsCorrected!: number;
  @Field(() => Int, { description: 'Failure records that were excluded, or whose file was taken out.' })
  recordsRemoved!: number;
  @Field(() => Int, { description: 'Logs that were imported.' }) logsAdded!: number;
  @Field(() => Int, { description: 'Logs that were superseded, replaced or removed.' }) logsRemoved!: number;
  @Field(() => Int, { description: 'Motor events that were added, revised or taken out.' }) eventsChanged!: number;
  @Field(() => Int, {
    description: 'Test runs that a person made or changed, and edits of attributes that were stresses.',
  })
  testRunsChanged!: number;
  @Field(() => [SettingDifferenceType], { description: 'The settings that differ.' })
  settings!: SettingDifferenceType[];
  @Field(() => String, { nullable: true, description: "The earlier fit's engine, if it was another." })
  previousEngineVersion?: string;
}
