import { criteriaOf } from '@motorlife/domain';
import type { CriteriaSettings } from '@motorlife/domain';
import { InputError } from '@motorlife/messages';
import type { Message } from '@motorlife/messages';
import { recordsOfGroups } from '@motorlife/runner';
import type { JudgedGroup, LogGroup } from '@motorlife/runner';
import { eq } from 'drizzle-orm';
import type { Sql } from '../../platform/database/database.ts';
import type { Computer } from '../../platform/threads/task.ts';
import { designs } from '../../schema/designs.ts';
import { withDefaults } from '../designs/defaults.ts';
import { checkedSettings, settingsGiven } from '../settings/conversion.ts';
import type { AnalysisSettingsInput } from '../settings/inputs.ts';
import { detectionsOf } from './cache.ts';
import { judgeEach } from './judge-each.ts';

/** What a group's logs come to. Each of its motors is either in `judged` or in `refusals`. */
export interface Judging {
  readonly judged: JudgedGroup;
  readonly refusals: ReadonlyMap<string, Message>;
}

/** The criteria that were asked for, with the design's for what was not. */
export async function askedCriteria(sql: Sql, designId: string, input: AnalysisSettingsInput | null) {
  const [design] = await sql.select().from(designs).where(eq(designs.id, designId));
  return criteriaOf(checkedSettings(withDefaults(settingsGiven(input), design!, 'h'), 'settings'));
}

/** A motor that cannot be judged does not hide those that share its logs. Nothing is cached. */
export async function judgedAfresh(computer: Computer, group: LogGroup, criteria: CriteriaSettings): Promise<Judging> {
  try {
    return await computer.compute(judgeEach, { group, criteria });
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const refusals = new Map(group.motors.map((motor) => [motor, error.detail]));
    return { judged: { logs: [], motors: [], omissions: [] }, refusals };
  }
}

/** Keeps a judging that lacks some motors out of the cache, where a fit would take it for the whole. */
class PartlyJudged extends Error {
  constructor(readonly judging: Judging) {
    super('Some motors could not be judged');
  }
}

/** It shares the analyses' cache, so logs that a page has judged are not read again by a fit. */
export async function judgingOf(
  sql: Sql,
  computer: Computer,
  group: LogGroup,
  criteria: CriteriaSettings,
): Promise<Judging> {
  async function judgeAll(): Promise<JudgedGroup> {
    const judging = await judgedAfresh(computer, group, criteria);
    if (judging.refusals.size > 0) throw new PartlyJudged(judging);
    return judging.judged;
  }
  try {
    return { judged: await detectionsOf(sql, group, criteria, judgeAll), refusals: new Map() };
  } catch (error) {
    if (error instanceof PartlyJudged) return error.judging;
    throw error;
  }
}

/** One motor's share of its group. It has no record if it failed at age 0. */
export function outcomeOf(group: JudgedGroup, serial: string) {
  const motors = group.motors.filter(({ detection }) => detection.motor === serial);
  const { records, warnings } = recordsOfGroups([{ ...group, motors }], { inputs: [], warnings: [] });
  return {
    record: records[0],
    traces: motors.flatMap(({ detection }) => detection.traces),
    warnings: warnings.filter(({ params }) => 'motor' in params && params.motor === serial),
  };
}
