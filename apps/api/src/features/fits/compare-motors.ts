import { groupBy, valueIn, type LifeRecord } from '@motorlife/domain';
import type { UsedRecord } from '@motorlife/evidence';
import { baseNameOf } from '@motorlife/runner';
import type { MotorChange, MotorChangeKind } from '../../schema/fit-steps.ts';

/** In the order in which they are told. */
const KINDS: readonly MotorChangeKind[] = [
  ...(['added', 'failed', 'ran_longer', 'taken_off'] as const),
  ...(['corrected', 'count_raised', 'count_lowered', 'rejudged', 'excluded', 'restored', 'removed'] as const),
];
const MOST_NAMED = 5;

type Life = Pick<UsedRecord, 'motor' | 'time' | 'status' | 'start' | 'mode' | 'temperature' | 'stored'>;

/** The records that a fit used, and those that were excluded from its dataset then. */
export interface MotorsOfFit {
  readonly records: readonly UsedRecord[];
  readonly excluded: readonly Life[];
}

/** A record, with the number of its motors that have not been found in the other fit yet. */
interface Lot {
  readonly record: UsedRecord;
  left: number;
  /** Whether the other fit has its row too, so that what is left of it is a change of that row's count. */
  hasRowInBoth: boolean;
}

const placeOf = ({ stored }: Life) => stored && `${stored[0]}.${stored[1]}`;
const valuesOf = ({ motor, time, status, start, mode, temperature }: Life): string =>
  JSON.stringify([motor, time, status, start, mode, temperature]);
const tableOf = ({ origin }: LifeRecord) => origin && baseNameOf(origin.name);

/** A stress that only one of the fits has is a change of the settings, and none of the motor. */
const hasSameLevels = (before: UsedRecord, after: UsedRecord): boolean =>
  Object.entries(before.levels ?? {}).every(([column, level]) => (valueIn(after.levels, column) ?? level) === level);

function isSame(before: UsedRecord, after: UsedRecord): boolean {
  const fields = ['motor', 'time', 'status', 'start', 'entry', 'mode', 'temperature', 'isRemoved'] as const;
  return fields.every((field) => before[field] === after[field]) && hasSameLevels(before, after);
}

const isAtSamePlace = (before: UsedRecord, after: UsedRecord): boolean =>
  Boolean(before.stored) && placeOf(before) === placeOf(after);

/** In a new version of its table, a row has another place. */
const isSameRow = (before: UsedRecord, after: UsedRecord): boolean =>
  isAtSamePlace(before, after) || (isSame(before, after) && tableOf(before) === tableOf(after));

/** A log that has not changed comes to another age only under other criteria. */
const hasGoneOn = (before: UsedRecord, after: UsedRecord): boolean =>
  before.status === 'suspended' && after.time > before.time && after.origin?.sha256 !== before.origin?.sha256;

/** What became of a motor that both fits have. Null if nothing did. */
function fateOf(before: UsedRecord, after: UsedRecord): MotorChangeKind | null {
  if (isSame(before, after)) return null;
  if (after.isRemoved && !before.isRemoved && before.status === 'suspended') return 'taken_off';
  if (isAtSamePlace(before, after)) return 'corrected';
  if (hasGoneOn(before, after)) return after.status === 'suspended' ? 'ran_longer' : 'failed';
  const isJudgedAlike = before.time === after.time && before.status === after.status && before.mode === after.mode;
  return after.stored || isJudgedAlike ? 'corrected' : 'rejudged';
}

/** Pairs the motors of two fits, in passes from the surest likeness to the weakest. */
class Pairing {
  readonly changes = new Map<MotorChangeKind, { count: number; serials: string[] }>();

  constructor(
    public before: Lot[],
    public after: Lot[],
  ) {}

  private note(kind: MotorChangeKind | null, { motor }: UsedRecord, count: number): void {
    if (kind === null) return;
    const change = this.changes.get(kind) ?? { count: 0, serials: [] };
    change.count += count;
    if (motor !== null && change.serials.length < MOST_NAMED) change.serials.push(motor);
    this.changes.set(kind, change);
  }

  /** Pairs lots of one key in their order. A lot of the earlier fit that `fits` refuses is passed over. */
  pair(keyOf: (record: UsedRecord) => string | null | undefined, fits: typeof hasGoneOn = () => true): void {
    const waiting = groupBy(this.before.toReversed(), ({ record }) => keyOf(record) ?? null);
    waiting.delete(null);
    for (const later of this.after) {
      const candidates = waiting.get(keyOf(later.record) ?? null) ?? [];
      while (later.left > 0 && candidates.length > 0) {
        const earlier = candidates.at(-1)!;
        const count = fits(earlier.record, later.record) ? Math.min(earlier.left, later.left) : 0;
        if (count > 0) this.note(fateOf(earlier.record, later.record), later.record, count);
        if (earlier.record.count !== later.record.count && isSameRow(earlier.record, later.record)) {
          earlier.hasRowInBoth = true;
          later.hasRowInBoth = true;
        }
        earlier.left -= count;
        later.left -= count;
        if (count === 0 || earlier.left === 0) candidates.pop();
      }
    }
    this.before = this.before.filter(({ left }) => left > 0);
    this.after = this.after.filter(({ left }) => left > 0);
  }

  /** Puts down the motors that are left of some lots as `kind`. Gives the other lots. */
  settle(lots: readonly Lot[], kind: MotorChangeKind, isOfKind: (lot: Lot) => boolean = () => true): Lot[] {
    for (const lot of lots) if (isOfKind(lot)) this.note(kind, lot.record, lot.left);
    return lots.filter((lot) => !isOfKind(lot));
  }
}

/** An exclusion follows its row into a later version of the file, where it has another place. */
function isAmong(excluded: readonly Life[]): (lot: Lot) => boolean {
  const keysOf = (life: Life) => [placeOf(life), life.motor === null ? valuesOf(life) : `motor ${life.motor}`];
  const keys = new Set(excluded.flatMap(keysOf));
  return ({ record }) => Boolean(record.stored) && keysOf(record).some((key) => keys.has(key));
}

/**
 * How the motors of two fits differ. A motor is known by its row, then by its serial number. Without either, the
 * survivors of a table are taken to be the motors that are older in a later table of the same name.
 */
export function compareMotors(before: MotorsOfFit, after: MotorsOfFit): MotorChange[] {
  const lotsOf = ({ records }: MotorsOfFit) =>
    records.map((record) => ({ record, left: record.count, hasRowInBoth: false }));
  const pairing = new Pairing(lotsOf(before), lotsOf(after));
  pairing.pair(placeOf);
  pairing.pair((record) => `${record.count} ${valuesOf(record)}`);
  pairing.pair(valuesOf);
  pairing.pair(({ motor }) => motor);
  pairing.before = pairing.settle(pairing.before, 'excluded', isAmong(after.excluded));
  pairing.after = pairing.settle(pairing.after, 'restored', isAmong(before.excluded));
  for (const lots of [pairing.before, pairing.after]) lots.sort((a, b) => b.record.time - a.record.time);
  pairing.pair((record) => (record.motor === null ? tableOf(record) : null), hasGoneOn);
  pairing.before = pairing.settle(pairing.before, 'count_lowered', ({ hasRowInBoth }) => hasRowInBoth);
  pairing.after = pairing.settle(pairing.after, 'count_raised', ({ hasRowInBoth }) => hasRowInBoth);
  pairing.settle(pairing.before, 'removed');
  pairing.settle(pairing.after, 'added');
  return KINDS.flatMap((kind) => (pairing.changes.has(kind) ? { kind, ...pairing.changes.get(kind)! } : []));
}
