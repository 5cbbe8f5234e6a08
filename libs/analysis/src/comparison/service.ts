import { convertLevel, spellingKey, type LevelUnits, type Stress, type StressResult } from '@motorlife/domain';
import { refusal } from '@motorlife/messages';
import { fitsOf } from '../fit/analysis.ts';
import { isSameColumn } from '../records/column-names.ts';
import { serviceKeyOf } from '../settings/service-key.ts';
import type { Design } from './design.ts';

const carriagesOf = ({ analysis }: Design): StressResult[] =>
  fitsOf(analysis).flatMap((part) => part.analysis.result.stress ?? []);

/** The stresses of all of a design's models, with the units of its data. */
export function stressesIn(design: Design): { stresses: Stress[]; units: LevelUnits } {
  const carriages = carriagesOf(design);
  return {
    stresses: carriages.flatMap(({ terms }) => terms.map((term) => ({ ...term, coefficient: undefined }))),
    units: Object.fromEntries(carriages.flatMap(({ units }) => Object.entries(units))),
  };
}

/** A bare number in `use` or in a mission is read in each design's own unit, and would then be two different levels. */
function checkUnits(first: Design, second: Design): void {
  const secondUnits = Object.entries(stressesIn(second).units);
  for (const [column, unit] of Object.entries(stressesIn(first).units)) {
    const other = secondUnits.find(([name]) => isSameColumn(name, column))?.[1] ?? null;
    if (unit === null || other === null || convertLevel(1, unit, other) === 1) continue;
    throw refusal('compare_stress_units', {
      column,
      first: first.label,
      first_unit: unit,
      second: second.label,
      second_unit: other,
    });
  }
}

/** A factor's given coefficient is counted from the first value in the data, so it has another sense where that differs. */
function checkFactors(first: Design, second: Design): void {
  const givenFactors = (design: Design) =>
    carriagesOf(design).flatMap(({ terms }) =>
      terms.filter(({ assumed, baseline }) => assumed && baseline !== undefined),
    );
  for (const { column, baseline } of givenFactors(first)) {
    const other = givenFactors(second).find((term) => isSameColumn(term.column, column));
    if (other && spellingKey(other.baseline!) !== spellingKey(baseline!)) {
      throw refusal('compare_factor_order', { column, first: first.label, second: second.label });
    }
  }
}

/** Refuses designs whose lives are not those under one and the same conditions in service. */
export function checkServices([first, ...others]: readonly Design[]): void {
  for (const other of others) {
    if (
      serviceKeyOf(other.settings, other.set.mission?.origin) !==
      serviceKeyOf(first!.settings, first!.set.mission?.origin)
    ) {
      throw refusal('compare_other_service', { first: first!.label, second: other.label });
    }
    checkUnits(first!, other);
    checkFactors(first!, other);
  }
}
