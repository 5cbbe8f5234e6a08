import { word } from '@motorlife/messages';
import type { Language } from '@motorlife/messages';
import { Dataset } from '../datasets/types.ts';
import { datasets } from '../../schema/datasets.ts';
import { fitById } from '../fits/view.ts';
import { Fit } from '../fits/types.ts';
import { connectionOf } from '../../platform/graphql/connection.ts';
import type { Context } from '../../platform/graphql/context.ts';
import { Ctx, DateTime, enumOf, field, Float, ID, objectType, optional, Root } from '../../platform/graphql/declare.ts';
import { MessageType, payloadOf } from '../../platform/graphql/messages.ts';
import type { JobRow } from '../../schema/jobs.ts';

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

@objectType('ImportedFile', 'What an import did with one file.')
class ImportedFile {
  @field(() => String, "The file's name.") name!: string;
  @field(() => Outcome, 'What became of it.') outcome!: string;
  @field(() => ID, 'The `Import` that holds it.') importId!: string;
}

@objectType('Job', 'An import or an analysis. It outlives a restart of the server.')
export class Job {
  @field(() => ID, 'Opaque.') id!: string;
  @field(() => JobKind, 'What it does.') kind!: string;
  @field(() => JobStatus, 'Where it stands.') status!: string;
  @optional(() => JobStage, 'What it is at, while it runs.') stage?: string;
  @field(() => Float, 'From 0 to 1. It never falls.') progress!: number;
  @optional(() => MessageType, 'Why it failed, with its code.') failure?: object;
  @field(() => [MessageType], 'What reading warned of. Those of a fit are on the fit.') warnings!: object[];
  @field(() => [ImportedFile], 'What an import did with each file.') files!: ImportedFile[];
  @field(() => DateTime, 'When it was queued.') createdAt!: Date;
  @optional(() => DateTime, 'When it ended.') finishedAt?: Date;

  @optional(() => String, 'Why it failed: the sentence that the command line gives.')
  error(@Root() { failure, request }: JobRow, @Ctx() { askedLanguage }: Context) {
    return failure && word(failure, askedLanguage ?? (request as { language?: Language }).language ?? 'en').message;
  }

  @field(() => String, 'The name of the account that queued it.')
  startedBy(@Root() { actor }: JobRow) {
    return actor.name;
  }

  @field(() => Dataset, 'What it works on.')
  dataset(@Root() { datasetId }: JobRow, @Ctx() context: Context) {
    return context.byId(datasets, datasetId);
  }

  @optional(() => Fit, 'What a successful analysis made.')
  fit(@Root() { fitId }: JobRow, @Ctx() context: Context) {
    return fitById(context, fitId);
  }
}
export const JobConnection = connectionOf('Job', () => Job);
export const JobPayload = payloadOf('JobPayload', { job: [() => Job, 'The job.'] });
