import type { LabelledSet } from '@motorlife/analysis';
import { arrivalsOf, evidenceOf, type LifeRecord, type RecordsDocument, type RecordSet } from '@motorlife/domain';
import { word, type Language } from '@motorlife/messages';
import { csvChunks } from './csv.ts';
import type { Cell, DataTable } from './table.ts';

const COLUMNS = 'motor,time,status,start,count,mode,time_unit,temperature_c,file,sha256,line,channel,value,threshold';

function cellsOf(record: LifeRecord, timeUnit: string): Cell[] {
  const { motor, time, status, start, count, temperature, origin, line, reading } = record;
  const file = origin === null ? [null, null] : [origin.name, origin.sha256];
  const sensor = reading === null ? [null, null, null] : [reading.channel, reading.value, reading.threshold];
  // Programs take any status but `suspended` for a failure, so a removal is given in the column of the mode.
  const mode = record.isRemoved ? 'removed' : record.mode;
  return [motor, time, status, start, count, mode, timeUnit, temperature, ...file, line, ...sensor];
}

/** With several sets, a last column names the design. Units that were dead on arrival are included, as a verdict counts them. */
export function recordsTable(sets: readonly LabelledSet[]): DataTable {
  const hasDesigns = sets.length > 1;
  const hasEntries = sets.some(({ set }) => set.records.some(({ entry }) => entry !== undefined));
  return {
    columns: [...COLUMNS.split(','), ...(hasEntries ? ['entry_age'] : []), ...(hasDesigns ? ['design'] : [])],
    *rows() {
      for (const { label, set } of sets) {
        for (const record of set.records.concat([...arrivalsOf(set).values()])) {
          const cells = cellsOf(record, set.timeUnit);
          if (hasEntries) cells.push(record.entry ?? 0);
          yield hasDesigns ? [...cells, label] : cells;
        }
      }
    },
  };
}

/** What `records` prints, in pieces. `analyze` reads it back to the same records. */
export const recordsCsv = (set: RecordSet, prefix = '') => csvChunks(recordsTable([{ label: '', set }]), prefix);

/** What `records --json` prints. */
export function recordsDocument(set: RecordSet, language: Language): RecordsDocument {
  return {
    time_unit: set.timeUnit,
    records: set.records.map((record) => {
      const { motor, time, status, start, entry = null, count, mode, temperature, levels } = record;
      return {
        motor,
        time,
        status,
        start,
        entry,
        count,
        mode,
        temperature,
        ...(levels && { levels }),
        evidence: evidenceOf(record),
      };
    }),
    inputs: set.inputs,
    warnings: set.warnings.map((warning) => word(warning, language)),
  };
}
