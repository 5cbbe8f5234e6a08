import { connectionOf } from '../../platform/graphql/connection.ts';
import type { Context } from '../../platform/graphql/context.ts';
import { COST, Ctx, field, Float, ID, Int, Json, objectType, optional, Root } from '../../platform/graphql/declare.ts';
import { RecordStatus } from '../records/inputs.ts';
import { revisionsOf } from '../records/revisions.ts';
import { failureRecords } from '../../schema/records.ts';
import { FailureRecord } from '../records/types.ts';
import { placeOf } from '../records/validity.ts';
import { aroundArg, excerptOf, SourceExcerpt } from '../trace/evidence-lines.ts';
import type { FileInDataset } from '../trace/evidence-lines.ts';

@objectType('Evidence', 'Where a record comes from.')
class Evidence {
  @field(() => String, "The file's name.") file!: string;
  @field(() => ID, 'Its SHA-256, which `GET /files/ID` takes.') sha256!: string;
  @optional(() => Int, 'The line, from 1.') line?: number;
  @optional(() => String, 'The column that decided.') channel?: string;
  @optional(() => Float, "Its value, in the threshold's unit.") value?: number;
  @optional(() => Float, 'In °C, g, or as a fraction.') threshold?: number;

  @optional(() => SourceExcerpt, 'The line as the stored file has it, with those around it.', COST.lines)
  excerpt(
    @Root() evidence: FileInDataset & { line: number | null },
    @aroundArg around: number,
    @Ctx() context: Context,
  ) {
    return evidence.line && excerptOf(context, evidence, evidence.line, around);
  }
}

@objectType('FitRecord', 'A record as a fit used it: stored, or detected in logs.')
export class FitRecord {
  @optional(() => String, "The motor's serial number.") motorSerial?: string;
  @field(() => Float, "In the fit's time unit.") time!: number;
  @field(() => RecordStatus, 'What happened at `time`.') status!: string;
  @optional(() => Float, 'For INTERVAL: when it was last seen working.') start?: number;
  @field(() => Float, 'How many units it stands for.') count!: number;
  @optional(() => String, 'The failure mode.') mode?: string;
  @optional(() => Float, 'The test temperature, in °C.') temperature?: number;
  @optional(() => Evidence, 'Null if a person entered it, or the event that decided it.') evidence?: Evidence;
  @optional(() => ID, 'The `FailureRecord` that it is. Null if it was detected.') failureRecordId?: string;
  @optional(() => Int, "That record's revision.") revision?: number;

  @optional(() => FailureRecord, 'That revision of it. Null if it was detected.', 5)
  async failureRecord(@Root() { failureRecordId, revision }: FitRecord, @Ctx() { sql }: Context) {
    const place = placeOf(failureRecordId ?? '');
    return place && (await revisionsOf(sql, failureRecords, place)).find((row) => row.revision === revision);
  }
}
export const FitRecordConnection = connectionOf('FitRecord', () => FitRecord);

@objectType('SettingDifference', 'A setting that two fits differ in.')
export class SettingDifferenceType {
  @field(() => String, 'Its key in a config file.') name!: string;
  @optional(() => Json, 'In the earlier fit, or the baseline.') before?: unknown;
  @optional(() => Json, 'In this one.') after?: unknown;
}

@objectType('FitChanges', 'What lies between a fit and the point before it in its series.')
export class FitChanges {
  @field(() => ID, 'The fit before.') previousFitId!: string;
  @field(() => Boolean, 'Whether both used the same records.') areRecordsSame!: boolean;
  @field(() => Int, 'Failure records that were imported, entered or restored.')
  recordsAdded!: number;
  @field(() => Int, 'Corrections of failure records.') recordsCorrected!: number;
  @field(() => Int, 'Failure records that were excluded, or whose file was taken out.')
  recordsRemoved!: number;
  @field(() => Int, 'Logs that were imported.') logsAdded!: number;
  @field(() => Int, 'Logs that were superseded, replaced or removed.') logsRemoved!: number;
  @field(() => Int, 'Motor events that were added, revised or taken out.') eventsChanged!: number;
  @field(() => Int, 'Test runs that a person made or changed.') testRunsChanged!: number;
  @field(() => [SettingDifferenceType], 'The settings that differ.') settings!: SettingDifferenceType[];
  @optional(() => String, "The earlier fit's engine, if it was another.") previousEngineVersion?: string;
}

@objectType('ExportFile', "A file of the command line's `--export`.")
export class ExportFile {
  @field(() => String, 'Such as report.html.') name!: string;
  @field(() => String, 'Its path on this server.') url!: string;
}
