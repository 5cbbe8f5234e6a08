import type { Input } from '../../shared/api/graphql.ts';
import type { FactsOf } from '../../shared/forms/edit.ts';
import { numberText } from '../../shared/forms/numbers.ts';
import { commonWords } from '../../shared/words/words.ts';
import { recordWords } from '../records/words.ts';
import { datasetWords } from './words.ts';

/** The values of a record or of an event. */
type Values = Input<'FailureRecordChangeInput'> & Input<'MotorEventChangeInput'> & { readonly isExcluded?: boolean };

/** A query gives attributes as a list, and a refusal as an object. */
function cellsText(attributes: Input<'AttributeInput'>[] | Readonly<Record<string, string>>): string {
  const cells = Array.isArray(attributes)
    ? attributes.map(({ name, value }) => [name, value])
    : Object.entries(attributes);
  return cells.map((cell) => cell.join(' = ')).join(', ');
}

export const revisionFacts: FactsOf<Values> = (row) => [
  [commonWords.motor, row.motorSerial],
  [commonWords.status, row.status && recordWords.statuses[row.status]],
  [datasetWords.event, row.event && datasetWords.events[row.event]],
  [datasetWords.entry, numberText(row.entry)],
  [datasetWords.lastSeen, numberText(row.start)],
  [recordWords.age, numberText(row.time)],
  [datasetWords.until, numberText(row.until)],
  [datasetWords.channel, row.channel],
  [recordWords.mode, row.mode],
  [datasetWords.temperature, numberText(row.temperature)],
  [datasetWords.otherColumns, row.attributes && cellsText(row.attributes)],
  [recordWords.count, numberText(row.count)],
  [datasetWords.isRemoved, row.isRemoved ? commonWords.yes : commonWords.no],
  [datasetWords.isExcluded, row.isExcluded ? commonWords.yes : commonWords.no],
];
