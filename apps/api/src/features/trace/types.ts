import { GraphQLJSON } from 'graphql-scalars';
import { Field, Float, ID, Int, ObjectType } from 'type-graphql';
import { ActorType } from '../../platform/graphql/actor-type.ts';
import { connectionOf } from '../../platform/graphql/connection.ts';
import { enumOf } from '../../platform/graphql/enums.ts';
import { MessageType } from '../../platform/graphql/messages.ts';

const Subject = enumOf('AmendmentSubject', 'What a person changed.', {
  failure_record: 'A failure record.',
  motor_event: 'A motor event, which overrides what the sensors say.',
  test_run: 'The temperature, speed or load of a test run.',
  motor: 'An attribute of a motor, which a fit took as a stress.',
  file: 'An imported file, with all that was read from it.',
});
const Action = enumOf('AmendmentAction', 'What a person did.', {
  added: 'Entered or imported an event.',
  corrected: 'Changed its values.',
  excluded: 'Left it out.',
  restored: 'Counted it again, or imported a file again that had been taken out.',
  removed: 'Took the file out.',
  replaced: 'Put another file in its place.',
});

@ObjectType('Amendment', {
  description: 'Something that a person corrected, left out or overrode before a fit was made.',
})
export class Amendment {
  @Field(() => Subject, { description: 'What kind of thing.' }) subject!: string;
  @Field(() => ID, { description: 'Its id: that of a `FailureRecord`, a `MotorEvent`, a `TestRun` or an `Import`.' })
  id!: string;
  @Field(() => Action, { description: 'What was done.' }) action!: string;
  @Field(() => String, { nullable: true, description: "The motor's serial number." }) motor?: string;
  @Field(() => String, { nullable: true, description: 'The name of the file that it came from.' }) file?: string;
  @Field(() => Int, { nullable: true, description: 'Its line there.' }) line?: number;
  @Field(() => GraphQLJSON, { nullable: true, description: 'Its fields before.' }) before?: object;
  @Field(() => GraphQLJSON, {
    description: 'Its fields after. For a file, `revisedRows`: how many corrections and exclusions went with it.',
  })
  after!: object;
  @Field(() => String, { nullable: true, description: 'Why. Null for what an import did.' }) reason?: string;
  @Field(() => ActorType, { description: 'Who.' }) actor!: object;
  @Field(() => Float, { description: 'Its entry in the trail.' }) sequence!: number;
}
export const AmendmentConnection = connectionOf('Amendment', () => Amendment);

@ObjectType('FitTrace', { description: 'What a fit rests on, beside its `settings`, `engineVersion` and `records`.' })
export class FitTrace {
  @Field(() => ActorType, { description: 'Who ran it.' }) author!: object;
}

@ObjectType('ReproducedDifference', { description: 'A value that came out otherwise.' })
class ReproducedDifference {
  @Field(() => String, { description: 'Such as `b_lives[B10].lower` or `records[M07].time`.' }) path!: string;
  @Field(() => GraphQLJSON, { nullable: true, description: 'In the fit.' }) stored?: unknown;
  @Field(() => GraphQLJSON, { nullable: true, description: 'Now.' }) reproduced?: unknown;
}

@ObjectType('Reproduction', { description: 'A fit made again from its stored files and the trail.' })
export class ReproductionType {
  @Field(() => Boolean, { description: 'Whether each record and each number came out the same, but for rounding.' })
  matches!: boolean;
  @Field(() => [ReproducedDifference], { description: 'The first 100 that did not.' }) differences!: object[];
  @Field(() => MessageType, {
    nullable: true,
    description: 'Why it gave no result, such as a stored file that is damaged.',
  })
  failure?: object;
  @Field(() => String, { description: 'The release of Motorlife that made it again.' }) engineVersion!: string;
  @Field(() => String, { description: 'The release that made the fit.' }) madeBy!: string;
  @Field(() => MessageType, {
    nullable: true,
    description: 'Set if it does not match because the two releases differ, and no file is damaged.',
  })
  explanation?: object;
}

@ObjectType('SourceLine', { description: 'A line of a file. A row of a workbook comes as tab-separated text.' })
class SourceLine {
  @Field(() => Int, { description: 'From 1.' }) number!: number;
  @Field(() => String, { description: 'As it stands there, cut after 4,000 bytes.' }) text!: string;
}

@ObjectType('SourceExcerpt', { description: 'A line of a stored file, with those around it.' })
export class SourceExcerpt {
  @Field(() => [String], { description: "The headers of the file's columns." }) columns!: string[];
  @Field(() => String, { description: 'What stands between its cells.' }) delimiter!: string;
  @Field(() => [SourceLine], { description: 'In order.' }) lines!: SourceLine[];
}
