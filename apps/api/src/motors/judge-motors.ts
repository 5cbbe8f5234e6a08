import type { CriteriaSettings } from '@motorlife/analysis';
import { recordsOfGroups } from '@motorlife/runner';
import type { JudgedGroup, LogGroup } from '@motorlife/runner';
import { detectionsOf } from '../analyses/detections.ts';
import type { AnalysisSettingsInput } from '../analyses/inputs.ts';
import { checkedSettings, criteriaOf, withDefaults } from '../analyses/settings.ts';
import { designs } from '../designs/tables.ts';
import type { Context } from '../graphql/context.ts';
import { snakeCased } from '../graphql/inputs.ts';

/** The criteria that were asked for, with the design's for what was not. */
export async function askedCriteria(context: Context, designId: string, input: AnalysisSettingsInput | null) {
  const design = (await context.byId(designs, designId))!;
  return criteriaOf(checkedSettings(withDefaults(snakeCased(input), design, 'h'), 'settings'));
}

/** It shares the analyses' cache, so logs that a page has judged are not read again by a fit. */
export const judged = (context: Context, group: LogGroup, criteria: CriteriaSettings): Promise<JudgedGroup> =>
  detectionsOf(context.platform.database.sql, group, criteria, () => context.compute('judge', { group, criteria }));

/** One motor's share of its group. It has no record if it failed at age 0. */
export function outcomeOf(group: JudgedGroup, serial: string) {
  const own = group.motors.filter(({ detection }) => detection.motor === serial);
  const { records, warnings } = recordsOfGroups([{ ...group, motors: own }], { inputs: [], warnings: [] });
  return {
    record: records[0],
    traces: own.flatMap(({ detection }) => detection.traces),
    warnings: warnings.filter(({ params }) => 'motor' in params && params.motor === serial),
  };
}
