import { Field, InputType } from 'type-graphql';
import { snakeCased } from '../../platform/errors/input-checks.ts';
import { enumOf } from '../../platform/graphql/enums.ts';
import { checkedSettings, readingOf } from './conversion.ts';

export const FileKind = enumOf('FileKind', 'What a file holds.', {
  life: 'A life table, which becomes failure records.',
  log: 'A bench log, which becomes motors and test runs.',
  events: "The lab's events. It is never detected, and must be asked for.",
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

@InputType('ReadingSettingsInput', {
  description: "The command line's settings for what a file does not say. All are detected by default.",
})
export class ReadingSettingsInput {
  @Field(() => FileKind, { nullable: true, description: 'What the file holds.' }) kind?: string | null;
  @Field(() => [String], { nullable: true, description: 'The roles of columns, each as `ROLE=HEADER`.' })
  column?: string[];
  @Field(() => [String], { nullable: true, description: 'The units of columns, each as `HEADER=UNIT`.' })
  unit?: string[];
  @Field(() => String, {
    nullable: true,
    description: 'For a time column that names none: s, min, h, days, cycles, km, …',
  })
  timeUnit?: string;
  @Field(() => String, { nullable: true, description: 'The status that means failed.' }) failedValue?: string;
  @Field(() => [String], {
    nullable: true,
    description: 'Several statuses that mean failed. They add to `failedValue`.',
  })
  failedValues?: string[];
  @Field(() => [String], { nullable: true, description: 'The statuses that mean not failed.' })
  suspendedValue?: string[];
  @Field(() => String, { nullable: true, description: "A workbook's sheet, by name or number." }) sheet?: string;
  @Field(() => String, { nullable: true, description: 'Such as utf-8 or cp949.' }) encoding?: string;
  @Field(() => String, { nullable: true, description: '`point` or `comma`.' }) decimal?: string;
  @Field(() => DateOrder, { nullable: true, description: 'For dates that do not tell.' }) dateOrder?: string;
  @Field(() => String, { nullable: true, description: 'The one motor of all these logs.' }) motor?: string;
  @Field(() => String, {
    nullable: true,
    description: "A regular expression whose first group finds the motor in a file's name.",
  })
  motorPattern?: string;
  @Field(() => Restarts, { nullable: true, description: 'By default ERROR.' }) restarts?: string;
  @Field(() => [String], { nullable: true, description: 'The rows to keep, each as `COLUMN=VALUE`.' }) where?: string[];
}

export function rawReading(input: ReadingSettingsInput | null) {
  const { failedValue, failedValues, ...others } = input ?? {};
  const failed = [failedValue ?? [], failedValues ?? []].flat();
  return snakeCased({ ...others, failedValue: failed.length > 0 ? failed : null });
}

export const checkedReading = (input: ReadingSettingsInput | null) =>
  readingOf(checkedSettings(rawReading(input), 'reading'));
