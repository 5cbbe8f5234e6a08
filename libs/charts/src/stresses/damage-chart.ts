import { valueIn, type Level, type StressResult } from '@motorlife/domain';
import { formatStressSpan, type Language } from '@motorlife/messages';
import { carriageLabels, chartLabels } from '@motorlife/messages/labels';
import { sumOf } from '@motorlife/weibull';
import { linearAxis, percentLabel, type Axis } from '../drawing/axes.ts';
import { frame, labelsAcross, type ChartOptions, type Spec } from '../drawing/frame.ts';
import { bandKey } from '../drawing/key.ts';
import { boxes } from '../drawing/layers.ts';
import { MUTED, styleAt } from '../drawing/style.ts';
import { levelsLabel } from './level-labels.ts';

const MOST_ROWS = 12;
const ROW_HEIGHT = 26;
/** In rows. */
const BAR = 0.36;
const SHARE_OPACITY = 0.45;
const DAMAGE_OPACITY = 0.9;

interface Row {
  readonly label: string;
  /** Of the mission's time, or of its cycles. */
  readonly share: number;
  readonly damage: number;
}

/** Past `MOST_ROWS`, those that do the least damage share the last row. */
function conditionRows({ mission, units }: StressResult, language: Language): Row[] {
  const { conditions } = mission;
  const isVaried = ([column, level]: [string, Level]) =>
    conditions.some(({ levels }) => valueIn(levels, column) !== level);
  const rows = conditions.map((condition) => ({
    label: levelsLabel(
      { ...condition, levels: Object.fromEntries(Object.entries(condition.levels).filter(isVaried)) },
      units,
    ),
    share: condition.share,
    damage: condition.damage_share,
  }));
  if (rows.length <= MOST_ROWS) return rows;
  const others = rows.toSorted((a, b) => b.damage - a.damage).slice(MOST_ROWS - 1);
  const rest = {
    label: carriageLabels[language].otherConditions(others.length),
    share: sumOf(others.map(({ share }) => share)),
    damage: sumOf(others.map(({ damage }) => damage)),
  };
  return [...rows.filter((row) => !others.includes(row)), rest];
}

function cycleRows({ mission, units }: StressResult, column: string): Row[] {
  const bands = mission.cycles.filter((band) => band.column === column);
  const total = sumOf(bands.map(({ per_hour }) => per_hour));
  return bands.map(({ span, per_hour, damage_share }) => ({
    label: `Δ ${formatStressSpan(span, valueIn(units, column))}`,
    share: per_hour / total,
    damage: damage_share,
  }));
}

/** What a mission has several of: its conditions, which have no `column`, and the cycles of each such column. */
export function damageViewsOf({ mission: { conditions, cycles } }: StressResult): { readonly column?: string }[] {
  const cycled = [...new Set(cycles.map(({ column }) => column))];
  const varied = cycled.filter((column) => cycles.filter((band) => band.column === column).length > 1);
  return [...(conditions.length > 1 ? [{}] : []), ...varied.map((column) => ({ column }))];
}

export function damageTitle(column: string | undefined, language: Language): string {
  const { titles } = chartLabels[language];
  return column === undefined ? titles.damage : titles.cycleDamage(column);
}

/** Each condition's share of a mission's time beside its share of the damage. Null for one steady condition. */
export function damageChart(stress: StressResult, options: ChartOptions): Spec | null {
  const { language } = options;
  const words = carriageLabels[language];
  const view = damageViewsOf(stress).find(({ column }) => options.column === undefined || column === options.column);
  if (view === undefined) return null;
  const { column } = view;
  const rows = column === undefined ? conditionRows(stress, language) : cycleRows(stress, column);
  const most = Math.max(...rows.flatMap(({ share, damage }) => [share, damage]));
  const x = linearAxis(null, [0, most], Math.max(2, labelsAcross(options) - 3), percentLabel);
  const y: Axis = {
    title: null,
    type: 'linear',
    domain: [0.4 - rows.length, 0.6],
    ticks: rows.map(({ label }, index) => ({ value: -index, label })),
  };
  const bars = (name: 'share' | 'damage', offset: number) =>
    rows.map((row, index) => ({ x: 0, x2: row[name], y: -index, y2: offset - index }));
  const { colour } = styleAt(1);
  const layers = [
    ...boxes(bars('share', BAR), MUTED, SHARE_OPACITY),
    ...boxes(bars('damage', -BAR), colour, DAMAGE_OPACITY),
  ];
  const key = [
    bandKey(column === undefined ? words.timeShare : words.cycleShare, MUTED, SHARE_OPACITY),
    bandKey(words.damageShare, colour, DAMAGE_OPACITY),
  ];
  const height = options.height ?? ROW_HEIGHT * rows.length;
  return frame(
    { title: damageTitle(column, language), subtitle: options.mode, x, y, layers, key },
    { ...options, height },
  );
}
