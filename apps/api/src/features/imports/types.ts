import { connectionOf } from '../../platform/graphql/connection.ts';
import {
  DateTime,
  enumOf,
  field,
  Float,
  ID,
  inputType,
  Int,
  Json,
  objectType,
  optional,
  Root,
} from '../../platform/graphql/declare.ts';
import { MessageType } from '../../platform/graphql/messages.ts';
import type { ImportRow } from '../../schema/imports.ts';

const FileKind = enumOf('FileKind', 'What a file holds.', {
  life: 'A life table, which becomes failure records.',
  log: 'A bench log, which becomes motors and test runs.',
  events: "The lab's events. It is never detected, and must be asked for.",
});
const Retirement = enumOf('Retirement', 'Why an import no longer counts.', {
  superseded: 'A file that begins with its rows was imported.',
  replaced: 'Another file was imported with REPLACE.',
  removed: 'A person took it out.',
});
const DateOrder = enumOf('DateOrder', 'The order within a date.', {
  dmy: 'Day first.',
  mdy: 'Month first.',
  ymd: 'Year first.',
});
const Restarts = enumOf('Restarts', 'What a falling hour counter means.', {
  error: 'A mistake.',
  add: 'It started again.',
});

@inputType(
  'ReadingSettingsInput',
  "The command line's settings for what a file does not say. All are detected by default.",
)
export class ReadingSettingsInput {
  @optional(() => FileKind, 'What the file holds.') kind?: string | null;
  @optional(() => [String], 'The roles of columns, each as `ROLE=HEADER`.') column?: string[];
  @optional(() => [String], 'The units of columns, each as `HEADER=UNIT`.') unit?: string[];
  @optional(() => String, 'For a time column that names none: s, min, h, days, cycles, km, …') timeUnit?: string;
  @optional(() => String, 'The status that means failed.') failedValue?: string;
  @optional(() => [String], 'Several statuses that mean failed. They add to `failedValue`.') failedValues?: string[];
  @optional(() => [String], 'The statuses that mean not failed.') suspendedValue?: string[];
  @optional(() => String, "A workbook's sheet, by name or number.") sheet?: string;
  @optional(() => String, 'Such as utf-8 or cp949.') encoding?: string;
  @optional(() => String, '`point` or `comma`.') decimal?: string;
  @optional(() => DateOrder, 'For dates that do not tell.') dateOrder?: string;
  @optional(() => String, 'The one motor of all these logs.') motor?: string;
  @optional(() => String, "A regular expression whose first group finds the motor in a file's name.")
  motorPattern?: string;
  @optional(() => Restarts, 'By default ERROR.') restarts?: string;
  @optional(() => [String], 'The rows to keep, each as `COLUMN=VALUE`.') where?: string[];
}

@objectType('Column', 'A column of a file, as it is understood.')
class Column {
  @field(() => String, 'As the file has it.') header!: string;
  @optional(() => String, 'Such as time, status or temperature. Null if it is not used.') role?: string;
  @optional(() => String, 'The unit in which it is read.') unit?: string;
}

@objectType('PreviewRow', 'A row of a file.')
class PreviewRow {
  @field(() => Int, 'Its line, from 1.') line!: number;
  @field(() => [String], 'Its cells.') cells!: string[];
}

@objectType('StatusWord', "A value of a life table's status column, as it is understood.")
class StatusWord {
  @field(() => String, 'As the file has it.') word!: string;
  @optional(() => String, 'failed, suspended, removed or interval. Null if it is not known, which is refused.')
  meaning?: string;
}

@objectType('FilePreview', 'How a file would be read, as far as its start tells.')
export class FilePreview {
  @field(() => String, "The file's name.") name!: string;
  @optional(() => FileKind, 'Null if that is in doubt.') kind?: string;
  @field(() => String, 'Such as utf-8.') encoding!: string;
  @optional(() => String, "A workbook's sheet.") sheet?: string;
  @optional(() => String, 'What parts the cells.') delimiter?: string;
  @field(() => [Column], 'All its columns.') columns!: Column[];
  @field(() => [PreviewRow], 'Its first rows.') rows!: PreviewRow[];
  @field(() => [StatusWord], 'The different values of its status column.') statusWords!: StatusWord[];
  @field(() => [MessageType], 'What would be assumed or refused, each with the setting that settles it.')
  doubts!: object[];
}

@objectType('ImportPreview', 'How an import would read one of its files.')
export class ImportPreview {
  @field(() => String, 'The name that it would be imported under.') name!: string;
  @field(
    () => Json,
    "Its reading settings as a config file has them, with those that it takes from the dataset's files.",
  )
  reading!: object;
  @field(() => [MessageType], 'Which settings it takes from an earlier file, and which differ from that.')
  notes!: object[];
  @optional(() => FilePreview, 'Null if it holds no table.') preview?: object;
  @optional(() => MessageType, 'Why it cannot be read.') failure?: object;
  @field(() => [String], 'The motor that a log would be of. With a motor column, only those named near its start.')
  motorSerials!: string[];
  @field(() => Boolean, 'Whether a column of a life table or log names its motors.') hasMotorColumn!: boolean;
}

@objectType('Import', 'A file in a dataset, and how it is read.')
export class Import {
  @field(() => ID, 'Opaque.') id!: string;
  @field(() => ID, 'The SHA-256 of its bytes, which `GET /files/ID` gives.') fileId!: string;
  @field(() => String, 'The name that it was imported under.') name!: string;
  @field(() => Float, 'In bytes.') size!: number;
  @field(() => FileKind, 'What it holds.') kind!: string;
  @field(() => Json, 'Its reading settings, as a config file has them.') reading!: object;
  @field(() => [Column], "The columns that were used. A log's sensors are chosen by each analysis's criteria.")
  columns!: Column[];
  @field(() => [MessageType], 'What reading it warned of.') warnings!: object[];
  @field(() => Int, 'The failure records or events that it gave.') recordCount!: number;
  @field(() => Int, 'The version of the dataset that it made.') addedIn!: number;
  @optional(() => Int, 'The first version in which it no longer counts.') retiredIn?: number;
  @optional(() => Retirement, 'Why it no longer counts.') retirement?: string;
  @field(() => DateTime, 'When it was imported.') createdAt!: Date;

  @field(() => [String], 'The serial numbers of the motors in a log.')
  motorSerials(@Root() { log }: ImportRow) {
    return log?.motors ?? [];
  }
}
export const ImportConnection = connectionOf('Import', () => Import);
