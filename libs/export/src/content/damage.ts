import { groupBy, valueIn, type ConditionResult, type CyclesResult, type StressResult } from '@motorlife/domain';
import { formatLife, formatStress, formatStressSpan } from '@motorlife/messages';
import { carriageLabels } from '@motorlife/messages/labels';
import { sumOf } from '@motorlife/weibull';
import { section, table, type Section, type Table } from './blocks.ts';
import { formatShare } from './numbers.ts';
import { columnsOf } from './stress-tests.ts';
import type { Voice } from './voice.ts';

const MOST_ROWS = 12;

/** Less of the damage than this is not worth its digits. */
const LEAST_SHARE = 1e-4;

const shareText = (share: number): string => (share > 0 && share < LEAST_SHARE ? '<0.01%' : formatShare(share));

/** In the mission's order. Past `MOST_ROWS`, those that do the least damage share the last row. */
function conditionsTable(stress: StressResult, voice: Voice): Table | false {
  const words = carriageLabels[voice.language];
  const { conditions } = stress.mission;
  if (conditions.length < 2) return false;
  const columns = columnsOf(stress).filter((column) => valueIn(conditions[0]!.levels, column) !== undefined);
  const worstFirst = conditions.toSorted((a, b) => b.damage_share - a.damage_share);
  const others = conditions.length > MOST_ROWS ? worstFirst.slice(MOST_ROWS - 1) : [];
  function levelCell({ levels, spans }: ConditionResult, column: string): string {
    const span = valueIn(spans, column);
    const unit = valueIn(stress.units, column);
    return span ? formatStressSpan(span, unit) : formatStress(valueIn(levels, column), unit);
  }
  const shareCells = (some: readonly ConditionResult[]) => [
    shareText(sumOf(some.map(({ share }) => share))),
    shareText(sumOf(some.map(({ damage_share }) => damage_share))),
  ];
  const rows = conditions
    .filter((condition) => !others.includes(condition))
    .map((condition) => [...columns.map((column) => levelCell(condition, column)), ...shareCells([condition])]);
  if (others.length > 0) {
    rows.push([words.otherConditions(others.length), ...columns.slice(1).map(() => ''), ...shareCells(others)]);
  }
  return table([...columns, words.timeShare, words.damageShare], rows, []);
}

function cyclesTable(cycles: readonly CyclesResult[], { units }: StressResult, voice: Voice): Table {
  const words = carriageLabels[voice.language];
  const rows = cycles.map(({ column, span, per_hour, damage_share }) => [
    `Δ\u00a0${formatStressSpan(span, valueIn(units, column))}`,
    formatLife(per_hour),
    shareText(damage_share),
  ]);
  return table([words.cycleRange(cycles[0]!.column), words.perHour, words.damageShare], rows, []);
}

/** Each condition's share of a mission's time and of its damage. One steady condition needs no table. */
export function damageSections(stress: StressResult, voice: Voice): Section[] {
  const cycles = [...groupBy(stress.mission.cycles, ({ column }) => column).values()];
  const tables = [conditionsTable(stress, voice), ...cycles.map((ofColumn) => cyclesTable(ofColumn, stress, voice))];
  return tables.some(Boolean) ? [section(carriageLabels[voice.language].damage, ...tables)] : [];
}
