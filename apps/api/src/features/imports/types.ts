import { GraphQLDateTimeISO, GraphQLJSON } from 'graphql-scalars';
import { Field, Float, ID, Int, ObjectType } from 'type-graphql';
import { connectionOf } from '../../platform/graphql/connection.ts';
import { enumOf } from '../../platform/graphql/enums.ts';
import { MessageType } from '../../platform/graphql/messages.ts';
import { FileKind } from '../settings/enums.ts';

const Retirement = enumOf('Retirement', 'Why an import no longer counts.', {
  superseded: 'A file that begins with its rows was imported.',
  replaced: 'Another file was imported with REPLACE.',
  removed: 'A person took it out.',
});
@ObjectType('Column', { description: 'A column of a file, as it is understood.' })
class Column {
  @Field(() => String, { description: 'As the file has it.' }) header!: string;
  @Field(() => String, { nullable: true, description: 'Such as time, status or temperature. Null if it is not used.' })
  role?: string;
  @Field(() => String, { nullable: true, description: 'The unit in which it is read.' }) unit?: string;
}

@ObjectType('PreviewRow', { description: 'A row of a file.' })
class PreviewRow {
  @Field(() => Int, { description: 'Its line, from 1.' }) line!: number;
  @Field(() => [String], { description: 'Its cells.' }) cells!: string[];
}

@ObjectType('StatusWord', { description: "A value of a life table's status column, as it is understood." })
class StatusWord {
  @Field(() => String, { description: 'As the file has it.' }) word!: string;
  @Field(() => String, {
    nullable: true,
    description: 'failed, suspended, removed or interval. Null if it is not known, which is refused.',
  })
  meaning?: string;
}

@ObjectType('FilePreview', { description: 'How a file would be read, as far as its start tells.' })
export class FilePreview {
  @Field(() => String, { description: "The file's name." }) name!: string;
  @Field(() => FileKind, { nullable: true, description: 'Null if that is in doubt.' }) kind?: string;
  @Field(() => String, { description: 'Such as utf-8.' }) encoding!: string;
  @Field(() => String, { nullable: true, description: "A workbook's sheet." }) sheet?: string;
  @Field(() => String, { nullable: true, description: 'What parts the cells.' }) delimiter?: string;
  @Field(() => [Column], { description: 'All its columns.' }) columns!: Column[];
  @Field(() => [PreviewRow], { description: 'Its first rows.' }) rows!: PreviewRow[];
  @Field(() => [StatusWord], { description: 'The different values of its status column.' }) statusWords!: StatusWord[];
  @Field(() => [MessageType], {
    description: 'What would be assumed or refused, each with the setting that settles it.',
  })
  doubts!: object[];
}

@ObjectType('ImportPreview', { description: 'How an import would read one of its files.' })
export class ImportPreview {
  @Field(() => String, { description: 'The name that it would be imported under.' }) name!: string;
  @Field(() => GraphQLJSON, {
    description: "Its reading settings as a config file has them, with those that it takes from the dataset's files.",
  })
  reading!: object;
  @Field(() => [MessageType], {
    description: 'Which settings it takes from an earlier file, and which differ from that.',
  })
  notes!: object[];
  @Field(() => FilePreview, { nullable: true, description: 'Null if it holds no table.' }) preview?: object;
  @Field(() => MessageType, { nullable: true, description: 'Why it cannot be read.' }) failure?: object;
  @Field(() => [String], {
    description: 'The motor that a log would be of. With a motor column, only those named near its start.',
  })
  motorSerials!: string[];
  @Field(() => Boolean, { description: 'Whether a column of a life table or log names its motors.' })
  hasMotorColumn!: boolean;
}

@ObjectType('Import', { description: 'A file in a dataset, and how it is read.' })
export class Import {
  @Field(() => ID, { description: 'Opaque.' }) id!: string;
  @Field(() => ID, { description: 'The SHA-256 of its bytes, which `GET /files/ID` gives.' }) fileId!: string;
  @Field(() => String, { description: 'The name that it was imported under.' }) name!: string;
  @Field(() => Float, { description: 'In bytes.' }) size!: number;
  @Field(() => FileKind, { description: 'What it holds.' }) kind!: string;
  @Field(() => GraphQLJSON, { description: 'Its reading settings, as a config file has them.' }) reading!: object;
  @Field(() => [Column], {
    description: "The columns that were used. A log's sensors are chosen by each analysis's criteria.",
  })
  columns!: Column[];
  @Field(() => [MessageType], { description: 'What reading it warned of.' }) warnings!: object[];
  @Field(() => Int, { description: 'The failure records or events that it gave.' }) recordCount!: number;
  @Field(() => Int, { description: 'The version of the dataset that it made.' }) addedIn!: number;
  @Field(() => Int, { nullable: true, description: 'The first version in which it no longer counts.' })
  retiredIn?: number;
  @Field(() => Retirement, { nullable: true, description: 'Why it no longer counts.' }) retirement?: string;
  @Field(() => GraphQLDateTimeISO, { description: 'When it was imported.' }) createdAt!: Date;
}
export const ImportConnection = connectionOf('Import', () => Import);
