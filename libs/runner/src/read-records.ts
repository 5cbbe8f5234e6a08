import type { LabelledSet, RecordSet, Settings } from '@motorlife/analysis';
import { LIMITS, readLifeTable } from '@motorlife/ingest';
import { InputError, refusal } from '@motorlife/messages';
import type { Message } from '@motorlife/messages';
import type { Input } from './inputs/find-inputs.ts';
import { detect } from './logs/detect.ts';
import { LabEvents } from './logs/lab-events.ts';
import { logRecords } from './logs/log-records.ts';
import { settleDates } from './logs/open-logs.ts';
import { ByteMeter } from './options.ts';
import type { RunOptions } from './options.ts';
import { poolSets } from './pool-sets.ts';
import { sortInputs } from './sort-inputs.ts';

const BLANK_GROUP = '(blank)';

function groupBy<T extends { readonly group: string | null }>(items: readonly T[]): Map<string, T[]> {
  const groups = new Map<string, T[]>();
  for (const item of items) {
    const label = item.group ?? BLANK_GROUP;
    if (!groups.get(label)?.push(item)) groups.set(label, [item]);
  }
  return groups;
}

async function read(
  inputs: readonly Input[],
  settings: Settings,
  events: LabEvents | null,
  meter: ByteMeter,
  options: RunOptions,
) {
  const groups = new Map<string, RecordSet[]>();
  const add = (label: string, set: RecordSet) => groups.set(label, [...(groups.get(label) ?? []), set]);
  const { logs, lifeTables, nothingKept, warnings } = await sortInputs(inputs, settings, options.signal);
  let records = 0;

  for (const table of lifeTables) {
    const set = await readLifeTable(table, { onBytes: meter.count, attributes: options.attributes });
    records += set.records.length;
    if (records > LIMITS.lifeRecords)
      throw refusal('too_many_records', { file: table.file, limit: LIMITS.lifeRecords });
    if (settings.by === undefined) add(BLANK_GROUP, set);
    else for (const [label, own] of groupBy(set.records)) add(label, { ...set, records: own });
  }

  settleDates(logs, settings);
  const { detected, omissions } = await detect(logs, settings, events, meter, options);
  const judged = new Set(detected.flatMap((one) => one.logs));
  const empty = logs.find((log) => !judged.has(log));
  if (empty && !nothingKept) throw refusal('no_data', { file: empty.name });
  for (const [label, own] of groupBy(detected)) add(label, logRecords(own, omissions, settings, events));

  if (groups.size === 0 || (nothingKept && records + detected.length === 0)) {
    throw nothingKept ?? refusal('no_data', { file: inputs[0]?.source.name ?? '' });
  }
  return [...groups].map(([label, sets]): LabelledSet => ({ label, set: poolSets(sets, warnings) }));
}

function meterFor(inputs: readonly Input[], options: RunOptions): ByteMeter {
  const meter = new ByteMeter(options);
  for (const { source } of inputs) meter.expect(source.size);
  return meter;
}

/** The inputs pooled, as a set for each value of the `by` column in order of first appearance, or as one without it. */
export async function readGroups(
  inputs: readonly Input[],
  settings: Settings,
  options: RunOptions = {},
): Promise<LabelledSet[]> {
  const events = await LabEvents.read(options.events, settings);
  const groups = await read(inputs, settings, events, meterFor(inputs, options), options);
  events?.checkAllUsed();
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

/** Reads each item apart. One that is refused does not stop the rest. The events may name motors of any item. */
export async function readEach(
  items: readonly { readonly label: string; readonly inputs: readonly Input[] }[],
  settings: Settings,
  options: RunOptions = {},
): Promise<(LabelledSet | Refused)[]> {
  const events = await LabEvents.read(options.events, settings);
  const meter = meterFor(
    items.flatMap(({ inputs }) => inputs),
    options,
  );
  const outcomes: (LabelledSet | Refused)[] = [];
  for (const { label, inputs } of items) {
    try {
      outcomes.push({
        label,
        set: (await read(inputs, { ...settings, by: undefined }, events, meter, options))[0]!.set,
      });
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      outcomes.push({ label, error: error.detail });
    }
  }
  if (outcomes.every((outcome) => 'set' in outcome)) events?.checkAllUsed();
  return outcomes;
}
