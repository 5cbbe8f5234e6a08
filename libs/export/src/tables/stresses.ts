import {
  STRESS_RELATIONS,
  summaryOf,
  valueIn,
  type AnalysisResult,
  type Levels,
  type StressResult,
} from '@motorlife/domain';
import { columnsOf } from '../content/stress-tests.ts';
import { estimateCells, type Row } from './table.ts';

type RowsOf = (result: AnalysisResult) => Row[];

/** For a fit with stresses. An Arrhenius analysis keeps the sheets that it had. */
const ofStresses =
  (rowsOf: (stress: StressResult, result: AnalysisResult) => Row[]): RowsOf =>
  (result) => {
    const { fit, conditions } = summaryOf(result);
    return fit?.stress && conditions.mission ? rowsOf(fit.stress, result) : [];
  };

/** The prefix keeps a user's column apart from the sheet's own. */
function levelCells(levels: Levels, stress: StressResult, prefix = 'level'): Row {
  const cells = columnsOf(stress).map((column) => {
    const unit = valueIn(stress.units, column);
    return [`${prefix}_${column}${unit ? ` (${unit})` : ''}`, valueIn(levels, column)] as const;
  });
  return Object.fromEntries(cells.filter(([, level]) => level !== undefined));
}

export const termRows = ofStresses(({ terms }) =>
  terms.map(({ column, relation, level, baseline, coefficient, assumed, p_value }) => ({
    column,
    relation,
    level,
    baseline,
    ...estimateCells('coefficient', coefficient),
    unit: STRESS_RELATIONS[relation].coefficient.unit,
    source: assumed ? 'assumed' : 'estimated',
    p_value,
  })),
);

export const testRows = ofStresses((stress, { time_unit }) =>
  stress.tests.map(({ motor, levels, sample, time, acceleration_factor, unread_hours }) => ({
    motor,
    ...levelCells(levels, stress),
    units: sample.units,
    failures: sample.failures,
    bench_time: time,
    acceleration_factor,
    mission_time: time * acceleration_factor,
    time_unit,
    unread_hours,
    tests_in_all: stress.test_count,
  })),
);

export const conditionRows = ofStresses((stress) =>
  stress.mission.conditions.map(({ levels, spans, line, share, damage_share }) => {
    const endsAt = (end: 0 | 1) =>
      Object.fromEntries(Object.entries(spans ?? {}).map(([column, span]) => [column, span[end]]));
    return {
      line,
      ...levelCells(levels, stress),
      ...levelCells(endsAt(0), stress, 'lowest'),
      ...levelCells(endsAt(1), stress, 'highest'),
      share,
      damage_share,
    };
  }),
);

export const cycleRows = ofStresses(({ mission, units }) =>
  mission.cycles.map(({ column, span, per_hour, damage_share }) => ({
    column,
    lowest_range: span[0],
    highest_range: span[1],
    unit: valueIn(units, column),
    per_hour,
    damage_share,
  })),
);

/** Each target's verdict with one assumed number changed, where a coefficient was given. */
export const otherAssumptionRows: RowsOf = (result) =>
  summaryOf(result).targets.flatMap(({ percent, life, other_coefficients = [], other_shapes = [] }) => {
    if (other_coefficients.length === 0) return [];
    const changes = [
      ...other_coefficients.map((other) => ({
        ...other,
        changed: `${other.column}=${other.relation}`,
        value: other.coefficient,
      })),
      ...other_shapes.map((other) => ({ ...other, changed: 'shape', value: other.shape })),
    ];
    return changes.map(({ mode, changed, value, verdict, lower }) => ({
      percent,
      life,
      mode,
      changed,
      value,
      verdict,
      lower,
    }));
  });
