import type { LabelledSet } from '@motorlife/analysis';
import {
  arrivalsOf,
  evidenceOf,
  spellingKey,
  valueIn,
  type Levels,
  type LifeRecord,
  type RecordsDocument,
  type RecordSet,
} from '@motorlife/domain';
import { word, type Language } from '@motorlife/messages';
import { csvChunks } from './csv.ts';
import { levelColumns } from './level-columns.ts';
import type { Cell, DataTable } from './table.ts';

const COLUMNS = 'motor,time,status,start,count,mode,time_unit,temperature_c,file,sha256,line,channel,value,threshold';

const TEMPERATURE_NAMES = ['temperature', 'temperature_c'];

function cellsOf(record: LifeRecord, timeUnit: string): Cell[] {
  const { motor, time, status, start, count, temperature, origin, line, reading } = record;
  const file = origin === null ? [null, null] : [origin.name, origin.sha256];
  const sensor = reading === null ? [null, null, null] : [reading.channel, reading.value, reading.threshold];
  // Programs take any status but `suspended` for a failure, so a removal is given in the column of the mode.
  const mode = record.isRemoved ? 'removed' : record.mode;
  return [motor, time, status, start, count, mode, timeUnit, temperature, ...file, line, ...sensor];
}

/** A column that only some tables have. `index` is the record's place in its set. */
export interface FurtherColumn {
  readonly header: string;
  cellOf(record: LifeRecord, set: number, index: number): Cell;
}

function stressesIn(sets: readonly LabelledSet[]): string[] {
  const stresses = new Set<string>();
  let last: Levels | undefined;
  for (const { set } of sets) {
    for (const { levels } of set.records) {
      if (levels === undefined || levels === last) continue;
      for (const stress of Object.keys(levels)) stresses.add(stress);
      last = levels;
    }
  }
  return [...stresses];
}

/** The steady levels of the stresses. One that is the record's own temperature has its column already. */
function stressColumns(sets: readonly LabelledSet[]): FurtherColumn[] {
  const isOwnTemperature = (stress: string) =>
    TEMPERATURE_NAMES.includes(spellingKey(stress)) &&
    sets.every(({ set }) => set.records.every(({ levels, temperature }) => valueIn(levels, stress) === temperature));
  const stresses = stressesIn(sets).filter((stress) => !isOwnTemperature(stress));
  const taken = [...COLUMNS.split(','), 'entry_age', 'design'];
  return levelColumns(stresses, sets[0]!.set.levelUnits, taken).map(({ stress, header, cellOf }) => ({
    header,
    cellOf: ({ levels }) => cellOf(valueIn(levels, stress)),
  }));
}

/**
 * With several sets, a last column names the design. Units that were dead on arrival are included, as a verdict counts them.
 * @param ofFit what a fit says of each record
 */
export function recordsTable(sets: readonly LabelledSet[], ofFit: readonly FurtherColumn[] = []): DataTable {
  const hasEntries = sets.some(({ set }) => set.records.some(({ entry }) => entry !== undefined));
  const further: FurtherColumn[] = [...stressColumns(sets), ...ofFit];
  if (hasEntries) further.unshift({ header: 'entry_age', cellOf: ({ entry }) => entry ?? 0 });
  if (sets.length > 1) further.push({ header: 'design', cellOf: (_, set) => sets[set]!.label });
  return {
    columns: [...COLUMNS.split(','), ...further.map(({ header }) => header)],
    *rows() {
      for (const [place, { set }] of sets.entries()) {
        for (const [index, record] of set.records.concat([...arrivalsOf(set).values()]).entries()) {
          const cells = cellsOf(record, set.timeUnit);
          for (const { cellOf } of further) cells.push(cellOf(record, place, index));
          yield cells;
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
