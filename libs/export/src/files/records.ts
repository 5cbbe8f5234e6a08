import { arrivalsOf, evidenceOf } from '@motorlife/domain';
import type { RecordsDocument, RecordSet } from '@motorlife/domain';
import { word } from '@motorlife/messages';
import type { Language } from '@motorlife/messages';
import { csvChunks } from './csv.ts';
import type { DataTable } from './csv.ts';

const COLUMNS = 'motor,time,status,start,count,mode,time_unit,temperature_c,file,sha256,line,channel,value,threshold';

/** Units that were dead on arrival are in it too, since a verdict counts them. */
export function recordsTable(set: RecordSet): DataTable {
  const { timeUnit } = set;
  const records = set.records.concat([...arrivalsOf(set).values()]);
  return {
    columns: COLUMNS.split(','),
    *rows() {
      for (const {
        motor,
        time,
        status,
        start,
        count,
        mode,
        temperature,
        origin,
        line,
        reading,
        isRemoved,
      } of records) {
        const file = origin === null ? [null, null] : [origin.name, origin.sha256];
        const sensor = reading === null ? [null, null, null] : [reading.channel, reading.value, reading.threshold];
        // Programs take any status but `suspended` for a failure, so a removal is told where a failure has its cause.
        const cause = isRemoved ? 'removed' : mode;
        yield [motor, time, status, start, count, cause, timeUnit, temperature, ...file, line, ...sensor];
      }
    },
  };
}

/** What `records` prints, in pieces and with no byte order mark. `analyze` reads it back to the same records. */
export const recordsCsv = (set: RecordSet): Iterable<string> => csvChunks(recordsTable(set));

/** What `records --json` prints. */
export function recordsDocument(set: RecordSet, language: Language): RecordsDocument {
  return {
    time_unit: set.timeUnit,
    records: set.records.map((record) => {
      const { motor, time, status, start, count, mode, temperature } = record;
      return { motor, time, status, start, count, mode, temperature, evidence: evidenceOf(record) };
    }),
    inputs: set.inputs,
    warnings: set.warnings.map((warning) => word(warning, language)),
  };
}
