import { GraphQLDateTimeISO } from 'graphql-scalars';
import { Field, Float, ID, ObjectType } from 'type-graphql';
import { connectionOf } from '../../platform/graphql/connection.ts';
import { enumOf } from '../../platform/graphql/enums.ts';
import { MessageType, payloadOf } from '../../platform/graphql/messages.ts';

export const JobStatus = enumOf('JobStatus', 'Where a job stands.', {
  queued: "Waiting for a worker, or for the dataset's earlier jobs.",
  running: 'Under way.',
  succeeded: 'Done, and stored.',
  failed: 'Ended with an error. Nothing was stored.',
  cancelled: 'Stopped by a person. Nothing was stored.',
});
const JobKind = enumOf('JobKind', 'What a job does.', {
  import: 'Reads files into a dataset.',
  analysis: 'Fits a dataset.',
});
const JobStage = enumOf('JobStage', 'What a running job is at.', {
  reading: 'Reading files or records.',
  simulating: 'Monte Carlo.',
  fitting: 'Fitting.',
  storing: 'Writing to the database.',
});
const Outcome = enumOf('ImportOutcome', 'What an import did with a file.', {
  added: 'It is new to the dataset.',
  unchanged: 'The dataset has all of it already.',
  extended: 'It superseded an earlier, shorter self.',
  replaced: 'It took the place of files that it overlaps.',
});

@ObjectType('ImportedFile', { description: 'What an import did with one file.' })
class ImportedFile {
  @Field(() => String, { description: "The file's name." }) name!: string;
  @Field(() => Outcome, { description: 'What became of it.' }) outcome!: string;
  @Field(() => ID, { description: 'The `Import` that holds it.' }) importId!: string;
}

@ObjectType('Job', { description: 'An import or an analysis. It outlives a restart of the server.' })
export class Job {
  @Field(() => ID, { description: 'Opaque.' }) id!: string;
  @Field(() => JobKind, { description: 'What it does.' }) kind!: string;
  @Field(() => JobStatus, { description: 'Where it stands.' }) status!: string;
  @Field(() => JobStage, { nullable: true, description: 'What it is at, while it runs.' }) stage?: string;
  @Field(() => Float, { description: 'From 0 to 1. It never falls.' }) progress!: number;
  @Field(() => MessageType, { nullable: true, description: 'Why it failed, with its code.' }) failure?: object;
  @Field(() => [MessageType], { description: 'What reading warned of. Those of a fit are on the fit.' })
  warnings!: object[];
  @Field(() => [ImportedFile], { description: 'What an import did with each file.' }) files!: ImportedFile[];
  @Field(() => GraphQLDateTimeISO, { description: 'When it was queued.' }) createdAt!: Date;
  @Field(() => GraphQLDateTimeISO, { nullable: true, description: 'When it ended.' }) finishedAt?: Date;
}
export const JobConnection = connectionOf('Job', () => Job);
export const JobPayload = payloadOf('JobPayload', { job: [() => Job, 'The job.'] });
