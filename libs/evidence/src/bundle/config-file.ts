import { timeUnitOfInput } from '@motorlife/analysis';
import { parseSettings, readEquivalent, readTarget, targetsOf, writeTarget } from '@motorlife/domain';
import type { InputSummary, Settings } from '@motorlife/domain';
import { ageUnit, convert } from '@motorlife/ingest';
import { canonical } from '../chain/chain.ts';
import type { HeldFile } from '../trail/rows.ts';

type Input = Pick<InputSummary, 'kind' | 'columns'>;

const hasOtherUnit = (inputs: readonly Input[], timeUnit: string): boolean =>
  inputs.some((input) => input.kind !== 'events' && timeUnitOfInput(input) !== timeUnit);

/** The settings with their times in another unit. The target names it, so that it is never taken for a third. */
function inUnit(settings: Settings, from: string, to: string): Settings {
  const scale = (time: number) => (from === to ? time : convert(time, ageUnit(from), ageUnit(to)));
  const equivalent = settings.equivalent === undefined ? undefined : readEquivalent(settings.equivalent)!;
  const changed = { ...settings, age: settings.age.map(scale), horizon: settings.horizon.map(scale) };
  if (equivalent && from !== to) changed.equivalent = `${equivalent.unit}=${equivalent.factor / scale(1)}`;
  const isSame = (unit: string | undefined, other: string) => unit !== undefined && ageUnit(unit).symbol === other;
  const targets = targetsOf(settings).map((text) => {
    const target = readTarget(text)!;
    if (target.unit !== undefined && !isSame(target.unit, from)) return text;
    const bare = writeTarget({ ...target, life: scale(target.life), unit: undefined });
    return readTarget(bare + to)?.unit === to && !isSame(equivalent?.unit, to) ? bare + to : bare;
  });
  if (targets.length > 0) changed.target = targets.length === 1 ? targets[0] : targets;
  return changed;
}

/**
 * Where all files were read alike, the fit's settings say how. Where not, no one command gives the fit, and they hold a
 * key that the command line refuses.
 */
export function withReading(settings: Settings, held: readonly HeldFile[], timeUnit: string): Settings {
  const [data, events] = [held.filter(({ kind }) => kind !== 'events'), held.filter(({ kind }) => kind === 'events')];
  const ways = new Set(data.map(({ reading }) => canonical(reading))).size;
  const whole = parseSettings({
    ...settings,
    ...(ways === 1 && data[0]!.reading),
    events: events.length === 1 ? events[0]!.name : null,
  });
  return {
    ...(hasOtherUnit(held, timeUnit) ? inUnit(whole, timeUnit, timeUnit) : whole),
    ...(ways > 1 && { reading_differs_by_file: true }),
  };
}

/** A fit's times are in its dataset's unit, but the command line takes them in that of its first life table. */
export function asConfigFile(settings: Settings, inputs: readonly Input[], timeUnit: string): Settings {
  if (!hasOtherUnit(inputs, timeUnit)) return settings;
  const table = inputs.find(({ kind }) => kind === 'life');
  return inUnit(settings, timeUnit, table ? timeUnitOfInput(table) : 'h');
}
