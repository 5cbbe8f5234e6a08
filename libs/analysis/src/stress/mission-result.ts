import {
  groupBy,
  isCycling,
  type ConditionResult,
  type CyclesResult,
  type Level,
  type MissionResult,
} from '@motorlife/domain';
import { damageShares, sumOf } from '@motorlife/weibull';
import type { CarriedFit } from './carried-fit.ts';
import { hoursIn, levelColumnsOf } from './course.ts';
import { rangeOf } from './estimable.ts';
import { cycleDamage, dutyOf } from './model.ts';

/** A table of more rows, and a log of more bins than there are bands, is given in bands. */
const MOST_ROWS = 30;
const MOST_BANDS = 12;
/** Those along each column, for one, two, and three or more columns. */
const BANDS_ALONG = [8, 4, 3];

/** Gives a function that numbers equally wide bands over these values. */
function bandsOver(values: readonly number[], count: number): (value: number) => number {
  const [lowest, highest] = rangeOf(values);
  return (value) => Math.min(count - 1, Math.floor((count * (value - lowest)) / (highest - lowest)) || 0);
}

function joined(
  rows: readonly ConditionResult[],
  numeric: readonly string[],
  named: readonly string[],
): ConditionResult {
  const share = sumOf(rows.map((row) => row.share));
  const meanOf = (column: string) => sumOf(rows.map((row) => row.share * Number(row.levels[column]))) / share;
  const shared = named.filter((column) => rows.every(({ levels }) => levels[column] === rows[0]!.levels[column]));
  return {
    levels: Object.fromEntries<Level>([
      ...numeric.map((column) => [column, meanOf(column)] as const),
      ...shared.map((column) => [column, rows[0]!.levels[column]!] as const),
    ]),
    spans: Object.fromEntries(
      numeric.map((column) => [column, rangeOf(rows.map(({ levels }) => Number(levels[column])))]),
    ),
    share,
    damage_share: sumOf(rows.map((row) => row.damage_share)),
  };
}

/** Along one column they are in its order. Otherwise the most harmful come first, and the last joins all the rest. */
function inBands(
  rows: readonly ConditionResult[],
  numeric: readonly string[],
  named: readonly string[],
): ConditionResult[] {
  const count = BANDS_ALONG[numeric.length - 1] ?? BANDS_ALONG.at(-1)!;
  const bandOf = numeric.map((column) =>
    bandsOver(
      rows.map(({ levels }) => Number(levels[column])),
      count,
    ),
  );
  const keyOf = ({ levels }: ConditionResult) =>
    JSON.stringify([
      numeric.map((column, i) => bandOf[i]!(Number(levels[column]))),
      named.map((column) => levels[column]),
    ]);
  const bands = [...groupBy(rows, keyOf).values()].map((members) => ({
    members,
    band: joined(members, numeric, named),
  }));
  if (numeric.length === 1 && named.length === 0) {
    const levelOf = ({ levels }: ConditionResult) => Number(levels[numeric[0]!]);
    return bands.map(({ band }) => band).sort((a, b) => levelOf(a) - levelOf(b));
  }
  bands.sort((a, b) => b.band.damage_share - a.band.damage_share);
  if (bands.length <= MOST_BANDS) return bands.map(({ band }) => band);
  const rest = bands.slice(MOST_BANDS - 1).flatMap(({ members }) => members);
  return [...bands.slice(0, MOST_BANDS - 1).map(({ band }) => band), joined(rest, numeric, named)];
}

function conditionsOf({ setup, terms, fitted }: CarriedFit): ConditionResult[] {
  const { stresses, service, mission } = setup;
  const columns = levelColumnsOf(stresses);
  if (columns.length === 0) return [];
  const hours = hoursIn(service.spells);
  const damage = damageShares(fitted, dutyOf(service, terms));
  const rows = service.spells.map(({ levels, line, hours: ofSpell }, index) => ({
    levels,
    ...(line !== undefined && { line }),
    share: ofSpell / hours,
    damage_share: damage[index]!,
  }));
  if (rows.length <= (mission?.kind === 'log' ? BANDS_ALONG[0]! : MOST_ROWS)) return rows;
  const named = stresses.filter(({ relation }) => relation === 'factor').map(({ column }) => column);
  const numeric = columns.filter((column) => !named.includes(column));
  return inBands(
    rows.filter(({ share }) => share > 0),
    numeric,
    named,
  );
}

function cyclesOf({ setup: { stresses, service } }: CarriedFit): CyclesResult[] {
  return stresses.filter(isCycling).flatMap((stress) => {
    const { column } = stress;
    const cycles = service.cycles.get(column)!.toSorted((a, b) => a.range - b.range);
    const total = sumOf(cycleDamage(cycles, stress));
    const bandOf = bandsOver(
      cycles.map(({ range }) => range),
      BANDS_ALONG[0]!,
    );
    return [...groupBy(cycles, ({ range }) => bandOf(range)).values()].map((band) => ({
      column,
      span: rangeOf(band.map(({ range }) => range)),
      per_hour: sumOf(band.map(({ count }) => count)),
      damage_share: sumOf(cycleDamage(band, stress)) / total,
    }));
  });
}

/** The conditions in service, each with its share of the time and of the damage. */
export function missionResult(fit: CarriedFit): MissionResult {
  const { mission } = fit.setup;
  return {
    kind: mission?.kind ?? 'use',
    name: mission?.origin.name ?? null,
    sha256: mission?.origin.sha256 ?? null,
    km_per_hour: mission?.kmPerHour ?? null,
    hours_per_year: mission?.hoursPerYear ?? null,
    conditions: conditionsOf(fit),
    cycles: cyclesOf(fit),
  };
}
