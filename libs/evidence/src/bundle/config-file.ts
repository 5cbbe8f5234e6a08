import { timeUnitOfInput } from '@motorlife/analysis';
import {
  parseSettings,
  readEquivalent,
  readTarget,
  targetsOf,
  writeTarget,
  type InputSummary,
  type Settings,
} from '@motorlife/domain';
import { ageUnit, convert } from '@motorlife/ingest';
import { canonical } from '../chain/chain.ts';
import type { TrailImport } from '../trail/rows.ts';

type Input = Pick<InputSummary, 'kind' | 'columns'>;

const hasOtherUnit = (inputs: readonly Input[], timeUnit: string): boolean =>
  inputs.some((input) => input.kind !== 'events' && timeUnitOfInput(input) !== timeUnit);

const namesUnit = (name: string | undefined, symbol: string): boolean =>
  name !== undefined && ageUnit(name).symbol === symbol;

/**
 * The settings with their times converted from one unit to another. Each target names its unit where it can, so that
 * it is never read in a third one.
 */
function inUnit(settings: Settings, from: string, to: string): Settings {
  const convertTime = (time: number) => (from === to ? time : convert(time, ageUnit(from), ageUnit(to)));
  const equivalent = settings.equivalent === undefined ? undefined : readEquivalent(settings.equivalent)!;

  function convertTarget(text: string): string {
    const target = readTarget(text)!;
    const isInServiceUnit = target.unit !== undefined && !namesUnit(target.unit, from);
    if (isInServiceUnit) return text;
    const withoutUnit = writeTarget({ ...target, life: convertTime(target.life), unit: undefined });
    const canNameUnit = readTarget(withoutUnit + to)?.unit === to && !namesUnit(equivalent?.unit, to);
    return canNameUnit ? withoutUnit + to : withoutUnit;
  }

  const converted = { ...settings, age: settings.age.map(convertTime), horizon: settings.horizon.map(convertTime) };
  if (equivalent && from !== to) converted.equivalent = `${equivalent.unit}=${equivalent.factor / convertTime(1)}`;
  const targets = targetsOf(settings).map(convertTarget);
  if (targets.length > 0) converted.target = targets.length === 1 ? targets[0] : targets;
  return converted;
}

/**
 * A fit's settings, with the reading settings of its files if all were read alike. If they were not, no one command
 * gives the fit, so the settings get a key that the command line refuses.
 */
export function withReading(settings: Settings, imports: readonly TrailImport[], timeUnit: string): Settings {
  const dataFiles = imports.filter(({ kind }) => kind !== 'events');
  const eventFiles = imports.filter(({ kind }) => kind === 'events');
  const readingCount = new Set(dataFiles.map(({ reading }) => canonical(reading))).size;
  const merged = parseSettings({
    ...settings,
    ...(readingCount === 1 && dataFiles[0]!.reading),
    events: eventFiles.length === 1 ? eventFiles[0]!.name : null,
  });
  return {
    ...(hasOtherUnit(imports, timeUnit) ? inUnit(merged, timeUnit, timeUnit) : merged),
    ...(readingCount > 1 && { reading_differs_by_file: true }),
  };
}

/** A fit's times are in its dataset's unit, but the command line takes them in that of its first life table. */
export function asConfigFile(settings: Settings, inputs: readonly Input[], timeUnit: string): Settings {
  if (!hasOtherUnit(inputs, timeUnit)) return settings;
  const table = inputs.find(({ kind }) => kind === 'life');
  return inUnit(settings, timeUnit, table ? timeUnitOfInput(table) : 'h');
}
