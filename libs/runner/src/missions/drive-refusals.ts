import { InputError, refusal } from '@motorlife/messages';

/** The way out that these refusals give is a reading setting, and none applies to a mission. */
export function inDrivesWords(error: unknown): never {
  if (!(error instanceof InputError)) throw error;
  const { detail } = error;
  switch (detail.code) {
    case 'no_time_unit':
    case 'hours_or_minutes':
    case 'wrong_unit':
    case 'doubtful_unit':
    case 'possible_fahrenheit':
      throw refusal('drive_unit_needed', { file: detail.params.file, column: detail.params.column });
    case 'ambiguous_dates':
      throw refusal('drive_dates_unclear', { file: detail.params.file, column: detail.params.column });
    case 'possible_motor':
      throw refusal('drive_vehicles_unclear', detail.params);
    case 'ambiguous_column':
      throw refusal('mission_columns_alike', { file: detail.params.file, columns: detail.params.columns });
    default:
      throw error;
  }
}
