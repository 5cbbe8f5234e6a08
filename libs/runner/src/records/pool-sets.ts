import { groupBy, type LifeRecord, type RecordSet } from '@motorlife/domain';
import { ageUnit, convert } from '@motorlife/ingest';
import { message, refusal, type Message } from '@motorlife/messages';
import { repeatsIn, serialsNamed } from '../copies/serials.ts';
import { withCommonLevels } from '../levels/level-units.ts';

/** The set with its times in `timeUnit`, or as it is if its own unit does not convert to that. */
export function inTimeUnit(set: RecordSet, timeUnit: string): RecordSet {
  const scale = (time: number) => convert(time, ageUnit(set.timeUnit), ageUnit(timeUnit));
  if (set.timeUnit === timeUnit || Number.isNaN(scale(1))) return set;
  const records = set.records.map((record) => ({
    ...record,
    time: scale(record.time),
    start: record.start && scale(record.start),
    ...(record.entry !== undefined && { entry: scale(record.entry) }),
  }));
  return { ...set, records, timeUnit };
}

function inUnit(set: RecordSet, first: RecordSet): readonly LifeRecord[] {
  const { records, timeUnit } = inTimeUnit(set, first.timeUnit);
  if (timeUnit === first.timeUnit) return records;
  const file = set.inputs[0]?.name ?? '';
  const other = first.inputs[0]?.name ?? '';
  throw refusal('time_units_differ', { file, unit: set.timeUnit, other, other_unit: first.timeUnit });
}

/** Several sets as one, in the first one's units. */
export function joinSets(parts: readonly RecordSet[], notes: readonly Message[]): RecordSet {
  const sets = withCommonLevels(parts);
  const first = sets[0]!;
  return {
    records: sets.length === 1 ? first.records : sets.flatMap((set) => inUnit(set, first)),
    timeUnit: first.timeUnit,
    inputs: sets.flatMap((set) => set.inputs),
    warnings: [...notes, ...sets.flatMap((set) => set.warnings)],
    traces: sets.flatMap((set) => set.traces ?? []),
    ...(first.levelUnits && { levelUnits: first.levelUnits }),
  };
}

/** Warns of two files of the same bytes that each gave a record from the same line. One motor's copies give only one. */
function sameContent({ records, inputs }: RecordSet): Message[] {
  const byHash = groupBy(inputs, ({ sha256 }) => sha256);
  if (byHash.size === inputs.length) return [];
  const files = new Map<string, string>();
  for (const { origin, line, time } of records) {
    if (origin === null || (byHash.get(origin.sha256)?.length ?? 0) < 2) continue;
    const row = `${origin.sha256} ${line} ${time}`;
    const other = files.get(row) ?? origin.name;
    if (other !== origin.name) return [message('same_content', { file: origin.name, other })];
    files.set(row, other);
  }
  return [];
}

/**
 * A dataset's sets as one sample. It only warns where records look like the same motors, and does not refuse them:
 * the imports have already asked about that, and a stored fit must stay reproducible.
 */
export function poolSets(sets: readonly RecordSet[], notes: readonly Message[] = []): RecordSet {
  const set = joinSets(sets, notes);
  const motors = serialsNamed(repeatsIn(set));
  const repeats = motors.length > 0 ? [message('motor_repeated', { motors })] : [];
  return { ...set, warnings: [...set.warnings, ...sameContent(set), ...repeats] };
}
