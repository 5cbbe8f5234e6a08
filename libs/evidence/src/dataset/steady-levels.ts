import { levelsPool, valueIn, type InputSummary, type Level, type StressColumn } from '@motorlife/domain';
import { namesAttribute } from '@motorlife/ingest';
import type { Message } from '@motorlife/messages';
import { commonUnit, conversionOf, type LevelHolder } from '@motorlife/runner';
import { levelFinder, type LevelSources, type SourcedLevel } from './level-sources.ts';
import type { Snapshot, UsedRecord } from './snapshot.ts';

function isLogged({ logged }: UsedRecord, column: string): boolean {
  const { byLevel = [], cycles } = logged?.exposure ?? {};
  return byLevel.some(({ columns }) => columns.includes(column)) || valueIn(cycles, column) !== undefined;
}

/** One stress of a set's records, in one unit. That is the set's own if it has one, as that of its logs. */
export async function steadyColumn(set: Snapshot, stress: StressColumn, sources: LevelSources) {
  const { name: column } = stress;
  const warnings: Message[] = [];
  const hasRows = set.records.some(({ stored }) => stored);
  const find = await levelFinder(stress, sources, hasRows ? warnings : []);
  const found = set.records.map((record) => (isLogged(record, column) ? undefined : find(record)));

  const ownUnit = valueIn(set.levelUnits, column);
  const holders = new Map<string | null, LevelHolder>();
  if (ownUnit !== undefined) holders.set(ownUnit, { name: set.inputs[0]?.name ?? '', unit: ownUnit });
  for (const sourced of found) if (sourced && !holders.has(sourced.unit)) holders.set(sourced.unit, sourced);
  const unit = holders.size === 0 ? undefined : commonUnit(column, [...holders.values()]);
  const conversions = new Map([...holders].map(([from, holder]) => [from, conversionOf(column, holder, unit!)]));
  for (const conversion of conversions.values()) if (conversion) warnings.push(conversion.note);

  function inUnit({ level, unit: from }: SourcedLevel): Level {
    return typeof level === 'number' ? (conversions.get(from)?.convert(level) ?? level) : level;
  }
  const levels = found.map((sourced) => sourced && inUnit(sourced));
  return { column, unit, levels, source: found.find(Boolean)?.source, warnings };
}

/** A file was imported before any stress was named, so it lists those columns among the unused ones. */
function withStressColumns(
  input: InputSummary,
  stresses: readonly StressColumn[],
  units: ReadonlyMap<string, string | null>,
): InputSummary {
  const { unused_columns: unused = [] } = input;
  const stressOf = (header: string) => stresses.find((stress) => namesAttribute(stress, header));
  const used = unused.filter(stressOf);
  if (used.length === 0) return input;
  const uses = used.map((header) => ({
    role: 'stress' as const,
    header,
    unit: units.get(stressOf(header)!.name) ?? null,
  }));
  const columns = [...input.columns, ...uses];
  return { ...input, columns, unused_columns: unused.filter((header) => !used.includes(header)) };
}

/** A set with the levels of these stresses, where a record's log does not have them. The analysis refuses what is missing. */
export async function withSteadyLevels(
  set: Snapshot,
  stresses: readonly StressColumn[],
  sources: LevelSources,
): Promise<Snapshot> {
  const columns: Awaited<ReturnType<typeof steadyColumn>>[] = [];
  for (const stress of stresses) columns.push(await steadyColumn(set, stress, sources));
  const share = levelsPool(columns.map(({ column }) => column));
  const records = set.records.map((record, index) => {
    const values = columns.map(({ levels }) => levels[index]);
    return values.some((value) => value !== undefined) ? { ...record, levels: share(values) } : record;
  });
  const units = columns.flatMap(({ column, unit }) => (unit === undefined ? [] : [[column, unit] as const]));
  const warnings = [...set.warnings, ...columns.flatMap((column) => column.warnings)];
  const inputs = set.inputs.map((input) => withStressColumns(input, stresses, new Map(units)));
  return { ...set, records, inputs, levelUnits: Object.fromEntries(units), warnings };
}
