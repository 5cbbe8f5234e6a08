import { criteriaOf, type CriteriaSettings } from '@motorlife/domain';
import { judgeStored } from '@motorlife/evidence';
import { InputError, type Message } from '@motorlife/messages';
import { recordsOfGroups, type JudgedGroup, type LogGroup } from '@motorlife/runner';
import type { Sql } from '../../platform/database/database.ts';
import { selectRow } from '../../platform/database/rows.ts';
import type { Computer, Tools } from '../../platform/threads/task.ts';
import { designs } from '../../schema/designs.ts';
import { defaultCriteriaOf } from '../designs/defaults.ts';
import { checkedSettings, settingsGiven } from '../settings/conversion.ts';
import type { AnalysisSettingsInput } from '../settings/inputs.ts';
import { cacheOf } from './cache.ts';

/** What a group's logs come to. Each of its motors is either in `judged` or in `refusals`. */
export interface Judging {
  readonly judged: JudgedGroup;
  readonly refusals: ReadonlyMap<string, Message>;
}

/** The criteria that were asked for, with the design's for what was not. */
export async function askedCriteria(sql: Sql, designId: string, input: AnalysisSettingsInput | null) {
  const design = await selectRow(sql, designs, designId);
  return criteriaOf(checkedSettings({ ...defaultCriteriaOf(design!), ...settingsGiven(input) }, 'settings'));
}

/** A task: judges the motors of a group that can be judged, and says why each other cannot. */
export async function judgeEach(asked: { group: LogGroup; criteria: CriteriaSettings }, { store, options }: Tools) {
  const refusals = new Map<string, Message>();
  const onMotorRefused = (motor: string, why: Message) => void refusals.set(motor, why);
  return { judged: await judgeStored(asked, { store, options: { ...options, onMotorRefused } }), refusals };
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

/** It shares the analyses' cache, so logs that a page has judged are not read again by a fit. */
export async function judgingOf(
  sql: Sql,
  computer: Computer,
  group: LogGroup,
  criteria: CriteriaSettings,
): Promise<Judging> {
  const cache = cacheOf(sql, group, criteria);
  const cached = await cache.read();
  if (cached) return { judged: cached, refusals: new Map() };
  const judging = await judgedAfresh(computer, group, criteria);
  // A fit would take a judging that lacks some motors for the whole.
  if (judging.refusals.size === 0) await cache.write(judging.judged);
  return judging;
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
