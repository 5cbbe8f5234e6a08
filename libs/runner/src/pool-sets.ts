import type { LifeRecord, RecordSet } from '@motorlife/analysis';
import { ageUnit, convert } from '@motorlife/ingest';
import { message, refusal } from '@motorlife/messages';
import type { Message } from '@motorlife/messages';

function inUnit(set: RecordSet, first: RecordSet): readonly LifeRecord[] {
  if (set.timeUnit === first.timeUnit) return set.records;
  const scale = (time: number) => convert(time, ageUnit(set.timeUnit), ageUnit(first.timeUnit));
  if (Number.isNaN(scale(1))) {
    const [file, other] = [set, first].map(({ inputs }) => inputs[0]?.name ?? '') as [string, string];
    throw refusal('time_units_differ', { file, unit: set.timeUnit, other, other_unit: first.timeUnit });
  }
  return set.records.map((record) => ({
    ...record,
    time: scale(record.time),
    start: record.start && scale(record.start),
  }));
}

/** Field returns are many, and their names are rarely unique; it is a bench's motors that get counted twice. */
const MOST_NAMES_CHECKED = 10_000;

/** Signs that the same motors are in the sample twice, which would narrow the bounds falsely. */
function doubleCounting({ records, inputs }: Pick<RecordSet, 'records' | 'inputs'>, fileEach: boolean): Message[] {
  const byHash = new Map<string, string>();
  // Two copies of one motor's log are joined, and count once.
  const separate = (kind: string) => kind === 'life' || (kind === 'log' && fileEach);
  for (const { name, sha256, kind } of inputs) {
    const other = byHash.get(sha256);
    if (other !== undefined && separate(kind)) return [message('same_content', { file: name, other })];
    byHash.set(sha256, name);
  }
  if (records.length > MOST_NAMES_CHECKED) return [];
  const [seen, twice] = [new Set<string>(), new Set<string>()];
  for (const { motor } of records) if (motor !== null) (seen.has(motor) ? twice : seen).add(motor);
  return twice.size > 0 ? [message('motor_repeated', { motors: [...twice].slice(0, 100) })] : [];
}

/** Several sets as one sample, in the first one's time unit. */
export function poolSets(sets: readonly RecordSet[], notes: readonly Message[] = []): RecordSet {
  const first = sets[0]!;
  const records = sets.length === 1 ? first.records : sets.flatMap((set) => inUnit(set, first));
  const inputs = sets.flatMap((set) => set.inputs);
  const warnings = [...notes, ...sets.flatMap((set) => set.warnings)];
  const fileEach = warnings.some(({ code }) => code === 'motors_from_file_names');
  warnings.push(...doubleCounting({ records, inputs }, fileEach));
  return { records, timeUnit: first.timeUnit, inputs, warnings, traces: sets.flatMap((set) => set.traces ?? []) };
}
