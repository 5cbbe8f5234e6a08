import type { LabelledSet } from '@motorlife/analysis';
import { groupBy, type Mission, type RecordSet, type Settings } from '@motorlife/domain';
import { LIMITS, readLifeTable, type Table } from '@motorlife/ingest';
import { InputError, message, refusal, type Message } from '@motorlife/messages';
import { checkNamedAfter } from '../copies/named-after.ts';
import { withOneLifeEach } from '../copies/serials.ts';
import { withoutTableCopies } from '../copies/settle-tables.ts';
import { findSharedData, type SampleFiles } from '../copies/shared-data.ts';
import type { ReadTable } from '../copies/table-copies.ts';
import type { Judging } from '../detection/first-pass.ts';
import { logRecords } from '../detection/log-records.ts';
import { LabEvents } from '../events/lab-events.ts';
import type { Input } from '../inputs/find-inputs.ts';
import { readMission } from '../missions/read-mission.ts';
import { startRun, type RunOptions } from '../run/options.ts';
import { groupOf, groupsOfTable, inCommonUnits } from './groups.ts';
import { judgeLogs } from './judge-logs.ts';
import { joinSets } from './pool-sets.ts';
import { sortInputs } from './sort-inputs.ts';

/** What all the files of a run are read with. */
interface ReadContext extends Judging {
  /** Whether there are several inputs, of which one could be a copy. */
  readonly mayHoldCopies: boolean;
  readonly mission: Mission | undefined;
}

interface Sample extends SampleFiles {
  readonly groups: LabelledSet[];
}

async function readTables(tables: readonly { file: Input; table: Table }[], { count, options }: ReadContext) {
  const results: ReadTable[] = [];
  let records = 0;
  for (const { file, table } of tables) {
    const set = await readLifeTable(table, { onBytes: count, attributes: options.attributes });
    records += set.records.length;
    if (records > LIMITS.lifeRecords) {
      throw refusal('too_many_records', { file: table.file, limit: LIMITS.lifeRecords });
    }
    results.push({ path: file.path, set });
  }
  return results;
}

/** Reads inputs that make one sample, or one for each value of `by`. */
async function readSample(inputs: readonly Input[], context: ReadContext): Promise<Sample> {
  const { settings, events, mission, options } = context;
  const { logs, lifeTables, nothingKept, warnings } = await sortInputs(inputs, settings, options.signal);
  const { tables, notes } = withoutTableCopies(await readTables(lifeTables, context), settings);
  const judged = await judgeLogs(logs, context, context.mayHoldCopies);
  if (judged.empty && !nothingKept) throw refusal('no_data', { file: judged.empty.name });
  events.checkUnits(judged.motors);

  const parts = tables.flatMap((table) => groupsOfTable(table, settings));
  for (const [label, motors] of groupBy(judged.motors, groupOf)) {
    parts.push({ label, set: logRecords(motors, judged.omissions, events) });
  }
  const isEmpty = judged.motors.length === 0 && tables.every(({ set }) => set.records.length === 0);
  if (parts.length === 0 || (nothingKept && isEmpty)) {
    throw nothingKept ?? refusal('no_data', { file: inputs[0]?.source.name ?? '' });
  }
  const allNotes = [...warnings, ...notes, ...judged.notes];
  const alike = settings.by === undefined ? parts : inCommonUnits(parts);
  const groups = [...groupBy(alike, ({ label }) => label)].map(([label, partsOfGroup]): LabelledSet => {
    const sets = partsOfGroup.map(({ set }) => set);
    const set = { ...joinSets(sets, allNotes), ...(mission && { mission }) };
    if (settings.similar_files !== 'distinct') checkNamedAfter(set);
    return { label, set: withOneLifeEach(set, settings.repeated_serials) };
  });
  return { groups, tables, logs: judged.surveyed };
}

async function contextFor(inputs: readonly Input[], settings: Settings, options: RunOptions): Promise<ReadContext> {
  // It is read first, so that a slip in it is told before the logs have taken their minutes.
  const mission = options.mission && (await readMission(options.mission, settings, options));
  const run = startRun(options);
  for (const { source } of inputs) run.expect(source.size);
  const events = await LabEvents.read(options.events, settings);
  return { ...run, settings, events, mission, mayHoldCopies: inputs.length > 1 };
}

/** The inputs pooled, as a set for each value of the `by` column in order of first appearance, or as one without it. */
export async function readGroups(
  inputs: readonly Input[],
  settings: Settings,
  options: RunOptions = {},
): Promise<LabelledSet[]> {
  const context = await contextFor(inputs, settings, options);
  // A label includes folders where files share a name, but that must not rename a motor.
  const unrenamed = inputs.map((input) => ({ ...input, label: input.label.split('/').at(-1)! }));
  const { groups } = await readSample(unrenamed, context);
  context.events.checkAllUsed();
  return groups;
}

/** The life records in some life tables and logs, as one sample. */
export async function readRecords(
  inputs: readonly Input[],
  settings: Settings,
  options: RunOptions = {},
): Promise<RecordSet> {
  return (await readGroups(inputs, { ...settings, by: undefined }, options))[0]!.set;
}

export interface Refused {
  readonly label: string;
  readonly error: Message;
}

/** Inputs that are read apart from the others: an item of a batch, or a design. */
interface Item {
  readonly label: string;
  readonly inputs: readonly Input[];
}

function contextOfItems(items: readonly Item[], settings: Settings, options: RunOptions): Promise<ReadContext> {
  const inputs = items.flatMap((item) => item.inputs);
  return contextFor(inputs, { ...settings, by: undefined }, options);
}

/**
 * Reads each item apart. One that is refused does not stop the rest, and one that is a copy of another says so.
 * The events may name motors of any item.
 */
export async function readEach(
  items: readonly Item[],
  settings: Settings,
  options: RunOptions = {},
): Promise<(LabelledSet | Refused)[]> {
  const context = await contextOfItems(items, settings, options);
  const outcomes: (LabelledSet | Refused)[] = [];
  const samples = new Map<number, Sample>();
  for (const [index, { label, inputs }] of items.entries()) {
    try {
      samples.set(index, await readSample(inputs, context));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      outcomes[index] = { label, error: error.detail };
    }
  }
  if (samples.size === items.length) context.events.checkAllUsed();
  const copies = (await findSharedData([...samples.values()], context)).filter(({ kind }) => kind === 'copy');
  const copiesBySample = groupBy(copies, ({ sample }) => sample);
  for (const [index, sample] of samples) {
    const { set } = sample.groups[0]!;
    const notes = (copiesBySample.get(sample) ?? []).map(({ file, other }) => message('item_is_copy', { file, other }));
    outcomes[index] = { label: items[index]!.label, set: { ...set, warnings: [...set.warnings, ...notes] } };
  }
  return outcomes;
}

/** Reads the designs of a comparison, and refuses to put the same motors on two of its sides. */
export async function readDesigns(
  designs: readonly Item[],
  settings: Settings,
  options: RunOptions = {},
): Promise<LabelledSet[]> {
  const context = await contextOfItems(designs, settings, options);
  const samples = [];
  for (const { inputs } of designs) samples.push(await readSample(inputs, context));
  context.events.checkAllUsed();
  for (const { kind, file, other } of await findSharedData(samples, context)) {
    if (kind === 'copy') throw refusal('designs_share_data', { file, other });
    if (settings.similar_files !== 'distinct') throw refusal('files_alike', { file, other });
  }
  return inCommonUnits(samples.map(({ groups }, index) => ({ label: designs[index]!.label, set: groups[0]!.set })));
}
