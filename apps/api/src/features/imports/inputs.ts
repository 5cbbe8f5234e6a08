import { ArgsType, Field, ID } from 'type-graphql';
import { enumOf } from '../../platform/graphql/enums.ts';
import { ReadingSettingsInput } from '../settings/inputs.ts';
import type { ImportRequest } from './request.ts';

const Overlap = enumOf(
  'Overlap',
  'What to do with a file that has the name, the rows or the motors of what a dataset has.',
  {
    replace: 'The files that it overlaps no longer count. Corrections and attachments go over to its rows.',
    append: 'It holds other units, and both count.',
  },
);

export const READING_HELP = 'What the files do not say.';

@ArgsType()
export class FilesArgs {
  @Field(() => [ID], { description: 'From `POST /files`.' }) fileIds!: string[];
  @Field(() => [String], {
    nullable: true,
    description: 'A name or path for each file. By default that of its latest upload.',
  })
  names!: string[] | null;
  @Field(() => ReadingSettingsInput, { nullable: true, description: READING_HELP })
  reading!: ReadingSettingsInput | null;
  @Field(() => Boolean, {
    nullable: true,
    description:
      "By default, what `reading` leaves out is as for the file's earlier version, or the dataset's files of its layout.",
  })
  readAnew!: boolean | null;
}

@ArgsType()
export class ImportArgs extends FilesArgs {
  @Field(() => Overlap, { nullable: true, description: 'By default an overlap fails the job.' })
  overlap?: ImportRequest['overlap'];
  @Field(() => Boolean, {
    nullable: true,
    description:
      'By default the job fails if a correction, an attachment or an event would fit nothing in the new files.',
  })
  dropCorrections?: boolean | null;
}
